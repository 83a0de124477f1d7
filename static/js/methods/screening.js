// Screening a building by every method that takes it: app/methods/screening.py.
// The page loads each method's `method.js`, which offers itself here.

import { definition } from "../common/definition.js";
import { worthVerifying } from "./pub364/uncertainty.js";

/** @import { Values } from "../common/definition.js" */
/**
 * @typedef {object} Scored Scores are whole tenths.
 * @property {number | null} score A class may have a band and no score.
 * @property {string} band
 * @property {string} next_step
 * @property {string} governing_system
 * @property {number | null} score_min
 * @property {number | null} score_max
 * @property {string[]} verify
 * @property {import("./pub364/score.js").Sum[]} sums
 * @property {string[]} notes
 */
/** @typedef {{outcome: string, reason: string | null, missing: string[], scored: Scored | null, notes?: string[]}} Result */
/**
 * @typedef {object} Method
 * @property {(answers: Values, bounds: number[]) => Result} evaluate
 * @property {(system: string, answers: Values) => string} [classOf]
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

/** @param {Result} result */
export const notesIn = ({ scored, notes }) => scored?.notes ?? notes ?? [];

/** @param {Values} answers @param {number[]} bounds @returns {Record<string, Result>} */
function otherResults(answers, bounds) {
  const others = Object.fromEntries(
    othersFor(answers).map((name) => [name, methods[name].evaluate(answers, bounds)]),
  );
  const isUnticked = Object.values(others).some((result) => notesIn(result).includes("latest_code_ignored"));
  return { ...framesAlone(isUnticked ? { ...answers, latest_code: false } : answers, bounds), ...others };
}

/** Those from which its priority follows: the other results, or else its own. @param {Values} answers @param {number[]} bounds */
export function resultsByMethod(answers, bounds) {
  const others = otherResults(answers, bounds);
  return Object.keys(others).length ? others : { [LEADING]: methods[LEADING].evaluate(answers, bounds) };
}

/**
 * Of several candidates the first governs: by band, then class A and class B before the rest, then lower S.
 * @template T @param {T[]} all @param {(one: T) => [string, string | undefined, number | null]} describe
 */
export function firstInOrder(all, describe) {
  /** @param {T} one */
  function place(one) {
    const [band, ofClass, score] = describe(one);
    const classPlace = ofClass === "A" ? 0 : ofClass === "B" ? 1 : 2;
    return (Object.keys(definition.wording.band).indexOf(band) * 3 + classPlace) * 1000 + (score ?? 0);
  }
  return [...all].sort((one, other) => place(one) - place(other))[0];
}

/** @param {Record<string, Result>} results @param {Values} answers @returns {{name: string, scored: Scored} | undefined} */
export function governingOf(results, answers) {
  const banded = Object.entries(results).flatMap(([name, { scored }]) => (scored ? { name, scored } : []));
  return firstInOrder(banded, ({ name, scored }) => [
    scored.band,
    methods[name].classOf?.(scored.governing_system, answers),
    scored.score,
  ]);
}

/** @param {number[]} bounds @returns {import("./pub364/uncertainty.js").BandOf} */
export const bandUnder = (bounds) => (answers) =>
  governingOf(resultsByMethod(answers, bounds), answers)?.scored.band;

/**
 * Its own result. Where another method takes it, what is missing and what to verify come from there.
 * @param {Values} answers @param {number[]} bounds
 */
export function screen(answers, bounds) {
  const [own, others] = [methods[LEADING].evaluate(answers, bounds), otherResults(answers, bounds)];
  if (!othersFor(answers).length) return { ...own, others, verify: own.scored?.verify ?? [] };
  const results = Object.values(others);
  const isSettledByType = results.some(({ scored }) => scored && scored.score === null);
  const missing = isSettledByType ? [] : [...new Set(results.flatMap((result) => result.missing))];
  const bandOf = bandUnder(bounds);
  return { ...own, missing, others, verify: bandOf(answers) ? worthVerifying(answers, bandOf) : [] };
}

/** What the methods that take this building still lack for a result. @param {Values} answers */
export const neededAnswers = (answers) => [...screen(answers, definition.bounds).missing];
