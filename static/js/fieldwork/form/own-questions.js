// The campaign's own fields, where its manager has put them on the tablets.

import { fields } from "../../common/definition.js";
import { campaignOf } from "../kit.js";
import { dropDown } from "./inputs.js";
import { boundQuestion, card } from "./questions.js";

const MOST_TILES = 8;
/** @param {string} text The office's own words, in either language. */
const asText = (text) => ({ en: text, fa: text });

/** @param {import("./open-form.js").OpenForm} form @param {import("../kit.js").OwnField} own */
function ownQuestion(form, { key, heading, kind, choices }) {
  const listed = [...new Set([...choices, ...[form.values[key] ?? []].flat()])];
  const field = {
    ...fields.name,
    kind: kind === "choice" ? kind : "text",
    label: asText(heading),
    length: 2000,
    choices: listed.map((code) => ({ code, label: asText(code), hint: null })),
  };
  const binding = {
    form,
    name: key,
    field,
    get: () => form.values[key],
    set: (/** @type {unknown} */ value) => form.set({ [key]: value }),
  };
  const element = boundQuestion(
    binding,
    kind === "choice" && listed.length > MOST_TILES ? [dropDown(binding)] : undefined,
  );
  if (kind === "number") element.querySelector("input")?.setAttribute("inputmode", "decimal");
  // A heading may hold spaces, which a reference to an id may not.
  element.removeAttribute("aria-labelledby");
  if (kind === "choice") element.setAttribute("aria-label", heading);
  return element;
}

/** @param {import("./open-form.js").OpenForm} form */
export function ownQuestions(form) {
  const asked = campaignOf(form.screening.campaignId)?.own_fields ?? [];
  return asked.length ? [card(...asked.map((own) => ownQuestion(form, own)))] : [];
}
