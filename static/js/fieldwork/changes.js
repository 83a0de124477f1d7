// Tells this tab's views, and the user's other tabs, that something has changed.

import { userId } from "./storage/database.js";

/** @typedef {"edit" | "stored" | "status"} Topic A local edit; any other change on disk; a change in memory alone. */

/** @type {Set<(topic: Topic) => void>} */
const listeners = new Set();
const otherTabs = new BroadcastChannel(`larzeh-${userId}`);
otherTabs.onmessage = () => listeners.forEach((listener) => listener("stored"));

/** @param {Topic} topic */
export function announce(topic) {
  listeners.forEach((listener) => listener(topic));
  if (topic !== "status") otherTabs.postMessage(null);
}

/** @param {(topic: Topic) => void} listener @param {AbortSignal} [until] */
export function onChange(listener, until) {
  if (until?.aborted) return;
  listeners.add(listener);
  until?.addEventListener("abort", () => listeners.delete(listener));
}

/**
 * Runs `redraw` now and after each change on disk, one run at a time however fast the changes come.
 * @param {() => Promise<void>} redraw @param {AbortSignal} [until]
 */
export function followStorage(redraw, until) {
  let [running, again] = [false, false];
  async function run() {
    again = running;
    if (running) return;
    running = true;
    await redraw().finally(() => (running = false));
    if (again) await run();
  }
  onChange((topic) => topic !== "status" && run(), until);
  return run();
}
