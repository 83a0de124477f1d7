// A result on the screen: the bar that stays in view, and the full sum.

import { definition } from "../../common/definition.js";
import { fill, h } from "../../common/dom.js";
import { labels, points, say, t, word } from "../../common/language.js";
import { againstExemption, governing, isExemptUndated, sums, table } from "../../methods/pub364/score.js";
import { readable } from "../../fields/values.js";
import { boundsFor } from "../kit.js";
import { priorityLine } from "./priority-views.js";

/** @import { Result, Scored } from "../../methods/screening.js" */
/** @import { OpenForm } from "./open-form.js" */

/** @param {string} band */
export const vulnerability = (band) => t("{band} vulnerability", { band: word("band", band) });

/** What keeps a tick on `latest_code` from exempting. @param {OpenForm} form */
export function exemptionNotice(form) {
  const notice = h("div", { class: "stack exemption" });
  form.watchState(
    () => (isExemptUndated(form.facts) ? ["exempt_undated"] : againstExemption(form.facts)),
    (notes) =>
      fill(
        notice,
        notes.map((note) => h("p", { class: "notice warn" }, word("note", note))),
      ),
  );
  return notice;
}

/** @param {Result} result */
function chip({ scored, outcome }) {
  return h(
    "span",
    { class: `chip ${scored?.band ?? ""}` },
    scored ? vulnerability(scored.band) : word("outcome", outcome),
  );
}

/** @param {Result} result */
function nextStep({ scored, reason, missing }) {
  if (scored) return word("next_step", scored.next_step);
  return reason ? word("reason", reason) : t("Missing: {names}", { names: labels(missing) });
}

/** @param {Result} result */
function headline(result) {
  const { scored } = result;
  const hasRange = scored && scored.score_min !== scored.score_max;
  return h(
    "div",
    { class: "row headline" },
    scored && h("bdi", { class: "big-score", dir: "ltr" }, "S = ", points(scored.score)),
    chip(result),
    hasRange &&
      h(
        "span",
        { class: "hint range" },
        t("Range:"),
        " ",
        points(scored.score_min),
        ` ${t("to")} `,
        points(scored.score_max),
      ),
    h("span", { class: scored ? "next-step" : "next-step hint" }, nextStep(result)),
  );
}

/** @param {OpenForm} form */
export function scoreBar(form) {
  const bar = h("div", { id: "score", role: "status" });
  // Until the last answer there is no score, but the terms so far already show.
  const sumsSoFar = () =>
    form.result.scored || form.result.outcome === "incomplete" ? sums(readable(form.values)) : [];
  form.watchState(
    () => ({ result: form.result, all: sumsSoFar() }),
    ({ result, all }) => {
      const sum = all.length ? governing(all) : null;
      const terms = Object.entries(sum?.terms ?? {}).map(([row, value]) =>
        h(
          "span",
          { class: "tag" },
          h("span", {}, row === "base" ? sum?.system : word("term", row)),
          " ",
          points(value, row !== "base"),
        ),
      );
      fill(bar, headline(result), h("p", { class: "terms" }, terms));
    },
  );
  return bar;
}

/** @param {Scored} scored */
function sumTable({ sums: all, governing_system }) {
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
        h("th", {}, t("Score S")),
        all.map((sum) => h("td", { class: sum.system === governing_system && "governs" }, points(sum.total))),
      ),
    ),
  );
}

/** @param {OpenForm} form */
export function resultCard(form) {
  const element = h("div", { class: "stack" });
  form.watchState(
    () => form.result,
    (result) => {
      const { scored } = result;
      const bounds = boundsFor(form.screening).flatMap((bound, index) => [
        `${index ? " | " : ""}${["SL", "SB", "SU"][index]} `,
        points(bound),
      ]);
      const qualitative = scored && table.qualitative_bands.includes(scored.band) ? t("Yes") : t("No");
      fill(
        element,
        headline(result),
        scored && [
          h("p", { class: "hint" }, word("next_step_detail", scored.next_step)),
          scored.verify.length > 0 &&
            h(
              "p",
              { class: "notice warn" },
              t("Worth verifying, as each could change the band:"),
              " ",
              labels(scored.verify),
            ),
          sumTable(scored),
          h(
            "p",
            { class: "hint" },
            h("bdi", { dir: "ltr" }, bounds),
            ` | ${t("Needs qualitative evaluation:")} ${qualitative}`,
          ),
          ...scored.notes
            .filter((note) => !againstExemption(form.facts).includes(note))
            .map((note) => h("p", { class: "hint" }, word("note", note))),
        ],
        Object.entries(result.others).flatMap(([name, other]) => [
          h("h3", {}, say(definition.methods[name].title)),
          headline(other),
          other.scored && sumTable(other.scored),
          ...(other.scored?.notes ?? []).map((note) => h("p", { class: "hint" }, word("note", note))),
        ]),
      );
    },
  );
  return h(
    "section",
    { class: "card stack", id: "result" },
    priorityLine(form),
    exemptionNotice(form),
    element,
  );
}
