// Which steps a screening takes, and what it needs before it can be finished.

import { definition, fields } from "../../common/definition.js";
import { labels, t } from "../../common/language.js";
import { exclusion, soilUnknown, table } from "../../methods/pub364/score.js";
import { classOf, isMasonry } from "../../methods/masonry/method.js";
import { candidatesOf, isFrame, resultsByMethod } from "../../methods/screening.js";
import { photosIn } from "../storage/records.js";
import { needsNote, noteOn } from "./estimates.js";
import { faultMessage } from "./inputs.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { OpenForm } from "./open-form.js" */
/** @typedef {{step: string, name: string, message: string}} Gap */

/** @type {Record<string, string[]>} The fields of each step; the rest are on the last. */
const STEP_FIELDS = {
  site: [
    "name",
    "operator",
    "ref",
    "block",
    "province",
    "county",
    "contact",
    "phone",
    "city",
    "address",
    "postal_code",
    "registration_plate",
    "latitude",
    "longitude",
    "hazard_zone",
  ],
  structure: [
    "system_x",
    "system_y",
    "storeys",
    "basement_storeys",
    "height_m",
    "roof_type",
    "earthquake_damaged",
    "latest_code",
  ],
  features: [
    "vertical_irregularity",
    "plan_irregularity",
    "design_year",
    "construction_year",
    "code_edition",
    "soil_type",
    "supervised",
  ],
  use: [
    "importance_group",
    "occupants",
    "current_use",
    "design_use",
    "floor_area_m2",
    "added_area_m2",
    "drawings",
    "falling_hazards",
  ],
  pictures: ["no_photo_reason", "no_sketch_reason"],
};

/** Masonry with a score to give takes the full form, like a frame. @param {Values} facts @returns {"failed" | "short" | "full"} */
export function formLength(facts) {
  const excluded = exclusion(facts);
  if (!excluded) return "full";
  if (excluded.outcome === "not_surveyed") return "failed";
  const { masonry } = resultsByMethod(facts, definition.bounds);
  return masonry?.outcome === "incomplete" || masonry?.scored?.sums.length ? "full" : "short";
}

/** An exemption needs its year, and a frame's features count towards the priority even without a score. @param {Values} facts */
export function stepsOf(facts) {
  const isClassA = candidatesOf(facts).some((system) => isMasonry(system) && classOf(system, facts) === "A");
  const needsFeatures = !isClassA && (facts.latest_code || candidatesOf(facts).some(isFrame));
  const skipped = {
    failed: ["structure", "features", "use"],
    short: [needsFeatures ? "" : "features"],
    full: [""],
  }[formLength(facts)];
  return [...Object.keys(STEP_FIELDS), "finish"].filter((step) => !skipped.includes(step));
}

/** @param {Values} values */
export function hasPhoto(values) {
  return photosIn(values).some((photo) => !photo.is_sketch && !photo.item);
}

/** @param {Values} values */
export function hasPlan(values) {
  return Boolean(values.sketch_plan) || photosIn(values).some((photo) => photo.is_sketch);
}

/** On unknown soil, the height decides the type assumed for a low building. @param {Values} facts */
export function needsHeight(facts) {
  return formLength(facts) === "full" && soilUnknown(facts) && facts.storeys < table.soft_soil_from_storeys;
}

/** @param {string} name A field. */
export function stepWith(name) {
  return Object.keys(STEP_FIELDS).find((step) => STEP_FIELDS[step].includes(name)) ?? "finish";
}

/** @param {string} name @param {string} message @returns {Gap} */
function gap(name, message) {
  return { name, message, step: stepWith(name) };
}

/** @param {OpenForm} form @returns {Gap[]} */
export function gapsIn({ values, facts, result }) {
  const length = formLength(facts);
  const required = [
    !values.ref && !values.address && "name",
    ...result.missing,
    needsHeight(facts) && "height_m",
    "visit_date",
    "surveyor",
  ];
  const unnoted = Object.keys(fields).filter((name) => needsNote(values, name) && !noteOn(values, name));
  const faulty = Object.keys(values).filter(
    (name) => name in fields && faultMessage(fields[name], values[name]),
  );
  return [
    ...faulty.map((name) => gap(name, `${labels([name])}: ${faultMessage(fields[name], values[name])}`)),
    ...required.flatMap((name) =>
      name && values[name] == null ? gap(name, t("{field} is not answered.", { field: labels([name]) })) : [],
    ),
    ...unnoted.map((name) => gap(name, t("{field} needs a remark.", { field: labels([name]) }))),
    ...(length === "failed" || hasPhoto(values) || values.no_photo_reason
      ? []
      : [gap("no_photo_reason", t("Add a photo, or say why there is none."))]),
    ...(length !== "full" || hasPlan(values) || values.no_sketch_reason
      ? []
      : [gap("no_sketch_reason", t("Add a plan sketch, or say why there is none."))]),
  ];
}
