// Where a building stands in the one list: app/methods/priority.py.

import { definition } from "../common/definition.js";
import { isExemptUndated, table } from "./pub364/score.js";
import { candidatesOf, screen } from "./screening.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Result } from "./screening.js" */
/** @typedef {{level: string, basis: string, reason: string, score: number | null}} Priority */

const PRIORITIES = Object.keys(definition.wording.priority);
const DECISIONS = ["replacement", "detailed_study", "continue", "supplementary", "drop"];

/** @param {string} level @param {string} basis @param {string} reason @param {number | null} [score] @returns {Priority} */
const row = (level, basis, reason, score = null) => ({ level, basis, reason, score });
/** @param {string} reason */
export const undetermined = (reason) => row("undetermined", "none", reason);
/** @param {Values} facts */
export const isAdobeOrStone = (facts) =>
  candidatesOf(facts).some((system) => ["ADOBE", "STONE"].includes(system));
/** @param {Values} facts */
const decisionOf = (facts) =>
  DECISIONS.find((code) => [facts.decision, facts.consultant_decision].includes(code));

/** @param {Values} facts @param {Result} own @param {Record<string, Result>} others */
function withoutResult(facts, own, others) {
  if (own.outcome === "not_surveyed")
    return own.reason === "demolished" ? "demolished_unapproved" : own.reason;
  for (const { outcome } of [own, ...Object.values(others)]) {
    if (outcome === "incomplete") return "incomplete";
    if (outcome === "exempt" && isExemptUndated({ ...facts, system_x: [], system_y: [] }))
      return "exempt_undated";
  }
  if (["scored", "exempt"].includes(own.outcome)) return null;
  const taken = Object.keys(others).flatMap((name) => definition.methods[name].systems);
  const untaken = candidatesOf(facts).filter((system) => !taken.includes(system));
  if (!untaken.length) return null;
  return untaken.every((system) => system === "NL") ? "awaits_consultant" : "no_method";
}

/** Each row of the table that fits, in its order. @param {Values} facts @param {number[]} bounds @param {boolean} hasMajor @returns {Generator<Priority>} */
function* rowsOf(facts, bounds, hasMajor) {
  const own = screen(facts, bounds);
  const isDamaged = own.reason === "earthquake_damaged";
  const others = isDamaged ? {} : own.others;
  const decision = decisionOf(facts);
  if (decision === "replacement") yield row("very_high", "decision", "decided_replacement");
  const frames = (others.pub364 ?? own).scored;
  if (frames) yield row(frames.band, "score", own.scored ? "score" : "frame_score", frames.score);
  if (isAdobeOrStone(facts)) yield row("very_high", "type", "adobe_or_stone");
  if (candidatesOf(facts).includes("NL") && facts.storeys > table.no_lateral_max_storeys)
    yield row("very_high", "type", "tall_without_lateral_system");
  for (const [name, { scored }] of Object.entries(others))
    if (scored && scored !== frames) yield row(scored.band, name, "other_method", scored.score);
  if (decision === "detailed_study" || decision === "continue")
    yield row("high", "decision", `decided_${decision}`);
  if (hasMajor) yield row("high", "deficiency", "deficiency");
  if (isDamaged) {
    const { level, score } = priorityOf({ ...facts, earthquake_damaged: false }, bounds);
    yield level === "very_high"
      ? row(level, "damage", "damaged_and_vulnerable", score)
      : row("high", "damage", "damaged", score);
    return;
  }
  const lacking = withoutResult(facts, own, others);
  if (lacking) yield undetermined(lacking);
  else if ([own, ...Object.values(others)].some(({ outcome }) => outcome === "exempt"))
    yield row("low", "exemption", "exempt");
}

/** Only an approval can lower it. @param {Values} facts @param {number[]} bounds @returns {Priority} */
export function priorityOf(facts, bounds, { hasMajor = false, isApproved = false } = {}) {
  const rows = [...rowsOf(facts, bounds, hasMajor)];
  const scores = rows.flatMap(({ score }) => score ?? []);
  const score = scores.length ? Math.min(...scores) : null;
  if (isApproved && facts.visit_result === "demolished")
    return row("closed", "demolished", "demolished", score);
  if (isApproved && decisionOf(facts) === "drop") return row("low", "decision", "decided_drop", score);
  const [worst] = rows.sort((one, other) => PRIORITIES.indexOf(one.level) - PRIORITIES.indexOf(other.level));
  return { ...(worst ?? undetermined("no_method")), score };
}
