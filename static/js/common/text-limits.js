// A browser cuts what is typed or pasted at a field's `maxlength`, and says nothing.

import { t } from "./language.js";

/** @param {InputEvent} event */
function refuseExcess(event) {
  const input = /** @type {HTMLInputElement} */ (event.target);
  const replaced = (input.selectionEnd ?? 0) - (input.selectionStart ?? 0);
  const added = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
  if (!(input.maxLength > 0) || event.isComposing) return;
  const isOver = input.value.length - replaced + added.length > input.maxLength;
  input.setCustomValidity(isOver ? t("Use at most {limit} characters.", { limit: input.maxLength }) : "");
  if (!isOver) return;
  event.preventDefault();
  input.reportValidity();
  input.addEventListener("blur", () => input.setCustomValidity(""), { once: true });
}

addEventListener("beforeinput", refuseExcess);
