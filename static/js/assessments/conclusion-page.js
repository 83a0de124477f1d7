// The deficiencies, the cautions, and the engineer's own decision.

import { definition } from "../common/definition.js";
import { fill, h } from "../common/dom.js";
import { say, t, word } from "../common/language.js";
import { card, question } from "../fieldwork/form/questions.js";
import { reportLink } from "../fieldwork/views/parts.js";
import { flag } from "./item-card.js";
import { titled } from "./open-assessment.js";
import { cautionsFor, isDeficiency, isOpen, suggestion } from "./plan.js";

/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Slot } from "./plan.js" */

/** @param {OpenAssessment} assessment @param {Slot} slot */
export const linkTo = (assessment, slot) =>
  h("a", { class: "grow", href: assessment.addressOf(slot) }, titled(slot.item, slot.direction));

/** @param {OpenAssessment} assessment @param {Slot[]} slots */
function deficiencyList(assessment, slots) {
  const groups = Object.keys(definition.wording.group).flatMap((group) => {
    const found = slots.filter((slot) => isDeficiency(slot) && slot.item.group === group);
    const rows = found.map((slot) =>
      h("div", { class: "entry row" }, linkTo(assessment, slot), flag(assessment.form, "major", slot.key)),
    );
    return rows.length ? h("div", {}, h("h3", {}, word("group", group)), rows) : [];
  });
  return h(
    "section",
    { class: "card stack", id: "deficiencies" },
    h("h2", {}, t("Deficiencies")),
    groups.length > 0 && h("p", { class: "hint" }, t("The building does not meet these items.")),
    groups.length ? groups : h("p", { class: "hint" }, t("No answered item is non-compliant.")),
  );
}

/** @param {OpenAssessment} assessment */
export function looseEnds(assessment) {
  const { form } = assessment;
  const list = h("section", { class: "notice warn gaps", id: "loose-ends" });
  const state = () => {
    const slots = [...assessment.slots.values()];
    return {
      open: slots.filter(isOpen),
      unexplained: slots.filter((slot) => assessment.overrides(slot) && !form.values[`override:${slot.key}`]),
    };
  };
  form.watchState(state, ({ open, unexplained }) => {
    list.hidden = !open.length && !unexplained.length;
    fill(
      list,
      open.length > 0 &&
        h(
          "a",
          { href: assessment.addressOf(open[0]) },
          t("Items still open: {count}. They do not count as compliant.", { count: open.length }),
        ),
      unexplained.map((slot) =>
        h(
          "a",
          { href: assessment.addressOf(slot) },
          t("{item} differs from its calculation, and needs a reason.", {
            item: titled(slot.item, slot.direction),
          }),
        ),
      ),
    );
  });
  return list;
}

/** @param {OpenAssessment} assessment */
export function conclusionPage(assessment) {
  const { form } = assessment;
  const slots = [...assessment.slots.values()];
  const cautions = cautionsFor(assessment.sections, form.values);
  const probes = slots.filter((slot) => form.values[`probe:${slot.key}`]);
  const suggested = h("p", { class: "notice", id: "suggestion" });
  form.watchState(
    () => suggestion(form.result.scored?.band, [...assessment.slots.values()], form.values),
    (code) => fill(suggested, `${t("The publication suggests")}: ${code ? word("suggestion", code) : "—"}`),
  );
  return [
    looseEnds(assessment),
    deficiencyList(assessment, slots),
    cautions.length > 0 &&
      card(h("h2", {}, t("Cautions")), ...cautions.map(({ text }) => h("p", {}, say(text)))),
    card(
      question(form, "drawing_differences"),
      question(form, "proposed_tests"),
      ...probes.map((slot) =>
        h(
          "p",
          { class: "row" },
          h("span", { class: "tag warn" }, word("part", "probe")),
          linkTo(assessment, slot),
        ),
      ),
    ),
    card(question(form, "conclusion"), suggested, question(form, "decision"), question(form, "assessor")),
    h("div", { class: "actions" }, reportLink(form.screening.id)),
  ];
}

/** For a low frame with no lateral system. @param {OpenAssessment} assessment */
export function consultantPage({ form }) {
  const factors = Object.keys(definition.fields).filter((name) => name.startsWith("factor_"));
  return [
    h(
      "p",
      { class: "notice" },
      t(
        "This building gets no score and no sheets. Weigh the six factors, and decide whether its study goes on.",
      ),
    ),
    card(...factors.map((name) => question(form, name))),
    card(question(form, "consultant_decision"), question(form, "assessor")),
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button", href: "#/" }, t("Back to the list")),
      reportLink(form.screening.id),
    ),
  ];
}
