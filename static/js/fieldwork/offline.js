// The service worker and the browser's storage: whether the form will open with no network.

import { announce } from "./changes.js";
import { ROOM_FOR_WORK_MB, dropSavedMap } from "./map-room.js";
import { flush, hasUnwritten } from "./storage/notebook.js";

export const offline = {
  /** @type {"unavailable" | "untrusted" | "preparing" | "ready"} */
  state: "serviceWorker" in navigator ? "preparing" : "unavailable",
  /** @type {ServiceWorker | null} */
  update: null,
  /** @type {(Event & {prompt: () => Promise<void>}) | null} */
  installPrompt: null,
};

const CHECK_EVERY_MS = 30 * 60_000;

/** An iPad calls itself a Macintosh. */
export const isApple = () =>
  /iPad|iPhone|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;

/** Safari can erase a site's storage after a week unused, and keeps an installed app's apart from it. */
export function needsInstalling() {
  return isApple() && isSecureContext && !Reflect.get(navigator, "standalone");
}

/** @param {ServiceWorkerRegistration} registration */
async function observe(registration) {
  const kept = Boolean(await caches.match("/field", { ignoreVary: true }));
  if (registration.active?.state === "activated" && !kept) registration.active.postMessage("refill");
  offline.state = registration.active && kept ? "ready" : "preparing";
  offline.update = registration.active ? registration.waiting : null;
  announce("status");
}

async function register() {
  const registration = await navigator.serviceWorker.getRegistration("/field");
  if (registration) await observe(registration);
  const current = await navigator.serviceWorker.register("/field-worker.js", { scope: "/field" });
  const follow = () => current.installing?.addEventListener("statechange", () => observe(current));
  current.onupdatefound = follow;
  follow();
  await observe(current);
  await current.update();
}

/** With no network registering fails too, and the kept release goes on. @param {Error} error */
function noteFailure(error) {
  const isUntrusted = error.name === "SecurityError" && location.protocol === "https:";
  if (isUntrusted && offline.state !== "ready") offline.state = "untrusted";
  announce("status");
}

async function makeRoom() {
  if (((await storageLeft()).freeMb ?? Infinity) < ROOM_FOR_WORK_MB / 2) await dropSavedMap();
}

export function prepareOffline() {
  addEventListener("beforeinstallprompt", (event) => {
    offline.installPrompt = /** @type {any} */ (event);
  });
  navigator.storage?.persist?.().catch(() => {});
  if (offline.state === "unavailable") return;
  const check = () => Promise.all([register().catch(noteFailure), makeRoom().catch(() => {})]);
  check();
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY_MS);
}

/** Only ever at the surveyor's own tap, and never over edits that are not on disk. */
export async function takeUpdate() {
  await flush();
  if (hasUnwritten()) return;
  if (offline.update?.state !== "installed") return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  offline.update.postMessage("take-over");
}

export async function storageLeft() {
  const { quota, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return {
    freeMb: quota ? Math.round((quota - usage) / 1e6) : null,
    persistent: Boolean(await navigator.storage?.persisted?.()),
  };
}

const DECLINED = "larzeh-install-declined";
export const declineInstalling = () => localStorage.setItem(DECLINED, "yes");
export const shouldAskToInstall = () => needsInstalling() && !localStorage.getItem(DECLINED);
