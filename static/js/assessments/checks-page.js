// The quick checks of both directions: one storey table, what follows from it, and the server's results.

import { h } from "../common/dom.js";
import { say, t, word } from "../common/language.js";
import { fold } from "../fieldwork/form/questions.js";
import { isMasonry } from "../methods/masonry/method.js";
import { inputsOf, single } from "./calculation-inputs.js";
import { calculationResult } from "./calculation-result.js";
import { catalogue } from "./catalogue.js";
import { inputKey } from "./input-facts.js";
import { answerButtons } from "./item-card.js";
import { titled } from "./open-assessment.js";
import { takenFromScreening } from "./screening-facts.js";
import { isTightInfill } from "./standing.js";
import { columnOf, showWorkedOut, storeyGrid } from "./storey-grid.js";
import { rulesFor, systemsOf, withSources } from "./storey-table.js";

/** @import { OpenForm } from "../fieldwork/form/open-form.js" */
/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Place } from "./storey-table.js" */

const DIRECTIONS = ["x", "y"];
const INPUT_ORDER = Object.keys(catalogue.inputs);
/** @param {Place} place */
const inputOf = ({ id }) => catalogue.inputs[id];

/** @param {OpenAssessment} assessment @param {string} direction */
const slotsIn = ({ slots }, direction) =>
  [...slots.values()].filter((slot) => (slot.direction ?? direction) === direction);

/** Each check that a direction needs. @param {OpenAssessment} assessment @param {string} direction */
function checksOf(assessment, direction) {
  const systems = systemsOf(assessment.form.values, direction);
  const asked = slotsIn(assessment, direction).filter(
    (slot) => !["aside", "not_applicable"].includes(slot.state),
  );
  const isNeeded = (/** @type {string} */ name) =>
    catalogue.calculators[name].also_for.some((system) => systems.includes(system)) ||
    asked.some(({ item }) => [item.check, item.evidence].includes(name));
  const serves = (/** @type {string} */ name) =>
    catalogue.calculators[name].is_for_masonry ? systems.some(isMasonry) : !systems.every(isMasonry);
  return ["demand", ...Object.keys(catalogue.calculators).filter(isNeeded)].filter(serves);
}

/** Those of either direction. @param {OpenAssessment} assessment */
export function neededChecks(assessment) {
  const needed = DIRECTIONS.flatMap((direction) => checksOf(assessment, direction));
  return Object.keys(catalogue.calculators).filter((name) => needed.includes(name));
}

/** @param {string} name @param {string} direction @returns {Place[]} */
function placesOf(name, direction) {
  const { inputs, fixed } = catalogue.calculators[name];
  return inputs.filter((id) => !(id in fixed)).map((id) => ({ id, direction }));
}

/** Every input of the checks and of the table behind them, once, in the declared order. @param {OpenAssessment} assessment */
function neededInputs(assessment) {
  const own = DIRECTIONS.flatMap((direction) =>
    checksOf(assessment, direction).flatMap((name) => placesOf(name, direction)),
  );
  const all = own.flatMap((place) => withSources(assessment.form.values, place));
  const once = new Map(
    all.reverse().map(({ id, direction }) => [inputKey(id, direction), { id, direction }]),
  );
  return [...once.values()].sort(
    (one, other) =>
      INPUT_ORDER.indexOf(one.id) - INPUT_ORDER.indexOf(other.id) ||
      one.direction.localeCompare(other.direction),
  );
}

/** @param {OpenForm} form @param {Place[]} places */
function singles(form, places) {
  const questions = places.map((place) => {
    const column = columnOf(form, place);
    const question = single(form, column, "table");
    showWorkedOut(form, column, 1, question.querySelector("input"));
    question.classList.toggle("wide", ["choice", "yes_no"].includes(column.input.field.kind));
    return question;
  });
  return h("div", { class: "pair" }, questions);
}

/** The keyboard's own key goes on to the next box. @param {HTMLElement} card */
function withEnterAsNext(card) {
  const inputs = [...card.querySelectorAll("input")];
  inputs.forEach((input, index) => {
    input.enterKeyHint = "next";
    input.addEventListener("keydown", ({ key }) => key === "Enter" && inputs[index + 1]?.focus());
  });
  return card;
}

/** @param {OpenForm} form @param {Place[]} typed @param {number} storeys */
function tableCard(form, typed, storeys) {
  const byStorey = typed.filter((place) => inputOf(place).each);
  const hints = new Set(
    byStorey.filter((place) => inputOf(place).in_table).map((place) => say(inputOf(place).field.hint)),
  );
  const grids = DIRECTIONS.map((direction) => {
    const own = typed.filter((place) => !inputOf(place).each && place.direction === direction);
    return (
      own.length > 0 &&
      h("div", { class: "stack" }, h("h3", {}, word("direction", direction)), singles(form, own))
    );
  });
  return withEnterAsNext(
    h(
      "section",
      { class: "card stack", "data-question": "storey-table" },
      h("h2", {}, t("Storey table")),
      takenFromScreening(form, ["storey_heights_m"]),
      h("div", { class: "directions" }, grids),
      storeyGrid(form, byStorey, storeys),
      h(
        "p",
        { class: "hint" },
        t(
          "Grey numbers are worked out for you; type over one to change it. A block copied from Excel can be pasted into any cell.",
        ),
      ),
      [...hints].map((hint) => hint && h("p", { class: "hint" }, hint)),
    ),
  );
}

/** @param {OpenForm} form @param {Place[]} derived @param {number} storeys */
function workedOutCard(form, derived, storeys) {
  const folds = DIRECTIONS.map((direction) => {
    const own = derived.filter((place) => place.direction === direction);
    const grid = storeyGrid(
      form,
      own.filter((place) => inputOf(place).each),
      storeys,
    );
    const isOpen = direction === "x" || own.some(({ id }) => form.values[inputKey(id, direction)]);
    return (
      own.length > 0 &&
      fold(
        word("direction", direction),
        isOpen,
        ...grid,
        singles(
          form,
          own.filter((place) => !inputOf(place).each),
        ),
      )
    );
  });
  return (
    derived.length > 0 &&
    h("section", { class: "card", id: "worked-out" }, h("h2", {}, t("Worked out")), folds)
  );
}

/** @param {OpenAssessment} assessment @param {string} name @param {string} direction @param {string[]} ids */
function checkInputs(assessment, name, direction, ids) {
  const { form } = assessment;
  const facts = () => ({ system: systemsOf(form.values, direction)[0] });
  const defaults = { infill_restrains_frame: slotsIn(assessment, direction).some(isTightInfill) };
  return (
    ids.length > 0 && inputsOf(form, ids, { card: `${name}-${direction}`, owner: direction, facts, defaults })
  );
}

/** @param {OpenAssessment} assessment @param {string} name @param {(place: Place) => boolean} isAskedAbove */
function checkCard(assessment, name, isAskedAbove) {
  const directions = DIRECTIONS.filter((direction) => checksOf(assessment, direction).includes(name));
  /** @param {string} direction @param {string} scope */
  const own = (direction, scope) =>
    placesOf(name, direction)
      .filter((place) => !isAskedAbove(place) && inputOf(place).scope === scope)
      .map(({ id }) => id);
  const results = directions.map((direction) =>
    h(
      "div",
      { class: "stack", "data-direction": direction },
      h("h3", {}, word("direction", direction)),
      checkInputs(assessment, name, direction, own(direction, "direction")),
      calculationResult(assessment, (panel) => panel.calculator === name && panel.direction === direction),
    ),
  );
  const answered = [...assessment.slots.values()].filter(
    (slot) => slot.item.check === name && slot.state !== "aside",
  );
  return h(
    "section",
    { class: "card stack", "data-question": name },
    h("h2", {}, say(catalogue.calculators[name].title)),
    checkInputs(assessment, name, directions[0], own(directions[0], "building")),
    h("div", { class: "directions" }, results),
    answered.flatMap((slot) => [
      h(
        "h3",
        {},
        titled(slot.item, slot.direction),
        !slot.direction && h("small", {}, t("One answer covers both directions, and a pass needs both.")),
      ),
      ...answerButtons(assessment, slot.key),
    ]),
  );
}

/** @param {OpenAssessment} assessment */
export function checksPage(assessment) {
  const { form } = assessment;
  const storeys = form.facts.storeys ?? 0;
  const needed = neededInputs(assessment);
  const isDerived = (/** @type {Place} */ place) => rulesFor(form.values, place).length > 0;
  const conditions = Object.values(catalogue.derived)
    .flat()
    .flatMap(([when]) => Object.keys(when));
  /** @param {Place} place */
  function isTyped(place) {
    const { in_table, each, scope } = inputOf(place);
    return (
      in_table ||
      conditions.includes(place.id) ||
      Boolean(each && (scope === "building" || !isDerived(place)))
    );
  }
  const derived = needed.filter((place) => !isTyped(place) && isDerived(place));
  const isAskedAbove = (/** @type {Place} */ place) =>
    isTyped(place) ||
    derived.some(({ id, direction }) => inputKey(id, direction) === inputKey(place.id, place.direction));
  return [
    tableCard(form, needed.filter(isTyped), storeys),
    workedOutCard(form, derived, storeys),
    ...neededChecks(assessment).map((name) => checkCard(assessment, name, isAskedAbove)),
  ];
}
