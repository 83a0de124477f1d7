// Moving through sheets: the tabs, the index and the progress bar.

import { button, fill, h } from "../common/dom.js";
import { t } from "../common/language.js";
import { isDeficiency, isOpen } from "./plan.js";

/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Section } from "./plan.js" */
/** @typedef {{id: string, title: string, count?: string}} Page */

/** @param {Section["slots"]} slots */
export function progressOf(slots) {
  const asked = slots.filter((slot) => slot.state !== "aside");
  const done = asked.filter((slot) => !isOpen(slot)).length;
  return { done, total: asked.length, deficiencies: asked.filter(isDeficiency).length };
}

/** @param {Section} section */
export function answeredOf({ slots }) {
  return t("{done} of {total}", progressOf(slots));
}

/** @param {ReturnType<typeof progressOf>} progress */
export function progressTags({ done, total, deficiencies }) {
  return [
    deficiencies > 0 && h("span", { class: "tag bad" }, t("Deficiencies: {count}", { count: deficiencies })),
    total > 0 &&
      h("span", { class: done < total ? "tag" : "tag good" }, t("{done} of {total}", { done, total })),
  ];
}

/** Each sheet, with how far it is. @param {OpenAssessment} assessment @param {(section: Section) => Page} pageOf */
export function sheetIndex(assessment, pageOf) {
  const index = h("nav", { class: "card", id: "index", "aria-label": t("Checklists") });
  const state = () =>
    assessment.sections.map((section) => ({ ...pageOf(section), ...progressOf(section.slots) }));
  assessment.form.watchState(state, (sheets) => {
    index.hidden = !sheets.length;
    const rows = sheets.map((sheet) =>
      h(
        "a",
        { class: "entry row", href: assessment.address(sheet.id) },
        h("span", { class: "grow" }, sheet.title),
        progressTags(sheet),
        h("progress", { value: sheet.done, max: sheet.total || 1, "aria-hidden": "true" }),
      ),
    );
    fill(index, h("h2", {}, t("Checklists")), rows);
  });
  return index;
}

/** The first open item below what is in view, or else the first of all. @param {OpenAssessment} assessment */
function goToNextOpen(assessment) {
  const slots = [...assessment.slots.values()];
  const passed = [...document.querySelectorAll(".group[open] .item")]
    .filter((one) => one.getBoundingClientRect().top < innerHeight / 2)
    .at(-1);
  const here = slots.findIndex((slot) => slot.key === passed?.getAttribute("data-question"));
  const next = slots.slice(here + 1).find(isOpen) ?? slots.find(isOpen);
  const onPage = next && document.querySelector(`.item[data-question="${next.key}"]`);
  onPage?.closest("details")?.setAttribute("open", "");
  if (onPage) onPage.scrollIntoView({ block: "center" });
  else location.hash = next ? assessment.addressOf(next) : assessment.address("conclusion");
}

/**
 * The first page is always "setup" and the last "conclusion".
 * @param {OpenAssessment} assessment @param {(assessment: OpenAssessment) => Page[]} pagesOf @param {string} current
 * @param {{toBegin: string, findings: (count: number) => string}} words
 */
export function navigation(assessment, pagesOf, current, words) {
  const tabs = h("nav", { class: "pages", "aria-label": t("Steps") });
  const dock = h("footer", { class: "dock" });
  const state = () => ({ pages: pagesOf(assessment), ...progressOf([...assessment.slots.values()]) });
  assessment.form.watchState(state, ({ pages, done, total, deficiencies }) => {
    fill(
      tabs,
      pages.map(({ id, title, count }) =>
        h(
          "a",
          { href: assessment.address(id), "data-page": id, "aria-current": id === current && "step" },
          title,
          count && h("bdi", {}, count),
        ),
      ),
    );
    const summary = `${t("Answered {done} of {total}", { done, total })} | ${words.findings(deficiencies)}`;
    const onward = done < total ? t("Next open item") : (pages.at(-1)?.title ?? "");
    const isReady = pages.length > 1;
    fill(
      dock,
      h(
        "label",
        { class: "grow", id: "answered" },
        isReady ? total > 0 && summary : words.toBegin,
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
