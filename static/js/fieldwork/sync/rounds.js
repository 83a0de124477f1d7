// When to sync, and in which order. It runs in the page, since iPads have no Background Sync.

import { t } from "../../common/language.js";
import { announce, onChange } from "../changes.js";
import { userId } from "../storage/database.js";
import { flush, isUnreadable, storedScreenings } from "../storage/notebook.js";
import { sendableKeys } from "../storage/records.js";
import { fetchNews } from "./inbox.js";
import { sendAnswers, sendAttachment, sendDiscard, unsentWork } from "./outbox.js";
import { ask } from "./server.js";

/** @import { Answer } from "./server.js" */
/** @typedef {{id: string, send: () => Promise<Answer | null>}} Errand */

/** The building's page, if the form was opened from it. Its user expects to go straight back and see the edit. */
export const officePage = document.referrer.startsWith(`${location.origin}/buildings/`)
  ? document.referrer
  : null;

const AFTER_EDIT_MS = officePage ? 150 : 3000;
const FIRST_RETRY_MS = 2000;
const LONGEST_WAIT_MS = 300_000;
const NEWS_EVERY_MS = 60_000;

export const sync = {
  running: false,
  needsLogin: false,
  /** Why the last round left something for later. */
  trouble: "",
  /** @type {number | null} */
  completedAt: null,
};

/** When each item last failed. Those that never did go first, so a bad one cannot block the rest. @type {Map<string, number>} */
const failedAt = new Map();
let [failedRounds, newsAt, timer, dueAt] = [0, 0, 0, Infinity];
/** @type {{byHand: boolean} | null} */
let queued = null;

/** @param {Answer | null} answer */
const isSilence = (answer) => answer?.kind === "later" && answer.silent;

/** @param {Errand[]} errands @returns {Promise<boolean>} Whether it is worth going on. */
async function run(errands) {
  for (const { id, send } of errands.sort(
    (one, other) => (failedAt.get(one.id) ?? 0) - (failedAt.get(other.id) ?? 0),
  )) {
    const answer = await send();
    if (answer?.kind === "login") return !(sync.needsLogin = true);
    if (answer?.kind === "ok") sync.needsLogin = false;
    if (answer?.kind === "later") {
      failedAt.set(id, Date.now());
      sync.trouble = answer.message;
    }
    // Silence may be this item's fault or the network's; a tiny request tells which.
    if (isSilence(answer) && isSilence(await ask("GET", "/installation"))) return false;
  }
  return true;
}

/** @param {boolean} byHand Also tries what the server has refused. @returns {Promise<Errand[]>} */
async function answerErrands(byHand) {
  // From the disk alone: an edit has no sequence of its own until it is written.
  return (await storedScreenings())
    .filter((one) => one.discarded || (sendableKeys(one).length && (byHand || !one.refusal)))
    .sort((one, other) => one.sequence - other.sequence)
    .map((one) => ({ id: one.id, send: () => (one.discarded ? sendDiscard(one) : sendAnswers(one)) }));
}

/** @param {boolean} byHand @returns {Promise<Errand[]>} */
async function attachmentErrands(byHand) {
  return (await unsentWork())
    .flatMap(({ screening, attachments }) => (screening.onServer ? attachments : []))
    .filter((attachment) => byHand || !attachment.refusal)
    .map((attachment) => ({ id: attachment.id, send: () => sendAttachment(attachment) }));
}

/** @param {boolean} byHand */
async function round(byHand) {
  await flush();
  if (!(await run(await answerErrands(byHand))) || !(await run(await attachmentErrands(byHand)))) return;
  if (!byHand && !sync.needsLogin && Date.now() - newsAt < NEWS_EVERY_MS) return;
  await run([{ id: "news", send: fetchNews }]);
  if (!sync.trouble) newsAt = Date.now();
}

/**
 * Two tabs at once only repeat each other. So a hidden one gives way, and the visible one never waits:
 * Android may have frozen the other in the middle of its turn.
 * @param {() => Promise<void>} work
 */
async function inTurn(work) {
  /** @type {Promise<void> | undefined} */
  let running;
  const turn = document.hidden ? { ifAvailable: true } : { steal: true };
  const isTaken = await navigator.locks
    ?.request(`larzeh-sync-${userId}`, turn, (lock) => !lock || (running = work()))
    .catch(() => {});
  if (isTaken !== true) await (running ?? work());
}

/** @param {number} delay Brings the next round forward, never back. */
function syncWithin(delay) {
  if (Date.now() + delay >= dueAt) return;
  clearTimeout(timer);
  dueAt = Date.now() + delay;
  timer = setTimeout(() => syncNow(), delay);
}

/** @param {boolean} [byHand] */
export async function syncNow(byHand = false) {
  clearTimeout(timer);
  dueAt = Infinity;
  if (sync.running) {
    queued = { byHand: byHand || Boolean(queued?.byHand) };
    return;
  }
  Object.assign(sync, { running: true, trouble: "" });
  announce("status");
  try {
    await inTurn(() => round(byHand));
  } catch (error) {
    sync.trouble = `${t("This tablet's storage failed.")} (${error})`;
  }
  if (isUnreadable()) sync.trouble ||= t("This tablet's storage failed.");
  failedRounds = sync.trouble ? failedRounds + 1 : 0;
  Object.assign(sync, { running: false }, sync.trouble || sync.needsLogin ? {} : { completedAt: Date.now() });
  announce("status");
  const backoff = FIRST_RETRY_MS * 2 ** (failedRounds - 1) * (0.75 + Math.random() / 2);
  syncWithin(failedRounds ? Math.min(backoff, LONGEST_WAIT_MS) : LONGEST_WAIT_MS);
  const next = queued;
  queued = null;
  if (next) await syncNow(next.byHand);
}

export function startSyncing() {
  onChange((topic) => topic === "edit" && syncWithin(AFTER_EDIT_MS));
  addEventListener("online", () => syncNow());
  // Leaving for the camera may be the tab's last moment; coming back may bring a signal.
  document.addEventListener("visibilitychange", () => syncNow());
  syncNow();
}
