// One checklist item: its requirement and limits, its answer, and what can be added to it.

import { definition } from "../common/definition.js";
import { button, fill, h } from "../common/dom.js";
import { language, localDigits, say, t, word } from "../common/language.js";
import { photoButtons, photoList } from "../fieldwork/form/photo-list.js";
import { boundQuestion, fold, when } from "../fieldwork/form/questions.js";
import { photosIn } from "../fieldwork/storage/records.js";
import { catalogue, stateWord } from "./catalogue.js";
import { isMasonryAlone, limitsOf } from "./plan.js";

/** @import { OpenForm } from "../fieldwork/form/open-form.js" */
/** @import { OpenAssessment } from "./open-assessment.js" */
/** @import { Slot } from "./plan.js" */

const ANSWERS = ["compliant", "non_compliant", "not_applicable"];
/** @type {Record<string, string>} */
const UNITS = { ratio: "", count: "", deg: "°", m2: "m²" };

/** @param {Slot} slot @param {import("../common/definition.js").Values} values */
function limitList({ item }, values) {
  const lines = limitsOf(item, values).map(({ limit, compare, value }) => {
    const bound =
      typeof value === "number" ? localDigits(value) : value.replaceAll("*", "×").replaceAll("sqrt", "√");
    const unit = limit.unit === "%" ? (language === "fa" ? "٪" : "%") : ` ${UNITS[limit.unit] ?? limit.unit}`;
    const rule = h("bdi", { dir: "ltr" }, `${bound}${unit}`.trim());
    return h(
      "li",
      {},
      say(limit.quantity),
      `: ${word("comparison", compare)} `,
      rule,
      limit.applies_if && ` (${say(limit.applies_if)})`,
    );
  });
  return (
    lines.length > 0 &&
    h(
      "ul",
      { class: "limits" },
      lines,
      item.limits_mode === "any" && h("li", {}, t("Meeting one of these is enough.")),
    )
  );
}

/** @param {OpenForm} form @param {string} family @param {string} slotKey */
export function flag(form, family, slotKey) {
  const key = `${family}:${slotKey}`;
  const box = h("input", {
    type: "checkbox",
    name: key,
    onchange: (event) => form.set({ [key]: event.target.checked || null }),
  });
  form.watch(() => (box.checked = Boolean(form.values[key])));
  return h("label", { class: "check" }, box, word("part", family));
}

/** @param {OpenForm} form @param {string} family @param {string} slotKey */
export function note(form, family, slotKey) {
  const name = `${family}:${slotKey}`;
  const field = { ...definition.fields.remarks, label: definition.wording.part[family], length: 2000 };
  const question = boundQuestion({
    form,
    name,
    field,
    get: () => form.values[name],
    set: (value) => form.set({ [name]: value }),
  });
  Object.assign(question.querySelector("textarea") ?? {}, { maxLength: field.length, rows: 2 });
  return question;
}

/** @param {OpenAssessment} assessment @param {string} key */
export function answerButtons(assessment, key) {
  const { form } = assessment;
  const slot = () => /** @type {Slot} */ (assessment.slots.get(key));
  // A second tap takes an answer back, but confirms one that needed another look.
  const buttons = ANSWERS.map((value) =>
    button(
      stateWord(value, slot().item.companion),
      () => assessment.answer([slot()], slot().state === value ? null : value),
      {
        class: `tile ${value}`,
        name: `answer:${key}`,
        value,
      },
    ),
  );
  const advice = h("div", { class: "stack" });
  form.watchState(
    () => ({ state: slot()?.state, answer: slot()?.answer, proposed: assessment.results?.proposals[key] }),
    ({ state, answer, proposed }) => {
      for (const one of buttons) one.setAttribute("aria-pressed", String(one.value === state));
      const confirm =
        proposed !== state &&
        button(t("Confirm"), () => assessment.answer([slot()], proposed ?? null), { class: "confirm" });
      fill(
        advice,
        state === "stale" &&
          h(
            "p",
            { class: "notice warn" },
            t("You answered “{answer}” under another level or system. Look again, and tap your answer.", {
              answer: stateWord(answer ?? "open", slot().item.companion),
            }),
          ),
        proposed &&
          h(
            "p",
            { class: "notice row" },
            h(
              "span",
              { class: "grow" },
              t("The calculation proposes: {answer}", { answer: stateWord(proposed, slot().item.companion) }),
            ),
            confirm,
          ),
      );
    },
  );
  const needsReason = () => slot() && (assessment.overrides(slot()) || form.values[`override:${key}`]);
  return [
    advice,
    h("div", { class: "tiles answers", role: "group", "aria-label": say(slot().item.title) }, buttons),
    slot().item.check && when(form, needsReason, note(form, "override", key)),
  ];
}

/** Built when first opened: a sheet has dozens. @param {OpenAssessment} assessment @param {Slot} slot */
function additions(assessment, { key, item }) {
  const { form } = assessment;
  const isUsed = Boolean(
    form.values[`note:${key}`] ||
    form.values[`probe:${key}`] ||
    photosIn(form.values).some((photo) => photo.item === key),
  );
  const details = fold(t("Note, photos and probe"), isUsed);
  const lacksNote = () =>
    item.check &&
    !item.companion &&
    assessment.slots.get(key)?.answer === "not_applicable" &&
    !form.values[`note:${key}`];
  const build = () =>
    details.lastElementChild?.append(
      when(
        form,
        lacksNote,
        h("p", { class: "notice warn" }, t("This item has a quick check. Say why it does not apply.")),
      ),
      note(form, "note", key),
      flag(form, "probe", key),
      when(
        form,
        () => form.values[`probe:${key}`] || form.values[`probe_result:${key}`],
        note(form, "probe_result", key),
      ),
      photoList(form, (photo) => photo.item === key),
      photoButtons(form, `item-${key}`, { item: key }, t("Take a photo")),
    );
  details.addEventListener("toggle", build, { once: true });
  form.watchState(lacksNote, (isNeeded) => isNeeded && (details.open = true));
  return details;
}

/** Built when first needed, like the additions. @param {OpenAssessment} assessment @param {Slot} slot */
function valueFound(assessment, { key, item }) {
  const holder = h("div", { class: "stack" });
  const isAsked = () =>
    item.limits.length > 0 && !item.check && assessment.slots.get(key)?.answer === "non_compliant";
  assessment.form.watchState(isAsked, (shown) =>
    fill(holder, shown && note(assessment.form, "measured", key)),
  );
  return holder;
}

/** Publication 364's quick checks are for frames. @param {OpenAssessment} assessment @param {Slot} slot */
function hasCalculation({ form }, { item }) {
  const name = item.check ?? item.evidence;
  return Boolean(
    name && (item.companion || catalogue.calculators[name].is_for_masonry || !isMasonryAlone(form.facts)),
  );
}

/** @param {OpenAssessment} assessment @param {Slot} slot */
export function itemCard(assessment, slot) {
  const { form } = assessment;
  const { key, item, ruled_out_by } = slot;
  const isAside = () => assessment.slots.get(key)?.state === "aside";
  const toggle = button("", () => form.set({ [`include:${key}`]: isAside() || null }), {
    class: "quiet bring-back",
  });
  const card = h(
    "section",
    { class: "card stack item", "data-question": key },
    h(
      "div",
      { class: "row" },
      h(
        "h3",
        { class: "grow" },
        say(item.title),
        ruled_out_by && h("small", {}, word("aside", ruled_out_by)),
      ),
      !ruled_out_by && item.force && h("span", { class: "hint" }, word("force", item.force)),
      item.confirmed &&
        h(
          "span",
          { class: item.confirmed === "doubtful" ? "tag warn" : "tag" },
          word("confirmation", item.confirmed),
          " | ",
          h("bdi", { dir: "ltr" }, item.clause),
        ),
      ruled_out_by && toggle,
    ),
    when(
      form,
      () => !isAside(),
      h("p", {}, say(item.requirement)),
      item.applies_if && h("p", { class: "hint" }, t("Applies if:"), " ", say(item.applies_if)),
      limitList(slot, assessment.factsFor(slot)),
      ...answerButtons(assessment, key),
      valueFound(assessment, slot),
      h(
        "div",
        { class: "additions" },
        additions(assessment, slot),
        item.doubt && fold(t("On the printed text"), false, h("p", { class: "doubt" }, say(item.doubt))),
        hasCalculation(assessment, slot) &&
          h(
            "a",
            { class: "button quiet", href: assessment.calculationAddress(slot) },
            item.companion ? t("Open its calculation") : t("Open its quick check"),
          ),
      ),
    ),
  );
  form.watchState(
    () => assessment.slots.get(key)?.state,
    (state) => {
      card.dataset.state = state;
      toggle.textContent = isAside() ? t("Bring back") : t("Set aside");
    },
  );
  return card;
}
