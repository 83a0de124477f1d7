// Which items a building is asked, and where each stands: app/methods/checklists/plan.py.

import { isMasonry } from "../methods/masonry/method.js";
import { exclusion } from "../methods/pub364/score.js";
import { candidatesOf } from "../methods/screening.js";
import { catalogue } from "./catalogue.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Conditions, Item } from "./catalogue.js" */
/** @typedef {{key: string, item: Item, sheet: string, direction: string | null, ruled_out_by: string | null, basis: string, answer: string | null, state: string}} Slot */
/** @typedef {{sheet: string, direction: string | null, slots: Slot[]}} Section */

/** @param {Slot} slot */
export const isDeficiency = (slot) => slot.answer === "non_compliant" && slot.state !== "aside";
/** @param {Slot} slot */
export const isOpen = (slot) => slot.state === "open" || slot.state === "stale";
/** @param {Section[]} sections */
export const slotsOf = (sections) => sections.flatMap((section) => section.slots);
/** @param {string} condition */
const subjectOf = (condition) => condition.replace(/^min_/, "");
/** @param {Values} facts */
const performanceOf = (facts) => (facts.performance_level === "IO" ? "IO" : "LS");

/** The first answer that fails its condition. An unanswered one rules nothing out. @param {Conditions} conditions @param {Values} facts */
export function unmet(conditions, facts) {
  const failed = Object.entries(conditions).find(([name, wanted]) => {
    const value = facts[subjectOf(name)];
    return value != null && (typeof wanted === "number" ? value < wanted : !wanted.includes(value));
  });
  return failed ? subjectOf(failed[0]) : null;
}

/** @param {Conditions} conditions @param {Values} facts */
export function holds(conditions, facts) {
  return Object.keys(conditions).every((name) => facts[subjectOf(name)] != null) && !unmet(conditions, facts);
}

/** @param {Values} facts @returns {Map<string | null, string[]>} */
export function directionsOf({ system_x: x = [], system_y: y = [] }) {
  const differ = y.length && [...x].sort().join() !== [...y].sort().join();
  return differ ? new Map(Object.entries({ x, y })) : new Map([[null, x]]);
}

/** Each limit that counts, at the chosen levels. @param {Item} item @param {Values} facts */
export function limitsOf(item, facts) {
  return item.limits.flatMap((limit) => {
    const isStricter = facts.assessment_level === "supplementary" && limit.supplementary != null;
    const broughtBack = item.performance.includes(performanceOf(facts)) ? null : limit.IO;
    const value = isStricter ? limit.supplementary : (limit[performanceOf(facts)] ?? broughtBack);
    const compare = (isStricter && limit.supplementary_compare) || limit.compare;
    return value == null || unmet(limit.when, facts) ? [] : { limit, compare, value };
  });
}

/** @param {Item} item @param {string | null} direction @param {Values} facts */
function basisOf(item, direction, facts) {
  const conditions = new Set(item.limits.flatMap((limit) => Object.keys(limit.when)));
  const parts = [
    item.varies_with.includes("performance") && performanceOf(facts),
    item.varies_with.includes("level") && facts.assessment_level,
    item.directional && [...(directionsOf(facts).get(direction) ?? []), direction].filter(Boolean).join("+"),
    ...[...conditions].sort().map((name) => facts[name]),
  ];
  return parts.filter(Boolean).join(" ");
}

/** @param {Item} item @param {string} sheet @param {string | null} sheetDirection @param {Values} facts @returns {Slot} */
export function slotFor(item, sheet, sheetDirection, facts) {
  const direction = item.directional ? sheetDirection : null;
  const key = item.key + (direction === "y" ? "@y" : "");
  const wrongLevel = facts.performance_level && !item.performance.includes(performanceOf(facts));
  const ruled_out_by = wrongLevel ? "performance_level" : unmet(item.when, facts);
  const basis = basisOf(item, direction, facts);
  const { value: answer = null, basis: givenOn = basis } = facts[`answer:${key}`] ?? {};
  const answered = givenOn === basis ? (answer ?? "open") : "stale";
  return {
    key,
    item,
    sheet,
    direction,
    ruled_out_by,
    basis,
    answer,
    state: ruled_out_by && !facts[`include:${key}`] ? "aside" : answered,
  };
}

/** @param {Values} facts @returns {{sheet: string, direction: string | null}[]} */
function sheetsOfItsSystems(facts) {
  const sheets = Object.entries(catalogue.sheets);
  /** @param {boolean} isStructural */
  const general = (isStructural) =>
    sheets
      .filter(([, one]) => !one.system && one.is_structural === isStructural)
      .map(([sheet]) => ({ sheet, direction: null }));
  const ofSystems = [...directionsOf(facts)].flatMap(([direction, systems]) =>
    sheets
      .filter(([, one]) => [one.system, ...one.also_for].some((system) => systems.includes(system ?? "")))
      .map(([sheet]) => ({ sheet, direction })),
  );
  return [...general(true), ...ofSystems, ...general(false)];
}

/** It has no supplementary level, and no diaphragm to choose. @param {Values} facts */
export const isMasonryAlone = (facts) =>
  candidatesOf(facts).length > 0 && candidatesOf(facts).every(isMasonry);

/** A companion's keys hold a dot. @param {Values} facts */
const isBegun = (facts) => Object.keys(facts).some((key) => /^answer:[^.]+$/.test(key) && facts[key]);

/** @param {Values} facts */
export const takesSheets = (facts) =>
  isBegun(facts) || candidatesOf(facts).some(isMasonry) || !exclusion({ ...facts, latest_code: false });

/** Sheets that were begun stay, and so does a deficiency on a level that was left. @param {Values} given @returns {Section[]} */
export function plan(given) {
  const facts =
    given.assessment_level && isMasonryAlone(given) ? { ...given, assessment_level: "basic" } : given;
  if (!isBegun(facts) && !(facts.assessment_level && takesSheets(facts))) return [];
  const sections = sheetsOfItsSystems(facts).map(({ sheet, direction }) => ({
    sheet,
    direction,
    slots: catalogue.sheets[sheet].items.map((id) => slotFor(catalogue.items[id], sheet, direction, facts)),
  }));
  const isChosen = (/** @type {Section} */ { sheet }) => holds(catalogue.sheets[sheet].when, facts);
  /** @type {Map<string, Slot>} */
  const asked = new Map();
  for (const slot of [...slotsOf(sections.filter(isChosen)), ...slotsOf(sections).filter(isDeficiency)]) {
    if (!asked.has(slot.key) || (asked.get(slot.key)?.ruled_out_by && !slot.ruled_out_by))
      asked.set(slot.key, slot);
  }
  return sections
    .map((section) => ({ ...section, slots: section.slots.filter((slot) => asked.get(slot.key) === slot) }))
    .filter((section) => section.slots.length);
}

/** @param {Section[]} sections @param {Values} facts */
export function cautionsFor(sections, facts) {
  const asked = slotsOf(sections).filter((slot) => slot.state !== "aside");
  return (sections.length ? catalogue.cautions : []).filter(
    ({ when, sheet, not_asked, compliant }) =>
      holds(when, facts) &&
      (!sheet || sections.some((section) => section.sheet === sheet)) &&
      asked.every((slot) => !not_asked.includes(slot.key)) &&
      (!compliant.length ||
        asked.some((slot) => slot.answer === "compliant" && compliant.includes(slot.item.id))),
  );
}
