// Sends one item, and takes it out of the outbox only on a receipt that names it.

import { t } from "../../common/language.js";
import { announce } from "../changes.js";
import { readFact, writing } from "../storage/database.js";
import { allScreenings, attachmentsOf, dropAttachment, readFile } from "../storage/notebook.js";
import {
  acknowledged,
  allUnsent,
  hasUnsentAnswers,
  newId,
  saveBody,
  withDocument,
} from "../storage/records.js";
import { ask, attachmentPath } from "./server.js";

/** @import { Attachment } from "../storage/notebook.js" */
/** @import { Screening } from "../storage/records.js" */
/** @import { Answer } from "./server.js" */
/** @typedef {{screening: Screening, attachments: Attachment[]}} Unsent */

/** @returns {Promise<string>} */
export async function deviceId() {
  return (
    (await readFact("device")) ??
    writing(async (transaction) => {
      const facts = transaction.objectStore("facts");
      if (!(await facts.get("device"))) await facts.put(newId(), "device");
      return facts.get("device");
    })
  );
}

/** Every screening of which some part has no receipt, oldest first. @returns {Promise<Unsent[]>} */
export async function unsentWork(
  /** @type {ReturnType<typeof allScreenings> | undefined} */ alreadyRead = undefined,
) {
  const waiting = (await attachmentsOf()).filter((attachment) => !attachment.sent);
  return [...(await (alreadyRead ?? allScreenings()))]
    .reverse()
    .map((screening) => ({
      screening,
      attachments: waiting.filter((one) => one.screeningId === screening.id),
    }))
    .filter(
      ({ screening, attachments }) =>
        !screening.discarded && (hasUnsentAnswers(screening) || attachments.length),
    );
}

/**
 * @template T @param {"screenings" | "attachments"} store @param {string} id
 * @param {(stored: T, transaction: import("../storage/database.js").Transaction) => T} change
 */
async function amend(store, id, change) {
  await writing(async (transaction) => {
    const stored = await transaction.objectStore(store).get(id);
    if (stored) await transaction.objectStore(store).put(change(stored, transaction));
  });
  announce("stored");
}

/** @param {Answer} answer @returns {Answer} */
function withoutReceipt(answer) {
  return answer.kind === "ok"
    ? { kind: "later", silent: false, message: t("The answer was no receipt for what was sent.") }
    : answer;
}

/** @param {Screening} sent @returns {Promise<Answer>} */
export async function sendAnswers(sent) {
  const answer = await ask("PUT", `/screenings/${sent.id}`, saveBody(sent, await deviceId()));
  // A conflict is a receipt too: the server has kept both values.
  const document = answer.kind === "ok" ? answer.json : answer.kind === "refused" && answer.json.screening;
  if (document && document.id === sent.id && Number.isInteger(document.revision)) {
    await amend("screenings", sent.id, (/** @type {Screening} */ now) =>
      withDocument(acknowledged(now, sent), document),
    );
    return { kind: "ok", json: document, bytes: new ArrayBuffer(0) };
  }
  if (answer.kind === "refused" && answer.json.fields?.[0]?.code === "unknown_revision") {
    await amend("screenings", sent.id, (/** @type {Screening} */ now) => allUnsent(now));
    return { kind: "later", silent: false, message: answer.message };
  }
  if (answer.kind === "refused") {
    const refusal = { code: answer.code, message: answer.message };
    await amend("screenings", sent.id, (/** @type {Screening} */ now) =>
      now.sequence === sent.sequence ? { ...now, refusal } : now,
    );
  }
  return withoutReceipt(answer);
}

/** @param {Attachment} sent @returns {Promise<Answer | null>} Null if it was replaced or sent meanwhile. */
export async function sendAttachment(sent) {
  const content = await readFile(sent.id, "content");
  if (!content) return null;
  const answer = await ask("PUT", attachmentPath(sent), content);
  // Only a copy that is sent again after a restore can differ, and the server's is then the better.
  const isThere = answer.kind === "refused" && answer.code === "attachment_differs";
  if (isThere || (answer.kind === "ok" && answer.json.id === sent.id)) {
    await amend("attachments", sent.id, (/** @type {Attachment} */ now, transaction) => {
      // The preview stays, and so do a drawing's strokes.
      if (sent.kind === "photo") transaction.objectStore("files").delete(sent.id);
      return { ...now, sent: true, refusal: null };
    });
    return answer;
  }
  if (answer.kind === "refused") {
    const refusal = { code: answer.code, message: answer.message };
    await amend("attachments", sent.id, (/** @type {Attachment} */ now) => ({ ...now, refusal }));
  }
  return withoutReceipt(answer);
}

/** The server may hold a copy though no receipt came, so it is always told. @param {Screening} draft */
export async function sendDiscard(draft) {
  const answer = await ask("DELETE", `/screenings/${draft.id}?only_draft=true`);
  if (answer.kind !== "refused" && !(answer.kind === "ok" && answer.json.id === draft.id))
    return withoutReceipt(answer);
  await writing(async (transaction) => {
    const ids = await transaction.objectStore("attachments").index("screeningId").getAllKeys(draft.id);
    for (const id of ids) await dropAttachment(transaction, String(id));
    await transaction.objectStore("screenings").delete(draft.id);
  });
  announce("stored");
  return null;
}
