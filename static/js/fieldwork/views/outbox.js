// What is unsent, what failed and why, and the ways out when sending is impossible.

import { button, fill, h } from "../../common/dom.js";
import { labels, language, t } from "../../common/language.js";
import { followStorage, onChange } from "../changes.js";
import { logOut } from "../logging-out.js";
import { offline, storageLeft } from "../offline.js";
import { saveRescueFile } from "../rescue.js";
import { isUnreadable } from "../storage/notebook.js";
import { hasUnsentAnswers, sendableKeys } from "../storage/records.js";
import { unsentWork } from "../sync/outbox.js";
import { sync, syncNow } from "../sync/rounds.js";
import { newAddressForm } from "./new-address.js";
import { buildingName, ifReadable, stateTag } from "./parts.js";
import { readiness } from "./readiness.js";

const LOW_STORAGE_MB = 100;

/** @param {import("../sync/outbox.js").Unsent} unsent */
function unsentRow(unsent) {
  const { screening, attachments } = unsent;
  const held = Object.keys(screening.pending).filter((key) => !sendableKeys(screening).includes(key));
  const parts = [
    hasUnsentAnswers(screening) && t("Answers"),
    attachments.length && t("Photos and drawings: {count}", { count: attachments.length }),
  ];
  const failures = [
    screening.refusal?.message,
    held.length > 0 && t("Correct these to send them: {names}", { names: labels(held) }),
    ...attachments.map(({ name, refusal }) => refusal && `\u2068${name}\u2069: ${refusal.message}`),
  ];
  return h(
    "a",
    { class: "entry row", href: `#/screening/${screening.id}` },
    h(
      "span",
      { class: "grow" },
      h("bdi", { class: "label" }, buildingName(screening.values)),
      h("small", {}, parts.filter(Boolean).join(" | ")),
      failures.map((failure) => failure && h("small", { class: "error" }, failure)),
    ),
    stateTag(screening, unsent),
  );
}

function progress() {
  if (sync.running) return t("Sending…");
  if (sync.needsLogin) return t("Log in again to send. Your work is safe on this tablet.");
  if (sync.trouble) return `${sync.trouble} ${t("It will be tried again by itself.")}`;
  const time = new Date(sync.completedAt ?? 0).toLocaleTimeString(language, { timeStyle: "short" });
  return sync.completedAt ? t("Last synced at {time}.", { time }) : "";
}

async function storageLines() {
  const { freeMb, persistent } = await storageLeft();
  return [
    freeMb !== null &&
      h(
        "p",
        { id: "storage", class: freeMb < LOW_STORAGE_MB && "notice bad" },
        t("Storage left: about {megabytes} MB. A photo takes under 1 MB.", { megabytes: freeMb }),
      ),
    h(
      "p",
      { class: "hint" },
      persistent
        ? t("The browser has promised not to clear this storage by itself.")
        : t(
            "The browser may clear this storage when the tablet is full. Installing the app usually prevents that.",
          ),
    ),
    offline.installPrompt && button(t("Install the app"), () => offline.installPrompt?.prompt()),
  ];
}

/** @param {string[]} _path @param {AbortSignal} closed */
export async function outboxView(_path, closed) {
  const list = h("div", { id: "unsent" });
  const status = h("span", { class: "hint grow", id: "progress", role: "status" }, progress());
  onChange(() => (status.textContent = progress()), closed);
  await followStorage(async () => {
    const unsent = await unsentWork();
    fill(
      list,
      unsent.length
        ? unsent.map(unsentRow)
        : h(
            "p",
            { class: isUnreadable() ? "notice bad" : "notice good" },
            ifReadable(t("Everything is on the server.")),
          ),
    );
  }, closed);
  return [
    h("h1", { tabindex: -1 }, t("Sync and storage")),
    h(
      "section",
      { class: "card stack" },
      h(
        "div",
        { class: "row" },
        button(t("Sync now"), () => syncNow(true), { class: "primary", id: "sync-now" }),
        status,
      ),
      list,
    ),
    h(
      "section",
      { class: "card stack" },
      h("h2", {}, t("This tablet")),
      readiness(closed),
      await storageLines(),
    ),
    h(
      "section",
      { class: "card stack" },
      h("h2", {}, t("If the tablet cannot send")),
      h(
        "p",
        { class: "hint" },
        t(
          "A rescue file holds all unsent work with its photos. Take it to the office; importing it twice does no harm.",
        ),
      ),
      h(
        "div",
        { class: "row" },
        button(t("Save a rescue file"), () => saveRescueFile(), { id: "rescue" }),
        button(t("Save the sent work too"), () => saveRescueFile(true), { id: "rescue-all", class: "quiet" }),
        h("a", { class: "button quiet", href: "/rescue" }, t("Import a rescue file")),
      ),
      await newAddressForm(),
    ),
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button", href: "#/" }, t("Back to the list")),
      h("a", { class: "button", href: "/dashboard" }, t("Dashboard")),
      button(t("Log out"), logOut, { id: "log-out" }),
    ),
  ];
}
