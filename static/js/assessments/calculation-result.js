// A calculation's result, once the server has it.

import { definition } from "../common/definition.js";
import { fill, h } from "../common/dom.js";
import { localDigits, say, t, word } from "../common/language.js";
import { fold } from "../fieldwork/form/questions.js";
import { stateWord } from "./catalogue.js";

/** @import { OpenAssessment, Panel } from "./open-assessment.js" */

/** @param {string | null} state @param {string | null} [companion] */
const stateTag = (state, companion = null) =>
  state && h("span", { class: `tag ${state}` }, stateWord(state, companion));

/** @param {Panel} panel @param {string | null} [companion] */
export function headlineOf({ headline, indicative, state }, companion = null) {
  return [
    headline && h("bdi", { dir: "ltr", class: "calculated" }, headline),
    indicative && h("span", { class: "tag warn indicative" }, t("Indicative")),
    stateTag(state, companion),
  ];
}

/** @param {Panel} panel */
function plotsOf({ plots }) {
  const names = [t("The spectrum"), t("Storey shears")].slice(-plots.length);
  const images = plots.map((plot, index) =>
    h("img", { alt: names[index], src: `data:image/svg+xml,${encodeURIComponent(plot)}` }),
  );
  return plots.length > 0 && h("div", { class: "pair plots" }, images);
}

/** @param {Panel} panel */
function working(panel) {
  const { steps, storeys } = panel;
  const legend = Object.keys(definition.wording.mark).map((mark) =>
    h("p", { class: "hint" }, word("mark", mark)),
  );
  const stepRow = (/** @type {Panel["steps"][number]} */ { text, source, clause }) =>
    h(
      "tr",
      {},
      h("td", { dir: "ltr", class: "formula" }, text),
      h("td", { class: "hint" }, word("source", source), " ", h("bdi", { dir: "ltr" }, clause)),
    );
  const storeyRow = (/** @type {Panel["storeys"][number]} */ [number, result, state]) =>
    h(
      "tr",
      {},
      h("th", {}, t("Storey {number}", { number })),
      h("td", { dir: "ltr" }, result),
      h("td", {}, stateTag(state)),
    );
  return fold(
    t("Formulas and numbers"),
    false,
    h("table", {}, steps.map(stepRow)),
    h("div", {}, legend),
    storeys.length > 1 && h("table", {}, storeys.map(storeyRow)),
    plotsOf(panel),
  );
}

/** @param {OpenAssessment} assessment @param {Panel["warnings"][number]} warning */
function warningOf({ form }, { key, token, text }) {
  const confirm = h("input", {
    type: "checkbox",
    name: key,
    checked: form.values[key] === token,
    onchange: (event) => form.set({ [key]: event.target.checked ? token : null }),
  });
  return h(
    "div",
    { class: "notice warn warning" },
    h("p", {}, say(text)),
    h("label", { class: "check" }, confirm, t("I have checked these numbers, and they are right")),
  );
}

/** @param {OpenAssessment} assessment @param {Panel} panel @param {string | null} companion */
function outcome(assessment, panel, companion) {
  const { governing_storey, figures, missing, notes, remedies, steps } = panel;
  const figureRow = (/** @type {Panel["figures"][number]} */ { label, value, state }) =>
    h("tr", {}, h("th", {}, say(label)), h("td", {}, say(value)), h("td", {}, stateTag(state, companion)));
  return [
    h(
      "p",
      { class: "row" },
      headlineOf(panel, companion),
      governing_storey !== null &&
        h("span", { class: "hint" }, t("Storey {number} governs", { number: localDigits(governing_storey) })),
    ),
    missing.length > 0 &&
      h(
        "ul",
        { class: "notice warn missing" },
        missing.map((text) => h("li", {}, say(text))),
      ),
    ...panel.warnings.map((warning) => warningOf(assessment, warning)),
    figures.length > 0 && h("table", { class: "figures" }, figures.map(figureRow)),
    ...notes.map((text) => h("p", { class: "hint" }, say(text))),
    remedies.length > 0 &&
      fold(
        t("Remedies, if it falls short"),
        panel.state === "non_compliant",
        ...remedies.map((text) => h("p", {}, say(text))),
      ),
    steps.length > 0 && working(panel),
  ];
}

/** @param {OpenAssessment} assessment @param {(panel: Panel) => boolean} isWanted @param {string | null} [companion] */
export function calculationResult(assessment, isWanted, companion = null) {
  const result = h("div", { class: "stack outcome" });
  const awaited = h(
    "p",
    { class: "hint" },
    t("The inputs are saved. The result comes when the server is reached."),
  );
  assessment.form.watchState(
    () => assessment.results?.calculations.find(isWanted),
    (panel) => fill(result, panel ? outcome(assessment, panel, companion) : awaited),
  );
  return result;
}
