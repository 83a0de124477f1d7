// What a calculation takes from the visual form. It is changed there, where its effect on the score shows.

import { fields } from "../common/definition.js";
import { h } from "../common/dom.js";
import { localDigits, say, t } from "../common/language.js";
import { stepWith } from "../fieldwork/form/route.js";
import { catalogue } from "./catalogue.js";

/** @param {import("../fieldwork/form/open-form.js").OpenForm} form @param {string[]} inputs */
export function takenFromScreening(form, inputs) {
  const needsStoreys = inputs.some((id) => catalogue.inputs[id].each === "storey");
  const names = [
    ...inputs.flatMap((id) => catalogue.inputs[id].answer ?? []),
    ...(needsStoreys ? ["storeys"] : []),
  ];
  const links = [...new Set(names)].map((name) => {
    const value = form.values[name];
    const chosen = fields[name].choices.find(({ code }) => code === value);
    const shown = value == null ? t("not given") : chosen ? say(chosen.label) : localDigits(value);
    return h(
      "a",
      {
        class: value == null ? "lacking" : "",
        href: `#/screening/${form.screening.id}/${stepWith(name)}/${name}`,
      },
      `${say(fields[name].label)}: ${shown}`,
    );
  });
  return (
    links.length > 0 &&
    h("p", { class: "row taken" }, h("span", { class: "hint" }, t("From the visual form:")), links)
  );
}
