// Hands a file to the user.

import { button, h, showDialog } from "../common/dom.js";
import { t } from "../common/language.js";

/** In an iPad's home-screen app, a download link may do nothing. */
export const needsSharing = () => Boolean(Reflect.get(navigator, "standalone") && navigator.canShare);

/** Sharing must follow a tap at once, so it gets a tap of its own. @param {File} file */
function offerToShare(file) {
  const trouble = h("p", { class: "error" });
  const share = () =>
    navigator.share({ files: [file] }).then(
      () => dialog.close(),
      () => (trouble.textContent = t("The file was not saved. Try again, and choose “Save to Files”.")),
    );
  const dialog = showDialog(
    { class: "prompt", "aria-label": file.name },
    h(
      "div",
      { class: "stack" },
      h("bdi", { class: "label" }, file.name),
      trouble,
      button(t("Save or share"), share, { class: "primary", id: "share" }),
      button(t("Cancel"), () => dialog.close()),
    ),
  );
}

/** @param {Blob} content @param {string} name */
export function saveFile(content, name) {
  const file = new File([content], name, { type: content.type });
  if (needsSharing() && navigator.canShare({ files: [file] })) return offerToShare(file);
  const href = URL.createObjectURL(file);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
