// What is suggested next: app/methods/pub364/conclusion.py.

import { classOf, isMasonry } from "../methods/masonry/method.js";
import { priorityOf } from "../methods/priority.js";
import { catalogue } from "./catalogue.js";
import { reason, unfinished, weightOf } from "./deficiencies.js";

/** @import { Proposals, Reason } from "./deficiencies.js" */

/** @param {string | null} suggestion @param {Reason[]} reasons */
const concluded = (suggestion, reasons, is_published = false) => ({ suggestion, reasons, is_published });

/**
 * The first row that fits.
 * @param {string | null | undefined} band @param {import("./plan.js").Slot[]} slots
 * @param {import("../common/definition.js").Values} facts @param {Proposals} proposals @param {number[]} bounds
 */
export function conclude(band, slots, facts, proposals, bounds) {
  const weights = slots.map((slot) => weightOf(slot, facts, proposals));
  const majors = slots.flatMap(({ key }, index) =>
    weights[index] === "major" ? reason("major_deficiency", key) : [],
  );
  const { level, system } = priorityOf(facts, bounds);
  if (system && isMasonry(system)) {
    const why = reason(classOf(system, facts) === "A" ? "adobe_or_stone" : "masonry");
    return concluded(level === "very_high" ? "replacement" : "detailed_study", [why, ...majors]);
  }
  if (!band) return concluded(null, []);
  if (band === "very_high" || band === "high")
    return concluded(
      band === "high" ? "detailed_study" : "replacement",
      [reason(`band_${band}`), ...majors],
      true,
    );
  if (majors.length) return concluded("detailed_study", majors, band === "moderate");
  if (band === "low") return concluded("drop", [reason("band_low")], true);
  if (facts.drawings !== "available") return concluded("detailed_study", [reason("no_drawings")], true);
  const undone = unfinished(slots, facts, proposals);
  if (undone.length) return concluded("finish_sheets", undone);
  if (facts.assessment_level !== "supplementary")
    return concluded("supplementary", [reason("basic_only")], true);
  return concluded("drop", [reason("no_major_deficiency")], !weights.some(Boolean));
}

/** Where nothing is suggested, only dropping the building is. @param {string | null | undefined} decision @param {string | null} suggested */
export function isMoreLenient(decision, suggested) {
  const { strictness } = catalogue.conclusion;
  return strictness[decision ?? ""] < strictness[suggested ?? "finish_sheets"];
}
