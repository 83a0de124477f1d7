// One direction's quick checks: their inputs, and the server's results beside them.

import { fill, h } from "../common/dom.js";
import { localDigits, say, t, word } from "../common/language.js";
import { fold } from "../field/form/questions.js";
import { inputsOf } from "./calculation-inputs.js";
import { catalogue } from "./catalogue.js";
import { answerButtons } from "./item-card.js";

/** @import { OpenAssessment, Panel } from "./open-assessment.js" */

/** @param {string | null} state */
const stateTag = (state) => state && h("span", { class: `tag ${state}` }, word("state", state));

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

/** @param {Panel} panel */
function outcome(panel) {
  const { headline, state, governing_storey, missing, notes, plots, steps } = panel;
  const plotNames = [t("The spectrum"), t("Storey shears")];
  return [
    h(
      "p",
      { class: "row" },
      headline && h("bdi", { dir: "ltr", class: "calculated" }, headline),
      stateTag(state),
      governing_storey !== null &&
        h("span", { class: "hint" }, t("Storey {number} governs", { number: localDigits(governing_storey) })),
    ),
    missing.length > 0 &&
      h(
        "ul",
        { class: "notice warn missing" },
        missing.map((text) => h("li", {}, say(text))),
      ),
    ...notes.map((text) => h("p", { class: "hint" }, say(text))),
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

/** @param {OpenAssessment} assessment @param {string} name @param {string} direction */
function checkCard(assessment, name, direction) {
  const result = h("div", { class: "stack outcome" });
  assessment.form.watchState(
    () =>
      assessment.results?.calculations.find(
        (panel) => panel.calculator === name && panel.direction === direction,
      ),
    (panel) =>
      fill(
        result,
        panel
          ? outcome(panel)
          : h(
              "p",
              { class: "hint" },
              t("The inputs are saved. The result comes when the server is reached."),
            ),
      ),
  );
  const slot = [...assessment.slots.values()].find(
    (one) => one.item.check === name && (one.direction ?? direction) === direction,
  );
  return h(
    "section",
    { class: "card stack", "data-question": name },
    h("h2", {}, say(catalogue.calculators[name].title)),
    inputsOf(assessment, name, direction),
    result,
    slot && [
      h(
        "h3",
        {},
        say(slot.item.title),
        !slot.direction && h("small", {}, t("One answer covers both directions, and a pass needs both.")),
      ),
      ...answerButtons(assessment, slot.key),
    ],
  );
}

/** @param {OpenAssessment} assessment @param {string} direction */
export function checksPage(assessment, direction) {
  return ["demand", ...assessment.checksOf(direction)].map((name) => checkCard(assessment, name, direction));
}
