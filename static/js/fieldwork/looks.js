// The usual colours, high contrast for sunlight, or dark.

import { button, picture } from "../common/dom.js";
import { t } from "../common/language.js";

const KEY = "larzeh-look";
const LOOKS = ["usual", "sunlight", "dark"];
const { dataset } = document.documentElement;
dataset.look = localStorage.getItem(KEY) ?? LOOKS[0];

/** Each tap gives the next. */
export function lookButton() {
  function next() {
    dataset.look = LOOKS[(LOOKS.indexOf(dataset.look ?? "") + 1) % LOOKS.length];
    localStorage.setItem(KEY, dataset.look);
  }
  return button(picture("icon-sun", "icon"), next, {
    id: "look",
    "aria-label": t("Colours: usual, sunlight or dark"),
  });
}
