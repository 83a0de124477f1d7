// Logging out needs no connection. A script cannot remove the login's cookie, so it leaves the server a note.

import { t } from "../common/language.js";
import { announce } from "./changes.js";
import { dropSavedMap } from "./map-room.js";
import { forgetUntouched } from "./starting.js";
import { flush, hasUnwritten } from "./storage/notebook.js";

const PATIENCE_MS = 4000;

/** @returns {Promise<boolean>} Whether the server was reached. */
export function endLogin() {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), PATIENCE_MS);
  return fetch("/logout", { method: "POST", signal: patience.signal }).then(
    (response) => response.ok,
    () => false,
  );
}

export async function logOut() {
  await flush();
  if (hasUnwritten()) return alert(t("Some of your work is not saved. Save a rescue file first."));
  const isConnected = await endLogin();
  if (!isConnected && !confirm(t("No one can log in again until the server can be reached. Log out anyway?")))
    return;
  document.cookie = "larzeh_user=; path=/; max-age=0";
  if (!isConnected) document.cookie = "larzeh_logged_out=1; path=/; max-age=34560000; samesite=lax";
  forgetUntouched();
  await dropSavedMap();
  announce("stored");
  location.replace(isConnected ? "/login?next=/field" : `/field?at=${Date.now()}`);
}
