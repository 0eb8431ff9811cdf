// What undo and redo go through.

import { state } from "./state.js";

const MOST_UNDOS = 200;

/** @typedef {{past: Version[], future: Version[]}} History the nearest of each is its last */

/** @returns {Version} */
export function present() {
  return { text: state.text, name: state.name, units: state.units, givenFor: state.givenFor };
}

/** @returns {History} */
export function history() {
  return { past: state.past, future: state.future };
}

/**
 * The history once the case has gone on from `before`.
 * @param {Version} before
 * @param {History} earlier
 * @returns {History}
 */
export function withStep(before, earlier) {
  return { past: [...earlier.past, before].slice(-MOST_UNDOS), future: [] };
}
