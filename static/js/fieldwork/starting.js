// The ways to start a screening, and what each takes over from elsewhere.

import { today } from "../common/calendar.js";
import { t } from "../common/language.js";
import { withRightDate } from "./clock.js";
import { marking, needsNote, noteOn } from "./form/estimates.js";
import { kit } from "./kit.js";
import { metresTo } from "./position.js";
import { userId } from "./storage/database.js";
import { allScreenings } from "./storage/notebook.js";
import { edited, newScreening, same } from "./storage/records.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Screening } from "./storage/records.js" */

const NEIGHBOUR_FIELDS = ["province", "county", "city", "address", "hazard_zone", "soil_type"];
const SITE_FIELDS = [
  "ref",
  "name",
  "operator",
  "contact",
  "phone",
  "postal_code",
  "registration_plate",
  "current_use",
  "importance_group",
];

const ALIKE_FIELDS = [
  "system_x",
  "system_y",
  "roof_type",
  "storeys",
  "basement_storeys",
  "height_m",
  "construction_year",
  "design_year",
  "code_edition",
  "vertical_irregularity",
  "vertical_kinds",
  "plan_irregularity",
  "plan_kinds",
  "soil_type",
  "supervised",
  "earthquake_damaged",
  "latest_code",
  "current_use",
  "design_use",
  "importance_group",
  "falling_hazards",
  "drawings",
];

const UNTOUCHED = `larzeh-untouched-${userId}`;

/** The screening just started. It is kept apart until its first edit, so that looking leaves no draft. @param {string} id */
export function untouched(id) {
  /** @type {Screening | null} */
  const started = JSON.parse(sessionStorage.getItem(UNTOUCHED) ?? "null");
  return started?.id === id ? started : undefined;
}

/** Adds answers without making it a draft. @param {Screening} screening @param {Values} values */
export function amendUntouched(screening, values) {
  const amended = edited(screening, { values }, 0);
  sessionStorage.setItem(UNTOUCHED, JSON.stringify(amended));
  return amended;
}

export function forgetUntouched() {
  sessionStorage.removeItem(UNTOUCHED);
}

/** Nearest first, less those done or under way. @param {Screening[]} screenings */
export function openAssignments(screenings) {
  const settles = (/** @type {string | null} */ result) => result === "surveyed" || result === "demolished";
  const taken = screenings.filter(
    (one) =>
      !one.archived &&
      !one.discarded &&
      (one.status === "draft" || settles(one.values.visit_result ?? "surveyed")),
  );
  const earlier = new Set(kit.assignments.flatMap((one) => one.second_visit?.earlier ?? []));
  const takenIds = new Set(taken.filter((one) => !earlier.has(one.id)).map((one) => one.buildingId));
  return kit.assignments
    .filter((one) => !settles(one.visit_result) && !takenIds.has(one.building_id))
    .sort((one, other) => metresTo(one.fields) - metresTo(other.fields) || 0);
}

/** A differently named building that this screening's codes would join, and so replace. @param {Screening} screening */
export async function namesake({ id, values, campaignId, assigned }) {
  const others = (await allScreenings()).filter(
    (one) => one.id !== id && one.status !== "draft" && one.campaignId === campaignId,
  );
  const known = [...others.map((one) => one.values), ...kit.assignments.map((one) => one.fields)];
  const joins = (/** @type {Values} */ other) =>
    other.ref === values.ref && other.block === values.block && other.name !== values.name;
  return values.ref && !assigned ? known.find(joins) : undefined;
}

/** What a neighbour can lend to the blanks of `own`. @param {Values} neighbour @param {Values} own */
export const neighbourValues = (neighbour, own) => lent(neighbour, own, NEIGHBOUR_FIELDS);

/** An estimate stays one. @param {Values} neighbour @param {Values} own @param {string[]} names */
function lent(neighbour, own, names) {
  const blanks = names.filter((name) => own[name] == null && neighbour[name] != null);
  return blanks.reduce(
    (values, name) => ({
      ...values,
      [name]: neighbour[name],
      ...(needsNote(neighbour, name) &&
        marking(
          { ...own, ...values },
          name,
          Boolean(neighbour.estimated?.includes(name)),
          noteOn(neighbour, name),
        )),
    }),
    /** @type {Values} */ ({}),
  );
}

/** @param {Values} values @param {Partial<Screening>} details @param {string} [step] */
export function startScreening(values, details, step = "site") {
  withRightDate(() => {
    const screening = newScreening({ visit_date: today(), surveyor: kit.user?.name, ...values }, details);
    sessionStorage.setItem(UNTOUCHED, JSON.stringify(screening));
    location.hash = `#/screening/${screening.id}/${step}`;
  });
}

/** The list's facts. Its position is for finding the building; the visit records its own. @param {Values} fields @returns {Values} */
function fromTheList(fields) {
  /** @type {string[]} */
  const estimated = fields.estimated ?? [];
  const noted = estimated.reduce((values, name) => {
    const isKept = name in fields && name !== "latitude" && name !== "longitude";
    const note = isKept ? noteOn(values, name) || t("From the office's list") : "";
    return { ...values, ...marking(values, name, isKept, note) };
  }, fields);
  return { ...noted, latitude: null, longitude: null, location_accuracy_m: null };
}

/** @param {import("./kit.js").Assignment} assignment */
const detailsOf = ({ building_id, campaign_id }) => ({
  buildingId: building_id,
  campaignId: campaign_id,
  assigned: true,
});

/** The list has answered the first step already. @param {import("./kit.js").Assignment} assignment */
export function startAssigned(assignment) {
  const { name, ref, address } = assignment.fields;
  startScreening(
    fromTheList(assignment.fields),
    detailsOf(assignment),
    name || ref || address ? "structure" : "site",
  );
}

/** An assigned one if any is left. @param {Screening} previous @returns {Promise<[Values, Partial<Screening>]>} */
async function nextBlock({ values, campaignId }) {
  const sameSite = (/** @type {Values} */ other) =>
    values.ref ? other.ref === values.ref : other.name === values.name;
  const screenings = await allScreenings();
  const assigned = openAssignments(screenings).find(
    (one) => values.ref && sameSite(one.fields) && one.fields.block !== values.block,
  );
  if (assigned) return [fromTheList(assigned.fields), detailsOf(assigned)];
  const known = [...screenings.map((one) => one.values), ...kit.assignments.map((one) => one.fields)];
  const blocks = known.filter(sameSite).map((other) => Number(other.block) || 1);
  const site = Object.fromEntries(SITE_FIELDS.map((name) => [name, values[name]]));
  const block = String(Math.max(1, ...blocks) + 1);
  return [
    { ...site, ...lent(values, {}, NEIGHBOUR_FIELDS), surveyor: values.surveyor, block },
    { campaignId },
  ];
}

/** @param {Screening} previous */
export async function startNextBlock(previous) {
  startScreening(...(await nextBlock(previous)));
}

/** What the list says of the next block stands. Its occupants, area and pictures are its own. @param {Screening} previous */
export async function startSameAsLast(previous) {
  const [own, details] = await nextBlock(previous);
  const values = { ...own, ...lent(previous.values, own, [...NEIGHBOUR_FIELDS, ...ALIKE_FIELDS]) };
  const copied = ALIKE_FIELDS.filter(
    (name) => values[name] != null && same(values[name], previous.values[name]),
  );
  startScreening(values, { ...details, copied }, "copied");
}
