// Province, county and city, picked from those that the campaign already has. A new one can still be typed.

import { fill, h } from "../../common/dom.js";
import { folded } from "../../fields/values.js";
import { campaignOf, kit } from "../kit.js";
import { pair } from "./questions.js";

const PLACES = ["province", "county", "city"];

/** @param {import("./open-form.js").OpenForm} form */
export function placePickers(form) {
  const known = kit.places?.[campaignOf(form.screening.campaignId)?.id ?? ""] ?? [];
  const keys = known.map((names) => names.map((name) => folded(name ?? "")));
  /** Those that agree with what is given, down to this level. @param {number} depth */
  function within(depth) {
    const given = PLACES.slice(0, depth).map((name) => folded(form.values[name] ?? ""));
    return known.filter((_, row) => given.every((key, level) => !key || key === keys[row][level]));
  }
  /** @param {(string | null)[][]} rows @param {number} level */
  const namesIn = (rows, level) => [...new Set(rows.flatMap((names) => names[level] ?? []))];
  const element = pair(form, ...PLACES);
  element.classList.add("places");
  element.querySelectorAll("input[id]").forEach((input, level) => {
    const list = h("datalist", { id: `known-${input.id}` });
    input.setAttribute("list", list.id);
    input.after(list);
    form.watchState(
      () => PLACES.slice(0, level).map((name) => form.values[name]),
      () =>
        fill(
          list,
          namesIn(within(level), level).map((value) => h("option", { value })),
        ),
    );
    // A place that is known in only one county or province brings them along.
    input.addEventListener("change", () => {
      const rows = form.values[input.id] ? within(level + 1) : [];
      const wider = PLACES.slice(0, level).map((name, above) => ({ name, names: namesIn(rows, above) }));
      const implied = wider.filter(({ name, names }) => !form.values[name] && names.length === 1);
      form.set(Object.fromEntries(implied.map(({ name, names }) => [name, names[0]])));
    });
  });
  return element;
}
