// The server's own sheets and calculation inputs. The service worker keeps them for offline use.

import { say, word } from "../common/language.js";

/** @import { Field, Text } from "../common/definition.js" */
/** @typedef {Record<string, unknown[] | number>} Conditions */
/** @typedef {number | string | any[]} Tree A number, a symbol, or an operation and its operands. */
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
 * @property {string} key
 * @property {string | null} companion
 * @property {string | null} force
 * @property {string} group
 * @property {Text} title
 * @property {Text} requirement
 * @property {string[]} performance
 * @property {Conditions} when
 * @property {Text | null} applies_if
 * @property {boolean} directional
 * @property {string[]} varies_with
 * @property {string | null} check
 * @property {string | null} evidence
 * @property {string} limits_mode
 * @property {Limit[]} limits
 * @property {Text | null} doubt
 * @property {string | null} clause
 * @property {string | null} confirmed
 */
/**
 * @typedef {object} Input See app/fields/calculators.yaml.
 * @property {Field} field
 * @property {string} unit
 * @property {string} shown
 * @property {Record<string, number>} units
 * @property {string | null} each
 * @property {string | null} counts
 * @property {string} scope
 * @property {string | null} answer
 * @property {boolean} carried
 * @property {Conditions | null} when
 * @property {string | null} fold
 * @property {boolean} in_table
 * @property {boolean} optional
 */
/**
 * @typedef {object} Companion
 * @property {Text} title
 * @property {Text} short
 * @property {Text} rests_on
 * @property {Text} trust
 * @property {Text} findings
 * @property {Record<string, Text>} states
 * @property {Conditions | null} proposed
 * @property {string[]} brings
 * @property {string[]} inputs
 * @property {string[]} calculators
 * @property {string | null} register_of
 * @property {Record<string, {override: string | null, needs: string[], rules: [unknown, Conditions][]}>} derived
 * @property {string[]} items
 */
/**
 * @typedef {object} Catalogue
 * @property {Record<string, Item>} items
 * @property {Record<string, {title: Text, system: string | null, also_for: string[], is_structural: boolean, when: Conditions, items: string[]}>} sheets
 * @property {{id: string, text: Text, when: Conditions, sheet: string | null, not_asked: string[], compliant: string[]}[]} cautions
 * @property {Record<string, Input>} inputs
 * @property {Record<string, {title: Text, inputs: string[], also_for: string[], is_for_masonry: boolean, fixed: Record<string, unknown>, when: Conditions}>} calculators
 * @property {Record<string, Companion>} companions
 * @property {Record<string, [Conditions, Tree][]>} derived
 * @property {Record<string, number[]>} sections
 * @property {{never_minor: string[], strictness: Record<string, number>}} conclusion
 */

/** @type {Catalogue} */
export const catalogue = await (await fetch("/field-checklists.json")).json();

/** A companion may have its own word, such as "gap". @param {string} state @param {string | null} companion */
export function stateWord(state, companion) {
  const own = catalogue.companions[companion ?? ""]?.states[state];
  return own ? say(own) : word("state", state);
}
