// Which companion items a building is asked: app/services/assessments/companions.py.

import { catalogue } from "./catalogue.js";
import { inputFacts } from "./input-facts.js";
import { holds, slotFor } from "./plan.js";

/** @import { Values } from "../common/definition.js" */

/** @param {Values} values */
export const begunIn = (values) =>
  Object.keys(catalogue.companions).filter((name) => values[`companion:${name}`]);

/** @param {string} name @param {Values} values */
export function companionFacts(name, values) {
  const { inputs, calculators, derived } = catalogue.companions[name];
  const facts = inputFacts(values, [
    ...inputs,
    ...calculators.flatMap((one) => catalogue.calculators[one].inputs),
  ]);
  for (const [fact, { override, needs, rules }] of Object.entries(derived)) {
    const isReady = needs.every((need) => facts[need] != null);
    facts[fact] =
      facts[override ?? ""] ??
      (isReady ? rules.find(([, conditions]) => holds(conditions, facts))?.[0] : null);
  }
  return facts;
}

/** @param {Values} values @returns {import("./plan.js").Section[]} */
export function companionPlan(values) {
  return begunIn(values).flatMap((name) => {
    const facts = companionFacts(name, values);
    const slots = catalogue.companions[name].items.map((key) =>
      slotFor(catalogue.items[key], name, null, facts),
    );
    return slots.length ? { sheet: name, direction: null, slots } : [];
  });
}

/** The register's ids, in order. @param {Values} values */
export function componentsIn(values) {
  const orderOf = (/** @type {string} */ key) => values[key].order ?? 0;
  return Object.keys(values)
    .filter((key) => key.startsWith("component:") && values[key] && !values[key].removed)
    .sort((one, other) => orderOf(one) - orderOf(other) || (one < other ? -1 : 1))
    .map((key) => key.split(":")[1]);
}
