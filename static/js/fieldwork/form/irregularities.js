// An irregularity is answered by tapping the drawing of its kind. The score sees only yes or no.

import { fields } from "../../common/definition.js";
import { button, h, picture } from "../../common/dom.js";
import { say, t } from "../../common/language.js";
import { question } from "./questions.js";

/** @param {import("./open-form.js").OpenForm} form @param {"vertical" | "plan"} family */
export function irregularityQuestion(form, family) {
  const [name, kindsName] = [`${family}_irregularity`, `${family}_kinds`];
  const kinds = fields[kindsName].choices;
  /** A bare yes is of another kind. @returns {(string | number)[]} */
  const chosen = () => (form.values[name] === true ? [form.values[kindsName] ?? "other"].flat() : []);
  /** @param {string | number} tapped */
  function toggle(tapped) {
    const next = kinds
      .map(({ code }) => code)
      .filter((code) => chosen().includes(code) !== (code === tapped));
    form.set({
      [name]: next.length > 0 || null,
      [kindsName]: next.some((code) => code !== "other") ? next : null,
    });
  }
  const regular = button(
    [picture(`${family}-false`), t("Regular")],
    () => form.set({ [name]: form.values[name] === false ? null : false, [kindsName]: null }),
    { class: "tile", name, value: "false" },
  );
  const irregular = kinds.map(({ code, label }) =>
    button([picture(`${family}-${code}`), say(label)], () => toggle(code), {
      class: "tile",
      "data-multiple": true,
      ...(code === "other" ? { name, value: "true" } : { name: kindsName, value: code }),
    }),
  );
  form.watch(() => {
    regular.setAttribute("aria-pressed", String(form.values[name] === false));
    kinds.forEach(({ code }, index) =>
      irregular[index].setAttribute("aria-pressed", String(chosen().includes(code))),
    );
  });
  return question(form, name, [h("div", { class: "tiles kinds" }, regular, irregular)]);
}
