// The structure: a frame or bearing walls, then its type, and for masonry its roof.

import { button, h, picture } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { isMasonry } from "../../methods/masonry/method.js";
import { exemptFrom, table } from "../../methods/pub364/score.js";
import { candidatesOf, isFrame } from "../../methods/screening.js";
import { tiles } from "./inputs.js";
import { lookAlikesButton } from "./look-alikes.js";
import { bind, card, fold, pair, question, when } from "./questions.js";
import { exemptionNotice, familyNotice } from "./result-views.js";
import { formLength } from "./route.js";

/** @import { OpenForm } from "./open-form.js" */

/** @type {Record<string, (system: string) => boolean>} */
const FAMILIES = { frame: isFrame, walls: isMasonry };
/** @param {string} system */
const isOther = (system) => !isFrame(system) && !isMasonry(system);
/** @param {OpenForm} form @param {string} name @returns {string[]} */
const listedIn = (form, name) => [form.values[name] ?? []].flat();

/** The roof decides the class of masonry, so it is asked here. @param {import("../../common/definition.js").Values} facts */
export const asksRoofFirst = (facts) => candidatesOf(facts).some(isMasonry) && formLength(facts) === "full";

/** It only narrows the types that are shown, so it is no answer and is not saved. @param {OpenForm} form */
function familyQuestion(form) {
  /** @type {string} */
  let chosen;
  // A type that is tapped first answers this too.
  form.watch(() => {
    const present = Object.keys(FAMILIES).filter((family) =>
      listedIn(form, "system_x").some(FAMILIES[family]),
    );
    chosen ??= present.length > 1 ? "unsure" : present[0];
  });
  const options = [
    ["frame", t("A frame"), t("Columns and beams carry the floors.")],
    ["walls", t("Bearing walls"), t("Walls carry the floors, even if there are columns inside.")],
    ["unsure", t("I cannot tell"), t("Choose a type of each.")],
  ];
  const buttons = options.map(([family, label, hint]) => {
    const choose = () => ((chosen = family), form.redraw());
    const tile = button(
      [family !== "unsure" && picture(`family-${family}`), h("span", {}, label, h("small", {}, hint))],
      choose,
      { class: "tile", name: "family", value: family },
    );
    form.watch(() => tile.setAttribute("aria-pressed", String(chosen === family)));
    return tile;
  });
  const label = h("span", { class: "label grow", id: "family-label" }, t("What carries the floors?"));
  return {
    element: h(
      "div",
      { class: "question", role: "group", "aria-labelledby": label.id },
      h("div", { class: "heading" }, label, lookAlikesButton()),
      h("div", { class: "tiles pictured families" }, buttons),
    ),
    /** @param {string} family */
    shows: (family) => !(chosen in FAMILIES) || chosen === family,
  };
}

/** A type that is chosen always stays in view. @param {OpenForm} form @param {string} name @param {(family: string) => boolean} shows */
function systemQuestion(form, name, shows) {
  const binding = bind(form, name);
  const families = Object.entries(FAMILIES).map(([family, only]) =>
    when(
      form,
      () => shows(family) || listedIn(form, name).some(only),
      tiles(binding, { only, pictureOf: (code) => `system-${code}`, brief: name === "system_y" }),
    ),
  );
  const others = fold(
    t("No lateral system, light steel or timber"),
    listedIn(form, name).some(isOther),
    tiles(binding, { only: isOther }),
  );
  return question(form, name, [...families, others]);
}

/** @param {OpenForm} form */
function exemptingEdition(form) {
  const year = exemptFrom(form.facts);
  const meant =
    year === table.exempt_from
      ? t("“Latest” means the 3rd edition of Standard 2800 or a later one: designed and built from {year}.", {
          year,
        })
      : t(
          "In this campaign “latest” means the edition of Standard 2800 in force from {year}, or a later one.",
          { year },
        );
  return h("p", { class: "hint" }, meant);
}

/** @param {OpenForm} form */
export function structureStep(form) {
  const family = familyQuestion(form);
  const roofs = tiles(bind(form, "roof_type"), { pictureOf: (code) => `roof-${code}` });
  return [
    card(
      family.element,
      systemQuestion(form, "system_x", family.shows),
      familyNotice(form),
      fold(
        t("The other direction has a different system"),
        Boolean(form.values.system_y),
        systemQuestion(form, "system_y", () => true),
      ),
    ),
    when(form, () => asksRoofFirst(form.facts), card(question(form, "roof_type", [roofs]))),
    card(pair(form, "storeys", "basement_storeys"), pair(form, "height_m")),
    card(pair(form, "earthquake_damaged", "latest_code"), exemptingEdition(form), exemptionNotice(form)),
  ];
}
