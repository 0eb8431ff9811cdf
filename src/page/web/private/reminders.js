// Values that were given for another size of the wall, such as a weight per face area for another thickness.

import { state } from "./state.js";

/**
 * The size that each of the `dependents` was given for. That is the present one, unless it had this value before.
 * @param {GivenFor} before
 * @param {Dependent[]} dependents
 */
export function remembered(before, dependents) {
  /** @type {GivenFor} */
  const after = {};
  for (const { control, value, size, is_bound } of dependents) {
    if (before[control]?.value === value) after[control] = before[control];
    else if (size && is_bound) after[control] = { value, ...size };
  }
  return after;
}

/** One for each value whose wall now has another size. */
export function reminders() {
  return (state.reading?.form?.dependents ?? []).flatMap(({ control, label, value, size }) => {
    const given = state.givenFor[control];
    const isLeftBehind = given && size && given.identity !== size.identity;
    return isLeftBehind ? [{ control, text: `${label}: ${value} was given for ${given.words}.` }] : [];
  });
}
