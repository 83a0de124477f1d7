// Draws strokes as SVG. app/formats/pictures/sketch_svg.py draws the same on the server.

import { fill, svg } from "../common/dom.js";

/** @typedef {number[]} Point */
/** @typedef {{type: string, points: Point[], text?: string}} Shape */
/** @typedef {{version: 1, width: number, height: number, shapes: Shape[]}} Sketch */

export const GRID = 25;
const [FONT_SIZE, LETTER_WIDTH, LINE_HEIGHT] = [42, 0.65, 2.5];

/** @param {Point[][]} runs */
const path = (...runs) => runs.map((run) => `M${run.map((point) => point.join(" ")).join("L")}`).join("");

/** A point offset in the frame of the shape's own direction. @param {Shape} shape @param {Point} point @param {number} along @param {number} across */
function beside({ points: [[x1, y1], [x2, y2]] }, [x, y], along, across) {
  const angle = Math.atan2(y2 - y1, x2 - x1);
  return [
    x + along * Math.cos(angle) - across * Math.sin(angle),
    y + along * Math.sin(angle) + across * Math.cos(angle),
  ];
}

/** @param {Shape} shape */
function outline(shape) {
  const [start, end] = [shape.points[0], shape.points[shape.points.length - 1]];
  switch (shape.type) {
    case "text":
      return "";
    case "rect":
      return `${path([start, [end[0], start[1]], end, [start[0], end[1]]])}Z`;
    case "outline":
      return `${path(shape.points)}Z`;
    case "dimension":
      return path(
        [start, end],
        ...[start, end].map((at) => [beside(shape, at, 0, -12), beside(shape, at, 0, 12)]),
      );
    case "north":
      return path([start, end], [beside(shape, end, -24, -12), end, beside(shape, end, -24, 12)]);
  }
  return path([start, ...shape.points]);
}

/** The label's middle and its size, such that it stays on the sheet. @param {Sketch} sketch @param {Point} at @param {string} text @param {number} slant */
function fitted({ width, height }, [x, y], text, slant) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of((slant * Math.PI) / 180)));
  const length = text.length * LETTER_WIDTH;
  const [across, down] = [length * cos + LINE_HEIGHT * sin, length * sin + LINE_HEIGHT * cos];
  const size = Math.min(FONT_SIZE, width / across, height / down);
  const within = (/** @type {number} */ at, /** @type {number} */ extent, /** @type {number} */ side) =>
    Math.min(Math.max(at, (extent * size) / 2), side - (extent * size) / 2);
  return [within(x, across, width), within(y, down, height), size];
}

/** @param {Sketch} sketch @param {Shape} shape */
function label(sketch, shape) {
  const [start, end] = shape.points;
  const [isNorth, isDimension] = [shape.type === "north", shape.type === "dimension"];
  const text = isNorth ? "N" : shape.text;
  if (!text) return null;
  const middle = isDimension && [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  const slant = isDimension
    ? (((Math.atan2(end[1] - start[1], end[0] - start[0]) * 180) / Math.PI + 270) % 180) - 90
    : 0;
  const [x, y, size] = fitted(sketch, middle || (isNorth ? beside(shape, end, 24, 0) : start), text, slant);
  // Clear of a dimension's line, which between two words would read as a Persian zero.
  const baseline = isDimension ? y - size / 3 : y + size / 4;
  return svg("text", { x, y: baseline, "font-size": size, transform: `rotate(${slant} ${x} ${y})` }, text);
}

/** @param {Sketch} sketch @param {Shape} shape @param {number} index */
function drawShape(sketch, shape, index) {
  return svg(
    "g",
    { "data-index": index },
    svg("path", { class: "reach", d: outline(shape) }),
    svg("path", { d: outline(shape), "stroke-width": shape.type === "dimension" ? 2 : 4 }),
    label(sketch, shape),
  );
}

/** @param {Sketch} sketch */
function paper({ width, height }) {
  const every = (/** @type {number} */ length) =>
    Array.from({ length: Math.floor(length / GRID) + 1 }, (_, index) => index * GRID);
  const lines = [
    ...every(width).map((x) => `M${x} 0V${height}`),
    ...every(height).map((y) => `M0 ${y}H${width}`),
  ];
  return [svg("rect", { class: "paper", width, height }), svg("path", { class: "grid", d: lines.join("") })];
}

/**
 * The sheet keeps its own coordinates and is only ever scaled, so turning the tablet changes nothing.
 * @param {Sketch} sketch @param {string} [photoUrl] Makes it mark-up; "" for a clear sheet.
 */
export function sheet(sketch, photoUrl) {
  const { width, height } = sketch;
  const isMarkup = photoUrl !== undefined;
  const ink = svg("g", { class: "ink" });
  const ground = isMarkup
    ? photoUrl && svg("image", { href: photoUrl, width, height, preserveAspectRatio: "none" })
    : paper(sketch);
  const element = svg(
    "svg",
    { class: isMarkup ? "sheet markup" : "sheet", viewBox: `0 0 ${width} ${height}` },
    ground,
    ink,
  );
  /** @param {Shape[]} shapes @param {Point[][]} [corners] For each shape, those that can be dragged. */
  const draw = (shapes, corners = []) =>
    fill(
      ink,
      shapes.map((shape, index) => drawShape(sketch, shape, index)),
      corners.flatMap((own, index) =>
        own.map(([cx, cy], corner) =>
          svg("circle", { class: "corner", cx, cy, r: 11, "data-index": index, "data-corner": corner }),
        ),
      ),
    );
  draw(sketch.shapes);
  return { element, draw };
}
