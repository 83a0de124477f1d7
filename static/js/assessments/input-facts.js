// Calculation inputs as the facts that conditions test: `read_facts` in app/services/assessments/companion_results.py.

import { faultIn } from "../fields/values.js";
import { catalogue } from "./catalogue.js";
import { holds } from "./plan.js";

/** @import { Values } from "../common/definition.js" */

/** @param {string} id @param {string} owner A direction or a component. */
export function inputKey(id, owner) {
  return catalogue.inputs[id].scope === "building" ? `input:${id}` : `input:${id}@${owner}`;
}

/**
 * The answers, with each single input under its id. One that the form hides counts as blank.
 * @param {Values} values @param {string[]} ids @param {string} [owner] @param {Values} [more]
 */
export function inputFacts(values, ids, owner = "", more = {}) {
  const facts = { ...values, ...more };
  for (const id of ids) {
    const { field, each, answer, when } = catalogue.inputs[id];
    if (each || answer) continue;
    const value = holds(when ?? {}, facts) ? values[inputKey(id, owner)]?.value : null;
    facts[id] = value == null || faultIn(field, value) ? field.default : value;
  }
  return facts;
}
