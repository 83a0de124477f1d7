// The Solar Hijri calendar. A day is an ISO string, so no time zone can shift it.

const DAY_MS = 86_400_000;
export const GREGORIAN_OFFSET = 621;
// The calendar has 8 leap years in 33. Intl knows it too, but takes a slow tablet a sixth of a second to start.
const CYCLE_DAYS = 33 * 365 + 8;
const DAYS_BEFORE_1970 = 492_268;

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
  const days = Math.floor(Date.parse(day) / DAY_MS) + DAYS_BEFORE_1970;
  const year = 1 + Math.floor((33 * days + 3) / CYCLE_DAYS);
  const ofYear = days - 365 * (year - 1) - Math.floor((8 * year + 21) / 33);
  const month = Math.floor(ofYear < 6 * 31 ? ofYear / 31 : (ofYear - 6) / 30);
  return [year, month + 1, ofYear - month * 30 - Math.min(month, 6) + 1];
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
