// A declared field as a question: its label, hint, input and estimate mark.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { say } from "../../common/language.js";
import { isGregorianYear } from "../../fields/values.js";
import { conversionMark, estimateControls } from "./estimates.js";
import { tiles, typedInput } from "./inputs.js";

/** @import { Child } from "../../common/dom.js" */
/** @import { Binding } from "./inputs.js" */
/** @import { OpenForm } from "./open-form.js" */

const TAPPED = ["yes_no", "choice", "choices"];

/** @param {OpenForm} form @param {string} name @returns {Binding} */
export function bind(form, name) {
  const field = fields[name];
  /** @param {unknown} value @param {string} [typed] */
  function consequences(value, typed) {
    if (field.kind === "year")
      return conversionMark(form.values, name, typeof value === "number" && isGregorianYear(typed ?? ""));
    return name === "latitude" || name === "longitude" ? { location_accuracy_m: null } : {};
  }
  return {
    form,
    name,
    field,
    get: () => form.values[name],
    set: (value, typed) => form.set({ [name]: value, ...consequences(value, typed) }),
  };
}

/** @param {Binding} binding @param {Child[]} [inputs] In place of the usual ones. */
export function boundQuestion(binding, inputs) {
  const { form, name, field } = binding;
  const isTapped = TAPPED.includes(field.kind);
  const estimate = field.exact ? null : estimateControls(form, name);
  const label = h(
    isTapped ? "span" : "label",
    { class: "label grow", id: `${name}-label`, for: !isTapped && name },
    say(field.label),
  );
  return h(
    "div",
    {
      class: "question",
      "data-question": name,
      role: isTapped && "group",
      "aria-labelledby": isTapped && label.id,
    },
    h("div", { class: "heading" }, label, estimate?.toggle),
    isTapped && field.hint && h("p", { class: "hint" }, say(field.hint)),
    inputs ?? (isTapped ? tiles(binding) : typedInput(binding)),
    !isTapped && field.hint && h("p", { class: "hint" }, say(field.hint)),
    estimate?.note,
  );
}

/** @param {OpenForm} form @param {string} name @param {Child[]} [inputs] */
export function question(form, name, inputs) {
  return boundQuestion(bind(form, name), inputs);
}

/** Side by side where there is room. @param {OpenForm} form @param {string[]} names */
export function pair(form, ...names) {
  return h(
    "div",
    { class: "pair" },
    names.map((name) => question(form, name)),
  );
}

/** @param {OpenForm} form @param {() => unknown} condition @param {Child[]} children */
export function when(form, condition, ...children) {
  const element = h("div", { class: "stack" }, children);
  form.watch(() => (element.hidden = !condition()));
  return element;
}

/** @param {Child[]} children */
export function card(...children) {
  return h("section", { class: "card stack" }, children);
}

/** Folded away until wanted. @param {string} title @param {boolean} open @param {Child[]} children */
export function fold(title, open, ...children) {
  return h(
    "details",
    { class: "entry", open },
    h("summary", {}, h("span", { class: "grow" }, title)),
    h("div", { class: "stack" }, children),
  );
}
