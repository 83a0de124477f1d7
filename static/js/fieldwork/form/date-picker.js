// A month of the Solar Hijri calendar to tap a day in.

import { fromSolar, toSolar } from "../../common/calendar.js";
import { button, fill, h, showDialog } from "../../common/dom.js";
import { language, localDigits, t } from "../../common/language.js";

const A_SATURDAY = Date.UTC(2000, 0, 1);

/** @param {Intl.DateTimeFormatOptions} parts @param {number | string} day */
function named(parts, day) {
  return new Date(day).toLocaleDateString(`${language}-u-ca-persian`, { ...parts, timeZone: "UTC" });
}

/** @param {string} chosen @param {(day: string) => void} choose @param {string} [question] */
export function pickDate(chosen, choose, question) {
  const dialog = showDialog({ class: "calendar", "aria-label": t("Choose a date") });
  const weekdays = [0, 1, 2, 3, 4, 5, 6].map((offset) =>
    named({ weekday: "narrow" }, A_SATURDAY + offset * 86_400_000),
  );

  /** @param {number} months Since the start of the calendar. */
  function show(months) {
    const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
    const days = Array.from({ length: 31 }, (_, index) => fromSolar(year, month, index + 1) ?? []).flat();
    const blanks = Array.from({ length: (new Date(days[0]).getUTCDay() + 1) % 7 }, () => h("span"));
    const dayButton = (/** @type {string} */ day, /** @type {number} */ index) =>
      button(localDigits(index + 1), () => (choose(day), dialog.close()), {
        class: day === chosen ? "primary" : "quiet",
      });
    fill(
      dialog,
      question && h("p", { class: "notice warn" }, question),
      h(
        "header",
        { class: "row" },
        button("‹", () => show(months - 1), { "aria-label": t("Previous month") }),
        h("h2", { class: "grow" }, `${named({ month: "long" }, days[0])} ${localDigits(year)}`),
        button("›", () => show(months + 1), { "aria-label": t("Next month") }),
      ),
      h(
        "div",
        { class: "days" },
        weekdays.map((name) => h("small", {}, name)),
        blanks,
        days.map(dayButton),
      ),
      button(t("Cancel"), () => dialog.close()),
    );
  }
  const [year, month] = toSolar(chosen);
  show(year * 12 + month - 1);
}
