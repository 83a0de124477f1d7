// An empty map on the street map, for the office and the tablet. The libraries load when the first one opens.

import { h } from "../common/dom.js";
import { streetLayer } from "./streets.js";

/** @typedef {{url: string, is_vector: boolean, max_zoom: number, credit: string}} Basemap */
/** @typedef {typeof import("leaflet")} Leaflet */

export const MOST_ZOOM = 19;
/** @type {Map<string, Promise<unknown>>} */
const loading = new Map();

/** @param {string} name Under /static. */
function load(name) {
  const address = `/static/${name}`;
  const begin = () =>
    new Promise((resolve, reject) => {
      const element = name.endsWith(".css")
        ? h("link", { rel: "stylesheet", href: address })
        : h("script", { src: address });
      element.onload = resolve;
      element.onerror = () => (loading.delete(name), reject(new Error(`${address} did not load`)));
      document.head.append(element);
    });
  if (!loading.has(name)) loading.set(name, begin());
  return loading.get(name);
}

/** Leaflet takes a credit as markup. @param {string} text */
export const asMarkup = (text) => h("bdi", {}, text).outerHTML;

/** @param {Basemap | null | undefined} basemap @returns {Promise<Leaflet>} */
export async function loadLibraries(basemap) {
  await load("vendor/leaflet.css");
  await Promise.all([load("css/map.css"), load("vendor/leaflet.js")]);
  // A canvas does not wait for a font.
  if (basemap?.is_vector)
    await Promise.all([
      load("vendor/protomaps-leaflet.js"),
      document.fonts.load("14px Vazirmatn", "ا").catch(() => {}),
    ]);
  return Reflect.get(window, "L");
}

/** Under the tiles, so that they show wherever there are none. @param {Leaflet} L @param {import("leaflet").Map} map */
async function addOutlines(L, map) {
  map.createPane("outlines").style.zIndex = "150";
  const rings = await (await fetch("/static/vendor/provinces.json")).json();
  const look = { color: "#9aa7b0", weight: 1, fillColor: "#fbfaf6", fillOpacity: 1 };
  if (!map.getPane("outlines")) return;
  for (const ring of rings) L.polygon(ring, { pane: "outlines", interactive: false, ...look }).addTo(map);
}

/** @param {Leaflet} L @param {HTMLElement} element @param {Basemap | null | undefined} basemap */
export function openMap(L, element, basemap) {
  const map = L.map(element, { minZoom: 3, maxZoom: MOST_ZOOM, zoomAnimation: false });
  map.attributionControl.setPrefix(false);
  addOutlines(L, map).catch(() => {});
  if (!basemap) return map;
  const shared = { attribution: asMarkup(basemap.credit), maxZoom: MOST_ZOOM };
  const layer = basemap.is_vector
    ? streetLayer({ ...shared, url: basemap.url, maxDataZoom: basemap.max_zoom })
    : L.tileLayer(basemap.url, { ...shared, maxNativeZoom: basemap.max_zoom });
  return map.addLayer(layer);
}

/** @param {Leaflet} L @param {string} kind A priority, or another class of map.css. */
export function dotIcon(L, kind) {
  return L.divIcon({
    className: "mark",
    iconSize: [46, 46],
    html: h("div", {}, h("span", { class: `dot ${kind}` })),
  });
}
