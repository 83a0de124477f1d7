// Taking, captioning and marking up photos.

import { button, fill, h, picture } from "../../common/dom.js";
import { t, word } from "../../common/language.js";
import { sheet } from "../../sketch/shapes.js";
import { followStorage } from "../changes.js";
import { loadImage, preparePhoto } from "../photos.js";
import { attachmentsOf } from "../storage/notebook.js";
import { newId, photosIn } from "../storage/records.js";
import { viewable } from "../sync/inbox.js";
import { editDrawing, loadDrawing } from "./drawings.js";
import { photosUnderway } from "./open-form.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { OpenForm } from "./open-form.js" */

const MARKUP_SIDE = 1000;

/** @param {OpenForm} form @param {File} file @param {Values} details */
async function addPhoto(form, file, details) {
  const prepared = await preparePhoto(file);
  const id = newId();
  form.change({
    values: { [`photo:${id}`]: { order: Date.now(), ...details } },
    add: {
      attachment: { id, screeningId: form.screening.id, kind: "photo", name: file.name, sent: false },
      ...prepared,
    },
  });
}

/**
 * @param {OpenForm} form @param {string} id @param {Values} details What each photo is of.
 * @param {string} cameraText
 */
export function photoButtons(form, id, details, cameraText) {
  const messages = h("div", { class: "stack", role: "status" });
  /** @param {File[]} files */
  async function addAll(files) {
    const failures = [];
    for (const file of files) {
      fill(messages, h("p", { class: "notice" }, t("Adding {name}…", { name: file.name })));
      failures.push(
        await addPhoto(form, file, details).catch((error) => h("p", { class: "notice bad" }, error.message)),
      );
    }
    fill(
      messages,
      failures.flatMap((failure) => failure ?? []),
    );
  }
  /** @param {string} source @param {string} text */
  function chooser(source, text) {
    const isCamera = source === "camera";
    const input = h("input", {
      type: "file",
      id: `${id}-${source}`,
      accept: isCamera ? "image/*" : "image/*,.heic,.heif",
      capture: isCamera && "environment",
      multiple: !isCamera,
      hidden: true,
    });
    input.onchange = () => {
      const work = addAll([...(input.files ?? [])]).finally(() => photosUnderway.delete(work));
      photosUnderway.add(work);
      input.value = "";
    };
    return [input, button([picture(`icon-${source}`, "icon"), text], () => input.click())];
  }
  return h(
    "div",
    {},
    h("div", { class: "row" }, chooser("camera", cameraText), chooser("gallery", t("From the gallery"))),
    messages,
  );
}

/** @param {OpenForm} form @param {string} id @param {HTMLElement} frame @param {HTMLButtonElement} mark */
async function showPreview(form, id, frame, mark) {
  const bytes = await viewable(form.screening.id, "photo", id);
  const url = bytes && URL.createObjectURL(new Blob([bytes], { type: "image/jpeg" }));
  const image = url && (await loadImage(url));
  if (!image)
    return fill(
      frame,
      h("span", { class: "placeholder" }, t("The photo is kept. Its preview comes from the server.")),
    );
  form.closed.addEventListener("abort", () => URL.revokeObjectURL(url));
  image.alt = word("part", "photo");
  const key = `markup:${id}`;
  const scale = MARKUP_SIDE / Math.max(image.naturalWidth, image.naturalHeight);
  const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) => Math.ceil(side * scale));
  form.watchState(
    () => form.values[key],
    async () => {
      const marks = await loadDrawing(form, key);
      fill(frame, image, marks && sheet(marks, "").element);
      mark.disabled = marks === undefined;
      mark.onclick = () =>
        editDrawing(
          form,
          key,
          word("part", "markup"),
          marks ?? { version: 1, width, height, shapes: [] },
          url,
        );
    },
  );
}

/** @param {OpenForm} form @param {string} id */
function photoFigure(form, id) {
  const key = `photo:${id}`;
  const frame = h("div", { class: "layers" });
  const trouble = h("p", { class: "error" });
  const mark = h("button", { type: "button", class: "mark-up", disabled: true }, t("Mark up"));
  const caption = h("input", {
    name: "caption",
    placeholder: t("Caption"),
    "aria-label": t("Caption"),
    maxlength: 300,
    autocomplete: "off",
  });
  const typed = () => caption.value.trim().replace(/\s+/g, " ");
  caption.oninput = () => form.set({ [key]: { ...form.values[key], caption: typed() || undefined } });
  form.watch(() => {
    if (typed() !== (form.values[key]?.caption ?? "")) caption.value = form.values[key]?.caption ?? "";
  });
  function remove() {
    if (confirm(t("Remove this photo?")))
      form.change({ values: { [key]: { ...form.values[key], removed: true } }, drop: [id] });
  }
  showPreview(form, id, frame, mark);
  followStorage(async () => {
    const attachment = (await attachmentsOf(form.screening.id)).find((one) => one.id === id);
    trouble.textContent = attachment?.refusal ? `${attachment.name}: ${attachment.refusal.message}` : "";
  }, form.closed);
  return h(
    "figure",
    { class: "photo" },
    frame,
    trouble,
    caption,
    h("div", { class: "row" }, mark, button(t("Remove"), remove, { class: "quiet danger" })),
  );
}

/** @param {OpenForm} form @param {(photo: Values) => boolean} belongs */
export function photoList(form, belongs) {
  const gallery = h("div", { class: "gallery" });
  /** @type {Map<string, HTMLElement>} */
  const figures = new Map();
  form.watchState(
    () =>
      photosIn(form.values)
        .filter(belongs)
        .map((photo) => photo.id),
    (ids) => {
      for (const [id, figure] of figures) figure.hidden = !ids.includes(id);
      for (const id of ids.filter((one) => !figures.has(one)))
        figures.set(id, gallery.appendChild(photoFigure(form, id)));
      gallery.hidden = !ids.length;
    },
  );
  return gallery;
}
