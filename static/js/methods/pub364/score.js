// The visual score in whole tenths: app/methods/pub364/score.py and scope.py, over the same table.

import { definition } from "../../common/definition.js";
import { folded } from "../../fields/values.js";

/** @import { Values } from "../../common/definition.js" */
/** @typedef {{system: string, terms: Record<string, number>, total: number}} Sum */

export const { table } = definition.methods.pub364;

/** @param {Values} answers @returns {string[]} */
export function candidates(answers) {
  return [...(answers.system_x ?? []), ...(answers.system_y ?? [])];
}

/** @param {Values} answers */
export function editionFromYears(answers) {
  const years = [answers.design_year, answers.construction_year].filter((year) => year != null);
  if (!years.length) return null;
  if (Math.min(...years) >= table.second_edition_from) return "second_or_later";
  return Math.min(...years) >= table.first_edition_from ? "first" : "none";
}

/** @param {Values} answers @returns {string | null} */
export function edition(answers) {
  return answers.code_edition ?? editionFromYears(answers);
}

/** @param {Values} answers */
export function editionOverridesYears(answers) {
  return Boolean(editionFromYears(answers)) && edition(answers) !== editionFromYears(answers);
}

/** @param {Values} answers */
export function soilUnknown(answers) {
  return (answers.soil_type ?? "unknown") === "unknown";
}

/** @param {Values} answers @returns {string} */
function soil(answers) {
  if (!soilUnknown(answers)) return answers.soil_type;
  return answers.storeys >= table.soft_soil_from_storeys || answers.height_m > table.soft_soil_above_m
    ? "IV"
    : "III";
}

/** @param {Record<string, unknown>} conditions The keys whose values are truthy. */
export function those(conditions) {
  return Object.keys(conditions).filter((key) => conditions[key]);
}

/** @param {Values} answers */
export function missingAnswers(answers) {
  return those({
    system_x: !answers.system_x?.length,
    storeys: answers.storeys == null,
    construction_year: !edition(answers),
    vertical_irregularity: answers.vertical_irregularity == null,
    plan_irregularity: answers.plan_irregularity == null,
    supervised: answers.supervised == null,
  });
}

/** Unanswered rows are left out. @param {Values} answers */
export function appliedRows(answers) {
  return those({
    base: true,
    mid_rise: answers.storeys >= table.mid_rise_from && answers.storeys < table.high_rise_from,
    high_rise: answers.storeys >= table.high_rise_from,
    vertical: answers.vertical_irregularity,
    plan: answers.plan_irregularity,
    [`code_${edition(answers)}`]: edition(answers),
    [`soil_${soil(answers)}`]: soil(answers) !== "I" && (answers.storeys != null || !soilUnknown(answers)),
    unsupervised: answers.supervised === false,
  });
}

/** @param {string} system @param {string[]} rows @param {Record<string, number[]>} cells @param {number} column @returns {Sum} */
export function sumOf(system, rows, cells, column) {
  const terms = Object.fromEntries(
    rows.filter((row) => row in cells).map((row) => [row, cells[row][column]]),
  );
  return { system, terms, total: Object.values(terms).reduce((total, term) => total + term) };
}

/** Every candidate's sum, in the table's order. @param {Values} answers @returns {Sum[]} */
export function sums(answers) {
  const rows = appliedRows(answers);
  return /** @type {string[]} */ (table.systems).flatMap((system, column) =>
    candidates(answers).includes(system) ? sumOf(system, rows, table.terms, column) : [],
  );
}

/** The lowest sum; on a tie, the first. @param {Sum[]} all */
export function governing(all) {
  return all.reduce((lowest, sum) => (sum.total < lowest.total ? sum : lowest));
}

/** @param {Values} answers */
export function score(answers) {
  return governing(sums(answers)).total;
}

/** @param {number} tenths @param {number[]} bounds SL, SB and SU. */
export function band(tenths, [sl, sb, su]) {
  if (tenths < sl) return "very_high";
  if (tenths <= sb) return "high";
  return tenths <= su ? "moderate" : "low";
}

/** What contradicts a tick on `latest_code`. @param {Values} answers */
export function againstExemption(answers) {
  const years = [answers.design_year, answers.construction_year].filter(Boolean);
  const uses = [answers.design_use, answers.current_use].filter(Boolean);
  const contradictions = those({
    too_old_to_exempt: Math.min(...years) < exemptFrom(answers),
    edition_not_exempt: ["none", "first"].includes(answers.code_edition),
    use_not_exempt: new Set(uses.map(folded)).size > 1,
  });
  return answers.latest_code ? contradictions : [];
}

/** @param {Values} answers With the campaign's own `exempt_from`, if it has one. */
export function exemptFrom(answers) {
  return Math.max(table.exempt_from, answers.exempt_from ?? 0);
}

/** @param {Values} answers */
export function isExemptUndated(answers) {
  return exclusion(answers)?.outcome === "exempt" && !editionFromYears(answers);
}

/** Why there is no score, if so. @param {Values} answers @returns {{outcome: string, reason: string | null} | null} */
export function exclusion(answers) {
  const systems = candidates(answers);
  const excluded = Object.keys(table.excluded_systems).find((system) => systems.includes(system));
  if ((answers.visit_result ?? "surveyed") !== "surveyed")
    return { outcome: "not_surveyed", reason: answers.visit_result };
  if (answers.earthquake_damaged) return { outcome: "out_of_scope", reason: "earthquake_damaged" };
  if (excluded) return { outcome: "out_of_scope", reason: table.excluded_systems[excluded] };
  if (systems.includes("NL")) {
    if (answers.storeys == null) return { outcome: "incomplete", reason: null };
    if (answers.storeys > table.no_lateral_max_storeys)
      return { outcome: "out_of_scope", reason: "very_vulnerable" };
    return { outcome: "consultant_decision", reason: "no_lateral_system" };
  }
  const isExempt = answers.latest_code && !againstExemption(answers).length;
  return isExempt ? { outcome: "exempt", reason: "latest_code" } : null;
}
