// The ways to start a screening, and what each takes over from elsewhere.

import { today } from "../common/calendar.js";
import { marking, needsNote, noteOn } from "./form/estimates.js";
import { kit } from "./kit.js";
import { allScreenings, save } from "./storage/notebook.js";
import { newScreening } from "./storage/records.js";

/** @import { Values } from "../common/definition.js" */
/** @import { Screening } from "./storage/records.js" */

const NEIGHBOUR_FIELDS = ["province", "city", "address", "hazard_zone", "soil_type"];
const SITE_FIELDS = [
  "ref",
  "name",
  "operator",
  "postal_code",
  "registration_plate",
  "current_use",
  "importance_group",
];

/** Screenings that are open but not yet edited; merely looking leaves no draft behind. @type {Map<string, Screening>} */
export const untouched = new Map();

/** What a neighbour can lend to the blanks of `own`. An estimated soil stays estimated. @param {Values} neighbour @param {Values} own */
export function neighbourValues(neighbour, own) {
  const lent = NEIGHBOUR_FIELDS.filter((name) => own[name] == null && neighbour[name] != null);
  return lent.reduce(
    (values, name) => ({
      ...values,
      [name]: neighbour[name],
      ...(needsNote(neighbour, name) && marking({ ...own, ...values }, name, true, noteOn(neighbour, name))),
    }),
    /** @type {Values} */ ({}),
  );
}

/** @param {Values} values @param {Partial<Screening>} details */
export function startScreening(values, details) {
  const screening = newScreening({ visit_date: today(), surveyor: kit.user?.name, ...values }, details);
  untouched.set(screening.id, screening);
  location.hash = `#/screening/${screening.id}`;
  return screening;
}

/** @param {import("./kit.js").Assignment} assignment */
export function startAssigned({ building_id, campaign_id, fields }) {
  // The listed position is for finding the building; the visit records its own.
  startScreening(
    { ...fields, latitude: null, longitude: null },
    { buildingId: building_id, campaignId: campaign_id, assigned: true },
  );
}

/** The next block of the same site. @param {Screening} previous */
export async function startNextBlock({ values, campaignId }) {
  const sameSite = (/** @type {Values} */ other) =>
    values.ref ? other.ref === values.ref : other.name === values.name;
  const known = [
    ...(await allScreenings()).map((one) => one.values),
    ...kit.assignments.map((one) => one.fields),
  ];
  const blocks = known.filter(sameSite).map((other) => Number(other.block) || 1);
  const site = Object.fromEntries(SITE_FIELDS.map((name) => [name, values[name]]));
  const block = String(Math.max(1, ...blocks) + 1);
  save(
    startScreening(
      { ...site, ...neighbourValues(values, {}), surveyor: values.surveyor, block },
      { campaignId },
    ),
    {},
  );
}
