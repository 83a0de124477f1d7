// The tablet's maps: the assigned buildings, and a pin to drag.

import { today } from "../../common/calendar.js";
import { button, fill, h, showDialog } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { dotIcon, loadLibraries, openMap } from "../../maps/backdrop.js";
import { kit, listedFor } from "../kit.js";
import { asAnswers, lastPosition, locate } from "../position.js";
import { openAssignments } from "../starting.js";
import { allScreenings } from "../storage/notebook.js";
import { assignmentRow } from "../views/assignment.js";
import { buildingName } from "../views/parts.js";
import { mapSaver } from "./saving.js";

/** @import { Values } from "../../common/definition.js" */

const IRAN = { latitude: 32.5, longitude: 53.7 };
const MOST_MARKS = 300;
/** @type {import("../../maps/backdrop.js").Leaflet} */
let L;

export async function prepare() {
  L = await loadLibraries(kit.basemap);
}

const isPlaced = (/** @type {Values | null} */ place) => place?.latitude != null && place.longitude != null;
const at = (/** @type {Values} */ place) => L.latLng(place.latitude, place.longitude);
const mapElement = () => h("div", { class: "map", dir: "ltr", role: "region", "aria-label": t("Map") });

/** @param {import("leaflet").Map} map @param {AbortSignal} closed */
function showWhereIAm(map, closed) {
  const show = (/** @type {Values} */ position) =>
    closed.aborted ||
    L.marker(at(position), { icon: dotIcon(L, "here"), interactive: false, keyboard: false }).addTo(map);
  locate(60_000).then(show, () => {});
}

/** @param {AbortSignal} closed */
export async function assignedView(closed) {
  const assignments = openAssignments(await allScreenings());
  const placed = assignments.filter((one) => isPlaced(one.fields));
  const [element, chosen, crowded] = [
    mapElement(),
    h("div", { id: "chosen" }),
    h("p", { class: "hint", role: "status" }),
  ];
  /** @param {import("../kit.js").Assignment} assignment */
  function marker({ fields, due_date }) {
    const icon = dotIcon(L, due_date && due_date < today() ? "very_high" : "");
    const sameSpot = () => placed.filter((other) => at(other.fields).equals(at(fields), 1e-4));
    return L.marker(at(fields), { icon, title: buildingName(fields) }).on("click", () =>
      fill(chosen, sameSpot().map(assignmentRow)),
    );
  }
  function draw() {
    const map = openMap(L, element, kit.basemap);
    const marks = L.layerGroup().addTo(map);
    map.on("moveend", () => {
      const view = map.getBounds();
      const inView = placed.filter((one) => view.contains(at(one.fields)));
      marks.clearLayers();
      for (const one of inView.slice(0, MOST_MARKS)) marks.addLayer(marker(one));
      crowded.textContent =
        inView.length > MOST_MARKS
          ? t("Zoom in to see the other {count}.", { count: inView.length - MOST_MARKS })
          : "";
    });
    if (placed.length)
      map.fitBounds(L.latLngBounds(placed.map((one) => at(one.fields))), { padding: [40, 40], maxZoom: 15 });
    else map.setView(at(IRAN), 5);
    showWhereIAm(map, closed);
    closed.addEventListener("abort", () => map.remove());
  }
  // Leaflet measures its element, so it must be on the page first.
  const placing = new ResizeObserver(
    () => element.offsetHeight && !closed.aborted && (placing.disconnect(), draw()),
  );
  placing.observe(element);
  fill(
    chosen,
    h("p", { class: "hint" }, t("Tap a building to call, get directions or start. Red ones are overdue.")),
  );
  return [
    h(
      "div",
      { class: "row" },
      h("h1", { tabindex: -1, class: "grow" }, t("Assigned to you")),
      h("a", { class: "button", href: "#/" }, t("Back to the list")),
    ),
    element,
    crowded,
    h("section", { class: "card" }, chosen),
    placed.length < assignments.length &&
      h(
        "p",
        { class: "hint" },
        t("With no position, and only in the list: {count}", { count: assignments.length - placed.length }),
      ),
    kit.basemap
      ? "caches" in window && (await mapSaver())
      : h("p", { class: "hint" }, t("The administrator has not loaded a street map.")),
  ];
}

/** Each move is saved at once, like any answer. @param {import("../form/open-form.js").OpenForm} form */
export function pinDialog(form) {
  const element = mapElement();
  const start = [form.facts, listedFor(form.screening), lastPosition].find(isPlaced);
  const title = t("Drag the pin onto the building, or tap the place.");
  const done = button(t("Done"), () => dialog.close(), { class: "primary", id: "pin-done" });
  const dialog = showDialog(
    { class: "pinning", "aria-label": title },
    h(
      "div",
      { class: "stack" },
      h("header", { class: "row" }, h("p", { class: "grow" }, title), done),
      element,
    ),
  );
  const map = openMap(L, element, kit.basemap).setView(at(start ?? IRAN), start ? 16 : 5);
  const pin = L.marker(map.getCenter(), {
    icon: dotIcon(L, "pin"),
    draggable: true,
    autoPan: true,
    title,
  }).addTo(map);
  function keep() {
    const { lat, lng } = pin.getLatLng().wrap();
    form.set(asAnswers({ latitude: lat, longitude: lng }));
  }
  pin.on("dragend", keep);
  map.on("click", ({ latlng }) => (pin.setLatLng(latlng), keep()));
  dialog.addEventListener("close", () => map.remove());
}
