// The steps that describe the building: its structure, the features that move its score, and its use.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { say, t } from "../../common/language.js";
import { editionFromYears, exemptFrom, table } from "../../methods/pub364/score.js";
import { readable } from "../../fields/values.js";
import { tiles } from "./inputs.js";
import { bind, card, fold, pair, question, when } from "./questions.js";
import { exemptionNotice } from "./result-views.js";
import { formLength, needsHeight } from "./route.js";

/** @import { OpenForm } from "./open-form.js" */

/** @param {string} code */
const isScored = (code) => table.systems.includes(code);

/** @param {OpenForm} form @param {string} name */
function systemQuestion(form, name) {
  const binding = bind(form, name);
  const hasOther = [form.values[name] ?? []].flat().some((code) => !isScored(code));
  return question(form, name, [
    tiles(binding, { only: isScored, pictureOf: (code) => `system-${code}`, brief: name === "system_y" }),
    fold(
      t("Masonry and other types that get no score"),
      hasOther,
      tiles(binding, { only: (code) => !isScored(code) }),
    ),
  ]);
}

/** @param {OpenForm} form */
function exemptingEdition(form) {
  const year = exemptFrom(form.facts);
  const meant =
    year === table.exempt_from
      ? t("“Latest” means the 3rd edition of Standard 2800 or a later one: designed and built from {year}.", {
          year,
        })
      : t(
          "In this campaign “latest” means the edition of Standard 2800 in force from {year}, or a later one.",
          { year },
        );
  return h("p", { class: "hint" }, meant);
}

/** @param {OpenForm} form */
export function structureStep(form) {
  return [
    card(
      systemQuestion(form, "system_x"),
      fold(
        t("The other direction has a different system"),
        Boolean(form.values.system_y),
        systemQuestion(form, "system_y"),
      ),
    ),
    card(pair(form, "storeys", "basement_storeys"), pair(form, "height_m")),
    card(pair(form, "earthquake_damaged", "latest_code"), exemptingEdition(form), exemptionNotice(form)),
  ];
}

/** @param {OpenForm} form @param {"vertical" | "plan"} kind */
function irregularityQuestion(form, kind) {
  const name = `${kind}_irregularity`;
  return question(form, name, [tiles(bind(form, name), { pictureOf: (code) => `${kind}-${code}` })]);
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
      question(form, "supervised"),
    ),
  ];
}

/** @param {OpenForm} form */
export function useStep(form) {
  const essentials = card(
    question(form, "importance_group"),
    pair(form, "occupants"),
    question(form, "current_use"),
  );
  const rest = [
    question(form, "falling_hazards"),
    question(form, "roof_type"),
    question(form, "drawings"),
    pair(form, "floor_area_m2", "added_area_m2"),
    question(form, "design_use"),
    exemptionNotice(form),
  ];
  return [
    essentials,
    formLength(form.facts) === "full" ? card(...rest) : card(fold(t("More details"), false, ...rest)),
  ];
}
