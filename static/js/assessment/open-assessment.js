// A screening's qualitative stage while it is open: its plan, and the server's calculations for it.

import { say, word } from "../common/language.js";
import { followStorage } from "../field/changes.js";
import { readFact, writeFact } from "../field/storage/database.js";
import { fetchScreening } from "../field/sync/inbox.js";
import { ask } from "../field/sync/server.js";
import { readable } from "../method/values.js";
import { catalogue } from "./catalogue.js";
import { plan, slotsOf } from "./plan.js";

/** @import { Text } from "../common/definition.js" */
/** @import { Section, Slot } from "./plan.js" */
/**
 * @typedef {object} Panel See app/services/panels.py.
 * @property {string} calculator
 * @property {string | null} direction
 * @property {string | null} state
 * @property {string | null} slot
 * @property {string} headline
 * @property {number | null} governing_storey
 * @property {{text: string, source: string, clause: string}[]} steps
 * @property {[number, string, string | null][]} storeys
 * @property {Text[]} notes
 * @property {Text[]} missing
 * @property {string[]} plots
 */
/** @typedef {{inputs: string, calculations: Panel[], proposals: Record<string, string>}} Results */

const CALCULATED_FROM = [
  "system_x",
  "system_y",
  "storeys",
  "soil_type",
  "hazard_zone",
  "assessment_level",
  "performance_level",
  "diaphragm",
];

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
  /** @type {Results | null} */
  #kept = null;
  #inputs = "";

  /** @param {import("../field/form/open-form.js").OpenForm} form */
  constructor(form) {
    this.form = form;
    form.watch(() => {
      this.sections = plan(readable(form.values));
      this.slots = new Map(slotsOf(this.sections).map((slot) => [slot.key, slot]));
      const waived = [...this.slots.values()].filter(
        (slot) => (slot.item.check ?? slot.item.evidence) && slot.state === "not_applicable",
      );
      this.#inputs = JSON.stringify([
        this.#inputKeys().map((key) => [key, form.values[key]]),
        waived.map((slot) => slot.key),
      ]);
    });
    const refresh = () => this.#refresh().catch(() => {});
    followStorage(refresh, form.closed);
    addEventListener("online", refresh, { signal: form.closed });
  }

  #inputKeys() {
    return [
      ...CALCULATED_FROM,
      ...Object.keys(this.form.values)
        .filter((key) => key.startsWith("input:"))
        .sort(),
    ];
  }

  /** Null unless they were calculated from exactly what the form now holds. */
  get results() {
    return this.#kept?.inputs === this.#inputs ? this.#kept : null;
  }

  async #refresh() {
    const { id, pending, baseRevision } = this.form.screening;
    const [fact, inputs] = [`results/${id}`, this.#inputs];
    if (this.results) return;
    this.#kept = (await readFact(fact)) ?? null;
    if (!this.results && this.sections.length && !Object.keys(pending).length) {
      const answer = await ask("GET", `/screenings/${id}/assessment`);
      if (answer.kind !== "ok") return;
      // Someone else has edited it; taking in their changes brings this round again.
      if (answer.json.revision > baseRevision) return void (await fetchScreening(id));
      this.#kept = { inputs, calculations: answer.json.calculations, proposals: answer.json.proposals };
      await writeFact(fact, this.#kept);
    }
    await this.form.reload();
  }

  /** @param {string} page @param {string} [question] */
  address(page, question) {
    return `#/assess/${this.form.screening.id}/${page}${question ? `/${question}` : ""}`;
  }

  /** @param {Slot} slot */
  addressOf(slot) {
    const section = this.sections.find((one) => one.slots.some(({ key }) => key === slot.key));
    return this.address(section ? sectionId(section) : "setup", slot.key);
  }

  /** @param {Slot} slot @param {string | null} value */
  answer({ key, basis }, value) {
    this.form.set({ [`answer:${key}`]: value && { value, basis } });
  }

  /** @param {Slot} slot */
  overrides({ key, answer }) {
    return Boolean(answer) && (this.results?.proposals[key] ?? answer) !== answer;
  }

  /** Each check that a direction needs. @param {string} direction */
  checksOf(direction) {
    const systems = this.systemsOf(direction);
    const asked = [...this.slots.values()].filter(
      (slot) =>
        (slot.direction ?? direction) === direction && !["aside", "not_applicable"].includes(slot.state),
    );
    return Object.entries(catalogue.calculators)
      .filter(
        ([name, { also_for }]) =>
          also_for.some((system) => systems.includes(system)) ||
          asked.some(({ item }) => [item.check, item.evidence].includes(name)),
      )
      .map(([name]) => name);
  }

  /** @param {string} direction @returns {string[]} */
  systemsOf(direction) {
    return this.form.values[`system_${direction}`] ?? this.form.values.system_x ?? [];
  }
}
