// Counties, shaded by the share of their surveyed buildings that are of the two worst priorities.

import { h } from "../common/dom.js";
import { asMarkup } from "../maps/backdrop.js";

/** @typedef {{url: string, credit: string, counties: [string, number, number][]}} Shading */

// Closer than this, the streets matter more.
const CLOSEST_SHADED = 11;

/** @param {typeof import("leaflet")} L @param {import("leaflet").Map} map @param {Shading} shading @param {Record<string, string>} words */
export async function shade(L, map, { url, credit, counties }, words) {
  const language = document.documentElement.lang;
  /** @type {number[][][][]} */
  const outlines = await (await fetch(url)).json();
  if (!map.getPane("overlayPane")) return;
  const markZoom = () => map.getContainer().classList.toggle("close", map.getZoom() > CLOSEST_SHADED);
  map.on("zoomend", markZoom).attributionControl.addAttribution(asMarkup(credit));
  markZoom();
  counties.forEach(([name, surveyed, atRisk], index) => {
    const step = surveyed ? Math.min(Math.floor((4 * atRisk) / surveyed), 3) : "none";
    const [some, all] = [atRisk, surveyed].map((count) => count.toLocaleString(language));
    const figures = surveyed ? `${words.at_risk} ${some} ${words.of} ${all}` : words.none;
    const rings = outlines[index].map((ring) => ring.map(([x, y]) => L.latLng(y, x)));
    L.polygon(rings, { className: `county shade-${step}` })
      .bindPopup(() => h("div", { dir: document.dir }, h("b", {}, name), h("p", {}, figures)), {
        autoPan: false,
      })
      .addTo(map);
  });
}
