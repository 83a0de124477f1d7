// The drawing tool, for plans, elevations and marks on photos.

import { button, h, picture, showDialog } from "../common/dom.js";
import { t } from "../common/language.js";
import {
  START_NAMES,
  begun,
  completed,
  continued,
  cornersOf,
  moved,
  snapped,
  startingShape,
  withCorner,
} from "./gestures.js";
import { sheet } from "./shapes.js";

/** @import { Point, Shape, Sketch } from "./shapes.js" */

const SNAPPING_TOOLS = ["line", "rect", "dimension", "move"];
const MOST_SHAPES = 1500;

/** @returns {Record<string, string>} */
const toolNames = () => ({
  pen: t("Pen"),
  line: t("Line"),
  rect: t("Rectangle"),
  dimension: t("Dimension"),
  text: t("Text"),
  north: t("North"),
  move: t("Move"),
  erase: t("Erase"),
});

/** @param {string} title @returns {Promise<string>} Empty if cancelled. */
function askForLabel(title) {
  const input = h("input", { id: "shape-label", maxlength: 60, autocomplete: "off", dir: "auto" });
  const buttons = h(
    "div",
    { class: "row" },
    h("button", { class: "primary", value: "add" }, t("Add")),
    h("button", {}, t("Cancel")),
  );
  const dialog = showDialog(
    { class: "prompt", "aria-label": title },
    h("form", { method: "dialog", class: "stack" }, h("label", { class: "field" }, title, input), buttons),
  );
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "add" ? input.value.trim() : "")),
  );
}

/**
 * Calls `act` with the start of each gesture; it returns what to do as that pointer moves and lifts.
 * @param {SVGSVGElement} surface @param {Sketch} sketch
 * @param {(point: Point, target: Element) => {move: (point: Point) => void, end: () => void, cancel: () => void}} act
 */
function followPointer(surface, { width, height }, act) {
  /** @type {{id: number, type: string, gesture: ReturnType<typeof act>} | null} */
  let active = null;
  /** @param {PointerEvent} event */
  function pointOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(surface.getScreenCTM()?.inverse());
    return [Math.round(Math.min(Math.max(x, 0), width)), Math.round(Math.min(Math.max(y, 0), height))];
  }
  surface.onpointerdown = (event) => {
    // A palm lands before the pen does, and must give way to it.
    if (active && (event.pointerType !== "pen" || active.type === "pen")) return;
    active?.gesture.cancel();
    active = {
      id: event.pointerId,
      type: event.pointerType,
      gesture: act(pointOf(event), /** @type {Element} */ (event.target)),
    };
    surface.setPointerCapture(event.pointerId);
  };
  surface.onpointermove = (event) => event.pointerId === active?.id && active.gesture.move(pointOf(event));
  surface.onpointerup = surface.onpointercancel = (event) => {
    if (event.pointerId !== active?.id) return;
    active.gesture.end();
    active = null;
  };
}

/** A full-screen dialog looks like a page, so Back should close it and no more. @param {HTMLDialogElement} dialog */
function closeOnBack(dialog) {
  history.pushState("editor", "");
  addEventListener("popstate", () => dialog.close(), { once: true });
  dialog.addEventListener("close", () => history.state === "editor" && history.back());
}

/**
 * @param {string} title @param {Sketch} sketch @param {string | undefined} photoUrl
 * @param {(sketch: Sketch) => void} save Called after every stroke, so there is nothing to confirm.
 */
export function openEditor(title, sketch, photoUrl, save) {
  const { element, draw } = sheet(sketch, photoUrl);
  // Strokes from an earlier sitting can be undone too, one by one.
  const states = Array.from({ length: sketch.shapes.length + 1 }, (_, count) =>
    sketch.shapes.slice(0, count),
  );
  let position = states.length - 1;
  let tool = photoUrl ? "pen" : "line";
  const undo = button([picture("icon-undo", "icon"), t("Undo")], () => goTo(position - 1), { id: "undo" });
  const redo = button([picture("icon-redo", "icon"), t("Redo")], () => goTo(position + 1), { id: "redo" });
  const full = h(
    "p",
    { class: "notice bad", hidden: true },
    t("The sheet is full. Erase something to draw more."),
  );

  function show() {
    draw(states[position], tool === "move" ? states[position].map(cornersOf) : []);
    undo.disabled = position === 0;
    redo.disabled = position === states.length - 1;
    for (const one of tools) one.setAttribute("aria-pressed", String(one.value === tool));
  }
  /** @param {number} next */
  function goTo(next) {
    position = next;
    show();
    save({ ...sketch, shapes: states[position] });
  }
  /** @param {Shape[]} shapes */
  function commit(shapes) {
    full.hidden = shapes.length <= MOST_SHAPES;
    if (!full.hidden) return show();
    states.splice(position + 1, Infinity, shapes);
    goTo(position + 1);
  }
  /** @param {Shape | null} shape */
  async function add(shape) {
    const prompts = /** @type {Record<string, string>} */ ({
      dimension: t("Length, such as 12.5 m"),
      text: t("Text"),
    });
    const text = shape && shape.type in prompts ? await askForLabel(prompts[shape.type]) : undefined;
    if (shape && text !== "") commit([...states[position], { ...shape, text }]);
    else show();
  }
  const place = (/** @type {Point} */ point) =>
    !photoUrl && SNAPPING_TOOLS.includes(tool) ? snapped(point) : point;

  followPointer(element, sketch, (start, target) => {
    const shapes = states[position];
    const hit = Number(target.closest("[data-index]")?.getAttribute("data-index") ?? NaN);
    if (tool === "erase" || tool === "move") {
      const corner = Number(target.getAttribute("data-corner") ?? NaN);
      let result = tool === "erase" ? shapes.filter((_, index) => index !== hit) : shapes;
      /** @param {Point} point */
      function drag(point) {
        if (tool === "move")
          draw(
            (result = shapes.map((shape, index) =>
              index !== hit
                ? shape
                : corner >= 0
                  ? withCorner(shape, corner, place(point))
                  : moved(shape, place(start), place(point)),
            )),
          );
      }
      return { move: drag, end: () => hit >= 0 && result !== shapes && commit(result), cancel: show };
    }
    let shape = begun(tool, place(start));
    return {
      move: (point) => draw([...shapes, (shape = continued(shape, place(point)))]),
      end: () => add(completed(shape)),
      cancel: show,
    };
  });

  const tools = Object.entries(toolNames()).map(([name, text]) =>
    button([picture(`icon-${name}`, "icon"), text], () => ((tool = name), show()), {
      class: "tool",
      name: "tool",
      value: name,
    }),
  );
  const starts = START_NAMES.map((name) =>
    button(picture(`icon-${name}`, "icon"), () => ((tool = "move"), add(startingShape(name))), {
      class: "tool",
      name: "start",
      value: name,
      "aria-label": name === "box" ? t("Start from a rectangle") : t("Start from the shape {name}", { name }),
    }),
  );
  const dialog = showDialog(
    { class: "editor", "aria-label": title },
    h(
      "header",
      { class: "row" },
      h("h2", { class: "grow" }, title),
      undo,
      redo,
      button(t("Done"), () => history.back(), { class: "primary", id: "drawing-done" }),
    ),
    h("div", { class: "easel" }, element, full),
    h("div", { class: "toolbox" }, tools, !photoUrl && starts),
  );
  closeOnBack(dialog);
  show();
}
