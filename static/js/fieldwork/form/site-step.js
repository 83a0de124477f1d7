// Which building this is, and where.

import { button, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { locate } from "../position.js";
import { neighbourValues } from "../starting.js";
import { allScreenings } from "../storage/notebook.js";
import { zoneProposal } from "./hazard-zone.js";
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
        const { latitude, longitude, accuracy } = await locate(0);
        const rounded = (/** @type {number} */ degrees) => Number(degrees.toFixed(6));
        form.set({
          latitude: rounded(latitude),
          longitude: rounded(longitude),
          location_accuracy_m: Math.min(Math.ceil(accuracy), 1e6),
        });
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
  return h("div", { class: "row" }, find, status);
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
  const place = pair(form, "province", "city");
  const more = ["county", "operator", "contact", "phone", "postal_code", "registration_plate"];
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
        t("County, operator, contact and codes"),
        more.slice(1).some((name) => form.values[name]),
        ...[0, 2, 4].map((first) => pair(form, ...more.slice(first, first + 2))),
      ),
    ),
  ];
}
