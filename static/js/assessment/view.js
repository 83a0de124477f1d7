// The qualitative stage of one screening: set-up, sheets, quick checks and conclusion.

import { button, fill, h } from "../common/dom.js";
import { localDigits, t, word } from "../common/language.js";
import { OpenForm } from "../field/form/open-form.js";
import { card, question } from "../field/form/questions.js";
import { findScreening, formHeading, notOnThisTablet } from "../field/views/screening.js";
import { catalogue } from "./catalogue.js";
import { checksPage } from "./checks-page.js";
import { conclusionPage, consultantPage } from "./conclusion-page.js";
import { itemCard } from "./item-card.js";
import { OpenAssessment, sectionId, titled } from "./open-assessment.js";
import { isDeficiency, isOpen } from "./plan.js";

/** @import { Section } from "./plan.js" */

const SETUP = ["assessment_level", "performance_level", "diaphragm", "hazard_zone"];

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

/** @param {OpenAssessment} assessment @param {Section} section */
function sheetPage(assessment, { slots }) {
  return slots.flatMap((slot, index) => [
    slot.item.group !== slots[index - 1]?.item.group && h("h2", {}, word("group", slot.item.group)),
    itemCard(assessment, slot),
  ]);
}

/** @param {Section["slots"]} slots */
function progressOf(slots) {
  const asked = slots.filter((slot) => slot.state !== "aside");
  return { done: asked.filter((slot) => !isOpen(slot)).length, total: asked.length };
}

/** @param {OpenAssessment} assessment */
function pagesOf(assessment) {
  const isSetUp = SETUP.slice(0, 3).every((name) => assessment.form.values[name]);
  const sheets = assessment.sections.map((section) => {
    const { done, total } = progressOf(section.slots);
    return {
      id: sectionId(section),
      title: titled(catalogue.sheets[section.sheet], section.direction),
      count: localDigits(`${done}/${total}`),
    };
  });
  const checks = ["x", "y"].map((direction) => ({
    id: `checks.${direction}`,
    title: `${t("Quick checks")} (${word("direction", direction)})`,
    count: "",
  }));
  const rest = [...sheets, ...checks, { id: "conclusion", title: t("Conclusion"), count: "" }];
  return [{ id: "setup", title: t("Set-up"), count: "" }, ...(isSetUp && sheets.length ? rest : [])];
}

/** The first open item below what is in view, or else the first of all. @param {OpenAssessment} assessment */
function goToNextOpen(assessment) {
  const slots = [...assessment.slots.values()];
  const passed = [...document.querySelectorAll(".item")]
    .filter((one) => one.getBoundingClientRect().top < innerHeight / 2)
    .at(-1);
  const here = slots.findIndex((slot) => slot.key === passed?.getAttribute("data-question"));
  const next = slots.slice(here + 1).find(isOpen) ?? slots.find(isOpen);
  const onPage = next && document.querySelector(`.item[data-question="${next.key}"]`);
  if (onPage) onPage.scrollIntoView({ block: "center" });
  else location.hash = next ? assessment.addressOf(next) : assessment.address("conclusion");
}

/** @param {OpenAssessment} assessment @param {string} current */
function navigation(assessment, current) {
  const tabs = h("nav", { class: "pages", "aria-label": t("Steps") });
  const dock = h("footer", { class: "dock" });
  const state = () => {
    const slots = [...assessment.slots.values()];
    return {
      pages: pagesOf(assessment),
      ...progressOf(slots),
      deficiencies: slots.filter(isDeficiency).length,
    };
  };
  assessment.form.watchState(state, ({ pages, done, total, deficiencies }) => {
    fill(
      tabs,
      pages.map(({ id, title, count }) =>
        h(
          "a",
          { href: assessment.address(id), "data-page": id, "aria-current": id === current && "step" },
          title,
          count && h("bdi", { dir: "ltr" }, count),
        ),
      ),
    );
    const summary = `${t("Answered {done} of {total}", { done, total })} | ${t("Deficiencies: {count}", { count: deficiencies })}`;
    const onward = done < total ? t("Next open item") : t("Conclusion");
    const isReady = pages.length > 1;
    fill(
      dock,
      h(
        "label",
        { class: "grow", id: "answered" },
        isReady ? summary : t("Choose the two levels and the diaphragms to begin."),
        h("progress", { value: done, max: total || 1 }),
      ),
      h(
        "div",
        { class: "turns" },
        h("a", { class: "button", href: "#/" }, t("List")),
        isReady &&
          (done < total || current !== "conclusion") &&
          button(onward, () => goToNextOpen(assessment), { class: "primary", id: "next-open" }),
      ),
    );
  });
  return { tabs, dock };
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
  const assessment = new OpenAssessment(new OpenForm(screening, closed));
  const { title, notices } = formHeading(assessment.form);
  if (assessment.form.result.outcome === "consultant_decision")
    return [title, notices, ...consultantPage(assessment)];
  const page = pagesOf(assessment).some((one) => one.id === wanted) ? wanted : "setup";
  const { tabs, dock } = navigation(assessment, page);
  return [title, tabs, notices, ...content(assessment, page), dock];
}
