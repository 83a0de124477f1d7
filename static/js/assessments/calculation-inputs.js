// A calculation's inputs, each with its unit in view. They save offline like any answer.

import { button, fill, h } from "../common/dom.js";
import { localDigits, say, t, word } from "../common/language.js";
import { dropDown, typedInput } from "../fieldwork/form/inputs.js";
import { boundQuestion, fold, when } from "../fieldwork/form/questions.js";
import { faultIn, readValue } from "../fields/values.js";
import { catalogue } from "./catalogue.js";
import { inputFacts, inputKey } from "./input-facts.js";
import { holds } from "./plan.js";
import { fieldIn } from "./storey-table.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Binding } from "../fieldwork/form/inputs.js" */
/** @import { OpenForm } from "../fieldwork/form/open-form.js" */

const LONGEST_LIST = 200;
const MOST_TILES = 15;

/** @param {OpenForm} form @param {string} id @param {string} owner */
export function stored(form, id, owner) {
  const input = catalogue.inputs[id];
  const key = inputKey(id, owner);
  const unit = () => form.values[key]?.unit ?? (form.values[key] ? input.unit : input.shown);
  /** @param {unknown} value */
  const put = (value, inUnit = unit()) =>
    form.set({ [key]: { value: value ?? undefined, unit: inUnit || undefined } });
  return { id, input, key, unit, put, get: () => form.values[key]?.value };
}

/** @typedef {ReturnType<typeof stored>} Stored */

/** What cannot be read stays as typed. @param {Stored} entry @param {string} to */
function converted({ id, input, unit, get }, to) {
  const field = fieldIn(id, unit());
  /** @param {unknown} value */
  function convert(value) {
    if (typeof value !== "number" && (value == null || faultIn(field, value))) return value;
    const number = typeof value === "number" ? value : readValue(field, value);
    return Number(((number * input.units[unit()]) / input.units[to]).toPrecision(7));
  }
  return input.each ? get()?.map(convert) : convert(get());
}

/** Changing it converts the numbers. @param {OpenForm} form @param {Stored} entry */
export function unitChoice(form, entry) {
  const { input, key, unit, put } = entry;
  if (!input.unit) return null;
  const select = h(
    "select",
    {
      class: "unit",
      dir: "ltr",
      name: `unit:${key}`,
      "aria-label": t("Unit of {name}", { name: say(input.field.label) }),
      onchange: (event) => put(converted(entry, event.target.value), event.target.value),
    },
    Object.keys(input.units).map((name) => h("option", {}, name)),
  );
  form.watch(() => (select.value = unit()));
  return select;
}

/** @param {OpenForm} form @param {Stored} entry @param {string} name @param {() => any} get @param {(value: any) => void} set @returns {Binding} */
export function binding(form, { id, unit }, name, get, set) {
  const field = {
    ...fieldIn(id, unit()),
    get range() {
      return fieldIn(id, unit()).range;
    },
  };
  return { form, name, field, get, set };
}

/** @param {OpenForm} form @param {Stored} entry @param {string} card @param {Partial<Binding["field"]>} [unlike] What differs from its declaration. */
export function single(form, entry, card, unlike = {}) {
  const bound = binding(form, entry, `${card}-${entry.key}`, entry.get, (value) => entry.put(value));
  Object.assign(bound.field, unlike);
  if (bound.field.choices.length > MOST_TILES) return boundQuestion(bound, [dropDown(bound)]);
  if (!entry.input.unit) return boundQuestion(bound);
  const [row, error] = typedInput(bound);
  row.append(unitChoice(form, entry) ?? "");
  const fallback = bound.field.default;
  if (fallback)
    row.querySelector("input")?.setAttribute("placeholder", `${localDigits(fallback)} ${entry.input.unit}`);
  return boundQuestion(bound, [row, error]);
}

/** A row for each input and a box for each storey, wall or cell. @param {OpenForm} form @param {Stored} entry @param {string} card @param {number} count */
function boxes(form, entry, card, count) {
  const { input, key, get, put } = entry;
  /** Entries beyond the present count keep their values. @returns {unknown[]} */
  const all = () =>
    Array.from({ length: Math.max(count, get()?.length ?? 0) }, (_, index) => get()?.[index] ?? null);
  const inputs = Array.from({ length: count }, (_, index) => {
    const name = `${card}-${key}-${index + 1}`;
    const set = (/** @type {unknown} */ value) =>
      put(all().map((other, at) => (at === index ? value : other)));
    const label = h(
      "label",
      { class: "hint", for: name },
      h("span", { class: "unseen" }, say(input.field.label)),
      input.each === "storey"
        ? t("Storey {number}", { number: index + 1 })
        : t("No. {number}", { number: index + 1 }),
    );
    return h("div", {}, label, typedInput(binding(form, entry, name, () => get()?.[index], set)));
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
      count > 1 &&
        button(input.each === "storey" ? t("Repeat upwards") : t("Repeat"), fillUpwards, {
          class: "quiet repeat",
        }),
      unitChoice(form, entry),
    ),
    input.field.hint && h("p", { class: "hint" }, say(input.field.hint)),
    h("div", { class: "storeys" }, inputs),
  );
}

/** Redrawn when their number changes. @param {OpenForm} form @param {Stored} entry @param {string} card @param {() => unknown} count */
function list(form, entry, card, count) {
  const holder = h("div");
  form.watchState(count, (typed) =>
    fill(
      holder,
      boxes(
        form,
        entry,
        card,
        Number.isInteger(typed) ? Math.min(Math.max(Number(typed), 0), LONGEST_LIST) : 0,
      ),
    ),
  );
  return holder;
}

/**
 * @param {OpenForm} form @param {string[]} ids
 * @param {{card: string, owner?: string, facts?: () => Values, defaults?: Values}} where
 *   `owner` is a direction or a component, and `defaults` stand in for the declared ones.
 */
export function inputsOf(form, ids, { card, owner = "", facts = () => ({}), defaults = {} }) {
  const known = () => inputFacts(form.values, ids, owner, facts());
  const countOf = (/** @type {string} */ each) =>
    known()[ids.find((id) => catalogue.inputs[id].counts === each) ?? "storeys"];
  const asked = ids
    .map((id) => stored(form, id, owner))
    .filter(({ input }) => !input.answer && !input.carried);
  const applies = (/** @type {Stored} */ { input }) => !input.when || holds(input.when, known());
  /** @param {Stored[]} entries */
  const controls = (entries) =>
    h(
      "div",
      { class: "pair" },
      entries.map((entry) => {
        const { each, when: conditions, field } = entry.input;
        const control = each
          ? list(form, entry, card, () => countOf(each))
          : single(form, entry, card, { default: defaults[entry.id] ?? field.default });
        const shown = conditions ? when(form, () => applies(entry), control) : control;
        shown.classList.toggle("wide", Boolean(each) || field.kind === "choice");
        return shown;
      }),
    );
  const folds = [...new Set(asked.map(({ input }) => input.fold))].map((name) => {
    const entries = asked.filter(({ input }) => input.fold === name);
    if (!name) return controls(entries);
    const isUsed = entries.some((entry) => entry.get() != null);
    return when(form, () => entries.some(applies), fold(word("fold", name), isUsed, controls(entries)));
  });
  return h("div", { class: "stack" }, folds);
}
