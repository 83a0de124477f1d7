// One screening while it is open: its edits go to the notebook, and its controls follow its state.

import { screen } from "../../methods/screening.js";
import { followStorage } from "../changes.js";
import { boundsFor, factsOf } from "../kit.js";
import { readScreening, save } from "../storage/notebook.js";
import { same } from "../storage/records.js";

/** @import { Values } from "../../common/definition.js" */
/** @import { Screening } from "../storage/records.js" */

/** @param {Screening} screening */
export function resultOf(screening) {
  return screen(factsOf(screening), boundsFor(screening));
}

/** Photos still being shrunk. They outlive the step on which they were chosen. @type {Set<Promise<unknown>>} */
export const photosUnderway = new Set();

export class OpenForm {
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {Screening} screening @param {AbortSignal} closed */
  constructor(screening, closed) {
    this.screening = screening;
    this.result = resultOf(screening);
    this.closed = closed;
    followStorage(() => this.reload(), closed);
  }

  async reload() {
    this.#show((await readScreening(this.screening.id)) ?? this.screening);
  }

  get values() {
    return this.screening.values;
  }

  get facts() {
    return factsOf(this.screening);
  }

  /** @param {Screening} screening */
  #show(screening) {
    this.screening = screening;
    this.result = resultOf(screening);
    this.redraw();
  }

  redraw() {
    for (const watcher of this.#watchers) watcher();
  }

  /** @param {() => void} watcher Runs now and after every change, here or from elsewhere. */
  watch(watcher) {
    this.#watchers.push(watcher);
    watcher();
  }

  /**
   * Redraws only when what it shows has changed, so that a tap in progress keeps its target.
   * @template T @param {() => T} state @param {(state: T) => void} draw
   */
  watchState(state, draw) {
    let drawn = "";
    this.watch(() => {
      const now = state();
      if (drawn !== (drawn = JSON.stringify([now]))) draw(now);
    });
  }

  /** @param {import("../storage/notebook.js").Change} change */
  change(change) {
    this.#show(save(this.screening, change));
  }

  /** @param {Values} values */
  set(values) {
    const changed = Object.entries(values).filter(([key, value]) => !same(value, this.values[key]));
    if (changed.length) this.change({ values: Object.fromEntries(changed) });
  }
}
