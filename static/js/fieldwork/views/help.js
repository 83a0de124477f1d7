// Help that works offline.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { say, t, word } from "../../common/language.js";
import { table } from "../../methods/pub364/score.js";
import { vulnerability } from "../form/result-views.js";
import { lookAlikes } from "../form/look-alikes.js";
import { card } from "../form/questions.js";

/** @param {string} title @param {string[]} paragraphs */
function topic(title, ...paragraphs) {
  return card(h("h2", {}, title), ...paragraphs.map((text) => h("p", {}, text)));
}

export async function helpView() {
  return [
    h("h1", { tabindex: -1 }, t("Help")),
    topic(
      t("Your work is safe"),
      t(
        "Every change is saved on this tablet at once; there is no save button. It goes to the server whenever the app is open and there is a connection.",
      ),
      t(
        "Before you leave, check that the list says “Ready to work offline”. When you are back, open the app until the top bar says “All sent”. Never clear the browser's data while something is unsent.",
      ),
    ),
    topic(
      t("When you are not sure"),
      t(
        "Give your best answer, tap “Estimated” and say what it rests on. The score then shows its range, and the last step names what is worth verifying before you leave.",
      ),
      t("Numbers can be typed in Persian or Latin digits. Years and dates are Solar Hijri."),
    ),
    card(
      h("h2", {}, t("Telling the types apart")),
      h("p", { class: "hint" }, say(fields.system_x.hint)),
      ...lookAlikes(),
    ),
    card(
      h("h2", {}, t("What the bands mean")),
      ...Object.entries(table.next_steps).map(([band, step]) =>
        h(
          "p",
          {},
          h("span", { class: `chip ${band}` }, vulnerability(band)),
          " ",
          word("next_step_detail", step),
        ),
      ),
      h(
        "p",
        { class: "hint" },
        t(
          "A screening ranks buildings for further study. It is no safety certificate and no forecast of damage.",
        ),
      ),
    ),
    h("a", { class: "button", href: "#/" }, t("Back to the list")),
  ];
}
