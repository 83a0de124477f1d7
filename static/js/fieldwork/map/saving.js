// Keeps the tiles around the surveyor's buildings, after saying how much room they take.

import { button, fill, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { MAP_CACHE, ROOM_FOR_WORK_MB, dropSavedMap } from "../map-room.js";
import { storageLeft } from "../offline.js";
import { ask } from "../sync/server.js";

const AT_ONCE = 4;
const PATIENCE_MS = 60_000;

/** @param {Cache} cache @param {string} address */
async function keep(cache, address) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
  // A redirect is a login page, and so is a Wi-Fi portal's HTML.
  const response = await fetch(address, { redirect: "error", cache: "no-store", signal: patience.signal });
  if (!response.ok || response.headers.get("Content-Type")?.includes("html")) throw new Error(address);
  await cache.put(address, response).finally(() => clearTimeout(timer));
}

/** Goes on from what is there. @param {string[]} tiles @param {HTMLProgressElement} progress */
async function download(tiles, progress) {
  const [cache, wanted] = [await caches.open(MAP_CACHE), new Set(tiles)];
  for (const kept of await cache.keys())
    if (!wanted.delete(new URL(kept.url).pathname)) await cache.delete(kept);
  const left = [...wanted];
  Object.assign(progress, { max: left.length, value: 0 });
  async function work() {
    for (let address; (address = left.pop()); progress.value += 1) await keep(cache, address);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(() => left.splice(0));
}

export async function mapSaver() {
  const element = h("div", { class: "stack", id: "saved-map", role: "status" });
  const notice = (/** @type {string} */ tone, /** @type {string} */ text) =>
    h("p", { class: `notice ${tone}` }, text);

  /** @param {import("../../common/dom.js").Child} [outcome] */
  async function rest(outcome) {
    const remove =
      (await caches.has(MAP_CACHE)) &&
      button(t("Remove the saved map"), () => dropSavedMap().then(() => rest()), { class: "quiet" });
    fill(
      element,
      outcome,
      h(
        "div",
        { class: "row" },
        button(t("Save the map for my buildings"), offer, { id: "save-map" }),
        remove,
      ),
    );
  }
  /** @param {string[]} tiles */
  async function save(tiles) {
    const progress = h("progress", { "aria-label": t("Saving…") });
    fill(element, progress);
    try {
      navigator.serviceWorker?.controller?.postMessage("keep-map");
      await download(tiles, progress);
      rest(notice("good", t("The map is saved, and works offline.")));
    } catch (error) {
      if (/** @type {Error} */ (error).name === "QuotaExceededError") await dropSavedMap();
      rest(
        notice(
          "bad",
          t("The map was not saved whole. Check the connection and the free space, and try again."),
        ),
      );
    }
  }
  async function offer() {
    const answer = await ask("GET", "/field-map");
    if (answer.kind !== "ok")
      return rest(notice("bad", answer.kind === "login" ? t("Log in to go on.") : answer.message));
    const { tiles, bytes, buildings, left_out } = answer.json;
    const megabytes = Math.ceil(bytes / 1e6);
    if (!tiles.length) return rest(notice("warn", t("The street map has nothing around your buildings.")));
    if (((await storageLeft()).freeMb ?? Infinity) - megabytes < ROOM_FOR_WORK_MB)
      return rest(
        notice(
          "warn",
          t("The map takes {megabytes} MB, which would leave too little room for your work.", { megabytes }),
        ),
      );
    fill(
      element,
      notice(
        "",
        t("The map takes about {megabytes} MB. Buildings on it: {buildings}.", { megabytes, buildings }),
      ),
      left_out > 0 &&
        notice(
          "warn",
          t("Buildings that do not fit: {count}. Save again when these are done.", { count: left_out }),
        ),
      h(
        "div",
        { class: "row" },
        button(t("Save"), () => save(tiles), { class: "primary", id: "confirm-map" }),
        button(t("Cancel"), () => rest()),
      ),
    );
  }
  await rest();
  return element;
}
