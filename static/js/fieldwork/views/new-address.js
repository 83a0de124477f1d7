// A browser ties its storage to the server's address. If that changes, this sends the outbox to the new one.

import { button, h } from "../../common/dom.js";
import { t } from "../../common/language.js";
import { plain } from "../../fields/values.js";
import { fold } from "../form/questions.js";
import { kit } from "../kit.js";
import { readFact, writeFact } from "../storage/database.js";
import { syncNow } from "../sync/rounds.js";
import { ask } from "../sync/server.js";

/** @param {string} typed With no port, it is the one that this page came from. */
function originOf(typed) {
  try {
    const url = new URL(
      `https://${plain(typed)
        .replace(/^https?:\/\//i, "")
        .replaceAll("٫", ".")}`,
    );
    url.port ||= location.port;
    return url.origin;
  } catch {
    return null;
  }
}

/** @param {string} address @param {string} password @returns {Promise<string>} What went wrong, if anything. */
async function connect(address, password) {
  const origin = originOf(address);
  // The password goes only to the installation that this tablet already knows.
  const found = origin ? await ask("GET", "/installation", undefined, { origin }) : null;
  if (!origin || found?.kind !== "ok")
    return t("No Larzeh server answers at that address. It must run with --lan, on the same port as before.");
  if (found.json.id !== kit.installation)
    return t("That is another Larzeh installation. Use a rescue file instead.");
  const answer = await ask("POST", "/tokens", { username: kit.user?.username, password }, { origin });
  if (answer.kind !== "ok")
    return "message" in answer ? answer.message : t("The username or password is wrong.");
  await writeFact("server", { origin, token: answer.json.token });
  syncNow(true);
  return "";
}

export async function newAddressForm() {
  const moved = await readFact("server").catch(() => null);
  const address = h("input", {
    id: "new-address",
    dir: "ltr",
    autocapitalize: "none",
    inputmode: "url",
    value: moved?.origin,
  });
  const password = h("input", {
    id: "new-address-password",
    type: "password",
    dir: "ltr",
    autocomplete: "current-password",
  });
  const outcome = h("p", { role: "status", id: "new-address-outcome" });

  /** @param {string} failure @param {string} success */
  function report(failure, success) {
    Object.assign(outcome, {
      className: failure ? "notice bad" : "notice good",
      textContent: failure || success,
    });
  }
  async function move() {
    report(
      await connect(address.value, password.value),
      t("Work now goes to the new address. Once all is sent, open the app at that address and use it there."),
    );
  }
  async function moveBack() {
    await writeFact("server", null);
    report("", t("Work goes to this app's own address again."));
    syncNow(true);
  }
  return fold(
    t("The server's address has changed"),
    Boolean(moved),
    h("label", { class: "field" }, h("span", { class: "label" }, t("New address")), address),
    h("label", { class: "field" }, h("span", { class: "label" }, t("Password")), password),
    h(
      "div",
      { class: "row" },
      button(t("Send to this address"), move, { id: "move" }),
      moved && button(t("Use the old address"), moveBack, { class: "quiet" }),
    ),
    outcome,
  );
}
