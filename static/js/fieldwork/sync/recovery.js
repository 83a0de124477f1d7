// A server restored from a backup has lost what came after it. The tablet finds that out, and sends it again.

import { announce } from "../changes.js";
import { kit } from "../kit.js";
import { readFact, writeFact, writing } from "../storage/database.js";
import { storedScreenings } from "../storage/notebook.js";
import { allUnsent, same, valuesIn } from "../storage/records.js";
import { ask } from "./server.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { Transaction } from "../storage/database.js" */
/** @import { Screening } from "../storage/records.js" */

/**
 * @param {Screening} screening @param {Values | null} document The server's, if it has one.
 * @returns {Screening | null} With what the server may lack as unsent; null if that is nothing.
 */
function withLostAnswers(screening, document) {
  if (!document) {
    const assigned = kit.assignments.some((one) => one.building_id === screening.buildingId);
    // A building that is lost too is made again from its codes.
    return { ...allUnsent({ ...screening, assigned }), onServer: false, refusal: null };
  }
  const stored = valuesIn(document);
  // Once it is edited after the restore, the same revision number may stand for another history.
  const hasDiverged = !(Date.parse(document.updated_at) < Date.parse(kit.restored_at ?? ""));
  const keys = Object.keys({ ...stored, ...screening.values });
  const differs = keys.some((key) => !same(stored[key], screening.values[key]));
  if (document.revision >= screening.baseRevision && !(hasDiverged && differs)) return null;
  // From no base, a value that both sides changed is kept as a conflict.
  return { ...allUnsent(screening, keys), baseRevision: hasDiverged ? 0 : document.revision };
}

/** @param {Transaction} transaction @param {string} id @param {Values | null} document */
async function queueWhatIsLost(transaction, id, document) {
  const [screenings, attachments, files] = ["screenings", "attachments", "files"].map((name) =>
    transaction.objectStore(name),
  );
  const screening = await screenings.get(id);
  const behind = screening && withLostAnswers(screening, document);
  if (behind) await screenings.put(behind);
  const hasPhoto = (/** @type {string} */ photoId) =>
    document?.photos.some((/** @type {Values} */ one) => one.id === photoId && one.stored);
  for (const attachment of await attachments.index("screeningId").getAll(id)) {
    const mayBeLost = behind || document?.missing_attachments.includes(attachment.id);
    if (!attachment.sent || !mayBeLost || hasPhoto(attachment.id)) continue;
    // Of a photo with a receipt, only the preview is left.
    const content = (await files.get(attachment.id)) ?? (await files.get(`${attachment.id}/preview`));
    if (!content) continue;
    await files.put(content, attachment.id);
    await attachments.put({ ...attachment, sent: false });
  }
}

/** Work for a campaign that was lost waits in the outbox until one of the same name is made. */
async function followCampaigns() {
  /** @type {Record<string, string>} */
  const names = (await readFact("campaigns")) ?? {};
  for (const { id, campaignId } of await storedScreenings()) {
    const remade = kit.campaigns.find((one) => campaignId && one.name === names[campaignId]);
    if (!remade || remade.id === campaignId) continue;
    await writing(async (transaction) => {
      const screenings = transaction.objectStore("screenings");
      const stored = await screenings.get(id);
      if (stored) await screenings.put({ ...stored, campaignId: remade.id, refusal: null });
    });
    announce("edit");
  }
}

/** @returns {Promise<import("./server.js").Answer | null>} What stopped it. */
export async function recoverFromRestore() {
  if (kit.restored_at) await followCampaigns();
  if (same(kit.restored_at, await readFact("restore"))) return null;
  for (const { id } of (await storedScreenings()).filter((one) => !one.discarded)) {
    const answer = await ask("GET", `/screenings/${id}`);
    if (answer.kind === "later" || answer.kind === "login") return answer;
    await writing((transaction) =>
      queueWhatIsLost(transaction, id, answer.kind === "ok" ? answer.json : null),
    );
  }
  await writeFact("restore", kit.restored_at);
  announce("edit");
  return null;
}
