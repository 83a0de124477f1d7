// One direction's quick checks: their inputs, and the server's results beside them.

import { h } from "../common/dom.js";
import { say, t } from "../common/language.js";
import { inputsOf } from "./calculation-inputs.js";
import { calculationResult } from "./calculation-result.js";
import { catalogue } from "./catalogue.js";
import { answerButtons } from "./item-card.js";

/** @import { OpenAssessment } from "./open-assessment.js" */

/** @param {OpenAssessment} assessment @param {string} direction @returns {string[]} */
const systemsOf = ({ form }, direction) => form.values[`system_${direction}`] ?? form.values.system_x ?? [];

/** Each check that a direction needs. @param {OpenAssessment} assessment @param {string} direction */
function checksOf(assessment, direction) {
  const systems = systemsOf(assessment, direction);
  const asked = [...assessment.slots.values()].filter(
    (slot) =>
      (slot.direction ?? direction) === direction && !["aside", "not_applicable"].includes(slot.state),
  );
  return Object.entries(catalogue.calculators)
    .filter(
      ([name, { also_for }]) =>
        also_for.some((system) => systems.includes(system)) ||
        asked.some(({ item }) => [item.check, item.evidence].includes(name)),
    )
    .map(([name]) => name);
}

/** @param {OpenAssessment} assessment @param {string} name @param {string} direction */
function checkCard(assessment, name, direction) {
  const { title, inputs, fixed } = catalogue.calculators[name];
  const asked = inputs.filter((id) => !(id in fixed));
  const slot = [...assessment.slots.values()].find(
    (one) => one.item.check === name && (one.direction ?? direction) === direction,
  );
  return h(
    "section",
    { class: "card stack", "data-question": name },
    h("h2", {}, say(title)),
    inputsOf(assessment.form, asked, {
      card: name,
      owner: direction,
      facts: () => ({ system: systemsOf(assessment, direction)[0] }),
    }),
    calculationResult(assessment, (panel) => panel.calculator === name && panel.direction === direction),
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
  return ["demand", ...checksOf(assessment, direction)].map((name) => checkCard(assessment, name, direction));
}
