// What the quick checks propose, as far as the tablet knows, and the major deficiencies that follow.

import { language, say, t } from "../common/language.js";
import { readFact } from "../fieldwork/storage/database.js";
import { readable } from "../fields/values.js";
import { catalogue } from "./catalogue.js";
import { weightOf } from "./deficiencies.js";
import { inputKey } from "./input-facts.js";
import { isDeficiency, plan, slotsOf } from "./plan.js";
import { withSources } from "./storey-table.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Slot } from "./plan.js" */

// Raised when results that a tablet has kept must be asked for again.
const RESULTS_FORMAT = 2;
const MOST_NAMED = 4;
const CALCULATED_FROM = [
  ...["assessment_level", "performance_level", "diaphragm", "hazard_zone", "soil_type"],
  ...["system_x", "system_y", "storeys", "basement_storeys", "floor_area_m2"],
];

/** What the quick checks depend on, beside their inputs. @param {Values} values @param {Slot[]} slots */
export function checksRestOn(values, slots) {
  const checked = slots.filter(({ item }) => item.check ?? item.evidence);
  return [
    CALCULATED_FROM.map((name) => values[name]),
    checked.filter(({ state }) => !["aside", "not_applicable"].includes(state)).map(({ key }) => key),
    slots.filter(isTightInfill).map(({ key }) => key),
  ];
}

/** @param {Slot} slot */
export const isTightInfill = (slot) => slot.item.id === "infill-isolation" && isDeficiency(slot);

/** Results hold only while this stays the same. @param {Values} values @param {unknown} restsOn */
export function signatureOf(values, restsOn) {
  const inputs = Object.entries(values).filter(([key]) => /^(input|confirmed):/.test(key));
  return JSON.stringify([RESULTS_FORMAT, inputs.sort(), restsOn]);
}

/** @param {Values} values @param {Slot} slot */
function hasInputs(values, { item, direction: own, state }) {
  if (!item.check || ["aside", "not_applicable"].includes(state)) return false;
  return (own ? [own] : ["x", "y"])
    .flatMap((direction) => catalogue.calculators[item.check ?? ""].inputs.map((id) => ({ id, direction })))
    .flatMap((place) => withSources(values, place))
    .some(({ id, direction }) =>
      [values[inputKey(id, direction)]?.value].flat().some((value) => value != null),
    );
}

/** Without current results, each check that has inputs is awaited. @param {Values} values @param {Slot[]} slots @returns {Record<string, string>} */
export function awaitedProposals(values, slots) {
  return Object.fromEntries(
    slots.filter((slot) => hasInputs(values, slot)).map(({ key }) => [key, "awaited"]),
  );
}

/** The first few, and then how many more. @param {string[]} keys */
export function itemTitles(keys) {
  const titles = [...new Set(keys.map((key) => say(catalogue.items[key.replace("@y", "")].title)))];
  const items = titles.slice(0, MOST_NAMED).join(language === "fa" ? "، " : ", ");
  return titles.length > MOST_NAMED
    ? t("{items} and {count} more", { items, count: titles.length - MOST_NAMED })
    : items;
}

/** @param {import("../fieldwork/storage/records.js").Screening} screening */
export async function majorTitles({ id, values }) {
  const slots = slotsOf(plan(readable(values)));
  const kept = await readFact(`assessment/${id}`).catch(() => null);
  const isCurrent = kept?.inputs === signatureOf(values, checksRestOn(values, slots));
  const proposals = isCurrent ? kept.proposals : awaitedProposals(values, slots);
  return itemTitles(
    slots.filter((slot) => weightOf(slot, values, proposals) === "major").map(({ key }) => key),
  );
}
