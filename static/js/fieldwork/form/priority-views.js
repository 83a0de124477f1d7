// A screening's priority on the screen. The sheets' code loads only for a screening that has a deficiency.

import { definition } from "../../common/definition.js";
import { fill, h } from "../../common/dom.js";
import { localDigits, say, t, word } from "../../common/language.js";
import { classOf } from "../../methods/masonry/method.js";
import { priorityOf, undetermined } from "../../methods/priority.js";
import { boundsFor, factsOf } from "../kit.js";
import { hasUnsentAnswers } from "../storage/records.js";

/** @import { Priority } from "../../methods/priority.js" */
/** @import { Screening } from "../storage/records.js" */

/** @param {Screening} screening @returns {Promise<string>} Their titles, or nothing. */
async function majorDeficiencies(screening) {
  const hasAny = Object.values(screening.values).some((value) => value?.value === "non_compliant");
  return hasAny ? (await import("../../assessments/standing.js")).majorTitles(screening) : "";
}

/** An edit ends the review that stood. @param {Screening} screening */
async function standingOf(screening) {
  const review = hasUnsentAnswers(screening) ? "pending" : screening.review;
  if (review === "returned" && !screening.isProvisional) return { ...undetermined("returned"), items: "" };
  const items = await majorDeficiencies(screening);
  const known = { hasMajor: Boolean(items), isApproved: review === "approved" };
  return { ...priorityOf(factsOf(screening), boundsFor(screening), known), items };
}

/** @param {string} level */
const chipOf = (level) => h("span", { class: `chip ${level}` }, word("priority", level));

/** @param {Priority & {items: string}} standing @param {import("./open-form.js").OpenForm} form */
function sentence({ level, reason, score, items }, { result, facts }) {
  const masonry = reason === "masonry" ? result.others.masonry.scored : null;
  return say(definition.wording.priority_reason[reason], {
    score: `\u2066S\u00a0=\u00a0${localDigits(((masonry?.score ?? score ?? 0) / 10).toFixed(1))}\u2069`,
    band: say(definition.wording.band[level]).toLowerCase(),
    vulnerability_class: masonry ? classOf(masonry.governing_system, facts) : "",
    items,
  });
}

/** @param {Screening} screening */
export function priorityChip(screening) {
  const holder = h("span");
  standingOf(screening).then(({ level }) => fill(holder, chipOf(level)));
  return holder;
}

/** The priority, and why. @param {import("./open-form.js").OpenForm} form */
export function priorityLine(form) {
  const line = h("p", { class: "row", id: "priority" });
  let asked = 0;
  form.watch(async () => {
    const turn = ++asked;
    const standing = await standingOf(form.screening);
    if (turn !== asked) return;
    const isProvisional = form.screening.review === "returned" && form.screening.isProvisional;
    fill(
      line,
      chipOf(standing.level),
      h("span", { class: "grow" }, sentence(standing, form)),
      isProvisional && h("span", { class: "tag warn" }, t("Provisional")),
    );
  });
  return line;
}
