// Requests to the server, with each answer sorted by what the outbox should do about it.

import { definition } from "../../common/definition.js";
import { language, t } from "../../common/language.js";
import { noteServerTime } from "../clock.js";
import { readFact, userId } from "../storage/database.js";

/** @import { Values } from "../../common/definition.js" */
/**
 * `refused` is the server's own no. `later` is anything else that is no answer from Larzeh:
 * a failure, a timeout (`silent`), or a Wi-Fi portal's page.
 * @typedef {{kind: "ok", json: Values, bytes: ArrayBuffer} | {kind: "login"} | {kind: "later", silent: boolean, message: string}
 *   | {kind: "refused", code: string, message: string, json: Values}} Answer
 */

const SILENCE_MS = 20_000;
// Browsers tell nothing of an upload's progress, so it gets the time that it takes at 8 kB a second.
const UPLOAD_MS_PER_BYTE = 1 / 8;
const FINAL_STATUSES = [403, 404, 409, 413, 415, 422];

/** @param {ArrayBuffer} bytes @returns {Values} */
export function jsonIn(bytes) {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) ?? {};
  } catch {
    return {};
  }
}

/** @param {Values} problem */
export function problemText({ detail, fields = [] }) {
  const faults = fields.map((/** @type {Values} */ fault) => {
    return `${definition.fields[fault.field]?.label[language] ?? fault.field}: ${fault.message}`;
  });
  return [detail, ...faults].join(" ");
}

/** @param {Response} response @param {() => void} onProgress */
async function bodyOf(response, onProgress) {
  const reader = response.body?.getReader();
  const parts = [];
  for (let part; (part = await reader?.read()) && !part.done; onProgress()) parts.push(part.value);
  return new Blob(parts).arrayBuffer();
}

/** @param {Response} response @param {ArrayBuffer} bytes @returns {Answer} */
function sorted(response, bytes) {
  const type = response.headers.get("Content-Type") ?? "";
  const json = type.includes("json") ? jsonIn(bytes) : {};
  const { status } = response;
  if (json.code || json.user) noteServerTime(response.headers.get("Date"));
  if (response.ok && /json|image/.test(type)) return { kind: "ok", json, bytes };
  if (json.code === "login_required") return { kind: "login" };
  if (json.code && FINAL_STATUSES.includes(status))
    return { kind: "refused", code: json.code, message: problemText(json), json };
  if (status === 413) {
    const message = t(
      "A proxy before the server refused its size. Larzeh's own limit is {limit} MB; ask the administrator to allow that much.",
      { limit: definition.maxPhotoMb },
    );
    return { kind: "refused", code: "too_large", message, json };
  }
  const message =
    json.detail ??
    t("Something other than Larzeh answered (status {status}). A Wi-Fi network may want a login.", {
      status,
    });
  return { kind: "later", silent: false, message };
}

/**
 * @param {string} method @param {string} path Under /api/v1. @param {Values | ArrayBuffer} [content]
 * @param {{origin: string, token?: string}} [elsewhere] The server's new address, where it has moved.
 * @returns {Promise<Answer>}
 */
export async function ask(method, path, content, elsewhere) {
  const moved = elsewhere ?? (await readFact("server").catch(() => null));
  const isBytes = content instanceof ArrayBuffer;
  const body = isBytes ? content : JSON.stringify(content);
  const patience = new AbortController();
  let timer = 0;
  function wait(extra = 0) {
    clearTimeout(timer);
    timer = setTimeout(() => patience.abort(), SILENCE_MS + extra);
  }
  wait(new Blob([body ?? ""]).size * UPLOAD_MS_PER_BYTE);
  try {
    const response = await fetch(
      `${moved?.origin ?? ""}/api/v1${path}${path.includes("?") ? "&" : "?"}lang=${language}`,
      {
        method,
        body,
        headers: {
          "X-Larzeh-User": userId ?? "",
          ...(content && { "Content-Type": isBytes ? "application/octet-stream" : "application/json" }),
          ...(moved?.token && { Authorization: `Bearer ${moved.token}` }),
        },
        signal: patience.signal,
      },
    );
    wait();
    return sorted(response, await bodyOf(response, wait));
  } catch {
    return { kind: "later", silent: true, message: t("The server cannot be reached.") };
  } finally {
    clearTimeout(timer);
  }
}

/** @param {{screeningId: string, kind: string, id: string}} attachment */
export function attachmentPath({ screeningId, kind, id }) {
  return `/screenings/${screeningId}/${kind === "photo" ? "photos" : "sketches"}/${id}`;
}
