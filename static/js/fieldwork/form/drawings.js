// A drawing that the answers name: showing it, and saving each stroke.

import { fields } from "../../common/definition.js";
import { button, fill, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { planArea } from "../../sketch/area.js";
import { openEditor } from "../../sketch/editor.js";
import { sheet } from "../../sketch/shapes.js";
import { newId } from "../storage/records.js";
import { viewable } from "../sync/inbox.js";
import { jsonIn } from "../sync/server.js";
import { marking } from "./estimates.js";

/** @import { Sketch } from "../../sketch/shapes.js" */
/** @import { OpenForm } from "./open-form.js" */

const PAPER_SIDE = 1000;

/** @param {OpenForm} form @param {string} key @returns {Promise<Sketch | null | undefined>} Undefined if it is not to be had. */
export async function loadDrawing(form, key) {
  if (!form.values[key]) return null;
  const bytes = await viewable(form.screening.id, "sketch", form.values[key]);
  return bytes && /** @type {Sketch} */ (jsonIn(bytes));
}

/**
 * Each state is a new attachment, so the server merges and keeps drawings like any other answer.
 * @param {OpenForm} form @param {string} key @param {string} title @param {Sketch} sketch @param {string} [photoUrl]
 */
export function editDrawing(form, key, title, sketch, photoUrl) {
  openEditor(title, sketch, photoUrl, (drawn) => {
    const drop = form.values[key] ? [form.values[key]] : [];
    if (!drawn.shapes.length) return form.change({ values: { [key]: null }, drop });
    const content = new TextEncoder().encode(JSON.stringify(drawn)).buffer;
    const id = newId();
    form.change({
      values: { [key]: id },
      add: {
        attachment: { id, screeningId: form.screening.id, kind: "sketch", name: title, sent: false },
        content,
      },
      drop,
    });
  });
}

/** @param {OpenForm} form @param {string} key @param {string} title @param {string} invitation */
export function sketchTile(form, key, title, invitation) {
  const holder = h("div");
  form.watchState(
    () => form.values[key],
    async (id) => {
      const sketch = await loadDrawing(form, key);
      if (id !== form.values[key]) return;
      if (sketch === undefined)
        return fill(
          holder,
          h("p", { class: "placeholder" }, t("This drawing is not on this tablet yet. Connect to see it.")),
        );
      const edit = () =>
        editDrawing(
          form,
          key,
          title,
          sketch ?? { version: 1, width: PAPER_SIDE, height: PAPER_SIDE, shapes: [] },
        );
      fill(
        holder,
        button(sketch ? sheet(sketch).element : invitation, edit, {
          id: key,
          class: sketch ? "layers" : "placeholder",
          "aria-label": invitation,
        }),
      );
    },
  );
  return h("figure", {}, holder, h("figcaption", {}, title));
}

/** @param {OpenForm} form */
export function areaOffer(form) {
  const offer = h("p", { class: "notice row", id: "area", hidden: true });
  const state = () => JSON.stringify([form.values.sketch_plan, form.facts.storeys, form.facts.floor_area_m2]);
  form.watchState(state, async (drawnFor) => {
    const area = planArea((await loadDrawing(form, "sketch_plan"))?.shapes ?? []);
    if (drawnFor !== state()) return;
    const total = area * (form.facts.storeys ?? 0);
    const use = () =>
      form.set({
        floor_area_m2: total,
        ...marking(form.values, "floor_area_m2", true, t("From the sketch")),
      });
    offer.hidden = !total || total > fields.floor_area_m2.range[1];
    fill(
      offer,
      h("span", { class: "grow" }, t("About {area} m² a storey, and {total} m² in all.", { area, total })),
      form.facts.floor_area_m2 !== total && button(t("Use as the floor area"), use),
    );
  });
  return offer;
}
