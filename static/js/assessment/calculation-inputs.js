// A calculation's inputs, each with its unit in view. They save offline like any answer.

import { button, h } from "../common/dom.js";
import { localDigits, say, t } from "../common/language.js";
import { typedInput } from "../field/form/inputs.js";
import { boundQuestion, when } from "../field/form/questions.js";
import { catalogue } from "./catalogue.js";
import { holds } from "./plan.js";

/** @import { Binding } from "../field/form/inputs.js" */
/** @import { OpenAssessment } from "./open-assessment.js" */

/** @param {OpenAssessment} assessment @param {string} id @param {string} direction */
function stored({ form }, id, direction) {
  const input = catalogue.inputs[id];
  const key = input.whole ? `input:${id}` : `input:${id}@${direction}`;
  const unit = () => form.values[key]?.unit ?? (form.values[key] ? input.unit : input.shown);
  /** @param {unknown} value */
  const put = (value, inUnit = unit()) =>
    form.set({ [key]: { value: value ?? undefined, unit: inUnit || undefined } });
  return { input, key, unit, put, get: () => form.values[key]?.value };
}

/** @typedef {ReturnType<typeof stored>} Stored */

/** Changing it keeps the numbers as typed. @param {OpenAssessment} assessment @param {Stored} entry */
function unitChoice({ form }, { input, key, unit, put, get }) {
  if (!input.unit) return null;
  const select = h(
    "select",
    {
      class: "unit",
      dir: "ltr",
      name: `unit:${key}`,
      "aria-label": t("Unit of {name}", { name: say(input.field.label) }),
      onchange: (event) => put(get(), event.target.value),
    },
    Object.keys(input.units).map((name) => h("option", {}, name)),
  );
  form.watch(() => (select.value = unit()));
  return select;
}

/** @param {OpenAssessment} assessment @param {Stored} entry @param {string} name @param {() => any} get @param {(value: any) => void} set @returns {Binding} */
function binding({ form }, { input, unit }, name, get, set) {
  const field = {
    ...input.field,
    exact: true,
    /** @returns {[number, number]} */
    get range() {
      const [low, high] = input.field.range.map((bound) =>
        Number((bound / (input.units[unit()] ?? 1)).toFixed(2)),
      );
      return [low, high];
    },
  };
  return { form, name, field, get, set };
}

/** @param {OpenAssessment} assessment @param {Stored} entry @param {string} scope */
function single(assessment, entry, scope) {
  const bound = binding(assessment, entry, `${scope}-${entry.key}`, entry.get, entry.put);
  if (!entry.input.unit) return boundQuestion(bound);
  const [row, error] = typedInput(bound);
  row.append(unitChoice(assessment, entry) ?? "");
  const fallback = bound.field.default;
  if (fallback)
    row.querySelector("input")?.setAttribute("placeholder", `${localDigits(fallback)} ${entry.input.unit}`);
  return boundQuestion(bound, [row, error]);
}

/** A row for each input and a box for each storey. @param {OpenAssessment} assessment @param {Stored} entry @param {string} scope @param {number} storeys */
function perStorey(assessment, entry, scope, storeys) {
  const { input, key, get, put } = entry;
  /** Storeys beyond the present count keep their values. @returns {unknown[]} */
  const all = () =>
    Array.from({ length: Math.max(storeys, get()?.length ?? 0) }, (_, index) => get()?.[index] ?? null);
  const boxes = Array.from({ length: storeys }, (_, index) => {
    const name = `${scope}-${key}-${index + 1}`;
    const set = (/** @type {unknown} */ value) =>
      put(all().map((other, at) => (at === index ? value : other)));
    const label = h(
      "label",
      { class: "hint", for: name },
      h("span", { class: "unseen" }, say(input.field.label)),
      t("Storey {number}", { number: index + 1 }),
    );
    return h("div", {}, label, typedInput(binding(assessment, entry, name, () => get()?.[index], set)));
  });
  function fillUpwards() {
    /** @type {unknown} */
    let below = null;
    put(all().map((value) => (below = value ?? below)));
  }
  return h(
    "div",
    { class: "question", "data-input": key },
    h(
      "div",
      { class: "row" },
      h("span", { class: "label grow" }, say(input.field.label)),
      storeys > 1 && button(t("Repeat upwards"), fillUpwards, { class: "quiet repeat" }),
      unitChoice(assessment, entry),
    ),
    input.field.hint && h("p", { class: "hint" }, say(input.field.hint)),
    h("div", { class: "storeys" }, boxes),
  );
}

/** @param {OpenAssessment} assessment @param {string} name The calculator. @param {string} direction */
export function inputsOf(assessment, name, direction) {
  const { form } = assessment;
  const { inputs, fixed } = catalogue.calculators[name];
  const entries = Object.fromEntries(
    inputs.filter((id) => !(id in fixed)).map((id) => [id, stored(assessment, id, direction)]),
  );
  const facts = () => ({
    ...form.values,
    system: assessment.systemsOf(direction)[0],
    ...Object.fromEntries(Object.entries(entries).map(([id, entry]) => [id, entry.get()])),
  });
  const storeys = Number.isInteger(form.values.storeys) ? form.values.storeys : 0;
  const controls = Object.values(entries).map((entry) => {
    const { per_storey, when: conditions, field } = entry.input;
    const control = per_storey
      ? perStorey(assessment, entry, name, storeys)
      : single(assessment, entry, name);
    const shown = conditions ? when(form, () => holds(conditions, facts()), control) : control;
    shown.classList.toggle("wide", per_storey || field.kind === "choice");
    return shown;
  });
  return h("div", { class: "pair" }, controls);
}
