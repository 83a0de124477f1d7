// The form for one screening: its steps, with the score always in view.

import { button, fill, h } from "../../common/dom.js";
import { localDigits, t } from "../../common/language.js";
import { featuresStep, useStep } from "../form/answer-steps.js";
import { copiedStep } from "../form/copied-step.js";
import { finish, finishStep } from "../form/finish-step.js";
import { OpenForm } from "../form/open-form.js";
import { takePosition } from "../form/own-position.js";
import { picturesStep } from "../form/pictures-step.js";
import { scoreBar } from "../form/result-views.js";
import { stepsOf } from "../form/route.js";
import { siteStep } from "../form/site-step.js";
import { structureStep } from "../form/structure-step.js";
import { untouched } from "../starting.js";
import { readScreening } from "../storage/notebook.js";
import { hasUnsentAnswers } from "../storage/records.js";
import { fetchScreening } from "../sync/inbox.js";
import { officePage } from "../sync/rounds.js";
import { buildingName, ifReadable, screeningNotices } from "./parts.js";

/** @import { Child } from "../../common/dom.js" */

/** @type {Record<string, {title: () => string, build: (form: OpenForm) => Child[]}>} */
const STEPS = {
  copied: { title: () => t("Copied"), build: copiedStep },
  site: { title: () => t("Site"), build: siteStep },
  structure: { title: () => t("Structure"), build: structureStep },
  features: { title: () => t("Features"), build: featuresStep },
  use: { title: () => t("Use"), build: useStep },
  pictures: { title: () => t("Pictures"), build: picturesStep },
  finish: { title: () => t("Result"), build: finishStep },
};

/** The tablet's copy at once, if it has one; the server's newer one follows. @param {string} id */
export async function findScreening(id) {
  const local = (await readScreening(id)) ?? untouched(id);
  const fetching = !local || local.onServer ? fetchScreening(id).catch(() => {}) : null;
  return local ?? (await fetching, readScreening(id));
}

export function notOnThisTablet() {
  return h(
    "p",
    { class: "empty" },
    ifReadable(t("This screening is not on this tablet, and the server did not give it.")),
    h("a", { class: "button", href: "#/" }, t("Back to the list")),
  );
}

/** @param {OpenForm} form */
export function formHeading(form) {
  const title = h("h1", { tabindex: -1, class: "grow" });
  const notices = h("div", { class: "stack" });
  form.watchState(
    () => buildingName(form.values),
    (name) => fill(title, h("bdi", {}, name)),
  );
  form.watchState(
    () => [form.screening.conflicts, form.screening.archived, form.screening.refusal, form.screening.review],
    () => fill(notices, screeningNotices(form.screening)),
  );
  const back =
    officePage && h("a", { href: officePage, id: "back-to-office" }, t("Back to the building's page"));
  return { title: h("div", { class: "row" }, title, back), notices };
}

/** @param {OpenForm} form @param {string} current */
function navigation(form, current) {
  const tabs = h("nav", { class: "steps", "aria-label": t("Steps") });
  const turns = h("div", { class: "turns" });
  form.watchState(
    () => [
      ...(form.screening.copied && form.screening.status === "draft" ? ["copied"] : []),
      ...stepsOf(form.facts),
    ],
    (steps) => {
      const href = (/** @type {string} */ step) => `#/screening/${form.screening.id}/${step}`;
      const tab = (/** @type {string} */ step, /** @type {number} */ index) =>
        h(
          "a",
          { href: href(step), "data-step": step, "aria-current": step === current && "step" },
          h("b", {}, localDigits(index + 1)),
          h("span", {}, STEPS[step].title()),
        );
      const before = steps[steps.indexOf(current) - 1];
      const after = current === "copied" ? "pictures" : steps[steps.indexOf(current) + 1];
      fill(tabs, steps.map(tab));
      fill(
        turns,
        h("a", { class: "button", href: before ? href(before) : "#/" }, before ? t("Previous") : t("List")),
        after
          ? h("a", { class: "button primary", id: "next", href: href(after) }, t("Next"))
          : button(t("Finish"), () => finish(form), { class: "primary", id: "finish" }),
      );
    },
  );
  return { tabs, turns };
}

/** @param {string[]} path The screening and its step. @param {AbortSignal} closed */
export async function screeningView([id, wanted], closed) {
  const screening = await findScreening(id);
  if (!screening) return [notOnThisTablet()];
  if (
    screening.discarded ||
    (screening.archived && screening.status === "draft" && !hasUnsentAnswers(screening))
  ) {
    return [
      h(
        "p",
        { class: "empty" },
        t("This draft was discarded."),
        h("a", { class: "button", href: "#/" }, t("Back to the list")),
      ),
    ];
  }
  const form = new OpenForm(screening, closed);
  const step = wanted in STEPS ? wanted : "site";
  const { tabs, turns } = navigation(form, step);
  const { title, notices } = formHeading(form);
  if (step === "structure" && screening.assigned && screening.status === "draft")
    title.append(
      h(
        "a",
        { class: "button quiet estimate", id: "no-entry", href: `#/screening/${id}/site/visit_result` },
        t("Could not get in?"),
      ),
    );
  takePosition(form);
  return [
    title,
    tabs,
    notices,
    ...STEPS[step].build(form),
    h("footer", { class: "dock" }, scoreBar(form), turns),
  ];
}
