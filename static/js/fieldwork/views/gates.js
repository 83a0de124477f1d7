// What is shown in place of the lists when something must happen first.

import { button, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { card } from "../form/questions.js";
import { endLogin } from "../logging-out.js";
import { declineInstalling } from "../offline.js";

export function loginGate() {
  const trouble = h("p", { class: "error", role: "status" });
  /** With no connection, the link would end on the browser's error page. @param {Event} event */
  async function onclick(event) {
    event.preventDefault();
    if (await endLogin()) location.assign("/login?next=/field");
    else trouble.textContent = t("The server cannot be reached.");
  }
  return [
    h("h1", { tabindex: -1 }, t("Log in")),
    card(
      h(
        "p",
        {},
        t("No one is logged in. Unsent work stays on this tablet, and comes back when its surveyor logs in."),
      ),
      h("a", { class: "button primary", href: "/login?next=/field", onclick }, t("Log in")),
      trouble,
    ),
  ];
}

/** @param {() => void} goOn */
export function installGate(goOn) {
  const steps = [
    t("Tap the Share button in Safari."),
    t("Choose “Add to Home Screen”."),
    t("Open Larzeh from the home screen, and log in there."),
  ];
  return [
    h("h1", { tabindex: -1, id: "install-first" }, t("Install the app before you enter anything")),
    card(
      h(
        "p",
        {},
        t(
          "Safari can erase a website's data after a week without use, and what you enter here does not move into the installed app.",
        ),
      ),
      h(
        "ol",
        {},
        steps.map((step) => h("li", {}, step)),
      ),
      button(t("Go on in the browser, at that risk"), () => (declineInstalling(), goOn()), {
        class: "quiet danger",
      }),
    ),
  ];
}
