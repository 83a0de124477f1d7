// The steps that describe the building: the features that move its score, and its use.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { say, t } from "../../common/language.js";
import { editionFromYears } from "../../methods/pub364/score.js";
import { isMasonry } from "../../methods/masonry/method.js";
import { candidatesOf, isFrame } from "../../methods/screening.js";
import { readable } from "../../fields/values.js";
import { tiles } from "./inputs.js";
import { irregularityQuestion } from "./irregularities.js";
import { ownQuestions } from "./own-questions.js";
import { bind, boundQuestion, card, fold, pair, question, when } from "./questions.js";
import { exemptionNotice } from "./result-views.js";
import { formLength, needsHeight } from "./route.js";
import { asksRoofFirst } from "./structure-step.js";

/** @import { OpenForm } from "./open-form.js" */

/** As the groups' own hints have it. @type {Record<string, number>} */
const GROUP_OF_USE = {
  health: 1,
  emergency: 1,
  education: 2,
  assembly: 2,
  residential: 3,
  office: 3,
  commercial: 3,
};

/** The group follows the use, unless the surveyor or the list has given another. @param {OpenForm} form */
function useQuestion(form) {
  const binding = bind(form, "current_use");
  /** @param {string | null} use */
  function set(use) {
    const wasFollowing = [undefined, GROUP_OF_USE[form.values.current_use]].includes(
      form.values.importance_group,
    );
    const group = wasFollowing && use && use in GROUP_OF_USE && { importance_group: GROUP_OF_USE[use] };
    form.set({ current_use: use, ...group });
  }
  return boundQuestion({ ...binding, set });
}

/** @param {OpenForm} form */
function editionByYears(form) {
  const line = h("p", { class: "notice" });
  form.watch(() => {
    const edition = fields.code_edition.choices.find(
      ({ code }) => code === editionFromYears(readable(form.values)),
    );
    line.textContent = edition
      ? t("Standard 2800, by the years: {edition}", { edition: say(edition.label) })
      : t("One of the two years is enough. Write it in Solar Hijri, such as 1375.");
  });
  return line;
}

/** @param {OpenForm} form */
export function featuresStep(form) {
  const candidates = candidatesOf(form.facts);
  const asksSupervision = candidates.some(isFrame) || !candidates.some(isMasonry);
  return [
    card(irregularityQuestion(form, "vertical"), irregularityQuestion(form, "plan")),
    card(
      pair(form, "construction_year", "design_year"),
      editionByYears(form),
      exemptionNotice(form),
      fold(
        t("Documents show the edition"),
        Boolean(form.values.code_edition),
        question(form, "code_edition"),
      ),
    ),
    card(
      question(form, "soil_type"),
      when(
        form,
        () => needsHeight(form.facts),
        h(
          "p",
          { class: "notice" },
          t("On unknown soil, a low building's height decides which type is assumed."),
        ),
        pair(form, "height_m"),
      ),
      asksSupervision && question(form, "supervised"),
    ),
  ];
}

/** @param {OpenForm} form */
export function useStep(form) {
  const essentials = card(useQuestion(form), question(form, "importance_group"), pair(form, "occupants"));
  const rest = [
    question(form, "falling_hazards"),
    !asksRoofFirst(form.facts) &&
      question(form, "roof_type", [tiles(bind(form, "roof_type"), { brief: true })]),
    question(form, "drawings"),
    pair(form, "floor_area_m2", "added_area_m2"),
    question(form, "design_use"),
    exemptionNotice(form),
  ];
  return [
    essentials,
    ...ownQuestions(form),
    formLength(form.facts) === "full" ? card(...rest) : card(fold(t("More details"), false, ...rest)),
  ];
}
