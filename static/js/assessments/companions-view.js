// A screening's companion assessments: choosing them, their calculations and sheets, and the findings.

import { h } from "../common/dom.js";
import { localDigits, say, t } from "../common/language.js";
import { OpenForm } from "../fieldwork/form/open-form.js";
import { card, when } from "../fieldwork/form/questions.js";
import { companionsFor } from "../fieldwork/kit.js";
import { reportLink } from "../fieldwork/views/parts.js";
import { findScreening, formHeading, notOnThisTablet } from "../fieldwork/views/screening.js";
import { inputsOf } from "./calculation-inputs.js";
import { calculationResult } from "./calculation-result.js";
import { catalogue } from "./catalogue.js";
import { begunIn, companionFacts, companionPlan, componentsIn } from "./companion-plan.js";
import { linkTo, looseEnds } from "./conclusion-page.js";
import { OpenAssessment } from "./open-assessment.js";
import { answeredOf, navigation } from "./pages.js";
import { sheetPage } from "./sheet-page.js";
import { holds, isDeficiency } from "./plan.js";
import { componentList, componentPage, registerPage } from "./register-page.js";
import { takenFromScreening } from "./screening-facts.js";

const CALCULATED_FROM = [
  "system_x",
  "system_y",
  ...Object.values(catalogue.inputs).flatMap(({ answer }) => answer ?? []),
];

/** @type {import("./open-assessment.js").Course} */
const COMPANIONS = {
  view: "companions",
  resource: "companions",
  resultsIn({ companions }) {
    const all = Object.values(companions);
    return {
      calculations: all.flatMap((one) => one.calculations),
      proposals: Object.assign({}, ...all.map((one) => one.proposals)),
    };
  },
  plan: companionPlan,
  factsFor: (values, { sheet }) => companionFacts(sheet, values),
  calculatedFrom: (values, slots) => [
    CALCULATED_FROM.map((name) => values[name]),
    begunIn(values),
    componentsIn(values),
    slots.filter(({ item }) => item.group.endsWith("-regularity")).map(({ state }) => state),
  ],
  calculationOf: ({ sheet }) => [`${sheet}.calculations`],
};

/** Unticking hides it and loses nothing. @param {OpenAssessment} assessment @param {string} name */
function choice({ form }, name) {
  const { title, rests_on, trust, proposed, brings, inputs } = catalogue.companions[name];
  const key = `companion:${name}`;
  const begin = () => Object.fromEntries([name, ...brings].map((one) => [`companion:${one}`, true]));
  const box = h("input", {
    type: "checkbox",
    name: key,
    onchange: (event) => form.set(event.target.checked ? begin() : { [key]: null }),
  });
  form.watch(() => (box.checked = Boolean(form.values[key])));
  return card(
    h(
      "label",
      { class: "check" },
      box,
      h("h2", { class: "grow" }, say(title)),
      proposed && holds(proposed, form.values) && h("span", { class: "tag warn" }, t("Proposed")),
    ),
    h("p", { class: "hint" }, say(rests_on), " ", say(trust)),
    inputs.length > 0 && when(form, () => form.values[key], inputsOf(form, inputs, { card: name })),
  );
}

/** @param {OpenAssessment} assessment */
function setupPage(assessment) {
  const offered = companionsFor(assessment.form.screening);
  const names = Object.keys(catalogue.companions).filter((name) => offered.has(name));
  return [
    h(
      "p",
      { class: "notice" },
      names.length
        ? t("Tick those that you will do. None changes the score or band.")
        : t("This campaign has no companion assessments. Its manager can switch them on."),
    ),
    ...names.map((name) => choice(assessment, name)),
  ];
}

/** @param {OpenAssessment} assessment @param {string} name */
function calculationsPage(assessment, name) {
  const { form } = assessment;
  /** @type {string[]} */
  const askedAbove = [];
  return catalogue.companions[name].calculators.map((calculator) => {
    const { title, inputs, when: conditions } = catalogue.calculators[calculator];
    const own = inputs.filter((id) => !askedAbove.includes(id));
    askedAbove.push(...own);
    const content = h(
      "section",
      { class: "card stack", "data-question": calculator },
      h("h2", {}, say(title)),
      takenFromScreening(form, own),
      inputsOf(form, own, { card: calculator, facts: () => companionFacts(name, form.values) }),
      calculationResult(assessment, (panel) => panel.calculator === calculator, name),
    );
    return when(form, () => holds(conditions, companionFacts(name, form.values)), content);
  });
}

/** @param {OpenAssessment} assessment */
function findingsPage(assessment) {
  const cards = begunIn(assessment.form.values).map((name) => {
    const { title, findings, trust, register_of } = catalogue.companions[name];
    const found = [...assessment.slots.values()].filter((slot) => slot.sheet === name && isDeficiency(slot));
    const items = found.map((slot) => h("div", { class: "entry row" }, linkTo(assessment, slot)));
    return card(
      h("h2", {}, say(title)),
      register_of
        ? componentList(assessment)
        : h(
            "div",
            {},
            h("h3", {}, say(findings)),
            items.length ? items : h("p", { class: "hint" }, t("None among the answered items.")),
          ),
      h("p", { class: "hint" }, say(trust)),
    );
  });
  return [
    looseEnds(assessment),
    ...cards,
    h("div", { class: "actions" }, reportLink(assessment.form.screening.id)),
  ];
}

/** @param {OpenAssessment} assessment */
function pagesOf({ form, sections }) {
  const pages = begunIn(form.values).flatMap((name) => {
    const { short, calculators } = catalogue.companions[name];
    const section = sections.find(({ sheet }) => sheet === name);
    const count = section ? answeredOf(section) : localDigits(componentsIn(form.values).length);
    const calculations = { id: `${name}.calculations`, title: `${say(short)}: ${t("Calculations")}` };
    return [...(calculators.length ? [calculations] : []), { id: name, title: say(short), count }];
  });
  return [
    { id: "setup", title: t("Set-up") },
    ...pages,
    ...(pages.length ? [{ id: "conclusion", title: t("Findings") }] : []),
  ];
}

/** @param {OpenAssessment} assessment @param {string} page */
function content(assessment, page) {
  const section = assessment.sections.find(({ sheet }) => sheet === page);
  if (section) return sheetPage(assessment, section);
  if (page === "components") return registerPage(assessment);
  if (page.endsWith(".calculations")) return calculationsPage(assessment, page.split(".")[0]);
  return page === "conclusion" ? findingsPage(assessment) : setupPage(assessment);
}

/** @param {string[]} path The screening and its page. @param {AbortSignal} closed */
export async function companionsView([id, wanted], closed) {
  const screening = await findScreening(id);
  if (!screening) return [notOnThisTablet()];
  const assessment = new OpenAssessment(new OpenForm(screening, closed), COMPANIONS);
  const { title, notices } = formHeading(assessment.form);
  const component = componentsIn(screening.values).find((one) => wanted === `components.${one}`);
  const page = component
    ? "components"
    : pagesOf(assessment).some((one) => one.id === wanted)
      ? wanted
      : "setup";
  const { tabs, dock } = navigation(assessment, pagesOf, page, {
    toBegin: t("Tick an assessment to begin."),
    findings: (count) => t("Items not met: {count}", { count }),
  });
  return [
    title,
    tabs,
    notices,
    ...(component ? componentPage(assessment, component) : content(assessment, page)),
    dock,
  ];
}
