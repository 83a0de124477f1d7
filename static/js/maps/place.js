// The small map on a building's page.

import { dotIcon, loadLibraries, openMap } from "./backdrop.js";

const element = /** @type {HTMLElement} */ (document.getElementById("place"));
const { basemap, at, priority } = JSON.parse(element.dataset.setup ?? "");
const L = await loadLibraries(basemap);
const map = openMap(L, element, basemap).setView(at, Math.min(16, basemap.max_zoom + 2));
map.scrollWheelZoom.disable();
L.marker(at, { icon: dotIcon(L, priority), interactive: false, keyboard: false }).addTo(map);
