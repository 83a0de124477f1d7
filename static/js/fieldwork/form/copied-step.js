// The first step of a block that is like the last: what was copied, each ready to be changed.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { language, localDigits, say, t } from "../../common/language.js";
import { irregularityQuestion } from "./irregularities.js";
import { ownQuestions } from "./own-questions.js";
import { card, pair, question } from "./questions.js";

/** @import { OpenForm } from "./open-form.js" */

// These differ too often to be folded away.
const ALWAYS_ASKED = ["storeys", "construction_year", "occupants", "block"];

/** @param {string} name @param {unknown} value */
function inWords(name, value) {
  if (typeof value === "boolean") return value ? t("Yes") : t("No");
  const word = (/** @type {any} */ one) =>
    say(fields[name].choices.find(({ code }) => code === one)?.label) || localDigits(one);
  return [value ?? "—"]
    .flat()
    .map(word)
    .join(language === "fa" ? "، " : ", ");
}

/** @param {OpenForm} form @param {string} name */
function copiedRow(form, name) {
  const family = name === "vertical_irregularity" ? "vertical" : name === "plan_irregularity" && "plan";
  const answer = h("b", {});
  form.watch(() => {
    const shown = family && form.values[name] && form.values[`${family}_kinds`] ? `${family}_kinds` : name;
    answer.textContent =
      inWords(shown, form.values[shown]) + (form.values.estimated?.includes(name) ? " *" : "");
  });
  return h(
    "details",
    { class: "entry", "data-copied": name },
    h("summary", {}, h("span", { class: "grow hint" }, say(fields[name].label)), answer),
    family ? irregularityQuestion(form, family) : question(form, name),
  );
}

/** @param {OpenForm} form */
export function copiedStep(form) {
  const folded = (form.screening.copied ?? []).filter(
    (name) => !ALWAYS_ASKED.includes(name) && !name.endsWith("_kinds"),
  );
  return [
    h("p", { class: "notice" }, t("These answers are from the last block. Tap any that differs here.")),
    card(pair(form, ...ALWAYS_ASKED.filter((name) => name !== "block" || !form.screening.assigned))),
    h(
      "section",
      { class: "card copied" },
      folded.map((name) => copiedRow(form, name)),
    ),
    ...ownQuestions(form),
  ];
}
