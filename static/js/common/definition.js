// The server's field declaration, methods' tables and messages, as embedded in the page.

/** @typedef {{en: string, fa: string}} Text */
/** @typedef {Record<string, any>} Values Answers by key; an unanswered one is absent. */
/** @typedef {{code: string | number, label: Text, hint: Text | null}} Choice */
/**
 * @typedef {object} Field
 * @property {string} kind
 * @property {Text} label
 * @property {Text | null} hint
 * @property {Choice[]} choices
 * @property {boolean} open
 * @property {any} default
 * @property {boolean} exact
 * @property {number} length
 * @property {[number, number]} range
 * @property {number} decimals
 */
/**
 * @typedef {object} Definition
 * @property {Record<string, Field>} fields
 * @property {Record<string, Record<string, Text>>} wording
 * @property {Record<string, Text>} faults
 * @property {Record<string, string>} messages
 * @property {Record<string, {title: Text, systems: string[], table: any}>} methods
 * @property {number[]} bounds
 * @property {number} maxPhotoMb
 */

/** @type {Definition} */
export const definition = JSON.parse(document.getElementById("definition")?.textContent ?? "");
export const { fields } = definition;
