// Shows what went wrong with an htmx request beside its form, leaving what was typed in place.

/** @typedef {{detail?: string, fields?: {row?: number, field: string, message: string}[]}} Problem */
/** @typedef {CustomEvent<{elt: Element, xhr: XMLHttpRequest, parameters: FormData, verb: string}>} HtmxEvent */

const connection = /** @type {HTMLElement} */ (document.getElementById("connection"));

/** @param {string} name @param {(detail: HtmxEvent["detail"]) => void} handle */
function on(name, handle) {
  document.addEventListener(`htmx:${name}`, (event) => handle(/** @type {HtmxEvent} */ (event).detail));
}

/** @param {string} className @param {string} text */
function alertElement(className, text) {
  const element = Object.assign(document.createElement("p"), { className, textContent: text });
  element.setAttribute("role", "alert");
  element.dataset.refusal = "";
  return element;
}

/** @param {Element} place @param {Problem} problem */
function show(place, problem) {
  const unplaced = [];
  for (const { field, message, row } of problem.fields ?? []) {
    const input = field ? place.querySelector(`[name="${CSS.escape(field)}"]:not([type=hidden])`) : null;
    input?.setAttribute("aria-invalid", "true");
    if (input) input.after(alertElement("error", message));
    else unplaced.push(row ? `(${row}, ${field}) ${message}` : message);
  }
  if (unplaced.length || !problem.fields?.length) {
    place.prepend(alertElement("notice bad", [problem.detail, ...unplaced.slice(0, 10)].join(" ")));
  }
  place.querySelector("[data-refusal]")?.scrollIntoView({ block: "nearest" });
}

/** @param {XMLHttpRequest} xhr @returns {Problem | null} Null where a proxy answered, not Larzeh. */
function problemIn(xhr) {
  return xhr.getResponseHeader("Content-Type")?.includes("problem+json")
    ? JSON.parse(xhr.responseText)
    : null;
}

// Keeps unused filters out of the address.
on("configRequest", ({ verb, parameters }) => {
  if (verb !== "get") return;
  for (const [name, value] of [...parameters.entries()]) if (value === "") parameters.delete(name);
});

on("beforeRequest", () => {
  connection.hidden = true;
  for (const message of document.querySelectorAll("[data-refusal]")) message.remove();
  for (const input of document.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
});

on("responseError", ({ elt, xhr }) => {
  const problem = problemIn(xhr);
  if (problem) show(elt.closest("form, main") ?? document.body, problem);
  else connection.hidden = false;
});

on("sendError", () => {
  connection.hidden = false;
});

// A file that was waited for is saved as soon as it is ready.
on("afterSettle", () => {
  const link = /** @type {HTMLElement | null} */ (document.querySelector("a[data-at-once]"));
  link?.removeAttribute("data-at-once");
  link?.click();
});

// Once the upload is through, the bar runs on without a figure while the server works.
document.addEventListener("htmx:xhr:progress", (event) => {
  const { loaded, total } = /** @type {CustomEvent<ProgressEvent>} */ (event).detail;
  const bar = /** @type {Element} */ (event.target).querySelector("progress");
  if (loaded < total) bar?.setAttribute("value", String(loaded / total));
  else bar?.removeAttribute("value");
});
