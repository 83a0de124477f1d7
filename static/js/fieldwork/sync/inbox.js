// Brings the server's side to the tablet: assignments, the office's edits, and work from other tablets.

import { announce } from "../changes.js";
import { keepKit, kit } from "../kit.js";
import { readFact, writeFact, writing } from "../storage/database.js";
import { putAttachment, readFile, storedScreenings } from "../storage/notebook.js";
import { hasUnsentAnswers, photosIn, same, withDocument } from "../storage/records.js";
import { formerAccount, noteAccount, takeOverWork } from "./lost-account.js";
import { recoverFromRestore } from "./recovery.js";
import { ask, attachmentPath } from "./server.js";

/** @import { Kit } from "../kit.js" */
/** @import { Screening } from "../storage/records.js" */

/**
 * A drawing's strokes or a photo's preview: the tablet's copy, or else the server's, which is then kept.
 * @param {string} screeningId @param {"photo" | "sketch"} kind @param {string} id
 */
export async function viewable(screeningId, kind, id) {
  const part = kind === "photo" ? "preview" : "content";
  const kept = await readFile(id, part);
  if (kept) return kept;
  const attachment = { id, screeningId, kind, name: "", sent: true };
  const answer = await ask("GET", attachmentPath(attachment) + (kind === "photo" ? "?size=thumbnail" : ""));
  if (answer.kind !== "ok") return undefined;
  await writing(async (transaction) => {
    const known = await transaction.objectStore("attachments").get(id);
    await putAttachment(transaction, { attachment: known ?? attachment, [part]: answer.bytes });
  }).catch(() => {});
  return answer.bytes;
}

/** So that a draft can be carried on with no signal. @param {Screening} screening */
async function fetchPictures({ id, values }) {
  const drawings = Object.keys(values).filter((key) => /^(sketch_|markup:)/.test(key));
  for (const key of drawings) await viewable(id, "sketch", values[key]);
  for (const photo of photosIn(values)) await viewable(id, "photo", photo.id);
}

/** @param {string} id */
export async function fetchScreening(id) {
  const answer = await ask("GET", `/screenings/${id}`);
  if (answer.kind !== "ok" || answer.json.id !== id) return answer;
  const merged = await writing(async (transaction) => {
    const screenings = transaction.objectStore("screenings");
    const screening = withDocument(await screenings.get(id), answer.json);
    await screenings.put(screening);
    return screening;
  });
  announce("stored");
  if (merged.status === "draft") await fetchPictures(merged);
  return answer;
}

/** @param {Screening | undefined} local @param {Kit["screenings"][number]} remote */
function isBehind(local, remote) {
  if (!local) return !remote.archived;
  const sameState =
    local.archived === remote.archived &&
    local.review === remote.review &&
    local.reviewComment === remote.review_comment &&
    local.conflicts === remote.conflicts;
  return !sameState || (local.baseRevision < remote.revision && !hasUnsentAnswers(local));
}

/** Only the parts that the tablet does not hold are sent. @returns {Promise<import("./server.js").Answer>} */
export async function fetchKit() {
  /** @type {Record<string, unknown>} */
  const held = (await readFact("kit-parts").catch(() => null)) ?? {};
  const former = formerAccount();
  if (!former) noteAccount();
  const answer = await ask("GET", `/field-kit?held=${Object.keys(held)}${former ? `&former=${former}` : ""}`);
  if (answer.kind === "ok" && answer.json.user) {
    const { parts = [], ...fresh } = answer.json;
    /** @type {typeof held} */
    const kept = {};
    for (const { key, version, value = held[version] } of parts) {
      kept[version] = value;
      fresh[key] = Array.isArray(value) ? [...(fresh[key] ?? []), ...value] : value;
    }
    await keepKit(/** @type {Kit} */ (fresh));
    if (!same(Object.keys(kept), Object.keys(held))) await writeFact("kit-parts", kept);
    if (former && fresh.former_is_lost) await takeOverWork(former);
    // The first kit under a new account only tells its name; the next asks about the former one.
    if (!former && formerAccount()) return fetchKit();
    noteAccount();
  }
  announce("stored");
  return answer;
}

/** Stops at the first failure that is not about one screening. */
export async function fetchNews() {
  const answer = await fetchKit();
  if (answer.kind !== "ok") return answer;
  const interruption = await recoverFromRestore();
  if (interruption) return interruption;
  const local = new Map((await storedScreenings()).map((screening) => [screening.id, screening]));
  for (const remote of kit.screenings) {
    const fetched = isBehind(local.get(remote.id), remote) ? await fetchScreening(remote.id) : answer;
    if (fetched.kind === "later" || fetched.kind === "login") return fetched;
  }
  return answer;
}
