// A screening's sheets while they are open: their plan, and the server's calculations for them.

import { say, word } from "../common/language.js";
import { followStorage } from "../fieldwork/changes.js";
import { readFact, writeFact } from "../fieldwork/storage/database.js";
import { fetchScreening } from "../fieldwork/sync/inbox.js";
import { ask } from "../fieldwork/sync/server.js";
import { readable } from "../fields/values.js";
import { slotsOf } from "./plan.js";
import { signatureOf } from "./standing.js";

/** @import { Text, Values } from "../common/definition.js" */
/** @import { Section, Slot } from "./plan.js" */
/**
 * @typedef {object} Panel See app/services/assessments/calculation_results.py.
 * @property {string} calculator
 * @property {string | null} direction
 * @property {string | null} component
 * @property {boolean} indicative
 * @property {{label: Text, value: Text, state: string | null}[]} figures
 * @property {Text[]} remedies
 * @property {string | null} state
 * @property {string | null} slot
 * @property {string} headline
 * @property {number | null} governing_storey
 * @property {{text: string, source: string, mark: string, clause: string}[]} steps
 * @property {[number, string, string | null][]} storeys
 * @property {Text[]} notes
 * @property {Text[]} missing
 * @property {string[]} plots
 * @property {{key: string, token: string, text: Text}[]} warnings
 */
/** @typedef {{calculations: Panel[], proposals: Record<string, string>}} Results */
/**
 * What the qualitative stage and the companions each do in their own way.
 * @typedef {object} Course
 * @property {string} view Its name in the address.
 * @property {string} resource The server's results, under the screening's path.
 * @property {(document: any) => Results} resultsIn
 * @property {(values: Values) => Section[]} plan
 * @property {(values: Values, slot: Slot) => Values} factsFor
 * @property {(values: Values, slots: Slot[]) => unknown} calculatedFrom Beside the inputs.
 * @property {(slot: Slot) => [string, string?]} calculationOf Its page and card.
 */

/** @param {{title: Text}} thing @param {string | null} direction */
export function titled({ title }, direction) {
  return say(title) + (direction ? ` (${word("direction", direction)})` : "");
}

/** @param {Section} section */
export const sectionId = ({ sheet, direction }) => (direction ? `${sheet}.${direction}` : sheet);

export class OpenAssessment {
  /** @type {Section[]} */
  sections = [];
  /** @type {Map<string, Slot>} */
  slots = new Map();
  /** @type {(Results & {inputs: string}) | null} */
  #kept = null;
  #inputs = "";

  /** @param {import("../fieldwork/form/open-form.js").OpenForm} form @param {Course} course */
  constructor(form, course) {
    this.form = form;
    this.course = course;
    form.watch(() => {
      this.sections = course.plan(readable(form.values));
      this.slots = new Map(slotsOf(this.sections).map((slot) => [slot.key, slot]));
      this.#inputs = signatureOf(form.values, course.calculatedFrom(form.values, [...this.slots.values()]));
    });
    const refresh = () => this.#refresh().catch(() => {});
    followStorage(refresh, form.closed);
    addEventListener("online", refresh, { signal: form.closed });
  }

  /** Null unless they were calculated from exactly what the form now holds. */
  get results() {
    return this.#kept?.inputs === this.#inputs ? this.#kept : null;
  }

  async #refresh() {
    if (this.results) return;
    // The form may not have seen the receipt yet.
    await this.form.reload();
    const { id, pending, baseRevision } = this.form.screening;
    const [fact, inputs] = [`${this.course.resource}/${id}`, this.#inputs];
    this.#kept = (await readFact(fact)) ?? null;
    if (!this.results && !Object.keys(pending).length) {
      const answer = await ask("GET", `/screenings/${id}/${this.course.resource}`);
      if (answer.kind !== "ok") return;
      // Someone else has edited it; taking in their changes brings this round again.
      if (answer.json.revision > baseRevision) return void (await fetchScreening(id));
      this.#kept = { inputs, ...this.course.resultsIn(answer.json) };
      await writeFact(fact, this.#kept);
    }
    await this.form.reload();
  }

  /** @param {string} page @param {string} [question] */
  address(page, question) {
    return `#/${this.course.view}/${this.form.screening.id}/${page}${question ? `/${question}` : ""}`;
  }

  /** @param {Slot} slot */
  addressOf(slot) {
    const section = this.sections.find((one) => one.slots.some(({ key }) => key === slot.key));
    return this.address(section ? sectionId(section) : "setup", slot.key);
  }

  /** @param {Slot[]} slots @param {string | null} value */
  answer(slots, value) {
    this.form.set(
      Object.fromEntries(slots.map(({ key, basis }) => [`answer:${key}`, value && { value, basis }])),
    );
  }

  /** @param {Slot} slot */
  overrides({ key, answer }) {
    return Boolean(answer) && (this.results?.proposals[key] ?? answer) !== answer;
  }

  /** @param {Slot} slot */
  calculationAddress(slot) {
    return this.address(...this.course.calculationOf(slot));
  }

  /** @param {Slot} slot */
  factsFor(slot) {
    return this.course.factsFor(this.form.values, slot);
  }
}
