// Every edit goes to the disk at once. One that cannot is held in memory and tried again, never dropped.

import { announce } from "../changes.js";
import { dropSavedMap } from "../map-room.js";
import { withDatabase, writing } from "./database.js";
import { edited } from "./records.js";

/** @import { Edit, Refusal, Screening } from "./records.js" */
/** @import { Transaction } from "./database.js" */
/**
 * @typedef {object} Attachment Its content is in the `files` store, under its id and under "id/preview".
 * @property {string} id
 * @property {string} screeningId
 * @property {"photo" | "sketch"} kind
 * @property {string} name
 * @property {boolean} sent
 * @property {Refusal | null} [refusal]
 */
/** @typedef {{attachment: Attachment, content?: ArrayBuffer, preview?: ArrayBuffer}} NewAttachment */
/** @typedef {Edit & {add?: NewAttachment, drop?: string[]}} Change */

const RETRY_MS = 3000;
/** @type {{before: Screening, change: Change}[]} */
const unwritten = [];
/** @type {Promise<void> | null} */
let flushing = null;
let failing = false;
let retry = 0;

/** The stores whose last read failed. @type {Set<string>} */
const unreadable = new Set();
let reread = 0;

/** While it holds, no list is whole, and nothing may be called sent or absent. */
export const isUnreadable = () => unreadable.size > 0;
export const hasUnwritten = () => unwritten.length > 0;

/** @returns {"saved" | "saving" | "failed" | "unreadable"} */
export function saveState() {
  if (failing) return "failed";
  if (isUnreadable()) return "unreadable";
  return hasUnwritten() ? "saving" : "saved";
}

/** @param {Transaction} transaction @param {NewAttachment} added */
export async function putAttachment(transaction, { attachment, content, preview }) {
  await transaction.objectStore("attachments").put(attachment);
  // Bytes rather than Blobs, which Safari has been known to lose.
  if (content) await transaction.objectStore("files").put(content, attachment.id);
  if (preview) await transaction.objectStore("files").put(preview, `${attachment.id}/preview`);
}

/** @param {Transaction} transaction @param {string} id */
export async function dropAttachment(transaction, id) {
  await transaction.objectStore("attachments").delete(id);
  await transaction.objectStore("files").delete(IDBKeyRange.bound(id, `${id}/~`));
}

/** Applied to the stored record, not the form's copy, so two tabs keep each other's edits. @param {typeof unwritten} batch */
function write(batch) {
  return writing(async (transaction) => {
    const [screenings, facts] = [transaction.objectStore("screenings"), transaction.objectStore("facts")];
    let sequence = (await facts.get("sequence")) ?? 0;
    for (const { before, change } of batch) {
      await screenings.put(edited((await screenings.get(before.id)) ?? before, change, ++sequence));
      if (change.add) await putAttachment(transaction, change.add);
      for (const id of change.drop ?? []) await dropAttachment(transaction, id);
    }
    await facts.put(sequence, "sequence");
  });
}

async function writeAll() {
  try {
    do {
      const batch = [...unwritten];
      await write(batch);
      unwritten.splice(0, batch.length);
    } while (unwritten.length);
    failing = false;
  } catch (error) {
    if (/** @type {Error} */ (error).name === "QuotaExceededError") await dropSavedMap();
    failing = true;
    clearTimeout(retry);
    retry = setTimeout(flush, RETRY_MS);
  }
}

/** Resolves once everything is written, or has failed for now. */
export function flush() {
  if (!unwritten.length) return Promise.resolve();
  flushing ??= writeAll().finally(() => {
    flushing = null;
    announce(failing ? "status" : "edit");
    if (unwritten.length && !failing) flush();
  });
  return flushing;
}

/** @param {Screening} before @param {Change} change @returns {Screening} The screening as it now stands. */
export function save(before, change) {
  unwritten.push({ before, change });
  flush();
  announce("status");
  return edited(before, change, before.sequence + 1);
}

async function readAgain() {
  for (const store of [...unreadable]) await read(store, (database) => database.count(store), 0);
}

/**
 * While the disk is failing, what is in memory must still be shown and rescued. `isUnreadable` then says so.
 * @template T @param {string} store
 * @param {(database: import("/static/vendor/idb.js").IDBPDatabase) => Promise<T>} work @param {T} nothing
 */
export async function read(store, work, nothing) {
  try {
    const found = await withDatabase(work);
    if (unreadable.delete(store)) announce("stored");
    return found;
  } catch {
    unreadable.add(store);
    clearTimeout(reread);
    reread = setTimeout(readAgain, RETRY_MS);
    announce("status");
    return nothing;
  }
}

/** For sync, which must fail sooner than act on a part. @returns {Promise<Screening[]>} */
export function storedScreenings() {
  return withDatabase((database) => database.getAll("screenings"));
}

/** @param {Screening[]} stored @param {string} [onlyId] */
function withUnwritten(stored, onlyId) {
  const byId = new Map(stored.map((screening) => [screening.id, screening]));
  for (const { before, change } of unwritten.filter((entry) => !onlyId || entry.before.id === onlyId)) {
    const latest = byId.get(before.id) ?? before;
    byId.set(before.id, edited(latest, change, latest.sequence + 1));
  }
  return [...byId.values()];
}

/** Latest first. */
export async function allScreenings() {
  const stored = await read("screenings", (database) => database.getAll("screenings"), []);
  return withUnwritten(stored).sort((one, other) => other.editedAt - one.editedAt);
}

/** @param {string} id @returns {Promise<Screening | undefined>} */
export async function readScreening(id) {
  return withUnwritten(await read("screenings", (database) => database.getAll("screenings", id), []), id)[0];
}

/** @param {string} [screeningId] All of them, if none is named. @returns {Promise<Attachment[]>} */
export async function attachmentsOf(screeningId) {
  const stored = await read(
    "attachments",
    (database) => database.getAllFromIndex("attachments", "screeningId", screeningId),
    [],
  );
  const added = unwritten.flatMap(({ change }) => change.add?.attachment ?? []);
  const dropped = unwritten.flatMap(({ change }) => change.drop ?? []);
  const byId = new Map([...stored, ...added].map((attachment) => [attachment.id, attachment]));
  return [...byId.values()].filter(
    (one) => !dropped.includes(one.id) && (screeningId ?? one.screeningId) === one.screeningId,
  );
}

/** @param {string} id @param {"content" | "preview"} part @returns {Promise<ArrayBuffer | undefined>} */
export async function readFile(id, part) {
  const waiting = unwritten.find(({ change }) => change.add?.attachment.id === id)?.change.add;
  return waiting
    ? waiting[part]
    : read(
        "files",
        (database) => database.get("files", part === "content" ? id : `${id}/preview`),
        undefined,
      );
}
