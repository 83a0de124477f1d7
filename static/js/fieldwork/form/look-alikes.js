// How to tell each system from the one that it is most often taken for.

import { fields } from "../../common/definition.js";
import { button, h, picture, showDialog } from "../../common/dom.js";
import { say, t } from "../../common/language.js";

const pairs = () => [
  [
    "S4",
    "C3",
    t(
      "Look at a column in the basement or on the roof. Steel is slender, and draws a magnet through thin plaster. Concrete is 30 cm or more, and has bars at its top.",
    ),
  ],
  [
    "S3",
    "C2",
    t(
      "Both have concrete walls round the stairs or lift. The columns decide: slender steel ones, or thick concrete ones that are cast with the wall.",
    ),
  ],
  [
    "S1",
    "S2",
    t(
      "Look for a diagonal in a bare side wall, a light well or across a window. One braced bay in a direction makes that direction braced.",
    ),
  ],
  [
    "S1",
    "S4",
    t(
      "A moment frame has plates welded to the beam's flanges at the column. Beams that rest on angles, or pass on both sides of the column, make a simple frame.",
    ),
  ],
  [
    "C1",
    "C3",
    t(
      "A moment frame has deep beams and columns that stand out of the walls, in both directions. Thin members flush with thick brick make a simple frame.",
    ),
  ],
  [
    "C1",
    "PC",
    t(
      "Precast members have joints, corbels or welded plates where they meet. Concrete that was cast in place runs through without a seam.",
    ),
  ],
  [
    "CM",
    "C3",
    t(
      "A tie is no thicker than the wall, and was cast against its toothed bricks. A column is thicker, and was there first, so the bricks stop at a straight joint.",
    ),
  ],
  [
    "URM",
    "CM",
    t(
      "Confined masonry has upright ties at its corners and junctions. A band under the roof alone is not enough.",
    ),
  ],
  [
    "URM",
    "RM",
    t("They look the same. Choose reinforced only if drawings or a probe show bars in the walls."),
  ],
  [
    "ADOBE",
    "URM",
    t("Scratch the wall where the plaster has fallen. Adobe crumbles into earth, and fired brick does not."),
  ],
  [
    "STONE",
    "STONE_CEMENT",
    t("Dig a key into a joint, behind the pointing. Mud comes out as dust, and cement or lime stays hard."),
  ],
];

/** @param {string} system */
function figure(system) {
  const label = fields.system_x.choices.find(({ code }) => code === system)?.label;
  const code = system.length < 4 && h("b", { class: "code" }, system);
  return h("figure", {}, picture(`system-${system}`), h("figcaption", {}, code, say(label)));
}

export function lookAlikes() {
  return pairs().map(([one, other, how]) =>
    h("div", { class: "entry look-alike" }, figure(one), figure(other), h("p", {}, how)),
  );
}

export function lookAlikesButton() {
  function show() {
    const title = t("Telling the types apart");
    const close = button(t("Close"), () => dialog.close());
    const dialog = showDialog(
      { class: "guide", "aria-label": title },
      h("header", { class: "row" }, h("h2", { class: "grow" }, title), close),
      lookAlikes(),
    );
  }
  return button(t("Telling the types apart"), show, { class: "quiet estimate", id: "look-alikes" });
}
