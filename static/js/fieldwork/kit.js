// What the tablet last heard from the server about its user, campaigns and assignments.

import { definition } from "../common/definition.js";
import { readable } from "../fields/values.js";
import { readFact, writeFact } from "./storage/database.js";
import { read } from "./storage/notebook.js";

/** @import { Values } from "../common/definition.js" */
/** @typedef {{key: string, heading: string, kind: string, choices: string[]}} OwnField */
/** @typedef {{id: string, name: string, is_default: boolean, is_demo: boolean, hazard_zone: string | null, companions?: string[], own_fields?: OwnField[], exempt_from?: number | null, performance_level?: string | null, bounds: Record<string, number[]>}} Campaign */
/** @typedef {{building_id: string, campaign_id: string, visit_result: string | null, fields: Values, due_date?: string, second_visit?: {reason: string | null, earlier: string[]}}} Assignment */
/**
 * @typedef {object} Kit
 * @property {string} installation
 * @property {string | null} [restored_at] When the server was last restored from a backup.
 * @property {{id: string, username: string, name: string, role: string} | null} user
 * @property {Campaign[]} campaigns
 * @property {Record<string, Record<string, string>>} [zones] By folded city, then province.
 * @property {Record<string, (string | null)[][]>} [places] By campaign: each province, county and city.
 * @property {import("../maps/backdrop.js").Basemap | null} [basemap]
 * @property {Assignment[]} assignments
 * @property {number} [assignments_left_out] Over the limit; they come as others are finished.
 * @property {{id: string, revision: number, archived: boolean, conflicts: number, review: string, review_comment: string | null}[]} screenings
 */

/** @type {Kit} */
export let kit = { installation: "", user: null, campaigns: [], assignments: [], screenings: [] };

export async function loadKit() {
  kit = (await read("facts", (database) => database.get("facts", "kit"), null)) ?? kit;
}

/** @param {Kit} fresh */
export async function keepKit(fresh) {
  kit = fresh;
  await writeFact("kit", fresh);
  // The names of all that it ever heard of, since a restored server may have lost one.
  const names = Object.fromEntries(fresh.campaigns.map((one) => [one.id, one.name]));
  await writeFact("campaigns", { ...(await readFact("campaigns")), ...names });
}

/** @param {string | null} id Null is the default campaign. */
export function campaignOf(id) {
  return kit.campaigns.find((campaign) => (id ? campaign.id === id : campaign.is_default));
}

/** @param {import("./storage/records.js").Screening} screening */
export function boundsFor({ campaignId, values }) {
  const bounds = campaignOf(campaignId)?.bounds;
  return bounds?.[values.importance_group] ?? bounds?.all ?? definition.bounds;
}

/** Its readable answers, as the methods take them. @param {import("./storage/records.js").Screening} screening @returns {Values} */
export function factsOf({ campaignId, values }) {
  return { ...readable(values), exempt_from: campaignOf(campaignId)?.exempt_from };
}

/** Those that its campaign offers, and any that it has begun. @param {import("./storage/records.js").Screening} screening */
export function companionsFor({ campaignId, values }) {
  const begun = Object.keys(values).flatMap((key) =>
    key.startsWith("companion:") && values[key] ? key.split(":")[1] : [],
  );
  return new Set([...(campaignOf(campaignId)?.companions ?? []), ...begun]);
}

/** What the office's list says of its building. @param {import("./storage/records.js").Screening} screening */
export function listedFor({ buildingId }) {
  return kit.assignments.find((one) => one.building_id === buildingId)?.fields ?? {};
}
