// All that the page shows follows from this.

import { start } from "./server.js";

export const state = {
  // The case.
  text: start.text,
  name: start.name,
  /** @type {Units | null} As the user chose them, or else those of the case as it was opened. */
  units: start.units,
  /** @type {GivenFor} */
  givenFor: {},
  /** @type {Version[]} */
  past: [],
  /** @type {Version[]} */
  future: [],

  // What the server has made of it.
  /** @type {Reading | null} */
  reading: null,
  /** @type {Wall | null} The last that had no fault. */
  wall: null,
  /** Whether some change has yet to come back. */
  isChanging: true,
  /** @type {Map<string, {text: string, unit: string}>} What controls hold that the form does not yet show. */
  typed: new Map(),

  // What the user looks at.
  /** @type {{text: string, isProblem?: boolean, canUndo?: boolean} | null} */
  notice: null,
  /** @type {string | null} The control that has the focus, and so stays. */
  focused: null,
  /** @type {Set<string>} The folds that are open. */
  unfolded: new Set(),
  /** @type {string | null} By its label. Without one, the governing one is shown. */
  combination: null,
  /** @type {string | null} */
  limitState: null,
  picture: "acting",
  sizing: { by: "thickness", among: "" },
  analysis: "failure",
  /** @type {string | null} */
  grows: null,
  /** @type {string | null} The case that is kept to compare. */
  kept: null,
  curves: {
    study: "curves",
    ofOpenWall: false,
    law: "",
    modulus_ratio: "",
    lambda: "",
    eccentricity: "",
    formulas: ["bakeer-jaeger", "unified", "annex-g", "euler"],
    formula: "unified",
    objective: "relative",
  },
  /** @type {{name: string, bytes: string, defaults: string | null} | null} */
  schedule: null,
  scheduleOrder: { column: "", isDescending: false, shown: 200 },
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

let isDue = false;

/**
 * Changes the state. The listeners hear of all changes at once, before the browser paints.
 * @param {Partial<typeof state>} changes
 */
export function update(changes) {
  Object.assign(state, changes);
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    listeners.forEach((listener) => listener());
  });
}

/** @param {string} fold */
export function toggle(fold) {
  if (!state.unfolded.delete(fold)) state.unfolded.add(fold);
  update({});
}

/** Whether `state.wall` is the case as it now stands. */
export function isWallCurrent() {
  return !state.isChanging && Boolean(state.reading?.wall);
}

/** The place of the chosen combination, if the wall still has it. */
export function chosenCombination() {
  const place = state.wall?.combinations.indexOf(state.combination ?? "") ?? -1;
  return place < 0 ? null : place;
}

/**
 * A question about the case, or `null` while that has a fault.
 * @param {object} [more]
 */
export function aboutWall(more) {
  return state.reading?.wall ? { text: state.text, units: state.units, ...more } : null;
}

/** Whether the wall is loaded to failure as the case itself would have it. */
export function isLoadedAsUsual() {
  return chosenCombination() === null && state.grows === null;
}

/** A question about the wall as it is loaded to failure. */
export function aboutFailure() {
  return aboutWall({ combination: chosenCombination(), grows: state.grows });
}
