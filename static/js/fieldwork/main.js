// Starts the field form, and shows the view that the address names.

import { fill } from "../common/dom.js";
import { markLanguage } from "../common/language.js";
import "../common/text-limits.js";
import { photosUnderway } from "./form/open-form.js";
import { onChange } from "./changes.js";
import { kit, loadKit } from "./kit.js";
import { mapViews } from "./map-room.js";
import { prepareOffline, shouldAskToInstall } from "./offline.js";
import { signedInUser, userId } from "./storage/database.js";
import { hasUnwritten } from "./storage/notebook.js";
import { fetchKit } from "./sync/inbox.js";
import { officePage, startSyncing } from "./sync/rounds.js";
import { drawFrame } from "./views/frame.js";
import { homeView } from "./views/home.js";

/** @type {Record<string, (path: string[], closed: AbortSignal) => Promise<import("../common/dom.js").Child[]>>} */
const VIEWS = {
  assess: async (path, closed) => (await import("../assessments/view.js")).assessmentView(path, closed),
  companions: async (path, closed) =>
    (await import("../assessments/companions-view.js")).companionsView(path, closed),
  screening: async (path, closed) => (await import("./views/screening.js")).screeningView(path, closed),
  finished: async (path, closed) => (await import("./views/finished.js")).finishedView(path, closed),
  outbox: async (path, closed) => (await import("./views/outbox.js")).outboxView(path, closed),
  help: async () => (await import("./views/help.js")).helpView(),
  map: async (path, closed) => (await mapViews())?.assignedView(closed) ?? homeView(path, closed),
};
const [frame, main] = ["header", "main"].map(
  (tag) => /** @type {HTMLElement} */ (document.querySelector(tag)),
);
let [viewLife, frameLife] = [new AbortController(), new AbortController()];

/** @param {string} name @param {string[]} path @param {AbortSignal} closed */
async function view(name, path, closed) {
  if (userId && !shouldAskToInstall()) return (VIEWS[name] ?? homeView)(path, closed);
  const { installGate, loginGate } = await import("./views/gates.js");
  return userId ? installGate(showView) : loginGate();
}

/** @param {string} name */
function bringIntoView(name) {
  const question = main.querySelector(`[data-question="${CSS.escape(decodeURIComponent(name))}"]`);
  question?.closest("details")?.setAttribute("open", "");
  question?.classList.add("wanted");
  question?.scrollIntoView({ block: "center" });
}

async function showView() {
  viewLife.abort();
  const { signal } = (viewLife = new AbortController());
  const [name, ...path] = location.hash.split("/").slice(1);
  const content = await view(name, path, signal);
  if (signal.aborted) return;
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  fill(main, content);
  main.classList.toggle("docked", Boolean(main.querySelector(".dock")));
  main.querySelector("h1")?.focus({ preventScroll: true });
  scrollTo(0, 0);
  if (path[2]) bringIntoView(path[2]);
}

function showAll() {
  frameLife.abort();
  frameLife = new AbortController();
  drawFrame(frame, showAll, frameLife.signal);
  return showView();
}

/** Someone else may have logged in from another tab; this one must not go on showing its user's work. */
function leaveIfUserChanged() {
  const now = signedInUser();
  if (now !== userId && !hasUnwritten()) location.reload();
}

markLanguage();
addEventListener("hashchange", showView);
addEventListener("pageshow", leaveIfUserChanged);
addEventListener("focus", leaveIfUserChanged);
onChange((topic) => topic === "stored" && !signedInUser() && leaveIfUserChanged());
addEventListener("beforeunload", (event) => {
  const isAwaited =
    officePage && ["unsent", "saving"].includes(document.getElementById("outbox")?.dataset.state ?? "");
  if (!hasUnwritten() && !photosUnderway.size && !isAwaited) return;
  event.preventDefault();
  // Chrome before 119 asks only for this.
  event.returnValue = true;
});
if (userId) {
  await loadKit();
  if (!kit.user) await fetchKit().catch(() => {});
}
await showAll();
if (userId) {
  startSyncing();
  // Without a service worker, these must be in hand before the signal goes.
  await Promise.allSettled([
    import("./views/screening.js"),
    import("./views/finished.js"),
    import("./views/outbox.js"),
  ]);
  prepareOffline();
}
