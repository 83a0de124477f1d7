// A screening as the tablet keeps it, and how edits and receipts change it. Pure functions.

import { now } from "../../common/calendar.js";
import { fields } from "../../common/definition.js";
import { neededAnswers } from "../../methods/screening.js";
import { faultIn } from "../../fields/values.js";

/** @import { Values } from "../../common/definition.js" */
/**
 * @typedef {object} Screening
 * @property {string} id
 * @property {Values} values
 * @property {"draft" | "submitted"} status
 * @property {Record<string, number>} pending Each key with no receipt yet, and the sequence of its last edit.
 * @property {number} sequence Of the last edit.
 * @property {number} baseRevision The server's revision that `values` started from.
 * @property {boolean} onServer
 * @property {string | null} buildingId
 * @property {string | null} campaignId
 * @property {number} editedAt
 * @property {number} conflicts
 * @property {boolean} archived
 * @property {string} [review]
 * @property {boolean} [isProvisional] It was returned only for more evidence.
 * @property {string | null} [reviewComment] Why it was returned; it stays until approval.
 * @property {boolean} [assigned] Its building came from the office, so its codes are fixed.
 * @property {string[]} [copied] The answers that it took from the last block.
 * @property {boolean} [discarded]
 * @property {Refusal | null} [refusal]
 */
/** @typedef {{code: string, message: string}} Refusal The server's no, which sending again will not change. */
/** @typedef {{values?: Values, finish?: boolean, discard?: boolean}} Edit */

/** Plain HTTP has no crypto.randomUUID. */
export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** @param {Values} values @returns {Values} */
function answered(values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value != null));
}

/** @param {unknown} one @param {unknown} other */
export function same(one, other) {
  return JSON.stringify(one ?? null) === JSON.stringify(other ?? null);
}

/** @param {Values} values @param {Partial<Screening>} [details] @returns {Screening} */
export function newScreening(values, details) {
  return {
    id: newId(),
    values: answered(values),
    status: "draft",
    pending: Object.fromEntries([...Object.keys(answered(values)), "status"].map((key) => [key, 0])),
    sequence: 0,
    baseRevision: 0,
    onServer: false,
    buildingId: null,
    campaignId: null,
    editedAt: now(),
    conflicts: 0,
    archived: false,
    ...details,
  };
}

/** @param {Screening} screening @param {Edit} edit @param {number} sequence @returns {Screening} */
export function edited(screening, { values = {}, finish, discard }, sequence) {
  const keys = [...Object.keys(values), ...(finish ? ["status"] : [])];
  return {
    ...screening,
    values: answered({ ...screening.values, ...values }),
    status: finish ? "submitted" : screening.status,
    pending: { ...screening.pending, ...Object.fromEntries(keys.map((key) => [key, sequence])) },
    sequence,
    editedAt: now(),
    discarded: discard ?? screening.discarded,
    refusal: null,
  };
}

/** @param {Screening} screening */
export function hasUnsentAnswers(screening) {
  return Object.keys(screening.pending).length > 0;
}

/**
 * On a finished screening, a half-typed value waits, and so does a cleared answer that its score needs.
 * @param {Screening} screening
 */
export function sendableKeys({ pending, status, values }) {
  if (status === "draft") return Object.keys(pending);
  const needed = neededAnswers(values);
  if (needed.includes("construction_year")) needed.push("design_year", "code_edition");
  return Object.keys(pending).filter((key) => !faultIn(fields[key], values[key]) && !needed.includes(key));
}

/** @param {Screening} screening @param {string} deviceId @returns {Values} */
export function saveBody(screening, deviceId) {
  return {
    ...Object.fromEntries(sendableKeys(screening).map((key) => [key, screening.values[key] ?? null])),
    status: screening.status,
    device_id: deviceId,
    sequence: screening.sequence,
    ...answered({
      base_revision: screening.baseRevision || null,
      building_id: screening.buildingId,
      campaign: screening.campaignId,
    }),
  };
}

/** @param {Values} document The server's. @returns {Values} */
export function valuesIn(document) {
  const isPart = (/** @type {string} */ key) => key.includes(":") || key.startsWith("sketch_");
  const entries = Object.entries(document).filter(
    ([key, value]) => isPart(key) || (key in fields && value !== fields[key].default && value?.length !== 0),
  );
  // A photo that another program uploaded has no entry of its own.
  const photos = document.photos.map((/** @type {{id: string}} */ photo) => [`photo:${photo.id}`, {}]);
  return answered(Object.fromEntries([...photos, ...entries]));
}

/**
 * Take in the server's document. Unsent edits keep their old base, or they would overwrite,
 * unseen, whatever the office has changed meanwhile.
 * @param {Screening | undefined} local @param {Values} document @returns {Screening}
 */
export function withDocument(local, document) {
  const screening =
    local ?? newScreening({}, { id: document.id, pending: {}, editedAt: Date.parse(document.updated_at) });
  if (document.revision < screening.baseRevision) return screening;
  const known = {
    ...screening,
    onServer: true,
    conflicts: document.conflicts.length,
    review: document.review,
    isProvisional: document.provisional,
    reviewComment: document.review_comment,
    archived: document.archived,
  };
  if (hasUnsentAnswers(screening)) return known;
  return {
    ...known,
    values: valuesIn(document),
    status: document.status,
    baseRevision: document.revision,
    buildingId: document.building_id,
    campaignId: document.campaign_id,
  };
}

/** A receipt covers the keys that were sent, unless edited since. @param {Screening} screening @param {Screening} sent */
export function acknowledged(screening, sent) {
  const covered = sendableKeys(sent);
  const left = Object.entries(screening.pending).filter(
    ([key, at]) => !covered.includes(key) || at > sent.sequence,
  );
  return { ...screening, pending: Object.fromEntries(left), refusal: null };
}

/** @param {Values} values @returns {{id: string, caption?: string, order?: number, is_sketch?: boolean, item?: string}[]} */
export function photosIn(values) {
  return Object.keys(values)
    .filter((key) => key.startsWith("photo:") && !values[key].removed)
    .map((key) => ({ ...values[key], id: key.slice("photo:".length) }))
    .sort((one, other) => (one.order ?? 0) - (other.order ?? 0));
}

/**
 * For a server that has lost revisions which this tablet saw, as after a restore.
 * @param {Screening} screening @param {string[]} [keys] Any that the tablet lacks are sent as cleared.
 */
export function allUnsent(screening, keys = Object.keys(screening.values)) {
  const everyKey = Object.fromEntries(keys.map((key) => [key, screening.sequence]));
  return {
    ...screening,
    pending: { ...everyKey, ...screening.pending },
    baseRevision: 0,
    buildingId: screening.assigned ? screening.buildingId : null,
  };
}
