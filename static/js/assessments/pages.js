// Moving through sheets: the tabs, the progress bar, and a sheet's own page.

import { button, fill, h } from "../common/dom.js";
import { localDigits, t, word } from "../common/language.js";
import { itemCard } from "./item-card.js";
import { isDeficiency, isOpen } from "./plan.js";

/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Section } from "./plan.js" */
/** @typedef {{id: string, title: string, count?: string}} Page */

/** @param {OpenAssessment} assessment @param {Section} section */
export function sheetPage(assessment, { slots }) {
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

/** @param {Section} section */
export function answeredOf({ slots }) {
  const { done, total } = progressOf(slots);
  return localDigits(`${done}/${total}`);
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

/**
 * The first page is always "setup" and the last "conclusion".
 * @param {OpenAssessment} assessment @param {(assessment: OpenAssessment) => Page[]} pagesOf @param {string} current
 * @param {{toBegin: string, findings: (count: number) => string}} words
 */
export function navigation(assessment, pagesOf, current, words) {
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
