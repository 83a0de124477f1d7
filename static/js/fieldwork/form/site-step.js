// Which building this is, and where.

import { button, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { mapViews } from "../map-room.js";
import { asAnswers, locate } from "../position.js";
import { neighbourValues } from "../starting.js";
import { allScreenings } from "../storage/notebook.js";
import { zoneProposal } from "./hazard-zone.js";
import { placePickers } from "./places.js";
import { card, fold, pair, question } from "./questions.js";

/** @import { OpenForm } from "./open-form.js" */

/** @param {OpenForm} form */
function gps(form) {
  const status = h("span", { class: "hint grow", role: "status" });
  const find = button(
    t("Take the position from GPS"),
    async () => {
      Object.assign(find, { disabled: true });
      status.textContent = t("Finding the position…");
      try {
        form.set(asAnswers(await locate(0)));
        showAccuracy(form.values.location_accuracy_m);
      } catch (error) {
        status.textContent = `${/** @type {Error} */ (error).message} ${t("You can also type the position.")}`;
      }
      Object.assign(find, { disabled: false });
    },
    { id: "gps" },
  );
  /** @param {number | undefined} metres */
  function showAccuracy(metres) {
    status.textContent = metres == null ? "" : t("Accurate to {metres} m", { metres });
  }
  form.watchState(() => form.values.location_accuracy_m, showAccuracy);
  const pin = button(t("Correct it on the map"), async () => (await mapViews())?.pinDialog(form), {
    id: "pin",
  });
  return h("div", { class: "row" }, find, pin, status);
}

/** Fills blanks only. @param {OpenForm} form */
function copyFromLast(form) {
  const holder = h("div", { class: "row", hidden: true });
  allScreenings().then((screenings) => {
    const last = screenings.find((other) => other.id !== form.screening.id && other.status === "submitted");
    if (!last || form.screening.status !== "draft") return;
    holder.hidden = false;
    holder.append(
      button(t("Copy from the last building"), () => form.set(neighbourValues(last.values, form.values)), {
        id: "copy-last",
      }),
      h("span", { class: "hint grow" }, t("Its address and soil, never its structure.")),
    );
  });
  return holder;
}

/** @param {OpenForm} form */
export function siteStep(form) {
  const codes = pair(form, "ref", "block");
  for (const input of codes.querySelectorAll("input")) input.readOnly = Boolean(form.screening.assigned);
  const place = placePickers(form);
  const more = ["operator", "contact", "phone", "postal_code", "registration_plate"];
  return [
    card(question(form, "name"), codes, question(form, "visit_result")),
    card(
      gps(form),
      pair(form, "latitude", "longitude"),
      copyFromLast(form),
      place,
      question(form, "address"),
      question(form, "hazard_zone"),
      zoneProposal(form, place),
      fold(
        t("Operator, contact and codes"),
        more.some((name) => form.values[name]),
        pair(form, ...more),
      ),
    ),
  ];
}
