// A quick check's input as typed, or else worked out from the storey table: app/services/assessments/storey_table.py.

import { faultIn, readValue } from "../fields/values.js";
import { catalogue } from "./catalogue.js";
import { inputKey } from "./input-facts.js";
import { unmet } from "./plan.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Tree } from "./catalogue.js" */
/** @typedef {{id: string, direction: string}} Place An input, in one direction. */

/** @type {Record<string, string>} */
const FAMILIES = { HEB: "IPB", UPN: "UNP" };
/** @type {Record<string, (...operands: number[]) => number>} */
const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": Math.pow,
  sqrt: Math.sqrt,
  min: Math.min,
};

/** @param {Values} values @param {string} direction @returns {string[]} */
export const systemsOf = (values, direction) => values[`system_${direction}`] ?? values.system_x ?? [];

/** In mm² and mm⁴: app/methods/steel_sections.py. @param {string} name @returns {Record<string, number> | null} */
export function sectionNamed(name) {
  const latin = name.replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16)).toUpperCase();
  const match = latin.replace(/[\s\u200e\u200f-]/g, "").match(/^([1-4]?)[X×*]?([A-Z]{3})(\d{1,3})$/);
  if (!match) return null;
  const listed = (FAMILIES[match[2]] ?? match[2]) + match[3];
  const [area, strong, weak] = catalogue.sections[listed] ?? catalogue.sections[`${listed}0`] ?? [];
  const count = Number(match[1] || 1);
  return area ? { area: count * area * 100, strong: count * strong * 1e4, weak: count * weak * 1e4 } : null;
}

/** With its range in the unit that it is typed in. @param {string} id @param {string} unit @returns {import("../common/definition.js").Field} */
export function fieldIn(id, unit) {
  const { field, units } = catalogue.inputs[id];
  const [low, high] = field.range.map((bound) => Number((bound / (units[unit] ?? 1)).toFixed(2)));
  return { ...field, kind: field.kind === "section" ? "text" : field.kind, exact: true, range: [low, high] };
}

/** In the input's own unit. Undefined where it is blank, and NaN where it cannot be read. @param {Values} values @param {Place} place @param {number} storey */
function typedValue(values, { id, direction }, storey) {
  const { each, field, unit: own, units } = catalogue.inputs[id];
  const { value, unit = own } = values[inputKey(id, direction)] ?? {};
  const raw = each ? value?.[storey - 1] : value;
  if (raw == null || raw === "") return undefined;
  if (field.kind === "section") return sectionNamed(String(raw)) ?? NaN;
  if (faultIn(fieldIn(id, unit), raw)) return NaN;
  const read = readValue({ ...fieldIn(id, unit), default: null }, raw);
  return field.kind === "decimal" ? read * (units[unit] ?? 1) : read;
}

/** The rules that may serve an input, by its direction's system. @param {Values} values @param {Place} place */
export function rulesFor(values, { id, direction }) {
  const system = systemsOf(values, direction)[0] ?? "";
  return (catalogue.derived[id] ?? []).filter(([conditions]) => !unmet(conditions, { system }));
}

/** @param {string} symbol @param {string} direction @returns {Place & {aspect?: string}} */
function placeOf(symbol, direction) {
  const [id, aspect] = symbol.split("__");
  return aspect === "across" ? { id, direction: direction === "x" ? "y" : "x" } : { id, direction, aspect };
}

/** @param {Values} values @param {Tree} tree @param {string} direction @param {number} storey @returns {number} */
function evaluated(values, tree, direction, storey) {
  if (typeof tree === "number") return tree;
  if (Array.isArray(tree))
    return OPERATIONS[tree[0]](
      ...tree.slice(1).map((operand) => evaluated(values, operand, direction, storey)),
    );
  const place = placeOf(tree, direction);
  if (place.aspect !== "total") {
    const value = valueOf(values, place, storey);
    return (place.aspect ? value?.[place.aspect] : value) ?? NaN;
  }
  const each = Array.from({ length: values.storeys }, (_, index) => valueOf(values, place, index + 1));
  return each.reduce((sum, value) => sum + value, 0);
}

/** NaN where the table lacks something. @param {Values} values @param {Place} place @param {number} storey @returns {number} */
export function workedOut(values, place, storey) {
  const { direction } = place;
  for (const [conditions, tree] of rulesFor(values, place)) {
    const asked = Object.keys(conditions).filter((id) => id in catalogue.inputs);
    const facts = asked.map((id) => [
      id,
      typedValue(values, { id, direction }, 1) ?? catalogue.inputs[id].field.default,
    ]);
    if (facts.some(([, value]) => value == null)) return NaN;
    if (!unmet(conditions, Object.fromEntries(facts))) return evaluated(values, tree, direction, storey);
  }
  return NaN;
}

/** @param {Values} values @param {Place} place @param {number} storey @returns {any} */
const valueOf = (values, place, storey) =>
  typedValue(values, place, storey) ?? workedOut(values, place, storey);

/** An input, and every one from which it can follow. @param {Values} values @param {Place} place @returns {Place[]} */
export function withSources(values, place) {
  const sources = [];
  for (const [conditions, tree] of rulesFor(values, place)) {
    const asked = Object.keys(conditions).filter((id) => id in catalogue.inputs);
    const leaves = /** @type {unknown[]} */ ([tree]).flat(Infinity).map(String);
    const places = [...asked, ...leaves].map((symbol) => placeOf(symbol, place.direction));
    sources.push(...places.filter(({ id }) => id in catalogue.inputs));
    if (!asked.length) break;
  }
  return [place, ...sources.flatMap((source) => withSources(values, source))];
}
