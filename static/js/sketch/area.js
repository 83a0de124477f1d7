// The area of a plan, from its dimensions. Pure functions.

import { plain } from "../fields/values.js";
import { cornersOf } from "./gestures.js";

/** @import { Shape } from "./shapes.js" */

/** @type {Record<string, number>} */
const METRES_IN = { "": 1, m: 1, م: 1, متر: 1, cm: 0.01, سانتیمتر: 0.01, سانت: 0.01, mm: 0.001 };

/** @param {string} label @returns {number} NaN where it is no length. */
function metres(label) {
  const [, number, unit] =
    plain(label)
      .toLowerCase()
      .replace(/[\s\u200c]/g, "")
      .match(/^([0-9]+(?:[.,/٫][0-9]{1,2})?)(\D*)$/) ?? [];
  return Number(number?.replace(/[,/٫]/, ".")) * METRES_IN[unit];
}

/** By the longest dimension along that axis. @param {Shape[]} shapes @param {0 | 1} axis */
function scaleAlong(shapes, axis) {
  const span = (/** @type {Shape} */ { points: [from, to] }, along = Number(axis)) =>
    Math.abs(to[along] - from[along]);
  const [longest] = shapes
    .filter(
      (one) => one.type === "dimension" && span(one) > 5 * span(one, 1 - axis) && metres(one.text ?? "") > 0,
    )
    .sort((one, other) => span(other) - span(one));
  return longest ? metres(longest.text ?? "") / span(longest) : 0;
}

/** @param {Shape} shape */
function enclosed(shape) {
  const corners = cornersOf(shape);
  const twice = corners.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/** Of its largest outline, in m². A sketch is not to scale, so it is 0 without a dimension each way. @param {Shape[]} shapes */
export function planArea(shapes) {
  return Math.round(Math.max(0, ...shapes.map(enclosed)) * scaleAlong(shapes, 0) * scaleAlong(shapes, 1));
}
