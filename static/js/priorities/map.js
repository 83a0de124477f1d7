// The map. The server clusters the buildings; this draws what it sends for the part in view.

import { h, svg } from "../common/dom.js";
import { MOST_ZOOM, asMarkup, dotIcon, loadLibraries, openMap } from "../maps/backdrop.js";
import { shade } from "./shading.js";

/** @typedef {{latitude: number, longitude: number, count: number, bands: Record<string, number>, priorities: Record<string, number>, bbox: number[], building_id?: string, priority_reason?: string, name?: string, score?: number | null}} Mark */
/** @typedef {{extent: number[], filters: Record<string, string>, tiles: string | null, credit: string, basemap: import("../maps/backdrop.js").Basemap | null, shading: import("./shading.js").Shading | null, words: Record<string, string>, priorities: [string, string][], bands: Record<string, string>}} Setup */

const L = await loadLibraries(setupOf(document.getElementById("map"))?.basemap);
const language = document.documentElement.lang;
/** @type {import("leaflet").Map | null} */
let current = null;

/** @param {number[]} box West, south, east and north. */
const boundsOf = ([west, south, east, north]) => L.latLngBounds([south, west], [north, east]);

/** A ring shared out among the priorities, with the count inside. @param {Mark} mark @param {Setup} setup */
function icon({ count, priorities }, setup) {
  if (count === 1) return dotIcon(L, Object.keys(priorities)[0]);
  let start = 0;
  const arcs = setup.priorities
    .filter(([level]) => priorities[level])
    .map(([level]) => {
      const share = (100 * priorities[level]) / count;
      const offset = 25 - start;
      start += share;
      return svg("circle", {
        class: level,
        r: 16,
        pathLength: 100,
        "stroke-dasharray": `${share} ${100 - share}`,
        "stroke-dashoffset": offset,
      });
    });
  const figure = count.toLocaleString(language, { notation: count < 1000 ? "standard" : "compact" });
  const ring = svg(
    "svg",
    { viewBox: "-20 -20 40 40" },
    arcs,
    svg("text", { y: 4, class: figure.length > 4 && "long" }, figure),
  );
  return L.divIcon({ className: "mark", iconSize: [46, 46], html: h("div", {}, ring) });
}

/** @param {Mark} mark @param {Setup} setup */
function popup(mark, { filters, words, priorities, bands }) {
  const chips = priorities
    .filter(([level]) => mark.priorities[level])
    .map(([level, name]) =>
      h(
        "span",
        { class: `chip ${level}` },
        name,
        mark.count > 1 && ` ${mark.priorities[level].toLocaleString(language)}`,
      ),
    );
  const list = `/dashboard?${new URLSearchParams({ ...filters, bbox: mark.bbox.join() })}`;
  const link = mark.building_id
    ? h("a", { href: `/buildings/${mark.building_id}` }, mark.name ?? words.unnamed)
    : h("a", { href: list }, words.open);
  const score =
    mark.score != null &&
    h("bdi", { dir: "ltr" }, `S = ${mark.score.toLocaleString(language, { minimumFractionDigits: 1 })}`);
  return h(
    "div",
    { dir: document.dir, class: "stack" },
    link,
    h("p", { class: "row" }, chips, score, score && bands[Object.keys(mark.bands)[0]]),
    h("p", {}, mark.priority_reason),
  );
}

/** @param {HTMLElement | null} element @returns {Setup | null} */
function setupOf(element) {
  return JSON.parse(element?.dataset.setup ?? "null");
}

/** @param {import("leaflet").Map} map @param {Setup} setup */
function followView(map, setup) {
  const marks = L.layerGroup().addTo(map);
  let request = new AbortController();
  /** @param {Mark} mark */
  function marker(mark) {
    const title = mark.name ?? mark.count.toLocaleString(language);
    const placed = L.marker([mark.latitude, mark.longitude], { icon: icon(mark, setup), title });
    const zoomIn = () => map.setView(placed.getLatLng(), Math.min(map.getZoom() + 2, MOST_ZOOM));
    return mark.count > 1 && map.getZoom() < MOST_ZOOM
      ? placed.on("click", zoomIn)
      : placed.bindPopup(() => popup(mark, setup), { autoPan: false });
  }
  async function load() {
    request.abort();
    const { signal } = (request = new AbortController());
    const view = map.getBounds().toBBoxString();
    document.querySelector("[name=view]")?.setAttribute("value", view);
    const response = await fetch(
      `/api/v1/map?${new URLSearchParams({ ...setup.filters, view, zoom: String(map.getZoom()), lang: language })}`,
      { signal },
    );
    if (response.status === 401) return location.reload();
    const found = (await response.json()).marks;
    marks.clearLayers();
    for (const mark of found) marks.addLayer(marker(mark));
    document.getElementById("connection")?.setAttribute("hidden", "");
  }
  const refresh = () =>
    load().catch(
      (error) =>
        error.name === "AbortError" || document.getElementById("connection")?.removeAttribute("hidden"),
    );
  map.on("moveend", refresh).on("unload", () => request.abort());
  refresh();
}

async function drawMap() {
  const element = document.getElementById("map");
  const setup = setupOf(element);
  await loadLibraries(setup?.basemap);
  if (element !== document.getElementById("map") || (element && element === current?.getContainer())) return;
  current?.remove();
  current = element && openMap(L, element, setup?.basemap);
  if (!current || !setup) return;
  current.fitBounds(boundsOf(setup.extent), { padding: [40, 40], maxZoom: 15 });
  if (setup.tiles && !setup.basemap)
    L.tileLayer(setup.tiles, {
      attribution: asMarkup(setup.credit),
      referrerPolicy: "origin",
      maxZoom: MOST_ZOOM,
    }).addTo(current);
  if (setup.shading)
    shade(L, current, setup.shading, setup.words).catch(() =>
      document.getElementById("connection")?.removeAttribute("hidden"),
    );
  followView(current, setup);
}

drawMap();
document.addEventListener("htmx:afterSettle", drawMap);
