// A file of all unsent work, to carry to the office when a tablet cannot send it. See docs/sync.md.

import { solarText, today } from "../common/calendar.js";
import { t } from "../common/language.js";
import { kit } from "./kit.js";
import { saveFile } from "./saving-files.js";
import { userId } from "./storage/database.js";
import { allScreenings, attachmentsOf, isUnreadable, readFile } from "./storage/notebook.js";
import { allUnsent, newId, saveBody } from "./storage/records.js";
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

/** For a server that has lost it. Of a photo with a receipt, only the preview is left. */
async function allWork() {
  const attachments = await attachmentsOf();
  return (await allScreenings())
    .filter((one) => !one.discarded)
    .map((one) => ({
      screening: allUnsent(one),
      attachments: attachments.filter(({ screeningId }) => screeningId === one.id),
    }));
}

/** @param {boolean} [withSent] */
export async function saveRescueFile(withSent = false) {
  const device = await deviceId().catch(newId);
  /** A Blob for each line, so that the photos are never all in memory as text. @type {Blob[]} */
  const lines = [];
  const add = (/** @type {object} */ entry) => lines.push(new Blob([`${JSON.stringify(entry)}\n`]));
  add({ format: "larzeh-rescue", version: 1, user_id: userId, username: kit.user?.username });
  const work = await (withSent ? allWork() : unsentWork());
  let partial = isUnreadable();
  for (const { screening, attachments } of work) {
    add({ screening: screening.id, body: saveBody(screening, device), values: screening.values });
    for (const { id, kind, sent } of attachments) {
      const content = (await readFile(id, "content")) ?? (sent && (await readFile(id, "preview")));
      if (content)
        add({ screening: screening.id, attachment: id, kind, sent, base64: await base64(content) });
      partial ||= isUnreadable() || !(content || sent);
    }
  }
  add({ end: true, partial });
  if (partial)
    alert(
      t(
        "This rescue file is partial, because some of the storage could not be read. Reload the app, and save another.",
      ),
    );
  const name = `larzeh-rescue-${solarText(today()).replaceAll("/", "-")}${partial ? "-partial" : ""}.jsonl`;
  saveFile(new Blob(lines, { type: "application/octet-stream" }), name);
}
