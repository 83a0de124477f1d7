// A restore loses the accounts that were made after its backup. One that is made again has another id, and
// so another database on the tablet. The work in the old one is taken over, and recovery then sends it.

import { openDB } from "/static/vendor/idb.js";
import { kit } from "../kit.js";
import { userId, writeFact, writing } from "../storage/database.js";

const accountKey = () => `larzeh-account-${kit.installation}-${kit.user?.username}`;

/** The id under which this username last worked here, if that was another. */
export function formerAccount() {
  const id = kit.user && localStorage.getItem(accountKey());
  return id === userId ? null : id;
}

export function noteAccount() {
  if (kit.user && userId) localStorage.setItem(accountKey(), userId);
}

/** The old database stays as it is. @param {string} formerId */
export async function takeOverWork(formerId) {
  const former = await openDB(`larzeh-${formerId}`);
  if (!former.objectStoreNames.length) return former.close();
  for (const name of ["files", "attachments", "screenings"]) {
    for (const key of await former.getAllKeys(name)) {
      const record = await former.get(name, key);
      await writing(async (transaction) => {
        const store = transaction.objectStore(name);
        if (!(await store.count(key))) await store.put(record, store.keyPath ? undefined : key);
      });
    }
  }
  const [sequence, campaigns] = [
    await former.get("facts", "sequence"),
    await former.get("facts", "campaigns"),
  ];
  former.close();
  await writing(async (transaction) => {
    const facts = transaction.objectStore("facts");
    await facts.put(Math.max(sequence ?? 0, (await facts.get("sequence")) ?? 0), "sequence");
    await facts.put({ ...campaigns, ...(await facts.get("campaigns")) }, "campaigns");
  });
  await writeFact("restore", null);
}
