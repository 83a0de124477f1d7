// The score range and what is worth verifying: app/methods/pub364/uncertainty.py.

import { edition, score, soilUnknown, sums, table } from "./score.js";

/** @import { Values } from "../../common/definition.js" */

const EDITIONS = ["none", "first", "second_or_later"];
const SOILS = ["I", "II", "III", "IV"];
// The years come before the edition, which follows from them where it is blank.
const INPUTS = [
  "storeys",
  "design_year",
  "construction_year",
  "code_edition",
  "vertical_irregularity",
  "plan_irregularity",
  "soil_type",
  "supervised",
];

/** @param {string[]} classes @param {string | null} value */
function neighbours(classes, value) {
  const index = classes.indexOf(value ?? "");
  return [classes[Math.max(index - 1, 0)], classes[Math.min(index + 1, classes.length - 1)]];
}

/** An input's worst and best alternative; none where it is certain. @param {Values} answers @param {string} name */
function extremes(answers, name) {
  const value = answers[name];
  if (name === "soil_type" && soilUnknown(answers)) return ["IV", "I"];
  if (!answers.estimated?.includes(name)) return [];
  if (name === "code_edition" && edition(answers)) return neighbours(EDITIONS, edition(answers));
  if (value == null) return [];
  if (name === "soil_type") return neighbours(SOILS, value).reverse();
  if (name === "storeys") return [Math.max(value - 1, 1), value + 1];
  if (name.endsWith("_year")) return [value - table.year_tolerance, value + table.year_tolerance];
  return name === "supervised" ? [false, true] : [true, false];
}

/** @param {Values} answers @param {0 | 1} end */
export function atExtreme(answers, end) {
  return INPUTS.reduce(
    (moved, name) => ({ ...moved, [name]: extremes(moved, name)[end] ?? moved[name] }),
    answers,
  );
}

/** @param {Values} answers */
export function scoreRange(answers) {
  const best = Object.fromEntries(sums(atExtreme(answers, 1)).map((sum) => [sum.system, sum.total]));
  /** @type {string[][]} */
  const directions = [answers.system_x, answers.system_y?.length ? answers.system_y : answers.system_x];
  const highest = Math.min(
    ...directions.map((systems) => Math.max(...systems.map((system) => best[system]))),
  );
  return [score(atExtreme(answers, 0)), highest];
}

/** Not concrete, and concrete; or nothing where the roof is certain. @param {Values} answers */
export function roofAlternatives({ roof_type, estimated }) {
  return roof_type == null || estimated?.includes("roof_type") ? ["other", "concrete_slab"] : [];
}

/** Each uncertain input with each value that it might have. @param {Values} answers @returns {[string, unknown][]} */
function singleChanges(answers) {
  /** @param {string} name @returns {unknown[]} */
  function alternatives(name) {
    if (name === "roof_type") return roofAlternatives(answers);
    if (!name.startsWith("system_")) return extremes(answers, name);
    return answers[name]?.length > 1 ? answers[name].map((/** @type {string} */ system) => [system]) : [];
  }
  return ["system_x", "system_y", ...INPUTS, "roof_type"].flatMap((name) =>
    alternatives(name).map((value) => /** @type {[string, unknown]} */ ([name, value])),
  );
}

/** @typedef {(answers: Values) => string | undefined} BandOf */

/** Each uncertain input that, changed alone, would change the band. @param {Values} answers @param {BandOf} bandOf */
export function worthVerifying(answers, bandOf) {
  const official = bandOf(answers);
  const decisive = singleChanges(answers).filter(
    ([name, value]) => bandOf({ ...answers, [name]: value }) !== official,
  );
  return [...new Set(decisive.map(([name]) => name))];
}

/** @template T @param {T[]} items @param {number} size @returns {T[][]} */
function combinations(items, size) {
  if (!size) return [[]];
  return items.flatMap((first, index) =>
    combinations(items.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

/** Where no input alone could change the band: the first two, or else three, that could. @param {Values} answers @param {BandOf} bandOf */
export function decisiveTogether(answers, bandOf) {
  const official = bandOf(answers);
  for (const size of official ? [1, 2, 3] : []) {
    const found = combinations(singleChanges(answers), size)
      .map((changes) => Object.fromEntries(changes))
      .find(
        (changes) => Object.keys(changes).length === size && bandOf({ ...answers, ...changes }) !== official,
      );
    if (found) return size > 1 ? Object.keys(found) : [];
  }
  return [];
}
