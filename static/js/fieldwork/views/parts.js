// Pieces that several views show.

import { h } from "../../common/dom.js";
import { labels, language, t, word } from "../../common/language.js";
import { needsSharing, saveFile } from "../saving-files.js";
import { isUnreadable } from "../storage/notebook.js";

/** @import { Screening } from "../storage/records.js" */

const REPORT_MS = 300_000;

/** @param {number} delay */
function abortedAfter(delay) {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), delay);
  return patience.signal;
}

/** @param {import("../../common/definition.js").Values} values */
export function buildingName({ name, ref, address, block }) {
  return (
    (name ?? ref ?? address ?? t("Unnamed building")) + (block ? ` | ${labels(["block"])} ${block}` : "")
  );
}

/** What may be said only of a storage that could be read. @param {string} text */
export function ifReadable(text) {
  return isUnreadable() ? t("This is not known until the tablet's storage can be read.") : text;
}

/** @param {Screening} screening */
export function screeningNotices({ id, conflicts, archived, refusal, review, reviewComment }) {
  return [
    reviewComment &&
      h(
        "p",
        { class: "notice warn", id: "returned" },
        review === "returned"
          ? t("Returned to you. Editing it sends it back for review:")
          : t("Returned with:"),
        " ",
        h("bdi", {}, reviewComment),
      ),
    refusal &&
      h(
        "p",
        { class: "notice bad" },
        t("The server refused this screening, which is still on this tablet:"),
        " ",
        refusal.message,
      ),
    archived &&
      h(
        "p",
        { class: "notice warn" },
        t(
          "The office has archived this screening. Your changes are kept with it, but it is not in the ranking.",
        ),
      ),
    conflicts > 0 &&
      h(
        "p",
        { class: "notice warn row" },
        h(
          "span",
          { class: "grow" },
          t("Someone else changed the same answers. Both values are kept for you to choose."),
        ),
        h("a", { class: "button", href: `/screenings/${id}/conflicts` }, t("Choose")),
      ),
  ];
}

/** @param {Screening} screening @param {import("../sync/outbox.js").Unsent} [unsent] */
export function stateTag(screening, unsent) {
  const tag = (/** @type {string} */ tone, /** @type {string} */ text) =>
    h("span", { class: `tag ${tone}` }, text);
  if (isUnreadable() && !unsent) return false;
  if (screening.refusal || unsent?.attachments.some((attachment) => attachment.refusal))
    return tag("bad", t("Refused"));
  if (screening.conflicts) return tag("warn", t("Needs a choice"));
  if (unsent) return tag("warn", t("Not sent yet"));
  if (screening.review === "returned") return tag("bad", word("review", "returned"));
  if (screening.review === "approved" && !screening.archived) return tag("good", word("review", "approved"));
  return screening.archived ? tag("warn", t("Archived")) : tag("good", t("On the server"));
}

/** The server writes the report, from what it has received. @param {string} id */
export function reportLink(id) {
  const href = `/api/v1/screenings/${id}/report.pdf?lang=${language}`;
  async function share() {
    const response = await fetch(href, { signal: abortedAfter(REPORT_MS) }).catch(() => null);
    const pdf = response?.ok && (await response.blob().catch(() => null));
    if (pdf) saveFile(pdf, `larzeh-report-${id.slice(0, 8)}.pdf`);
    else alert(t("The server did not give the report. Check the connection and try again."));
  }
  /** @param {Event} event */
  function onclick(event) {
    const isWanted =
      (navigator.onLine && document.getElementById("outbox")?.dataset.state === "sent") ||
      confirm(
        t("The report needs a connection, and shows only what the server has received. Open it anyway?"),
      );
    if (!isWanted || needsSharing()) event.preventDefault();
    if (isWanted && needsSharing()) share();
  }
  return h("a", { class: "button", id: "report", href, download: true, onclick }, t("Report (PDF)"));
}
