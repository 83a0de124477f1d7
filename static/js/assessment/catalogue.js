// The server's own sheets and calculation inputs. The service worker keeps them for offline use.

/** @import { Field, Text } from "../common/definition.js" */
/** @typedef {Record<string, unknown[] | number>} Conditions */
/**
 * @typedef {object} Limit
 * @property {Text} quantity
 * @property {string} unit
 * @property {string} compare
 * @property {number | string | null} LS
 * @property {number | string | null} IO
 * @property {number | string | null} supplementary
 * @property {string | null} supplementary_compare
 * @property {Conditions} when
 * @property {Text | null} applies_if
 */
/**
 * @typedef {object} Item
 * @property {string} id
 * @property {string} group
 * @property {Text} title
 * @property {Text} requirement
 * @property {string[]} performance
 * @property {Conditions} when
 * @property {Text | null} applies_if
 * @property {boolean} directional
 * @property {string[]} varies_with
 * @property {string | null} same_as
 * @property {string | null} check
 * @property {string | null} evidence
 * @property {string} limits_mode
 * @property {Limit[]} limits
 * @property {Text | null} doubt
 */
/** @typedef {{field: Field, unit: string, shown: string, units: Record<string, number>, per_storey: boolean, whole: boolean, when: Conditions | null}} Input */
/**
 * @typedef {object} Catalogue
 * @property {Record<string, Item>} items
 * @property {Record<string, {title: Text, system: string | null, when: Conditions, items: string[]}>} sheets
 * @property {{id: string, text: Text, when: Conditions, sheet: string | null, not_asked: string | null, compliant: string[]}[]} cautions
 * @property {Record<string, Input>} inputs
 * @property {Record<string, {title: Text, inputs: string[], also_for: string[], fixed: Record<string, unknown>}>} calculators
 */

/** @type {Catalogue} */
export const catalogue = await (await fetch("/field-checklists.json")).json();
