// A new screening takes its position without being asked.

import { asAnswers, locate } from "../position.js";
import { amendUntouched } from "../starting.js";

const FRESH_MS = 15_000;
/** By screening; null once it has been used. @type {Map<string, Promise<import("../position.js").Position | null> | null>} */
const fixes = new Map();

/** Only as it is started, since a draft may be opened again far from its building. @param {import("./open-form.js").OpenForm} form */
export async function takePosition(form) {
  const { id, sequence, onServer } = form.screening;
  if (!fixes.has(id) && !sequence && !onServer)
    fixes.set(
      id,
      locate(FRESH_MS).catch(() => null),
    );
  const position = await fixes.get(id);
  if (!position || form.closed.aborted || !fixes.get(id)) return;
  fixes.set(id, null);
  if (form.values.latitude != null || form.values.longitude != null) return;
  if (form.screening.sequence) return form.set(asAnswers(position));
  form.screening = amendUntouched(form.screening, asAnswers(position));
  form.redraw();
}
