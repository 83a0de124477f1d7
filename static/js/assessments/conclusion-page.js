// The deficiencies, the cautions, and the engineer's own decision.

import { definition } from "../common/definition.js";
import { fill, h } from "../common/dom.js";
import { say, t, word } from "../common/language.js";
import { priorityLine } from "../fieldwork/form/priority-views.js";
import { bind, boundQuestion, card, question, when } from "../fieldwork/form/questions.js";
import { boundsFor, kit } from "../fieldwork/kit.js";
import { reportLink } from "../fieldwork/views/parts.js";
import { catalogue } from "./catalogue.js";
import { conclude, isMoreLenient } from "./conclusion.js";
import { canBeMinor, isStructural, unfinished, weightOf } from "./deficiencies.js";
import { flag, note } from "./item-card.js";
import { titled } from "./open-assessment.js";
import { cautionsFor, isDeficiency, isOpen } from "./plan.js";
import { awaitedProposals, itemTitles } from "./standing.js";

/** @import { Reason } from "./deficiencies.js" */
/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Slot } from "./plan.js" */

/** @param {OpenAssessment} assessment @param {Slot} slot */
export const linkTo = (assessment, slot) =>
  h("a", { class: "grow", href: assessment.addressOf(slot) }, titled(slot.item, slot.direction));

/** The slots, the answers and what the checks propose, as they now stand. @param {OpenAssessment} assessment */
function knownOf({ slots: byKey, form, results }) {
  const slots = [...byKey.values()];
  return /** @type {const} */ ([
    slots,
    form.facts,
    results?.proposals ?? awaitedProposals(form.values, slots),
  ]);
}

/** @param {OpenAssessment} assessment */
const conclusionOf = (assessment) =>
  conclude(assessment.form.result.scored?.band, ...knownOf(assessment), boundsFor(assessment.form.screening));

/** A sentence for each kind of reason, with the first item that it concerns. @param {Reason[]} reasons */
function worded(reasons) {
  return [...new Set(reasons.map(({ code }) => code))].map((code) => {
    const keys = reasons.flatMap((reason) => (reason.code === code && reason.item) || []);
    return {
      first: keys[0],
      text: `${[word("ground", code), itemTitles(keys)].filter(Boolean).join(": ")}.`,
    };
  });
}

/** @param {OpenAssessment} assessment @param {Slot} slot */
function deficiencyRow(assessment, slot) {
  const { form } = assessment;
  const proposals = () => knownOf(assessment)[2];
  const tag = h("span");
  form.watchState(
    () => weightOf(slot, form.values, proposals()) ?? "major",
    (weight) =>
      Object.assign(tag, {
        className: `tag ${weight === "major" ? "bad" : "warn"}`,
        textContent: word("weight", weight),
      }),
  );
  const isEverMinor = isStructural(slot) && !catalogue.conclusion.never_minor.includes(slot.item.id);
  const isOverruled = () => !canBeMinor(slot, proposals());
  return h(
    "div",
    { class: "entry stack", "data-deficiency": slot.key },
    h("div", { class: "row" }, linkTo(assessment, slot), tag),
    (!isStructural(slot) || form.values[`major:${slot.key}`]) && flag(form, "major", slot.key),
    isEverMinor && [
      when(
        form,
        isOverruled,
        h("p", { class: "hint" }, t("It stays major while its quick check fails or has no result.")),
      ),
      when(form, () => !isOverruled() || form.values[`minor:${slot.key}`], note(form, "minor", slot.key)),
    ],
  );
}

/** @param {OpenAssessment} assessment @param {Slot[]} slots */
function deficiencyList(assessment, slots) {
  const groups = Object.keys(definition.wording.group).flatMap((group) => {
    const found = slots.filter((slot) => isDeficiency(slot) && slot.item.group === group);
    const rows = found.map((slot) => deficiencyRow(assessment, slot));
    return rows.length ? h("div", {}, h("h3", {}, word("group", group)), rows) : [];
  });
  return h(
    "section",
    { class: "card stack", id: "deficiencies" },
    h("h2", {}, t("Deficiencies")),
    groups.length > 0 &&
      h(
        "p",
        { class: "hint" },
        t(
          "A structural deficiency is major unless you give a reason to call it minor. A non-structural one is a hazard to fix.",
        ),
      ),
    groups.length ? groups : h("p", { class: "hint" }, t("No answered item is non-compliant.")),
  );
}

/** @param {OpenAssessment} assessment */
export function looseEnds(assessment) {
  const { form } = assessment;
  const list = h("section", { class: "notice warn gaps", id: "loose-ends" });
  const state = () => {
    const slots = [...assessment.slots.values()];
    return {
      open: slots.filter(isOpen),
      unexplained: slots.filter((slot) => assessment.overrides(slot) && !form.values[`override:${slot.key}`]),
    };
  };
  form.watchState(state, ({ open, unexplained }) => {
    list.hidden = !open.length && !unexplained.length;
    fill(
      list,
      open.length > 0 &&
        h(
          "a",
          { href: assessment.addressOf(open[0]) },
          t("Items still open: {count}. They do not count as compliant.", { count: open.length }),
        ),
      unexplained.map((slot) =>
        h(
          "a",
          { href: assessment.addressOf(slot) },
          t("{item} differs from its calculation, and needs a reason.", {
            item: titled(slot.item, slot.direction),
          }),
        ),
      ),
    );
  });
  return list;
}

/** @param {OpenAssessment} assessment */
function unfinishedList(assessment) {
  const list = h("section", { class: "notice warn gaps", id: "loose-ends" });
  assessment.form.watchState(
    () => (assessment.sections.length ? worded(unfinished(...knownOf(assessment))) : []),
    (lines) => {
      list.hidden = !lines.length;
      const links = lines.map(({ first, text }) => {
        const slot = assessment.slots.get(first);
        return h("a", { href: slot ? assessment.addressOf(slot) : assessment.address("setup") }, text);
      });
      fill(list, h("h2", {}, t("What is unfinished")), links);
    },
  );
  return list;
}

/** @param {OpenAssessment} assessment */
function suggestionNotice(assessment) {
  const notice = h("p", { class: "notice", id: "suggestion" });
  assessment.form.watchState(
    () => conclusionOf(assessment),
    ({ suggestion, reasons, is_published }) => {
      notice.hidden = !suggestion;
      const whose = is_published ? t("The publication suggests") : t("Larzeh suggests");
      const why = worded(reasons).map(({ text }) => h("small", {}, text));
      fill(notice, suggestion && h("b", {}, `${whose}: ${word("suggestion", suggestion)}`), why);
    },
  );
  return notice;
}

/** A decision more lenient than the suggestion is stored only once its reason is written. @param {OpenAssessment} assessment */
function decisionQuestions(assessment) {
  const { form } = assessment;
  /** @type {string | null} */
  let waiting = null;
  const isLenient = (/** @type {string | null} */ decision) =>
    isMoreLenient(decision, conclusionOf(assessment).suggestion);
  /** @param {string | null} decision @param {string | null} reason */
  function store(decision, reason) {
    waiting = isLenient(decision) && !reason ? decision : null;
    const signer = decision && !waiting && !form.values.assessor ? { assessor: kit.user?.name ?? null } : {};
    form.set({ decision: waiting ? null : decision, decision_reason: reason, ...signer });
    form.redraw();
  }
  const chosen = () => waiting ?? form.values.decision ?? null;
  /** @param {string | null} decision */
  function choose(decision) {
    store(decision, form.values.decision_reason ?? null);
    if (waiting) document.getElementById("decision_reason")?.focus();
  }
  const unsaved = t(
    "This decision is more lenient than the suggestion. It is saved once you write the reason.",
  );
  const unapproved = t("The decision to drop it lowers the priority only once a manager approves it.");
  return [
    boundQuestion({ ...bind(form, "decision"), get: chosen, set: choose }),
    when(form, () => waiting, h("p", { class: "notice warn", id: "needs-reason" }, unsaved)),
    when(
      form,
      () => isLenient(chosen()) || form.values.decision_reason,
      boundQuestion({ ...bind(form, "decision_reason"), set: (reason) => store(chosen(), reason) }),
    ),
    when(form, () => form.values.decision === "drop", h("p", { class: "hint" }, unapproved)),
  ];
}

/** @param {OpenAssessment} assessment */
export function conclusionPage(assessment) {
  const { form } = assessment;
  const slots = [...assessment.slots.values()];
  const cautions = cautionsFor(assessment.sections, form.values);
  const probes = slots.filter((slot) => form.values[`probe:${slot.key}`]);
  return [
    unfinishedList(assessment),
    slots.length > 0 && deficiencyList(assessment, slots),
    cautions.length > 0 &&
      card(h("h2", {}, t("Cautions")), ...cautions.map(({ text }) => h("p", {}, say(text)))),
    card(
      question(form, "drawing_differences"),
      question(form, "proposed_tests"),
      ...probes.flatMap((slot) => [
        h(
          "p",
          { class: "row" },
          h("span", { class: "tag warn" }, word("part", "probe")),
          linkTo(assessment, slot),
        ),
        note(form, "probe_result", slot.key),
      ]),
    ),
    card(
      question(form, "conclusion"),
      suggestionNotice(assessment),
      ...decisionQuestions(assessment),
      form.values.consultant_decision && question(form, "consultant_decision"),
      priorityLine(form),
      question(form, "assessor"),
    ),
    h("div", { class: "actions" }, reportLink(form.screening.id)),
  ];
}

/** For a low frame with no lateral system. @param {OpenAssessment} assessment */
export function consultantPage({ form }) {
  const factors = Object.keys(definition.fields).filter((name) => name.startsWith("factor_"));
  return [
    h(
      "p",
      { class: "notice" },
      t(
        "This building gets no score and no sheets. Weigh the six factors, and decide whether its study goes on.",
      ),
    ),
    card(...factors.map((name) => question(form, name))),
    card(question(form, "consultant_decision"), priorityLine(form), question(form, "assessor")),
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button", href: "#/" }, t("Back to the list")),
      reportLink(form.screening.id),
    ),
  ];
}
