// A tablet whose battery ran flat can start years ago. It is told by the latest time that it ever heard of.

import { correctClock, now, solarText, today } from "../common/calendar.js";
import { localDigits, t } from "../common/language.js";
import { pickDate } from "./form/date-picker.js";

const KEY = "larzeh-clock";
const SLACK_MS = 36 * 3_600_000;
/** @type {{latest: number, correction: number, answeredOn?: string}} */
const clock = { latest: 0, correction: 0, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };

function settle() {
  // Someone has set the clock since.
  if (Date.now() > clock.latest - SLACK_MS) clock.correction = 0;
  correctClock(clock.correction);
}

function keep() {
  settle();
  try {
    localStorage.setItem(KEY, JSON.stringify(clock));
  } catch {
    // On a full disk it is known until the page closes.
  }
}

/** @param {string | null} header */
export function noteServerTime(header) {
  clock.latest = Date.parse(header ?? "") || clock.latest;
  keep();
}

/** Asks for the date first, if the clock cannot be right. @param {() => void} goOn */
export function withRightDate(goOn) {
  settle();
  if (now() > clock.latest - SLACK_MS || clock.answeredOn === today()) return goOn();
  const question = t("This tablet's clock says {date}, which cannot be right. Tap today's date.", {
    date: localDigits(solarText(today())),
  });
  /** @param {string} day */
  function answer(day) {
    const correction = Date.parse(day) - Date.parse(today(Date.now()));
    Object.assign(clock, { correction, latest: Date.now() + correction, answeredOn: day });
    keep();
    goOn();
  }
  pickDate(today(clock.latest), answer, question);
}

settle();
