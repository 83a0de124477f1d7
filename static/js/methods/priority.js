// Where a building stands in the one list: app/methods/priority.py.

import { definition } from "../common/definition.js";
import { isExemptUndated, table } from "./pub364/score.js";
import { candidatesOf, governingOf, notesIn, resultsByMethod, screen } from "./screening.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Result } from "./screening.js" */
/** @typedef {{level: string, basis: string, reason: string, score: number | null, system: string | null}} Priority */

const PRIORITIES = Object.keys(definition.wording.priority);
const DECISIONS = ["replacement", "detailed_study", "continue", "supplementary", "drop"];

/** @param {string} level @param {string} basis @param {string} reason @returns {Priority} */
const row = (level, basis, reason) => ({ level, basis, reason, score: null, system: null });
/** @param {string} reason */
export const undetermined = (reason) => row("undetermined", "none", reason);
/** @param {Values} facts */
const decisionOf = (facts) =>
  DECISIONS.find((code) => [facts.decision, facts.consultant_decision].includes(code));

/** @param {Values} facts @param {Result} own @param {Record<string, Result>} results */
function withoutResult(facts, own, results) {
  if (own.outcome === "not_surveyed")
    return own.reason === "demolished" ? "demolished_unapproved" : own.reason;
  for (const result of [own, ...Object.values(results)]) {
    if (result.outcome === "incomplete") return "incomplete";
    const isUndated =
      result.outcome === "exempt" && isExemptUndated({ ...facts, system_x: [], system_y: [] });
    if (isUndated || notesIn(result).includes("exempt_undated")) return "exempt_undated";
  }
  const taken = Object.keys(results).flatMap((name) => definition.methods[name].systems);
  const untaken = candidatesOf(facts).filter((system) => !taken.includes(system));
  if (!untaken.length) return null;
  return untaken.every((system) => system === "NL") ? "awaits_consultant" : "no_method";
}

/** Each row of the table that fits, in its order. @param {Values} facts @param {Result} own @param {Record<string, Result>} results @param {boolean} hasMajor @returns {Generator<Priority>} */
function* rowsOf(facts, own, results, hasMajor) {
  const [decision, governing] = [decisionOf(facts), governingOf(results, facts)];
  const isDamaged = own.reason === "earthquake_damaged";
  if (decision === "replacement") yield row("very_high", "decision", "decided_replacement");
  if (governing?.name === "pub364" && !isDamaged)
    yield row(governing.scored.band, "score", own.scored ? "score" : "frame_score");
  if (candidatesOf(facts).includes("NL") && facts.storeys > table.no_lateral_max_storeys)
    yield row("very_high", "type", "tall_without_lateral_system");
  for (const [name, { scored }] of Object.entries(results)) {
    if (!scored || name === "pub364") continue;
    yield scored.score === null
      ? row(scored.band, "type", "adobe_or_stone")
      : row(scored.band, name, name === "masonry" ? name : "other_method");
  }
  if (decision === "detailed_study" || decision === "continue")
    yield row("high", "decision", `decided_${decision}`);
  if (hasMajor) yield row("high", "deficiency", "deficiency");
  const lacking = withoutResult(facts, own, results);
  if (isDamaged && governing?.scored.band === "very_high")
    yield row("very_high", "damage", "damaged_and_vulnerable");
  else if (isDamaged) yield row("high", "damage", "damaged");
  else if (lacking) yield undetermined(lacking);
  else if (Object.values(results).some(({ outcome }) => outcome === "exempt"))
    yield row("low", "exemption", "exempt");
}

/** Only an approval can lower it. @param {Values} facts @param {number[]} bounds @returns {Priority} */
export function priorityOf(facts, bounds, { hasMajor = false, isApproved = false } = {}) {
  const results = resultsByMethod(facts, bounds);
  const rows = [...rowsOf(facts, screen(facts, bounds), results, hasMajor)];
  let [found = undetermined("no_method")] = rows.sort(
    (one, other) => PRIORITIES.indexOf(one.level) - PRIORITIES.indexOf(other.level),
  );
  if (isApproved && facts.visit_result === "demolished") found = row("closed", "demolished", "demolished");
  else if (isApproved && decisionOf(facts) === "drop") found = row("low", "decision", "decided_drop");
  const totals = Object.values(results).flatMap(({ scored }) => scored?.sums.map(({ total }) => total) ?? []);
  const system = governingOf(results, facts)?.scored.governing_system ?? null;
  return { ...found, score: totals.length ? Math.min(...totals) : null, system };
}
