// The ways to give a value: typing it, or tapping tiles.

import { solarText, today } from "../../common/calendar.js";
import { definition } from "../../common/definition.js";
import { button, h, picture, setText } from "../../common/dom.js";
import { localDigits, say, t } from "../../common/language.js";
import { faultIn, valueOrTyping } from "../../fields/values.js";
import { same } from "../storage/records.js";
import { pickDate } from "./date-picker.js";

/** @import { Field } from "../../common/definition.js" */
/**
 * One value of an open form, wherever in the answers it lives.
 * @typedef {object} Binding
 * @property {import("./open-form.js").OpenForm} form
 * @property {string} name
 * @property {Field} field
 * @property {() => any} get
 * @property {(value: any, typed?: string) => void} set
 */

/** @type {Record<string, string>} */
const KEYBOARDS = { integer: "numeric", year: "numeric", decimal: "decimal" };

/** @param {Field} field @param {unknown} value */
export function faultMessage(field, value) {
  const fault = faultIn(field, value);
  return fault ? say(definition.faults[fault.code], fault.values) : "";
}

/** @param {Field} field @param {any} value */
function asTyped(field, value) {
  if (value == null || faultIn(field, value)) return value ?? "";
  if (field.kind === "date") return localDigits(solarText(value));
  return field.kind in KEYBOARDS ? localDigits(value) : value;
}

/** @param {Binding} binding @param {HTMLElement} input */
function helpers({ field, get, set }, input) {
  if (field.kind === "date") {
    const pick = () => pickDate(get() && !faultIn(field, get()) ? get() : today(), set);
    return [input, button(t("Calendar"), pick)];
  }
  if (field.kind !== "integer" || field.range[1] > 200) return [input];
  /** @param {number} by */
  const step = (by) =>
    set(
      Math.min(
        Math.max(typeof get() === "number" ? get() + by : Math.max(by, 0), field.range[0]),
        field.range[1],
      ),
    );
  return [
    button("−", () => step(-1), { "aria-label": t("One fewer") }),
    input,
    button("+", () => step(1), { "aria-label": t("One more") }),
  ];
}

/** @param {Binding} binding */
export function typedInput(binding) {
  const { form, name, field, get, set } = binding;
  const isNumeric = field.kind in KEYBOARDS || field.kind === "date";
  const input = h(field.kind === "long_text" ? "textarea" : "input", {
    id: name,
    name,
    rows: field.kind === "long_text" && 3,
    inputmode: KEYBOARDS[field.kind],
    dir: isNumeric && "ltr",
    autocomplete: "off",
    "aria-describedby": `${name}-error`,
  });
  const error = h("p", { class: "error", id: `${name}-error`, "aria-live": "polite" });

  function refresh() {
    if (!same(valueOrTyping(field, input.value), get())) input.value = asTyped(field, get());
    // Half a year or date is no mistake yet.
    const message = document.activeElement === input && !error.textContent ? "" : faultMessage(field, get());
    setText(error, message);
    input.setAttribute("aria-invalid", String(Boolean(message)));
  }
  input.addEventListener("input", () => set(valueOrTyping(field, input.value), input.value));
  input.addEventListener("blur", () => {
    input.value = asTyped(field, get());
    refresh();
  });
  form.watch(refresh);
  return [h("div", { class: "typed" }, helpers(binding, input)), error];
}

/** @param {Field} field @returns {{code: any, label: string, hint?: string}[]} */
function optionsOf(field) {
  if (field.kind === "yes_no")
    return [
      { code: false, label: t("No") },
      { code: true, label: t("Yes") },
    ];
  return field.choices.map(({ code, label, hint }) => ({ code, label: say(label), hint: say(hint) }));
}

/** @param {Binding} binding @returns {any[]} */
function chosenIn({ field, get }) {
  return [get() ?? field.default ?? []].flat();
}

/** A second tap takes a choice back. @param {Binding} binding @param {any} code */
function toggle(binding, code) {
  const { field, set } = binding;
  const chosen = chosenIn(binding);
  if (field.kind !== "choices") return set(chosen.includes(code) || code === field.default ? null : code);
  const known = field.choices.map((choice) => choice.code);
  const all = [...known, ...chosen.filter((other) => field.open && !known.includes(other))];
  const next = all.filter((other) => chosen.includes(other) !== (other === code));
  set(next.length ? next : null);
}

/**
 * @param {Binding} binding
 * @param {{only?: (code: any) => boolean, pictureOf?: (code: any) => string, brief?: boolean}} [look]
 */
export function tiles(binding, { only = () => true, pictureOf, brief } = {}) {
  const { form, name, field } = binding;
  const declared = optionsOf(field);
  // Free text from an imported list stays a choice.
  const others = chosenIn(binding).filter((code) => !declared.some((option) => option.code === code));
  const options = [...declared, ...others.map((code) => ({ code, label: String(code), hint: "" }))].filter(
    ({ code }) => only(code),
  );
  const buttons = options.map(({ code, label, hint }) =>
    button(
      [
        pictureOf && picture(pictureOf(code)),
        h(
          "span",
          {},
          pictureOf && name.startsWith("system") && code.length < 4 && h("b", { class: "code" }, code),
          label,
          hint && !brief && h("small", {}, hint),
        ),
      ],
      () => toggle(binding, code),
      { class: "tile", name, value: String(code), "data-multiple": field.kind === "choices" },
    ),
  );
  form.watch(() => {
    options.forEach(({ code }, index) =>
      buttons[index].setAttribute("aria-pressed", String(chosenIn(binding).includes(code))),
    );
  });
  const kinds = ["tiles", pictureOf && "pictured", options.length > 6 && "many", options.length < 3 && "two"];
  return h("div", { class: kinds.filter(Boolean).join(" ") }, buttons);
}

/** For a list too long for tiles. @param {Binding} binding */
export function dropDown({ form, name, field, get, set }) {
  const select = h(
    "select",
    { name, "aria-label": say(field.label), onchange: (event) => set(event.target.value || null) },
    h("option", { value: "" }, t("Choose…")),
    optionsOf(field).map(({ code, label }) => h("option", { value: code }, label)),
  );
  form.watchState(get, (code) => (select.value = code ?? ""));
  return select;
}
