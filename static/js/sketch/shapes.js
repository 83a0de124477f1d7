// Draws strokes as SVG. app/formats/sketch_svg.py draws the same on the server.

import { fill, svg } from "../common/dom.js";

/** @typedef {number[]} Point */
/** @typedef {{type: string, points: Point[], text?: string}} Shape */
/** @typedef {{version: 1, width: number, height: number, shapes: Shape[]}} Sketch */

export const GRID = 25;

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

/** @param {Shape} shape */
function label(shape) {
  const [start, end] = shape.points;
  if (shape.type !== "dimension") {
    const [x, y] = shape.type === "north" ? beside(shape, end, 24, 0) : start;
    return svg("text", { x, y: y + 10 }, shape.type === "north" ? "N" : shape.text);
  }
  const [x, y] = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  const slant = (((Math.atan2(end[1] - start[1], end[0] - start[0]) * 180) / Math.PI + 270) % 180) - 90;
  // Clear of the line, which between two words would read as a Persian zero.
  return svg("text", { x, y: y - 14, transform: `rotate(${slant} ${x} ${y})` }, shape.text);
}

/** @param {Shape} shape @param {number} [index] */
function drawShape(shape, index) {
  return svg(
    "g",
    { "data-index": index },
    svg("path", { class: "reach", d: outline(shape) }),
    svg("path", { d: outline(shape), "stroke-width": shape.type === "dimension" ? 2 : 4 }),
    label(shape),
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
  const draw = (/** @type {Shape[]} */ shapes) => fill(ink, shapes.map(drawShape));
  draw(sketch.shapes);
  return { element, draw };
}
