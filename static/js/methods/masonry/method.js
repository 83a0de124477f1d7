// Masonry as a screening method: app/methods/masonry/result.py, over the same table.

import { definition } from "../../common/definition.js";
import { notesOn } from "../pub364/result.js";
import {
  againstExemption,
  appliedRows,
  band,
  candidates,
  editionFromYears,
  missingAnswers,
  sumOf,
  those,
} from "../pub364/score.js";
import { atExtreme, roofAlternatives } from "../pub364/uncertainty.js";
import { firstInOrder, offerMethod } from "../screening.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { Result } from "../screening.js" */

const { table, systems } = definition.methods.masonry;

/** @param {string} system */
export const isMasonry = (system) => systems.includes(system);
/** @param {Values} answers */
const masonryIn = (answers) => systems.filter((system) => candidates(answers).includes(system));
/** A roof that is not known is taken as not concrete. @param {string} system @param {string} part @param {Values} answers @returns {string} */
const byFloors = (system, part, { roof_type }) =>
  table.systems[system][part]?.[table.concrete_roofs.includes(roof_type) ? 0 : 1];
/** @param {string} system @param {Values} answers */
export const classOf = (system, answers) => byFloors(system, "classes", answers);
/** @param {number} score @param {number[]} bounds */
const masonryBand = (score, bounds) =>
  band(score, bounds) === "low" ? table.best_band : band(score, bounds);

/** @param {Values} answers */
function isOverHeight(answers) {
  const isTall = answers.storeys > table.most_storeys || answers.height_m > table.most_height_m;
  return isTall && masonryIn(answers).some((system) => system !== "RM");
}

/** @param {Values} answers */
const canBeExempt = (answers) =>
  masonryIn(answers).every((system) => ["CM", "RM"].includes(system)) && !isOverHeight(answers);

/** Unanswered rows are left out, and so is class A, which has no column. @param {Values} answers */
export function masonrySums(answers) {
  const rows = appliedRows(answers);
  return masonryIn(answers)
    .filter((system) => table.systems[system].columns)
    .map((system) =>
      sumOf(system, rows, table.terms, table.columns.indexOf(byFloors(system, "columns", answers))),
    );
}

/** @param {Values} answers @param {0 | 1} end */
function totalsAt(answers, end) {
  const roof_type = roofAlternatives(answers)[end] ?? answers.roof_type;
  return masonrySums({ ...atExtreme(answers, end), roof_type }).map(({ total }) => total);
}

/** @param {Values} answers @param {boolean} isScored */
function notesOf(answers, isScored) {
  const isNeverExempt = answers.latest_code && !canBeExempt(answers);
  const unticked = isNeverExempt ? { ...answers, latest_code: false } : answers;
  const roofMatters = masonryIn(answers).some((system) => ["URM", "CM", "RM"].includes(system));
  return [
    ...those({ latest_code_ignored: isNeverExempt, over_masonry_height: isOverHeight(answers) }),
    ...(isScored ? notesOn(unticked) : againstExemption(unticked)),
    ...those({ roof_assumed: isScored && roofMatters && answers.roof_type == null }),
  ];
}

/** @param {string} governing_system @param {string} found Its band. @param {string[]} notes @returns {Result} */
function resultOf(governing_system, found, notes, working = {}) {
  const unscored = { score: null, score_min: null, score_max: null, sums: [], verify: [] };
  const scored = {
    ...unscored,
    band: found,
    next_step: table.next_steps[found],
    governing_system,
    notes,
    ...working,
  };
  return { outcome: "scored", reason: null, missing: [], scored };
}

/** @param {Values} answers @param {number[]} bounds @returns {Result} */
function evaluate(answers, bounds) {
  const [first] = masonryIn(answers);
  if (classOf(first, answers) === "A") return resultOf(first, "very_high", notesOf(answers, false));
  if (answers.latest_code && canBeExempt(answers) && !againstExemption(answers).length) {
    const notes = those({ exempt_undated: !editionFromYears(answers) });
    return { outcome: "exempt", reason: "latest_code", missing: [], scored: null, notes };
  }
  const missing = missingAnswers(answers).filter((name) => !["system_x", "supervised"].includes(name));
  if (missing.length)
    return { outcome: "incomplete", reason: null, missing, scored: null, notes: notesOf(answers, false) };
  const sums = masonrySums(answers);
  const { system, total } = firstInOrder(sums, (sum) => [
    masonryBand(sum.total, bounds),
    classOf(sum.system, answers),
    sum.total,
  ]);
  const range = {
    score_min: Math.min(...totalsAt(answers, 0)),
    score_max: Math.max(...totalsAt(answers, 1)),
  };
  return resultOf(system, masonryBand(total, bounds), notesOf(answers, true), {
    score: total,
    sums,
    ...range,
  });
}

offerMethod("masonry", { evaluate, classOf });
