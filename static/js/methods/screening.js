// Screening a building by every method that takes it: app/methods/screening.py.
// The page loads each method's `method.js`, which offers itself here.

import { definition } from "../common/definition.js";

/** @import { Values } from "../common/definition.js" */
/**
 * @typedef {object} Scored Scores are whole tenths.
 * @property {number} score
 * @property {string} band
 * @property {string} next_step
 * @property {string} governing_system
 * @property {number} score_min
 * @property {number} score_max
 * @property {string[]} verify
 * @property {import("./pub364/score.js").Sum[]} sums
 * @property {string[]} notes
 */
/** @typedef {{outcome: string, reason: string | null, missing: string[], scored: Scored | null}} Result */
/**
 * @typedef {object} Method
 * @property {(answers: Values, bounds: number[]) => Result} evaluate
 * @property {(answers: Values) => string[]} missing The answers that it needs for a score, and lacks.
 */

const LEADING = "pub364";
/** @type {Record<string, Method>} */
const methods = {};

/** @param {string} name @param {Method} method */
export function offerMethod(name, method) {
  methods[name] = method;
}

/** A visit that did not get in has none. @param {Values} answers @returns {string[]} */
export function candidatesOf(answers) {
  if ((answers.visit_result ?? "surveyed") !== "surveyed") return [];
  return [...(answers.system_x ?? []), ...(answers.system_y ?? [])];
}

/** @param {string} system */
export const isFrame = (system) => definition.methods[LEADING].systems.includes(system);

/** @param {Values} answers */
function othersFor(answers) {
  const candidates = candidatesOf(answers);
  return Object.keys(methods).filter(
    (name) =>
      name !== LEADING && definition.methods[name].systems.some((system) => candidates.includes(system)),
  );
}

/**
 * The frames' result, where damage or a candidate of another family keeps the building from a score.
 * @param {Values} answers @param {number[]} bounds @returns {Record<string, Result>}
 */
function framesAlone(answers, bounds) {
  const candidates = candidatesOf(answers);
  const notes = [
    ...(candidates.every(isFrame) ? [] : ["frames_alone"]),
    ...(answers.earthquake_damaged ? ["as_undamaged"] : []),
  ];
  if (!candidates.some(isFrame) || !notes.length) return {};
  const [x, y] = [answers.system_x ?? [], answers.system_y ?? []].map((systems) => systems.filter(isFrame));
  const frames = { ...answers, system_x: x.length ? x : y, system_y: y, earthquake_damaged: false };
  const result = methods[LEADING].evaluate(frames, bounds);
  result.scored?.notes.unshift(...notes);
  return { [LEADING]: result };
}

/** @param {Values} answers @param {number[]} bounds @returns {Result & {others: Record<string, Result>}} */
export function screen(answers, bounds) {
  const others = othersFor(answers).map((name) => [name, methods[name].evaluate(answers, bounds)]);
  return {
    ...methods[LEADING].evaluate(answers, bounds),
    others: { ...framesAlone(answers, bounds), ...Object.fromEntries(others) },
  };
}

/** @param {Values} answers */
export function neededAnswers(answers) {
  return [LEADING, ...othersFor(answers)].flatMap((name) => methods[name].missing(answers));
}
