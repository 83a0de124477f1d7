// The paper form's asterisk: marking a value estimated, and the remark that it needs.

import { fields } from "../../common/definition.js";
import { button, h } from "../../common/dom.js";
import { labels, t } from "../../common/language.js";
import { editionOverridesYears } from "../../methods/pub364/score.js";
import { readable } from "../../fields/values.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { OpenForm } from "./open-form.js" */

/** @param {Values} values @returns {string[]} */
const estimatedIn = (values) => (Array.isArray(values.estimated) ? values.estimated : []);

/** @param {Values} values @returns {string[]} */
const noteLines = (values) => values.estimate_notes?.split("\n") ?? [];

/** @param {Values} values @param {string} name */
export function noteOn(values, name) {
  return (
    noteLines(values)
      .find((line) => line.startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .trim() ?? ""
  );
}

/** @param {Values} values @param {string} name @param {string} note */
function withNote(values, name, note) {
  const others = noteLines(values).filter((line) => !line.startsWith(`${name}:`));
  return [...others, ...(note.trim() ? [`${name}: ${note.trim()}`] : [])].join("\n") || null;
}

/** @param {Values} values @param {string} name @param {boolean} estimated @param {string} note @returns {Values} */
export function marking(values, name, estimated, note) {
  const listed = (/** @type {string} */ other) =>
    other === name ? estimated : estimatedIn(values).includes(other);
  const names = fields.estimated.choices.map((choice) => String(choice.code)).filter(listed);
  return { estimated: names.length ? names : null, estimate_notes: withNote(values, name, note) };
}

/**
 * A Gregorian year marks itself estimated, and correcting it takes that mark away again.
 * @param {Values} values @param {string} name @param {boolean} isConverted
 */
export function conversionMark(values, name, isConverted) {
  const [note, own] = [noteOn(values, name), t("Converted from the Gregorian calendar")];
  if (isConverted) return marking(values, name, true, note || own);
  return note === own ? marking(values, name, false, "") : {};
}

/** @param {Values} values @param {string} name */
export function needsNote(values, name) {
  return (
    estimatedIn(values).includes(name) || (name === "code_edition" && editionOverridesYears(readable(values)))
  );
}

/** @param {OpenForm} form @param {string} name */
export function estimateControls(form, name) {
  const isMarked = () => estimatedIn(form.values).includes(name);
  const write = (/** @type {string} */ text) =>
    form.set({ estimate_notes: withNote(form.values, name, text) });
  const input = h("input", { name: `note_${name}`, maxlength: 300, autocomplete: "off" });
  input.oninput = () => write(input.value);
  const prompt = h("span", { class: "hint" });
  const reasons = [t("Hidden by cladding"), t("Told by staff"), t("From the age of the district")].map(
    (text) => button(text, () => write(text), { name: `reason_${name}`, value: text }),
  );
  const common = h("div", { class: "row reasons" }, reasons);
  const note = h("div", { class: "field note" }, h("label", { class: "field" }, prompt, input), common);
  const toggle = button(["* ", t("Estimated")], () => form.set(marking(form.values, name, !isMarked(), "")), {
    class: "estimate",
    "aria-label": `${t("Estimated")}: ${labels([name])}`,
  });
  form.watch(() => {
    toggle.setAttribute("aria-pressed", String(isMarked()));
    common.hidden = !isMarked();
    for (const one of reasons)
      one.setAttribute("aria-pressed", String(one.value === noteOn(form.values, name)));
    note.hidden = !needsNote(form.values, name);
    prompt.textContent = isMarked()
      ? t("What is the estimate based on?")
      : t("The years give another edition. Which document shows this one?");
    if (input.value.trim() !== noteOn(form.values, name)) input.value = noteOn(form.values, name);
  });
  return { toggle, note };
}
