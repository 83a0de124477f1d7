// The hazard zone that the province and city propose: app/services/campaigns/hazard_zones.py.

import { fields } from "../../common/definition.js";
import { h } from "../../common/dom.js";
import { say, t } from "../../common/language.js";
import { folded } from "../../fields/values.js";
import { campaignOf, kit } from "../kit.js";

/** @param {import("../storage/records.js").Screening} screening @returns {string | null} */
function proposedZone({ values: { province, city = "" }, campaignId }) {
  const byProvince = new Map(Object.entries(kit.zones?.[folded(city)] ?? {}));
  const agreed = new Set(byProvince.values());
  const byPlace = province ? byProvince.get(folded(province)) : agreed.size === 1 && [...agreed][0];
  return byPlace || (campaignOf(campaignId)?.hazard_zone ?? null);
}

/** The zone follows the place as it is typed, unless the surveyor has chosen another. @param {import("./open-form.js").OpenForm} form @param {HTMLElement} placeInputs */
export function zoneProposal(form, placeInputs) {
  const hint = h("p", { class: "hint", id: "zone-proposal" });
  let proposed = proposedZone(form.screening);
  placeInputs.addEventListener("input", () => {
    const wasFollowing = [undefined, proposed].includes(form.values.hazard_zone);
    proposed = proposedZone(form.screening);
    if (wasFollowing) form.set({ hazard_zone: proposed });
  });
  form.watch(() => {
    const zone = fields.hazard_zone.choices.find(({ code }) => code === proposedZone(form.screening));
    hint.hidden = !zone;
    hint.textContent = t("Proposed for this place: {zone}. You can choose another.", {
      zone: say(zone?.label),
    });
  });
  return hint;
}
