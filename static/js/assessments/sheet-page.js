// A sheet's page: its items in groups, each of which folds away once it is done.

import { button, fill, h } from "../common/dom.js";
import { t, word } from "../common/language.js";
import { when } from "../fieldwork/form/questions.js";
import { catalogue } from "./catalogue.js";
import { itemCard } from "./item-card.js";
import { progressOf, progressTags } from "./pages.js";
import { isOpen } from "./plan.js";

/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Section, Slot } from "./plan.js" */

// Long enough to see the answer taken, and for a double tap not to land on the next group.
const FOLD_AFTER_MS = 450;

/** Only where a building can lack the thing itself, and never over an answer. @param {OpenAssessment} assessment @param {string} group */
function noneInThisBuilding(assessment, group) {
  const ofGroup = () =>
    [...assessment.slots.values()].filter((slot) => slot.item.group === group && slot.state !== "aside");
  const isOffered = () =>
    ofGroup().filter(isOpen).length > 1 &&
    ofGroup().every(({ answer }) => !answer || answer === "not_applicable");
  const waive = () => assessment.answer(ofGroup(), "not_applicable");
  return when(assessment.form, isOffered, button(t("None in this building"), waive, { class: "none-here" }));
}

/** @param {OpenAssessment} assessment @param {Slot[]} slots */
function groupOf(assessment, slots) {
  const [{ item, sheet }] = slots;
  const progress = () => progressOf(slots.flatMap(({ key }) => assessment.slots.get(key) ?? []));
  const tags = h("span", { class: "row" });
  const summary = h("summary", {}, h("h2", { class: "grow" }, word("group", item.group)), tags);
  const details = h(
    "details",
    { class: "entry group", "data-group": item.group, open: progress().done < progress().total },
    summary,
    h(
      "div",
      { class: "stack" },
      catalogue.sheets[sheet]?.is_structural === false && noneInThisBuilding(assessment, item.group),
      slots.map((slot) => itemCard(assessment, slot)),
    ),
  );
  /** A deficiency keeps it open, as a note or a photo usually follows. */
  function foldIfClear() {
    const { done, total, deficiencies } = progress();
    if (done < total || deficiencies || details.querySelector(".additions [open]")) return;
    details.open = false;
    summary.scrollIntoView({ block: "nearest" });
  }
  let wasDone = !details.open;
  assessment.form.watchState(progress, (now) => {
    fill(tags, progressTags(now));
    if (now.done === now.total && !wasDone) setTimeout(foldIfClear, FOLD_AFTER_MS);
    wasDone = now.done === now.total;
  });
  return details;
}

/** @param {OpenAssessment} assessment @param {Section} section */
export function sheetPage(assessment, { slots }) {
  const groups = [...new Set(slots.map((slot) => slot.item.group))];
  const folds = groups.map((group) =>
    groupOf(
      assessment,
      slots.filter((slot) => slot.item.group === group),
    ),
  );
  return [h("div", {}, folds)];
}
