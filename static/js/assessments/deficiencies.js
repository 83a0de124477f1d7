// How much a deficiency weighs, and what leaves the sheets unfinished: app/methods/pub364/deficiencies.py.

import { those } from "../methods/pub364/score.js";
import { catalogue } from "./catalogue.js";
import { isDeficiency } from "./plan.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Slot } from "./plan.js" */
/** @typedef {{code: string, item: string | null}} Reason */
/** @typedef {Record<string, string>} Proposals By item: an answer, or "awaited" while the server has not given it. */

/** @param {string} code @param {string | null} [item] @returns {Reason} */
export const reason = (code, item = null) => ({ code, item });

/** @param {Slot} slot */
export const isStructural = ({ sheet }) => Boolean(catalogue.sheets[sheet]?.is_structural);

/** @param {Slot} slot @param {Proposals} proposals */
export function canBeMinor({ item, key }, proposals) {
  return (
    !catalogue.conclusion.never_minor.includes(item.id) &&
    !["non_compliant", "awaited"].includes(proposals[key])
  );
}

/** @param {Slot} slot @param {Values} facts @param {Proposals} proposals */
export function weightOf(slot, facts, proposals) {
  if (!isDeficiency(slot)) return null;
  if (facts[`major:${slot.key}`]) return "major";
  if (!isStructural(slot)) return "hazard";
  return facts[`minor:${slot.key}`] && canBeMinor(slot, proposals) ? "minor" : "major";
}

/** @param {Slot} slot @param {Values} facts @param {Proposals} proposals */
function leftUndone({ key, item, state, answer }, facts, proposals) {
  const has = (/** @type {string} */ part) => facts[`${part}:${key}`];
  const isWaived = answer === "not_applicable";
  return those({
    open_item: state === "open",
    stale_item: state === "stale",
    open_probe: has("probe") && !has("probe_result"),
    unexplained_override: answer === "compliant" && proposals[key] === "non_compliant" && !has("override"),
    load_path_not_applicable: isWaived && item.id === "load-path",
    check_not_applicable: isWaived && item.check && !has("note"),
    check_awaited: proposals[key] === "awaited",
  });
}

/** @param {Slot[]} slots @param {Values} facts @param {Proposals} proposals @returns {Reason[]} */
export function unfinished(slots, facts, proposals) {
  if (!slots.length || !facts.assessment_level) return [reason("not_begun")];
  const undone = slots
    .filter((slot) => slot.state !== "aside")
    .flatMap((slot) => leftUndone(slot, facts, proposals).map((code) => reason(code, slot.key)));
  return facts.performance_level ? undone : [reason("no_performance_level"), ...undone];
}
