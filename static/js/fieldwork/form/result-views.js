// A result on the screen: the bar that stays in view, and the full sum.

import { definition } from "../../common/definition.js";
import { fill, h } from "../../common/dom.js";
import { labels, points, say, t, word } from "../../common/language.js";
import { classOf, isMasonry, masonrySums } from "../../methods/masonry/method.js";
import { againstExemption, governing, isExemptUndated, sums, table } from "../../methods/pub364/score.js";
import { decisiveTogether } from "../../methods/pub364/uncertainty.js";
import { bandUnder, candidatesOf, governingOf, isFrame, notesIn } from "../../methods/screening.js";
import { boundsFor } from "../kit.js";
import { priorityLine } from "./priority-views.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { Child } from "../../common/dom.js" */
/** @import { Sum } from "../../methods/pub364/score.js" */
/** @import { Result, Scored } from "../../methods/screening.js" */
/** @import { OpenForm } from "./open-form.js" */

/** @param {string} band */
export const vulnerability = (band) => t("{band} vulnerability", { band: word("band", band) });

/** @param {OpenForm} form @returns {string[]} */
function exemptionNotes({ result, facts }) {
  if (result.others.masonry)
    return notesIn(result.others.masonry).filter((note) => /exempt|latest_code/.test(note));
  return isExemptUndated(facts) ? ["exempt_undated"] : againstExemption(facts);
}

/** What keeps a tick on `latest_code` from exempting. @param {OpenForm} form */
export function exemptionNotice(form) {
  const notice = h("div", { class: "stack exemption" });
  form.watchState(
    () => exemptionNotes(form),
    (notes) =>
      fill(
        notice,
        notes.map((note) => h("p", { class: "notice warn" }, word("note", note))),
      ),
  );
  return notice;
}

/** Shown while one direction lists both a frame and masonry. @param {OpenForm} form */
export function familyNotice(form) {
  const notice = h(
    "p",
    { class: "notice warn", id: "two-families" },
    t("It may be a frame or masonry. Verify the system: the worse result stands until then."),
  );
  form.watch(() => {
    /** @type {string[][]} */
    const directions = [form.facts.system_x ?? [], form.facts.system_y ?? []];
    notice.hidden = !directions.some((systems) => systems.some(isFrame) && systems.some(isMasonry));
  });
  return notice;
}

/** @param {Result} result */
function nextStep({ scored, reason, missing }) {
  if (scored) return word("next_step", scored.next_step);
  return reason ? word("reason", reason) : t("Missing: {names}", { names: labels(missing) });
}

/** The class is known before the score, as soon as the type is. @param {Result} result @param {Values} facts */
function masonryClass({ scored, outcome }, facts) {
  const systems = scored
    ? [scored.governing_system]
    : outcome === "incomplete"
      ? candidatesOf(facts).filter(isMasonry)
      : [];
  return systems.map((system) => classOf(system, facts)).sort()[0];
}

/** S and its band, in small, for a row of a list. @param {OpenForm["result"]} result @param {Values} facts */
export function scoreBeside(result, facts) {
  const { masonry } = result.others;
  const { scored } = (masonry && governingOf(result.others, facts)) ?? result;
  const name = scored && scored === masonry?.scored && masonryClass(masonry, facts);
  const band = scored ? vulnerability(scored.band) : word("outcome", (masonry ?? result).outcome);
  return h(
    "span",
    {},
    scored?.score != null && h("b", {}, points(scored.score)),
    h("small", {}, name ? t("Masonry, class {name}", { name }) : band),
  );
}

/** @param {Result} result @param {Child} [before] @param {boolean} [isBrief] */
function headline(result, before, isBrief = false) {
  const { scored, outcome } = result;
  const [score, lowest, highest] = [scored?.score, scored?.score_min ?? 0, scored?.score_max ?? 0];
  return h(
    "div",
    { class: "row headline" },
    before,
    score != null && h("bdi", { class: "big-score", dir: "ltr" }, "S = ", points(score)),
    h(
      "span",
      { class: `chip ${scored?.band ?? ""}` },
      scored ? vulnerability(scored.band) : word("outcome", outcome),
    ),
    lowest !== highest &&
      !isBrief &&
      h("span", { class: "hint range" }, t("Range:"), " ", points(lowest), ` ${t("to")} `, points(highest)),
    !(isBrief && scored) && h("span", { class: scored ? "next-step" : "next-step hint" }, nextStep(result)),
  );
}

/** @param {string} name @param {Result} result @param {Values} facts */
function classChip(name, result, facts) {
  const ofClass = name === "masonry" && masonryClass(result, facts);
  return ofClass && h("span", { class: "chip of-class" }, word("vulnerability_class", ofClass));
}

/** Until the last answer there is no score, but the terms so far already show. @param {Result} result @param {Sum[]} soFar */
function termsOf({ scored, outcome }, soFar) {
  const sum = scored
    ? scored.sums.find(({ system }) => system === scored.governing_system)
    : outcome === "incomplete" && soFar.length > 0 && governing(soFar);
  if (!sum) return [];
  return Object.entries(sum.terms).map(([row, value]) =>
    h(
      "span",
      { class: "tag" },
      h("span", {}, row === "base" && sum.system.length < 4 ? sum.system : word("term", row)),
      " ",
      points(value, row !== "base"),
    ),
  );
}

/** @param {OpenForm} form */
export function scoreBar(form) {
  const bar = h("div", { id: "score", role: "status" });
  form.watchState(
    () => ({
      result: form.result,
      soFar: (form.result.others.masonry ? masonrySums : sums)(form.facts),
      roof: form.facts.roof_type,
    }),
    ({ result, soFar }) => {
      const { masonry, pub364: frames } = result.others;
      const shown = masonry ?? result;
      const first = headline(
        shown,
        classChip(masonry ? "masonry" : "", shown, form.facts),
        Boolean(masonry && frames),
      );
      const second =
        masonry && frames
          ? headline(frames, h("b", {}, t("As a frame:")), true)
          : h("p", { class: "terms" }, termsOf(shown, soFar));
      fill(bar, first, second);
    },
  );
  return bar;
}

/** @param {Scored} scored @param {string} total */
function sumTable({ sums: all, governing_system }, total) {
  const termRow = (/** @type {string} */ row) =>
    h(
      "tr",
      {},
      h("th", {}, word("term", row)),
      all.map((sum) => h("td", {}, points(sum.terms[row], row !== "base"))),
    );
  return h(
    "table",
    { class: "sum" },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        h("th", {}, t("Term")),
        all.map((sum) => h("th", {}, sum.system)),
      ),
    ),
    h("tbody", {}, Object.keys(all[0].terms).map(termRow)),
    h(
      "tfoot",
      {},
      h(
        "tr",
        {},
        h("th", {}, total),
        all.map((sum) => h("td", { class: sum.system === governing_system && "governs" }, points(sum.total))),
      ),
    ),
  );
}

/** One method's result with its working. @param {OpenForm} form @param {string} name @param {Result} result */
function working(form, name, result) {
  const { scored } = result;
  const notes = notesIn(result).filter((note) => !exemptionNotes(form).includes(note));
  return [
    headline(result, classChip(name, result, form.facts)),
    scored && h("p", { class: "hint" }, word("next_step_detail", scored.next_step)),
    scored &&
      scored.sums.length > 0 &&
      sumTable(scored, name === "masonry" ? t("Masonry score") : t("Score S")),
    ...[...notes, ...(name === "masonry" && scored ? ["masonry_method"] : [])].map((note) =>
      h("p", { class: "hint" }, word("note", note)),
    ),
  ];
}

/** @param {OpenForm} form */
function boundsLine({ screening, result }) {
  const bounds = boundsFor(screening).flatMap((bound, index) => [
    `${index ? " | " : ""}${["SL", "SB", "SU"][index]} `,
    points(bound),
  ]);
  const qualitative = table.qualitative_bands.includes(result.scored?.band) ? t("Yes") : t("No");
  return h(
    "p",
    { class: "hint" },
    h("bdi", { dir: "ltr" }, bounds),
    result.scored && ` | ${t("Needs qualitative evaluation:")} ${qualitative}`,
  );
}

/** @param {OpenForm} form */
export function resultCard(form) {
  const element = h("div", { class: "stack" });
  form.watchState(
    () => [form.result, form.facts.roof_type],
    () => {
      const { result } = form;
      const others = Object.entries(result.others);
      const together = decisiveTogether(form.facts, bandUnder(boundsFor(form.screening)));
      fill(
        element,
        together.length > 0 &&
          h(
            "p",
            { class: "notice warn", id: "together" },
            t("Worth verifying, as together they could change the band:"),
            " ",
            labels(together),
          ),
        result.verify.length > 0 &&
          h(
            "p",
            { class: "notice warn" },
            t("Worth verifying, as each could change the band:"),
            " ",
            labels(result.verify),
          ),
        (!others.length || result.reason === "earthquake_damaged") && working(form, "pub364", result),
        others.flatMap(([name, other]) => [
          h("h3", {}, say(definition.methods[name].title)),
          ...working(form, name, other),
        ]),
        [result, ...Object.values(result.others)].some(({ scored }) => scored?.sums.length) &&
          boundsLine(form),
      );
    },
  );
  return h(
    "section",
    { class: "card stack", id: "result" },
    priorityLine(form),
    exemptionNotice(form),
    familyNotice(form),
    element,
  );
}
