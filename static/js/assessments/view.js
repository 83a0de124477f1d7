// The qualitative stage of one screening: set-up, sheets, quick checks and conclusion.

import { h } from "../common/dom.js";
import { t } from "../common/language.js";
import { tiles } from "../fieldwork/form/inputs.js";
import { OpenForm } from "../fieldwork/form/open-form.js";
import { bind, boundQuestion, card, question, when } from "../fieldwork/form/questions.js";
import { campaignOf } from "../fieldwork/kit.js";
import { findScreening, formHeading, notOnThisTablet } from "../fieldwork/views/screening.js";
import { catalogue } from "./catalogue.js";
import { checksPage, neededChecks } from "./checks-page.js";
import { conclusionPage, consultantPage } from "./conclusion-page.js";
import { OpenAssessment, sectionId, titled } from "./open-assessment.js";
import { answeredOf, navigation, sheetIndex } from "./pages.js";
import { isDeficiency, isMasonryAlone, plan, takesSheets } from "./plan.js";
import { sheetPage } from "./sheet-page.js";
import { checksRestOn } from "./standing.js";

/** All but the last must be answered to begin. @param {OpenForm} form */
const setupOf = ({ facts }) => [
  "assessment_level",
  "performance_level",
  ...(isMasonryAlone(facts) ? [] : ["diaphragm"]),
  "hazard_zone",
];

/** @type {import("./open-assessment.js").Course} */
const QUALITATIVE_STAGE = {
  view: "assess",
  resource: "assessment",
  resultsIn: ({ calculations, proposals }) => ({ calculations, proposals }),
  plan,
  factsFor: (values) => values,
  calculatedFrom: checksRestOn,
  calculationOf: ({ item }) => ["checks", item.check ?? item.evidence ?? ""],
};

/** @param {OpenForm} form */
function proposedLevel({ result, values }) {
  if (result.others.masonry) return t("Masonry has its own sheet, at the basic level.");
  if (result.scored?.band === "high") return t("This band calls for the basic level.");
  if (result.scored?.band !== "moderate")
    return t("This band calls for no checklists, but you may fill them.");
  return values.drawings === "available"
    ? t(
        "This band calls for the basic level. As there are drawings, the supplementary level could drop it from priority.",
      )
    : t("This band calls for the basic level.");
}

/** Choosing a level begins the sheets, at the campaign's own performance level. @param {OpenForm} form */
function levelQuestion(form) {
  /** @param {string | null} level */
  function begin(level) {
    const proposed = level && campaignOf(form.screening.campaignId)?.performance_level;
    form.set({
      assessment_level: level,
      performance_level: form.values.performance_level ?? proposed ?? null,
    });
  }
  const binding = { ...bind(form, "assessment_level"), set: begin };
  const isOffered = (/** @type {string} */ level) =>
    level === "basic" || level === binding.get() || !isMasonryAlone(form.facts);
  return boundQuestion(binding, [tiles(binding, { only: isOffered })]);
}

/** @param {import("./plan.js").Section} section */
function pageOf(section) {
  const title = titled(catalogue.sheets[section.sheet], section.direction);
  return { id: sectionId(section), title, count: answeredOf(section) };
}

/** @param {OpenAssessment} assessment */
function setupPage(assessment) {
  const { form } = assessment;
  const systems = h(
    "a",
    { href: `#/screening/${form.screening.id}/structure` },
    t("The sheets follow the structural system. Change it in the visual form; no answer is lost."),
  );
  const questions = setupOf(form)
    .slice(1)
    .map((name) => question(form, name));
  return [
    card(h("p", { class: "notice" }, proposedLevel(form)), levelQuestion(form), ...questions, systems),
    when(form, () => isSetUp(assessment), sheetIndex(assessment, pageOf)),
  ];
}

/** A deficiency that is already recorded can always be reached. @param {OpenAssessment} assessment */
function isSetUp({ form, slots }) {
  return (
    setupOf(form)
      .slice(0, -1)
      .every((name) => form.values[name]) || [...slots.values()].some(isDeficiency)
  );
}

/** @param {OpenAssessment} assessment */
function pagesOf(assessment) {
  const sheets = assessment.sections.map(pageOf);
  const rest = [
    ...sheets,
    ...(neededChecks(assessment).length ? [{ id: "checks", title: t("Quick checks") }] : []),
    { id: "conclusion", title: t("Conclusion") },
  ];
  return [{ id: "setup", title: t("Set-up") }, ...(isSetUp(assessment) && sheets.length ? rest : [])];
}

/** @param {OpenAssessment} assessment @param {string} page */
function content(assessment, page) {
  const section = assessment.sections.find((one) => sectionId(one) === page);
  if (section) return sheetPage(assessment, section);
  if (page === "checks") return checksPage(assessment);
  return page === "conclusion" ? conclusionPage(assessment) : setupPage(assessment);
}

/** @param {string[]} path The screening and its page. @param {AbortSignal} closed */
export async function assessmentView([id, wanted], closed) {
  const screening = await findScreening(id);
  if (!screening) return [notOnThisTablet()];
  const assessment = new OpenAssessment(new OpenForm(screening, closed), QUALITATIVE_STAGE);
  const { title, notices } = formHeading(assessment.form);
  if (!takesSheets(assessment.form.facts)) {
    const isConsultants = assessment.form.result.outcome === "consultant_decision";
    return [title, notices, ...(isConsultants ? consultantPage : conclusionPage)(assessment)];
  }
  // Each direction's checks once had a page, such as "checks.x".
  const named = wanted?.replace(/^checks\..$/, "checks");
  const page = pagesOf(assessment).some((one) => one.id === named) ? named : "setup";
  const { tabs, dock } = navigation(assessment, pagesOf, page, {
    toBegin: t("Make the choices above to begin."),
    findings: (count) => t("Deficiencies: {count}", { count }),
  });
  return [title, tabs, notices, ...content(assessment, page), dock];
}
