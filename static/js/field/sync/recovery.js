// A server restored from a backup has lost what came after it. The tablet finds that out, and sends it again.

import { announce } from "../changes.js";
import { kit } from "../kit.js";
import { readFact, writeFact, writing } from "../storage/database.js";
import { allScreenings } from "../storage/notebook.js";
import { allUnsent } from "../storage/records.js";
import { ask } from "./server.js";

/** @import { Values } from "../../common/definition.js" */

/** @param {string} id @param {Values | null} document The server's, if it has one. */
function queueWhatIsLost(id, document) {
  return writing(async (transaction) => {
    const [screenings, attachments, files] = ["screenings", "attachments", "files"].map((name) =>
      transaction.objectStore(name),
    );
    const screening = await screenings.get(id);
    if (!screening) return;
    const isBehind = !document || document.revision < screening.baseRevision;
    if (isBehind) await screenings.put({ ...allUnsent(screening), onServer: Boolean(document) });
    const hasPhoto = (/** @type {string} */ photoId) =>
      document?.photos.some((/** @type {Values} */ one) => one.id === photoId && one.stored);
    for (const attachment of await attachments.index("screeningId").getAll(id)) {
      const mayBeLost = isBehind || document.missing_attachments.includes(attachment.id);
      if (!attachment.sent || !mayBeLost || hasPhoto(attachment.id)) continue;
      // Of a photo with a receipt, only the preview is left.
      const content = (await files.get(attachment.id)) ?? (await files.get(`${attachment.id}/preview`));
      if (!content) continue;
      await files.put(content, attachment.id);
      await attachments.put({ ...attachment, sent: false });
    }
  });
}

/** Once for each restore. @returns {Promise<import("./server.js").Answer | null>} What stopped it. */
export async function recoverFromRestore() {
  if (!kit.restored_at || kit.restored_at === (await readFact("restore"))) return null;
  for (const { id } of (await allScreenings()).filter((one) => one.onServer && !one.discarded)) {
    const answer = await ask("GET", `/screenings/${id}`);
    if (answer.kind === "later" || answer.kind === "login") return answer;
    await queueWhatIsLost(id, answer.kind === "ok" ? answer.json : null);
  }
  await writeFact("restore", kit.restored_at);
  announce("edit");
  return null;
}
