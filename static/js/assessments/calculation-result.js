// A calculation's result, once the server has it.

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
function working({ steps, storeys }) {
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
    storeys.length > 1 && h("table", {}, storeys.map(storeyRow)),
  );
}

/** @param {Panel} panel @param {string | null} companion */
function outcome(panel, companion) {
  const { governing_storey, figures, missing, notes, remedies, plots, steps } = panel;
  const plotNames = [t("The spectrum"), t("Storey shears")].slice(-plots.length);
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
    figures.length > 0 && h("table", { class: "figures" }, figures.map(figureRow)),
    ...notes.map((text) => h("p", { class: "hint" }, say(text))),
    remedies.length > 0 &&
      fold(
        t("Remedies, if it falls short"),
        panel.state === "non_compliant",
        ...remedies.map((text) => h("p", {}, say(text))),
      ),
    plots.length > 0 &&
      h(
        "div",
        { class: "pair plots" },
        plots.map((plot, index) =>
          h("img", { alt: plotNames[index], src: `data:image/svg+xml,${encodeURIComponent(plot)}` }),
        ),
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
    (panel) => fill(result, panel ? outcome(panel, companion) : awaited),
  );
  return result;
}
