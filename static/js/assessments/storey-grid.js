// Inputs as a table with a row for each storey. A blank cell shows what is worked out for it.

import { definition } from "../common/definition.js";
import { button, fill, h, setText } from "../common/dom.js";
import { localDigits, say, t } from "../common/language.js";
import { faultMessage, typedInput } from "../fieldwork/form/inputs.js";
import { valueOrTyping } from "../fields/values.js";
import { binding, stored, unitChoice } from "./calculation-inputs.js";
import { catalogue } from "./catalogue.js";
import { fieldIn, sectionNamed, workedOut } from "./storey-table.js";

/** @import { Values } from "../common/definition.js" */
/** @import { OpenForm } from "../fieldwork/form/open-form.js" */
/** @import { Stored } from "./calculation-inputs.js" */
/** @import { Place } from "./storey-table.js" */
/** @typedef {Stored & Place} Column */

/** @param {OpenForm} form @param {Place} place @returns {Column} */
export const columnOf = (form, place) => ({ ...stored(form, place.id, place.direction), ...place });

/** @param {OpenForm} form @param {Column} column @param {number} storey @param {Element | null} input */
export function showWorkedOut(form, column, storey, input) {
  form.watch(() => {
    const value = workedOut(form.values, column, storey) / (column.input.units[column.unit()] ?? 1);
    input?.setAttribute(
      "placeholder",
      value ? localDigits(value < 1e4 ? Number(value.toPrecision(4)) : Math.round(value)) : "",
    );
  });
}

/** @param {Column} column */
const titleOf = ({ id, input, direction }) =>
  say(input.field.label) +
  (input.scope === "direction" && !(id in catalogue.derived) ? ` ${direction.toUpperCase()}` : "");

/** @param {Column} column @param {unknown} value */
function faultOf({ id, input, unit }, value) {
  if (input.field.kind !== "section") return faultMessage(fieldIn(id, unit()), value);
  return value && !sectionNamed(String(value))
    ? say(definition.faults.not_a_section, { value: String(value) })
    : "";
}

/** Rows of cells, as a spreadsheet copies them, without a row of headings. @param {string} text */
function blockIn(text) {
  const rows = text
    .replace(/(\r?\n)+$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const isHeading = (/** @type {string} */ cell) => /\p{L}{2}/u.test(cell) && !sectionNamed(cell);
  return rows.length > 1 && rows[0].every(isHeading) ? rows.slice(1) : rows;
}

class StoreyGrid {
  notice = h("div", { class: "stack", role: "status" });

  /** @param {OpenForm} form @param {Column[]} columns @param {number} storeys */
  constructor(form, columns, storeys) {
    this.form = form;
    this.columns = columns;
    this.storeys = storeys;
  }

  /** Entries beyond the present storeys keep their values. @param {Column} column @param {number} row @param {unknown[]} cells @returns {Values} */
  #withCells({ key, get, unit }, row, cells) {
    const value = Array.from(
      { length: Math.max(this.storeys, get()?.length ?? 0) },
      (_, at) => get()?.[at] ?? null,
    );
    value.splice(row, cells.length, ...cells);
    return get() || cells.some((cell) => cell != null) ? { [key]: { value, unit: unit() || undefined } } : {};
  }

  /** @param {Values[]} changes @param {string} done */
  #overwrite(changes, done) {
    const values = Object.assign({}, ...changes);
    const before = Object.fromEntries(Object.keys(values).map((key) => [key, this.form.values[key] ?? null]));
    const undo = () => (this.form.set(before), fill(this.notice));
    this.form.set(values);
    fill(
      this.notice,
      h(
        "p",
        { class: "row" },
        h("span", { class: "hint grow" }, done),
        button(t("Undo"), undo, { class: "quiet undo" }),
      ),
    );
  }

  /** @param {number} row */
  #copyUpwards(row) {
    const above = (/** @type {Column} */ column) =>
      Array(this.storeys - row - 1).fill(column.get()?.[row] ?? null);
    const changes = this.columns.map((column) => this.#withCells(column, row + 1, above(column)));
    this.#overwrite(changes, t("Storey {number} was copied to the storeys above it.", { number: row + 1 }));
  }

  /** A block that does not fit is refused whole. @param {ClipboardEvent} event @param {number} row @param {number} first */
  #paste(event, row, first) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const block = blockIn(text);
    const size = { rows: block.length, columns: Math.max(...block.map((cells) => cells.length)) };
    if (row + size.rows > this.storeys || first + size.columns > this.columns.length) {
      const refusal = t(
        "Nothing was pasted: {rows} rows by {columns} columns do not fit from this cell.",
        size,
      );
      return fill(this.notice, h("p", { class: "notice warn" }, refusal));
    }
    const changes = this.columns.slice(first, first + size.columns).map((column, index) => {
      const field = fieldIn(column.id, column.unit());
      return this.#withCells(
        column,
        row,
        block.map((cells) => valueOrTyping(field, cells[index] ?? "")),
      );
    });
    this.#overwrite(
      changes,
      t("Pasted {rows} rows by {columns} columns, with the lowest storey first.", size),
    );
  }

  /** @param {Column} column @param {number} row @param {number} index */
  #cell(column, row, index) {
    const set = (/** @type {unknown} */ value) => (
      fill(this.notice),
      this.form.set(this.#withCells(column, row, [value]))
    );
    const [typed] = typedInput(
      binding(this.form, column, `${column.key}-${row + 1}`, () => column.get()?.[row], set),
    );
    const input = /** @type {HTMLInputElement} */ (typed.querySelector("input"));
    input.setAttribute("aria-label", `${titleOf(column)}, ${t("Storey {number}", { number: row + 1 })}`);
    input.removeAttribute("aria-describedby");
    Object.assign(input, {
      dir: "ltr",
      onpaste: (/** @type {ClipboardEvent} */ event) => this.#paste(event, row, index),
    });
    showWorkedOut(this.form, column, row + 1, input);
    return h("td", { class: column.input.field.kind }, input);
  }

  /** @param {number} row */
  #row(row) {
    const name = t("Copy storey {number} to all above it", { number: row + 1 });
    const copy = button(t("Copy up"), () => this.#copyUpwards(row), {
      class: "quiet repeat",
      title: name,
    });
    const cells = this.columns.map((column, index) => this.#cell(column, row, index));
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, localDigits(row + 1)),
      cells,
      h("td", {}, row < this.storeys - 1 && copy),
    );
  }

  #firstFault() {
    for (const column of this.columns)
      for (const [row, value] of (column.get() ?? []).slice(0, this.storeys).entries()) {
        const isBeingTyped = document.activeElement?.id === `${column.key}-${row + 1}`;
        const fault = isBeingTyped ? "" : faultOf(column, value);
        if (fault) return `${titleOf(column)}, ${t("Storey {number}", { number: row + 1 })}: ${fault}`;
      }
    return "";
  }

  draw() {
    const headings = this.columns.map((column) =>
      h("th", { scope: "col" }, h("span", {}, titleOf(column)), unitChoice(this.form, column)),
    );
    const fault = h("p", { class: "error", "aria-live": "polite" });
    const showFault = () => setText(fault, this.#firstFault());
    this.form.watch(showFault);
    const table = h(
      "table",
      { class: "storey-grid", onfocusout: showFault },
      h("thead", {}, h("tr", {}, h("th", {}, t("Storey")), headings, h("td"))),
      h(
        "tbody",
        {},
        Array.from({ length: this.storeys }, (_, row) => this.#row(row)),
      ),
    );
    return [h("div", { class: "sideways" }, table), fault, this.notice];
  }
}

/** @param {OpenForm} form @param {Place[]} places @param {number} storeys */
export function storeyGrid(form, places, storeys) {
  return places.length
    ? new StoreyGrid(
        form,
        places.map((place) => columnOf(form, place)),
        storeys,
      ).draw()
    : [];
}
