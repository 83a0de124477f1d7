// A file of all unsent work, to carry to the office when a tablet cannot send it. See docs/sync.md.

import { solarText, today } from "../common/calendar.js";
import { h } from "../common/dom.js";
import { kit } from "./kit.js";
import { userId } from "./storage/database.js";
import { readFile } from "./storage/notebook.js";
import { newId, saveBody } from "./storage/records.js";
import { deviceId, unsentWork } from "./sync/outbox.js";

/** @param {ArrayBuffer} bytes @returns {Promise<string>} */
function base64(bytes) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1]);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes]));
  });
}

export async function saveRescueFile() {
  const device = await deviceId().catch(newId);
  /** A Blob for each line, so that the photos are never all in memory as text. @type {Blob[]} */
  const lines = [];
  const add = (/** @type {object} */ entry) => lines.push(new Blob([`${JSON.stringify(entry)}\n`]));
  add({ format: "larzeh-rescue", version: 1, user_id: userId, username: kit.user?.username });
  for (const { screening, attachments } of await unsentWork()) {
    add({ screening: screening.id, body: saveBody(screening, device), values: screening.values });
    for (const { id, kind } of attachments) {
      const content = await readFile(id, "content");
      if (content) add({ screening: screening.id, attachment: id, kind, base64: await base64(content) });
    }
  }
  add({ end: true });
  const href = URL.createObjectURL(new Blob(lines, { type: "application/octet-stream" }));
  h("a", { href, download: `larzeh-rescue-${solarText(today()).replaceAll("/", "-")}.jsonl` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
