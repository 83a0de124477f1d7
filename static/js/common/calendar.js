// The Solar Hijri calendar, through Intl. A day is an ISO string, so no time zone can shift it.

const DAY_MS = 86_400_000;
export const GREGORIAN_OFFSET = 621;
/** @type {Intl.DateTimeFormat | undefined} */
let solar;

/** @param {string} day @param {number} count */
export function addDays(day, count) {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

let correctionMs = 0;

/** For a device whose clock is wrong. @param {number} milliseconds */
export function correctClock(milliseconds) {
  correctionMs = milliseconds;
}

export const now = () => Date.now() + correctionMs;

/** @param {number} [instant] */
export function today(instant = now()) {
  return new Date(instant - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** @param {string} day @returns {number[]} Year, month and day. */
export function toSolar(day) {
  solar ??= new Intl.DateTimeFormat("en-u-ca-persian-nu-latn", { timeZone: "UTC" });
  const parts = solar.formatToParts(new Date(day));
  return ["year", "month", "day"].map((type) => Number(parts.find((part) => part.type === type)?.value));
}

/** @param {number} year @param {number} month @param {number} day @returns {string | null} Null if there is no such day. */
export function fromSolar(year, month, day) {
  const daysIn = (month - 1) * 30 + Math.min(month - 1, 6) + day - 1;
  // The year begins between 19 and 22 March.
  for (const start of [19, 20, 21, 22]) {
    const candidate = addDays(`${year + GREGORIAN_OFFSET}-03-${start}`, daysIn);
    if (toSolar(candidate).join() === [year, month, day].join()) return candidate;
  }
  return null;
}

/** @param {string} day */
export function solarText(day) {
  return toSolar(day)
    .map((part) => String(part).padStart(2, "0"))
    .join("/");
}
