// The top bar, and the warnings that must be seen on every view.

import { button, fill, h, setText } from "../../common/dom.js";
import { language, switchLanguage, t } from "../../common/language.js";
import { followStorage, onChange } from "../changes.js";
import { lookButton } from "../looks.js";
import { offline, takeUpdate } from "../offline.js";
import { saveRescueFile } from "../rescue.js";
import { userId } from "../storage/database.js";
import { isUnreadable, saveState } from "../storage/notebook.js";
import { unsentWork } from "../sync/outbox.js";
import { sync } from "../sync/rounds.js";

/** @param {string} id @param {string} tone @param {string} text @param {HTMLElement} action */
function banner(id, tone, text, action) {
  return h(
    "p",
    { id, class: `notice row ${tone}`, role: tone === "bad" ? "alert" : "status", hidden: true },
    h("span", { class: "grow" }, text),
    action,
  );
}

/** @param {AbortSignal} closed */
function banners(closed) {
  const unsaved = banner(
    "not-saved",
    "bad",
    t("Not saved! This tablet's storage is failing or full. Keep this page open and save a rescue file."),
    button(t("Save a rescue file"), () => saveRescueFile()),
  );
  const unreadable = banner(
    "unreadable",
    "bad",
    t("This tablet's storage cannot be read just now, so some work is not shown. Nothing has been erased."),
    button(t("Reload"), () => location.reload()),
  );
  const login = banner(
    "login-needed",
    "warn",
    t("Log in again to send. Your work is safe on this tablet."),
    h("a", { class: "button", href: "/login?next=/field" }, t("Log in")),
  );
  const update = banner(
    "update",
    "",
    t("A new version is ready. Your work is kept when you update."),
    button(t("Update"), takeUpdate),
  );
  function draw() {
    unsaved.hidden = saveState() !== "failed";
    unreadable.hidden = !isUnreadable();
    login.hidden = !sync.needsLogin;
    update.hidden = !offline.update;
  }
  draw();
  onChange(draw, closed);
  return [unsaved, unreadable, login, update];
}

/** @param {AbortSignal} closed */
function outboxLink(closed) {
  const link = h("a", { href: "#/outbox", id: "outbox" });
  let count = -1;
  function draw() {
    const state = saveState() === "saved" ? (count ? "unsent" : "sent") : saveState();
    const words = {
      failed: t("Not saved"),
      unreadable: t("Unreadable"),
      saving: t("Saving…"),
      unsent: t("Saved; to send: {count}", { count }),
      sent: t("All sent"),
    };
    link.dataset.state = count < 0 ? "saving" : state;
    setText(link, count < 0 ? "…" : Reflect.get(words, state));
  }
  onChange((topic) => {
    // Until it is counted again, a fresh edit is known to be unsent.
    if (topic === "edit") count = Math.max(count, 1);
    draw();
  }, closed);
  followStorage(async () => {
    count = (await unsentWork()).length;
    draw();
  }, closed);
  return link;
}

/** @param {HTMLElement} frame @param {() => void} redraw @param {AbortSignal} closed */
export function drawFrame(frame, redraw, closed) {
  const other = language === "fa" ? { lang: "en", name: "English" } : { lang: "fa", name: "فارسی" };
  document.title = `${t("Field form")} · ${t("Larzeh")}`;
  fill(
    frame,
    h(
      "div",
      { class: "masthead" },
      h(
        "a",
        { class: "brand", href: "#/", "aria-label": t("Larzeh") },
        h("img", { src: "/static/img/icon.svg", alt: "", width: 30, height: 30 }),
        h("span", {}, t("Larzeh")),
      ),
      h(
        "div",
        { class: "tools" },
        userId && [outboxLink(closed), h("a", { href: "#/help" }, t("Help"))],
        lookButton(),
        button(other.name, () => (switchLanguage(), redraw()), { lang: other.lang, id: "language" }),
      ),
    ),
    banners(closed),
  );
}
