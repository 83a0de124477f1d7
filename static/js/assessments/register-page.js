// The register of components, and one component's own page.

import { button, fill, h } from "../common/dom.js";
import { localDigits, say, t } from "../common/language.js";
import { photoButtons, photoList } from "../fieldwork/form/photo-list.js";
import { card } from "../fieldwork/form/questions.js";
import { newId } from "../fieldwork/storage/records.js";
import { inputsOf } from "./calculation-inputs.js";
import { calculationResult, headlineOf } from "./calculation-result.js";
import { catalogue } from "./catalogue.js";
import { componentsIn } from "./companion-plan.js";
import { inputKey } from "./input-facts.js";
import { takenFromScreening } from "./screening-facts.js";

/** @import { OpenAssessment } from "./open-assessment.js" */

const { inputs } = catalogue.calculators["component-force"];
const OWN_INPUTS = inputs.filter((id) => catalogue.inputs[id].scope === "component");

/** A new one starts where the last one was. @param {OpenAssessment} assessment */
function addComponent(assessment) {
  const { form } = assessment;
  const [id, last] = [newId(), componentsIn(form.values).at(-1)];
  const carried = ["room", "floor", "performance"].map((input) => [
    inputKey(input, id),
    form.values[inputKey(input, last ?? "")],
  ]);
  form.set({
    [`component:${id}`]: { order: (form.values[`component:${last}`]?.order ?? 0) + 1 },
    [inputKey("performance", id)]: { value: "IO" },
    ...Object.fromEntries(carried.filter(([, value]) => value)),
  });
  location.hash = assessment.address(`components.${id}`);
}

/** @param {OpenAssessment} assessment @param {string} id */
function described({ form }, id) {
  const [type, room, floor] = ["component_type", "room", "floor"].map(
    (input) => form.values[inputKey(input, id)]?.value,
  );
  const label = catalogue.inputs.component_type.field.choices.find(({ code }) => code === type)?.label;
  const onFloor = floor != null && t("Floor {number}", { number: `\u2066${localDigits(floor)}\u2069` });
  return {
    name: label ? say(label) : t("Type not chosen"),
    place: [room && `\u2068${room}\u2069`, onFloor].filter(Boolean).join(" – "),
  };
}

/** @param {OpenAssessment} assessment */
export function componentList(assessment) {
  const list = h("div", { class: "register" });
  const state = () =>
    componentsIn(assessment.form.values).map((id) => ({
      id,
      ...described(assessment, id),
      panel: assessment.results?.calculations.find((one) => one.component === id),
    }));
  assessment.form.watchState(state, (rows) =>
    fill(
      list,
      rows.map(({ id, name, place, panel }) =>
        h(
          "a",
          { class: "entry row", href: assessment.address(`components.${id}`) },
          h("span", { class: "grow" }, h("b", {}, name), h("small", {}, place)),
          panel ? headlineOf(panel) : h("span", { class: "hint" }, t("Calculated once it is sent")),
        ),
      ),
    ),
  );
  return list;
}

/** @param {OpenAssessment} assessment */
const addButton = (assessment) =>
  button(t("Add a component"), () => addComponent(assessment), { class: "primary", id: "add-component" });

/** @param {OpenAssessment} assessment */
export function registerPage(assessment) {
  const isEmpty = !componentsIn(assessment.form.values).length;
  return [
    card(
      takenFromScreening(assessment.form, inputs),
      isEmpty
        ? h("p", { class: "hint" }, t("Add each component whose forces you want: a chiller, a wall, a rack."))
        : componentList(assessment),
      addButton(assessment),
    ),
  ];
}

/** @param {OpenAssessment} assessment @param {string} id */
export function componentPage(assessment, id) {
  const { form } = assessment;
  const key = `component:${id}`;
  function remove() {
    if (!confirm(t("Take this component out of the register?"))) return;
    form.set({ [key]: { ...form.values[key], removed: true } });
    location.hash = assessment.address("components");
  }
  return [
    card(
      h("h2", {}, t("Component {number}", { number: componentsIn(form.values).indexOf(id) + 1 })),
      inputsOf(form, OWN_INPUTS, { card: "component", owner: id }),
      photoList(form, (photo) => photo.item === key),
      photoButtons(form, "component", { item: key }, t("Take a photo")),
      calculationResult(assessment, (panel) => panel.component === id),
    ),
    h(
      "div",
      { class: "actions" },
      addButton(assessment),
      h(
        "a",
        { class: "button", href: assessment.address("components"), id: "register" },
        t("Back to the register"),
      ),
      button(t("Remove"), remove, { class: "danger", id: "remove-component" }),
    ),
  ];
}
