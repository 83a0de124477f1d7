// Reads what is typed, as app/fields does on the server. One set of cases tests both.

import { GREGORIAN_OFFSET, addDays, fromSolar, toSolar, today } from "../common/calendar.js";
import { fields } from "../common/definition.js";

/** @import { Field, Values } from "../common/definition.js" */

const FIRST_GREGORIAN_YEAR = 1800;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([,.٬\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,٫/](\d+))?$/;

export class BadValue extends Error {
  /** @param {string} code @param {Record<string, string | number>} [values] */
  constructor(code, values = {}) {
    super(code);
    this.code = code;
    this.values = values;
  }
}

/** Latin digits, and no invisible direction marks. @param {string} text */
export function plain(text) {
  return text
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\u061c\ufeff]/g, "")
    .replace(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .trim();
}

/** @param {string} text */
function persianLetters(text) {
  return text.replace(/[يى]/g, "ی").replace(/ك/g, "ک");
}

/** Letters and digits alone, as app/i18n/folding.py leaves them. @param {string} text */
export function folded(text) {
  const letters = persianLetters(plain(text.normalize("NFKD"))).toLowerCase();
  return letters.replace(/[ةە]/g, "ه").replace(/[^\p{L}\p{N}]|[ءـ]/gu, "");
}

/** @param {string} typed @param {boolean} large The field runs into thousands. */
function readNumber(typed, large) {
  let text = plain(typed).replace(/[−–]/g, "-").replace(/،/g, ",").replace(/['’]/g, "٬");
  const grouped = large ? text.match(GROUPED) : null;
  if (grouped) {
    const [, whole, separator, fraction] = grouped;
    const groups = whole.split(separator);
    if (separator === "." && groups.length === 2 && !fraction)
      throw new BadValue("ambiguous_number", { value: typed });
    text = `${groups.join("")}.${fraction ?? ""}`;
  }
  text = text.replace(/[,٫/]/g, ".");
  if (!PLAIN.test(text)) throw new BadValue("not_a_number", { value: typed });
  return Number(text);
}

/** @param {Field} field @param {string | number} raw */
function readQuantity(field, raw) {
  const [low, high] = field.range;
  const value = typeof raw === "number" ? raw : readNumber(raw, high >= 1000);
  if (value < low || value > high) throw new BadValue("out_of_range", { value: String(raw), low, high });
  if (field.kind === "decimal") return Number(value.toFixed(field.decimals));
  if (!Number.isInteger(value)) throw new BadValue("not_whole", { value: String(raw) });
  return value;
}

/** @param {string} typed */
function typedYear(typed) {
  try {
    return readNumber(typed, true);
  } catch {
    return NaN;
  }
}

/** @param {string} typed */
export function isGregorianYear(typed) {
  return typedYear(typed) >= FIRST_GREGORIAN_YEAR;
}

/** @param {string} typed */
function readYear(typed) {
  let year = typedYear(typed);
  if (year >= 20 && year <= 99) year += 1300;
  else if (year >= FIRST_GREGORIAN_YEAR) year -= GREGORIAN_OFFSET;
  const plausible = year >= FIRST_GREGORIAN_YEAR - GREGORIAN_OFFSET && year <= toSolar(today())[0] + 1;
  if (!Number.isInteger(year) || !plausible) throw new BadValue("not_a_year", { value: typed });
  return year;
}

/** @param {number} year */
const isSolarYear = (year) => year >= 1300 && year < 1499;

/** @param {string} typed */
function yearMonthDay(typed) {
  const text = plain(typed).replace(/[T\s]+\d{1,2}:\d\d.*/, "");
  const parts =
    text.match(/^(\d{4})(\d\d)(\d\d)$/) ?? text.match(/^(\d{1,4})\s*[-/.٫]\s*(\d\d?)\s*[-/.٫]\s*(\d{1,4})$/);
  if (!parts) throw new BadValue("not_a_date", { value: typed });
  const [first, middle, last] = parts.slice(1).map(Number);
  if (last < 1000) return [first, middle, last];
  if (isSolarYear(last) || first > 12 || first === middle) return [last, middle, first];
  if (middle > 12) return [last, first, middle];
  throw new BadValue("ambiguous_date", { value: typed });
}

/** @param {string} typed */
function readDate(typed) {
  const [year, month, day] = yearMonthDay(typed);
  let found = isSolarYear(year) ? fromSolar(year, month, day) : null;
  if (year > 1921 && year < 2120 && month >= 1 && month <= 12) {
    const start = `${year}-${String(month).padStart(2, "0")}`;
    found = addDays(`${start}-01`, day - 1);
    if (!found.startsWith(start)) found = null;
  }
  if (!found) throw new BadValue("not_a_date", { value: typed });
  return found;
}

/** @param {Field} field @param {string} typed */
function readText(field, typed) {
  if ([...typed].length > field.length) throw new BadValue("too_long", { limit: field.length });
  if (field.kind === "long_text") return typed.replace(/\r\n?/g, "\n");
  const line = typed.replace(/\s+/g, " ");
  return field.kind === "code" ? persianLetters(plain(line)) : line;
}

/** Taps give valid choices; anything else came in a draft from another program. @param {Field} field @param {any} raw */
function checkTapped(field, raw) {
  /** @param {unknown} code */
  const known = (code) => field.open || field.choices.some((choice) => choice.code === code);
  const valid = {
    yes_no: typeof raw === "boolean",
    choice: known(raw),
    choices: Array.isArray(raw) && raw.every(known),
  };
  if (!Reflect.get(valid, field.kind)) throw new BadValue("wrong_type");
  return raw;
}

/** The value in its stored form, or null where unanswered. Throws BadValue. @param {Field} field @param {any} raw */
export function readValue(field, raw) {
  if (raw == null || (typeof raw === "string" && !plain(raw))) return null;
  const typed = String(raw).trim();
  switch (field.kind) {
    case "integer":
    case "decimal":
      return readQuantity(field, typeof raw === "number" ? raw : typed);
    case "year":
      return readYear(typed);
    case "date":
      return readDate(typed);
    case "text":
    case "long_text":
    case "code":
      return readText(field, typed);
  }
  return raw === field.default || raw.length === 0 ? null : checkTapped(field, raw);
}

/** @param {Field | undefined} field @param {unknown} raw @returns {BadValue | null} */
export function faultIn(field, raw) {
  try {
    if (field) readValue(field, raw);
    return null;
  } catch (error) {
    if (error instanceof BadValue) return error;
    throw error;
  }
}

/** What to keep of some typing: its value, or else the typing itself. @param {Field} field @param {unknown} raw */
export function valueOrTyping(field, raw) {
  return faultIn(field, raw) ? raw : readValue(field, raw);
}

/** Without the values that cannot be read. @param {Values} values @returns {Values} */
export function readable(values) {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => !faultIn(fields[key], value)));
}
