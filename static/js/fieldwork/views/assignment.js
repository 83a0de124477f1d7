// An assigned building, with the ways to reach it.

import { solarText, today } from "../../common/calendar.js";
import { button, h } from "../../common/dom.js";
import { localDigits, t, word } from "../../common/language.js";
import { plain } from "../../fields/values.js";
import { isApple } from "../offline.js";
import { metresTo } from "../position.js";
import { startAssigned } from "../starting.js";
import { buildingName } from "./parts.js";

/** @import { Values } from "../../common/definition.js" */

/** A list may give several numbers in one cell; this is the first. @param {Values} fields */
function phoneLink({ phone, contact }) {
  const runs = plain(phone ?? "")
    .replace(/[()]/g, "")
    .split(/[^0-9+ -]+/);
  const join = (/** @type {string} */ number, /** @type {string} */ part) =>
    number.length >= 7 && number.length + part.length > 13 ? `${number}|` : number + part;
  const numbers = runs.flatMap((run) => run.split(/[ -]+/).reduce(join, "").split("|"));
  const number = numbers.find((one) => one.length > 4);
  const title = [t("Call"), contact].filter(Boolean).join(" ");
  return (
    number &&
    h("a", { class: "button", href: `tel:${number}`, title }, h("bdi", { dir: "ltr" }, localDigits(number)))
  );
}

/** Each system hands its own kind of address to its navigation app. @param {Values} fields */
function directionsLink({ latitude, longitude }) {
  const place = `${latitude},${longitude}`;
  const href = isApple() ? `maps://?daddr=${place}` : `geo:${place}?q=${place}`;
  return latitude != null && longitude != null && h("a", { class: "button", href }, t("Directions"));
}

/** @param {import("../kit.js").Assignment} assignment */
export function assignmentRow(assignment) {
  const { fields, visit_result, due_date, second_visit } = assignment;
  const metres = metresTo(fields);
  const distance =
    metres < 1000
      ? t("{metres} m", { metres: Math.round(metres) })
      : t("{kilometres} km", { kilometres: Number((metres / 1000).toFixed(1)) });
  const details = [fields.city, fields.address, visit_result && word("reason", visit_result)]
    .filter(Boolean)
    .join(" | ");
  const start = button(
    [
      h(
        "span",
        { class: "grow" },
        h("bdi", { class: "label" }, buildingName(fields)),
        h(
          "small",
          {},
          h("bdi", {}, details),
          " ",
          second_visit &&
            h(
              "span",
              { class: "tag warn" },
              [t("Second visit"), second_visit.reason].filter(Boolean).join(": "),
            ),
          " ",
          due_date &&
            h(
              "span",
              { class: due_date < today() ? "tag bad" : "tag" },
              t("Due {date}", { date: localDigits(solarText(due_date)) }),
            ),
        ),
      ),
      metres < Infinity && h("span", { class: "hint" }, distance),
    ],
    () => startAssigned(assignment),
    { class: "entry row" },
  );
  return h("div", { class: "assignment" }, start, phoneLink(fields), directionsLink(fields));
}
