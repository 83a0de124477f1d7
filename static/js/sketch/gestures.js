// Turns the path of a finger or pen into a shape. Pure functions.

import { GRID } from "./shapes.js";

/** @import { Point, Shape } from "./shapes.js" */

const PEN_STEP = 2;
const MOST_PEN_POINTS = 4000;
const NORTH_LENGTH = 100;

/** The corners of each starting shape, in grid squares. @type {Record<string, Point[]>} */
const STARTS = {
  box: [
    [8, 11],
    [32, 11],
    [32, 29],
    [8, 29],
  ],
  L: [
    [8, 8],
    [18, 8],
    [18, 22],
    [32, 22],
    [32, 32],
    [8, 32],
  ],
  T: [
    [8, 8],
    [32, 8],
    [32, 18],
    [25, 18],
    [25, 32],
    [15, 32],
    [15, 18],
    [8, 18],
  ],
  U: [
    [8, 8],
    [16, 8],
    [16, 23],
    [24, 23],
    [24, 8],
    [32, 8],
    [32, 32],
    [8, 32],
  ],
};
export const START_NAMES = Object.keys(STARTS);

/** @param {string} name @returns {Shape} */
export function startingShape(name) {
  return { type: "outline", points: STARTS[name].map((corner) => corner.map((squares) => squares * GRID)) };
}

/** @param {Point} one @param {Point} other */
const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);

/** @param {Point} point */
export const snapped = (point) => point.map((value) => Math.round(value / GRID) * GRID);

/** @param {string} type @param {Point} point @returns {Shape} */
export function begun(type, point) {
  return { type, points: type === "pen" || type === "text" ? [point] : [point, point] };
}

/** @param {Shape} shape @param {Point} point @returns {Shape} */
export function continued(shape, point) {
  const { type, points } = shape;
  if (type !== "pen") return { type, points: type === "text" ? [point] : [points[0], point] };
  const skip = distance(points[points.length - 1], point) < PEN_STEP || points.length >= MOST_PEN_POINTS;
  return skip ? shape : { type, points: [...points, point] };
}

/** A tap makes a dot, a label or an arrow pointing up, but no line. @param {Shape} shape @returns {Shape | null} */
export function completed(shape) {
  const [start, end] = shape.points;
  if (shape.type === "pen" || shape.type === "text" || distance(start, end) >= GRID / 2) return shape;
  return shape.type === "north"
    ? {
        type: "north",
        points: [
          [start[0], start[1] + NORTH_LENGTH / 2],
          [start[0], start[1] - NORTH_LENGTH / 2],
        ],
      }
    : null;
}

/** @param {Shape} shape @param {Point} from @param {Point} to @returns {Shape} */
export function moved(shape, from, to) {
  return { ...shape, points: shape.points.map(([x, y]) => [x + to[0] - from[0], y + to[1] - from[1]]) };
}

/** A rectangle has four, although two are stored. @param {Shape} shape @returns {Point[]} */
export function cornersOf({ type, points }) {
  if (type === "rect")
    return [points[0], [points[1][0], points[0][1]], points[1], [points[0][0], points[1][1]]];
  return ["outline", "line", "dimension"].includes(type) ? points : [];
}

/** A wall that was level or upright stays so. @param {Shape} shape @param {number} index @param {Point} to @returns {Shape} */
export function withCorner(shape, index, to) {
  const corners = cornersOf(shape);
  const from = corners[index];
  const isBeside = (/** @type {number} */ other) =>
    corners.length > 2 && [1, corners.length - 1].includes(Math.abs(other - index));
  const points = corners.map((corner, other) =>
    other === index
      ? to
      : corner.map((part, axis) => (isBeside(other) && part === from[axis] ? to[axis] : part)),
  );
  return { ...shape, points: shape.type === "rect" ? [points[0], points[2]] : points };
}
