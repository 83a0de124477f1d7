// What follows a finished screening.

import { button, fill, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { followStorage } from "../changes.js";
import { OpenForm } from "../form/open-form.js";
import { resultCard } from "../form/result-views.js";
import { companionsFor } from "../kit.js";
import { startNextBlock, startSameAsLast } from "../starting.js";
import { unsentWork } from "../sync/outbox.js";
import { buildingName, ifReadable, reportLink, screeningNotices, stateTag } from "./parts.js";
import { findScreening, notOnThisTablet } from "./screening.js";

/** @param {string[]} path @param {AbortSignal} closed */
export async function finishedView([id], closed) {
  const screening = await findScreening(id);
  if (!screening) return [notOnThisTablet()];
  const form = new OpenForm(screening, closed);
  const companions = form.result.outcome === "not_surveyed" ? new Set() : companionsFor(screening);
  const state = h("div", { class: "stack", id: "delivery" });
  await followStorage(async () => {
    const unsent = (await unsentWork()).find((work) => work.screening.id === id);
    const summary = unsent
      ? t("Finished and saved on this tablet. It is sent when there is a connection.")
      : ifReadable(t("Finished, and received by the server."));
    fill(
      state,
      h(
        "p",
        { class: "notice row", role: "status" },
        h("span", { class: "grow" }, summary),
        stateTag(form.screening, unsent),
      ),
      screeningNotices(form.screening),
    );
  }, closed);
  return [
    h("h1", { tabindex: -1 }, h("bdi", {}, buildingName(screening.values))),
    state,
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button primary", href: "#/", id: "home" }, t("Back to the list")),
      form.result.outcome !== "not_surveyed" &&
        button(t("Next block, same as this one"), () => startSameAsLast(form.screening), {
          id: "same-block",
        }),
      button(t("Another building on this site"), () => startNextBlock(form.screening), { id: "next-block" }),
      h("a", { class: "button", href: `#/screening/${id}` }, t("Edit")),
    ),
    h(
      "div",
      { class: "actions" },
      !["incomplete", "not_surveyed"].includes(form.result.outcome) &&
        h("a", { class: "button", href: `#/assess/${id}`, id: "assess" }, t("Qualitative stage")),
      companions.size > 0 &&
        h("a", { class: "button", href: `#/companions/${id}`, id: "companions" }, t("Companion assessments")),
      reportLink(id),
    ),
    companions.has("hospital") &&
      screening.values.current_use === "health" &&
      !screening.values["companion:hospital"] &&
      h(
        "p",
        { class: "notice", id: "proposed" },
        t(
          "For a hospital or clinic, the non-structural survey is proposed. It is among the companion assessments.",
        ),
      ),
    resultCard(form),
  ];
}
