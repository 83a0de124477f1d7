// The saved map has a cache of its own, which is given up before unsent work could lack room.

import { t } from "../common/language.js";

export const MAP_CACHE = "larzeh-map";
export const ROOM_FOR_WORK_MB = 200;
let failures = 0;

export async function dropSavedMap() {
  await globalThis.caches?.delete(MAP_CACHE).catch(() => {});
}

/** They are fetched when first wanted, so they may be out of reach. */
export async function mapViews() {
  try {
    // A browser remembers a failed import by its address.
    /** @type {typeof import("./map/views.js")} */
    const views = await import(`./map/views.js?${failures}`);
    await views.prepare();
    return views;
  } catch {
    failures += 1;
    alert(t("The map is not on this tablet yet. Open it once while you are connected."));
    return null;
  }
}
