// Says plainly whether the form will open with no network.

import { fill, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { onChange } from "../changes.js";
import { kit } from "../kit.js";
import { offline } from "../offline.js";

function message() {
  if (offline.state === "ready" && kit.user) return ["good", t("Ready to work offline.")];
  if (offline.state === "untrusted")
    return [
      "bad",
      t("This device does not trust the server's certificate, so the form will not work offline."),
    ];
  if (offline.state !== "unavailable")
    return ["warn", t("Not ready to work offline yet. Stay connected and logged in until this changes.")];
  if (isSecureContext)
    return [
      "warn",
      t(
        "Offline use is unavailable in this browser or in a private window. Use Chrome or Safari in a normal window.",
      ),
    ];
  return [
    "warn",
    t(
      "Offline use and GPS are unavailable, because this address is not HTTPS. The form works while connected. Ask the administrator to start the server with “larzeh serve --lan”, or to put it behind HTTPS.",
    ),
  ];
}

/** @param {AbortSignal} closed */
export function readiness(closed) {
  const element = h("p", { id: "readiness", role: "status" });
  function draw() {
    const [tone, text] = message();
    element.className = `notice ${tone}`;
    if (element.firstChild?.textContent === text) return;
    const steps = offline.state === "untrusted" && [" ", h("a", { href: "/trust" }, t("How to trust it"))];
    fill(element, text, steps);
  }
  draw();
  onChange(draw, closed);
  return element;
}
