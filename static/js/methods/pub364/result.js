// The whole result of a visual screening: app/methods/pub364/result.py.

import {
  againstExemption,
  band,
  editionOverridesYears,
  exclusion,
  governing,
  missingAnswers,
  score,
  soilUnknown,
  sums,
  table,
  those,
} from "./score.js";
import { scoreRange, worthVerifying } from "./uncertainty.js";

/** @import { Result } from "../screening.js" */

/** @param {import("../../common/definition.js").Values} answers */
export function notesOn(answers) {
  const notes = those({
    soil_assumed: soilUnknown(answers),
    edition_overrides_years: editionOverridesYears(answers),
    lower_hazard_zone: ["low", "moderate"].includes(answers.hazard_zone),
  });
  return [...againstExemption(answers), ...notes];
}

/** @param {import("../../common/definition.js").Values} answers @param {number[]} bounds @returns {Result} */
export function evaluate(answers, bounds) {
  const excluded = exclusion(answers);
  if (excluded)
    return { ...excluded, missing: excluded.outcome === "incomplete" ? ["storeys"] : [], scored: null };
  const missing = missingAnswers(answers);
  if (missing.length) return { outcome: "incomplete", reason: null, missing, scored: null };
  const all = sums(answers);
  const { total, system } = governing(all);
  const [score_min, score_max] = scoreRange(answers);
  const scored = {
    score: total,
    band: band(total, bounds),
    next_step: table.next_steps[band(total, bounds)],
    governing_system: system,
    score_min,
    score_max,
    verify: worthVerifying(answers, (changed) => band(score(changed), bounds)),
    sums: all,
    notes: notesOn(answers),
  };
  return { outcome: "scored", reason: null, missing, scored };
}
