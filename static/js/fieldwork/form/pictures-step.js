// Photos of the building, and its plan and elevation.

import { h } from "../../common/dom.js";
import { t, word } from "../../common/language.js";
import { areaOffer, sketchTile } from "./drawings.js";
import { photoButtons, photoList } from "./photo-list.js";
import { card, question, when } from "./questions.js";
import { formLength, hasPhoto, hasPlan } from "./route.js";

/** @param {import("./open-form.js").OpenForm} form */
export function picturesStep(form) {
  const length = formLength(form.facts);
  const photos = card(
    h("h2", {}, t("Photos")),
    h(
      "p",
      { class: "hint" },
      length === "failed"
        ? t("A photo of what you found helps the office, but is not required.")
        : t("One of the whole building, and any others that help."),
    ),
    photoList(form, (photo) => !photo.is_sketch && !photo.item),
    photoButtons(form, "photo", {}, t("Take a photo")),
    when(form, () => length !== "failed" && !hasPhoto(form.values), question(form, "no_photo_reason")),
  );
  const sketches = card(
    h("h2", {}, t("Sketches")),
    h(
      "p",
      { class: "hint" },
      length === "full"
        ? t("A plan with its dimensions is required; an elevation is recommended.")
        : t("This building needs no sketch."),
    ),
    h(
      "div",
      { class: "gallery" },
      sketchTile(form, "sketch_plan", word("part", "sketch_plan"), t("Draw the plan")),
      sketchTile(form, "sketch_elevation", word("part", "sketch_elevation"), t("Draw the elevation")),
    ),
    areaOffer(form),
    photoList(form, (photo) => photo.is_sketch),
    photoButtons(form, "paper-sketch", { is_sketch: true }, t("Photograph a paper sketch")),
    when(form, () => length === "full" && !hasPlan(form.values), question(form, "no_sketch_reason")),
  );
  return length === "failed" ? [photos] : [photos, sketches];
}
