// The qualitative stage of one screening: set-up, sheets, quick checks and conclusion.

import { h } from "../common/dom.js";
import { t, word } from "../common/language.js";
import { OpenForm } from "../fieldwork/form/open-form.js";
import { card, question } from "../fieldwork/form/questions.js";
import { findScreening, formHeading, notOnThisTablet } from "../fieldwork/views/screening.js";
import { catalogue } from "./catalogue.js";
import { checksPage } from "./checks-page.js";
import { conclusionPage, consultantPage } from "./conclusion-page.js";
import { OpenAssessment, sectionId, titled } from "./open-assessment.js";
import { answeredOf, navigation, sheetPage } from "./pages.js";
import { plan } from "./plan.js";

const SETUP = ["assessment_level", "performance_level", "diaphragm", "hazard_zone"];
const CALCULATED_FROM = [...SETUP, "system_x", "system_y", "storeys", "soil_type"];

/** @type {import("./open-assessment.js").Course} */
const QUALITATIVE_STAGE = {
  view: "assess",
  resource: "assessment",
  resultsIn: ({ calculations, proposals }) => ({ calculations, proposals }),
  plan,
  factsFor: (values) => values,
  calculatedFrom: (values, slots) => [
    CALCULATED_FROM.map((name) => values[name]),
    slots
      .filter(({ item, state }) => (item.check ?? item.evidence) && state === "not_applicable")
      .map(({ key }) => key),
  ],
  calculationOf: ({ item, direction }) => [`checks.${direction ?? "x"}`, item.check ?? item.evidence ?? ""],
};

/** @param {OpenForm} form */
function proposedLevel({ result, values }) {
  if (result.scored?.band === "high") return t("This band calls for the basic level.");
  if (result.scored?.band !== "moderate")
    return t("This band calls for no checklists, but you may fill them.");
  return values.drawings === "available"
    ? t(
        "This band calls for the basic level. As there are drawings, the supplementary level could drop it from priority.",
      )
    : t("This band calls for the basic level.");
}

/** @param {OpenAssessment} assessment */
function setupPage({ form }) {
  const systems = h(
    "a",
    { href: `#/screening/${form.screening.id}/structure` },
    t("The sheets follow the structural system. Change it in the visual form; no answer is lost."),
  );
  return [
    card(
      h("p", { class: "notice" }, proposedLevel(form)),
      ...SETUP.map((name) => question(form, name)),
      systems,
    ),
  ];
}

/** @param {OpenAssessment} assessment */
function pagesOf(assessment) {
  const isSetUp = SETUP.slice(0, 3).every((name) => assessment.form.values[name]);
  const sheets = assessment.sections.map((section) => ({
    id: sectionId(section),
    title: titled(catalogue.sheets[section.sheet], section.direction),
    count: answeredOf(section),
  }));
  const checks = ["x", "y"].map((direction) => ({
    id: `checks.${direction}`,
    title: `${t("Quick checks")} (${word("direction", direction)})`,
  }));
  const rest = [...sheets, ...checks, { id: "conclusion", title: t("Conclusion") }];
  return [{ id: "setup", title: t("Set-up") }, ...(isSetUp && sheets.length ? rest : [])];
}

/** @param {OpenAssessment} assessment @param {string} page */
function content(assessment, page) {
  const section = assessment.sections.find((one) => sectionId(one) === page);
  if (section) return sheetPage(assessment, section);
  if (page.startsWith("checks.")) return checksPage(assessment, page.slice(-1));
  return page === "conclusion" ? conclusionPage(assessment) : setupPage(assessment);
}

/** @param {string[]} path The screening and its page. @param {AbortSignal} closed */
export async function assessmentView([id, wanted], closed) {
  const screening = await findScreening(id);
  if (!screening) return [notOnThisTablet()];
  const assessment = new OpenAssessment(new OpenForm(screening, closed), QUALITATIVE_STAGE);
  const { title, notices } = formHeading(assessment.form);
  if (assessment.form.result.outcome === "consultant_decision")
    return [title, notices, ...consultantPage(assessment)];
  const page = pagesOf(assessment).some((one) => one.id === wanted) ? wanted : "setup";
  const { tabs, dock } = navigation(assessment, pagesOf, page, {
    toBegin: t("Choose the two levels and the diaphragms to begin."),
    findings: (count) => t("Deficiencies: {count}", { count }),
  });
  return [title, tabs, notices, ...content(assessment, page), dock];
}
