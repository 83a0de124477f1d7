// Persian and English. Both are in the page, so switching needs no network.

import { definition, fields } from "./definition.js";
import { h } from "./dom.js";

const COOKIE = "larzeh_language";
const COOKIE_SECONDS = 400 * 86400;

/** @param {string} name */
export function cookie(name) {
  return document.cookie.match(new RegExp(`(?:^|; )${name}=([^;]*)`))?.[1] ?? null;
}

/** @type {"fa" | "en"} */
export let language =
  (new URLSearchParams(location.search).get("lang") ?? cookie(COOKIE)) === "en" ? "en" : "fa";

export function markLanguage() {
  Object.assign(document.documentElement, { lang: language, dir: language === "fa" ? "rtl" : "ltr" });
}

export function switchLanguage() {
  language = language === "fa" ? "en" : "fa";
  document.cookie = `${COOKIE}=${language}; path=/; max-age=${COOKIE_SECONDS}; samesite=lax`;
  history.replaceState(null, "", location.pathname + location.hash);
  markLanguage();
}

/** @param {string | number} number */
export function localDigits(number) {
  if (language !== "fa") return String(number);
  return String(number).replace(/[0-9.]/g, (digit) => (digit === "." ? "٫" : "۰۱۲۳۴۵۶۷۸۹"[Number(digit)]));
}

/** @param {string} message @param {Record<string, string | number>} values */
function filled(message, values) {
  return message.replace(/\{(\w+)\}/g, (_, name) => {
    const value = values[name];
    if (typeof value !== "number") return value;
    return value < 0 ? `\u2066${localDigits(value)}\u2069` : localDigits(value);
  });
}

/** @param {string} message @param {Record<string, string | number>} [values] */
export function t(message, values = {}) {
  return filled((language === "fa" && definition.messages[message]) || message, values);
}

/** @param {import("./definition.js").Text | null | undefined} text @param {Record<string, string | number>} [values] */
export function say(text, values) {
  if (!text) return "";
  return values ? filled(text[language], values) : text[language];
}

/** @param {string} topic @param {string} code */
export function word(topic, code) {
  return say(definition.wording[topic][code]);
}

/** @param {string[]} names Field names. */
export function labels(names) {
  return names.map((name) => say(fields[name]?.label) || name).join(language === "fa" ? "، " : ", ");
}

/** A score, isolated so that its sign stays on the left. @param {number} tenths */
export function points(tenths, signed = false) {
  return h("bdi", { dir: "ltr" }, localDigits((signed && tenths > 0 ? "+" : "") + (tenths / 10).toFixed(1)));
}
