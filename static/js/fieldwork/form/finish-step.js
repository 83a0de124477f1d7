// The last step: the result, who and when, and what is still open.

import { button, fill, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { listedFor } from "../kit.js";
import { metresBetween } from "../position.js";
import { forgetUntouched, namesake } from "../starting.js";
import { flush, saveState } from "../storage/notebook.js";
import { syncNow } from "../sync/rounds.js";
import { buildingName } from "../views/parts.js";
import { loadDrawing } from "./drawings.js";
import { photosUnderway } from "./open-form.js";
import { card, pair, question } from "./questions.js";
import { resultCard } from "./result-views.js";
import { gapsIn } from "./route.js";

/** @import { OpenForm } from "./open-form.js" */

// As the office's flag has it.
const FAR_METRES = 200;

/** @param {OpenForm} form */
function gapList(form) {
  const list = h("section", { class: "notice warn gaps", id: "gaps", tabindex: -1 });
  form.watchState(
    () => gapsIn(form),
    (gaps) => {
      list.hidden = !gaps.length;
      const links = gaps.map(({ step, name, message }) =>
        h("a", { href: `#/screening/${form.screening.id}/${step}/${name}` }, message),
      );
      fill(list, h("h2", {}, t("Before you finish")), links);
    },
  );
  return list;
}

/** None of these keeps it from being finished. @param {OpenForm} form */
function doubtList(form) {
  const list = h("section", { class: "notice gaps", id: "doubts", hidden: true });
  const state = () => JSON.stringify([form.values.sketch_plan, form.facts.latitude, form.facts.longitude]);
  form.watchState(state, async (drawnFor) => {
    const plan = await loadDrawing(form, "sketch_plan");
    if (drawnFor !== state()) return;
    const { latitude, longitude, location_accuracy_m = 0 } = form.facts;
    const away = metresBetween(form.facts, listedFor(form.screening));
    /** @param {string} path @param {string} text */
    const link = (path, text) => h("a", { href: `#/screening/${form.screening.id}/${path}` }, text);
    const doubts = [
      (latitude == null || longitude == null) && link("site/latitude", t("It has no position.")),
      away < Infinity &&
        away > FAR_METRES + location_accuracy_m &&
        link(
          "site/latitude",
          t("Its position is {metres} m from the listed place. Is it the right building?", {
            metres: Math.round(away),
          }),
        ),
      plan &&
        !plan.shapes.some(({ type }) => type === "dimension") &&
        link("pictures", t("The plan has no dimensions.")),
    ].filter(Boolean);
    list.hidden = !doubts.length;
    fill(list, h("h2", {}, t("Worth a look before you leave")), doubts);
  });
  return list;
}

/** @param {OpenForm} form */
async function mayJoin(form) {
  const other = await namesake(form.screening);
  return (
    !other ||
    confirm(
      t(
        "“{name}” has the same site code and block. Is this a new visit to that building, replacing its result? If it is another building, cancel and give it a block.",
        { name: buildingName(other) },
      ),
    )
  );
}

/** Never says "finished" of something that is not on the disk. @param {OpenForm} form */
export async function finish(form) {
  await Promise.all(photosUnderway);
  await flush();
  await form.reload();
  if (form.screening.status === "draft") {
    if (gapsIn(form).length) return document.getElementById("gaps")?.focus();
    if (!(await mayJoin(form))) return location.assign(`#/screening/${form.screening.id}/site/block`);
    form.change({ finish: true });
  }
  await flush();
  if (saveState() === "failed") return;
  syncNow();
  location.hash = `#/finished/${form.screening.id}`;
}

/** @param {OpenForm} form */
function discard(form) {
  if (!confirm(t("Discard this draft, with its photos and sketches?"))) return;
  form.change({ discard: true });
  forgetUntouched();
  location.replace("#/");
}

/** @param {OpenForm} form */
export function finishStep(form) {
  return [
    gapList(form),
    doubtList(form),
    resultCard(form),
    card(pair(form, "visit_date", "surveyor"), question(form, "remarks")),
    form.screening.status === "draft" &&
      button(t("Discard this draft"), () => discard(form), { class: "quiet danger", id: "discard" }),
  ];
}
