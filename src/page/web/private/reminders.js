// Values that were given for another size of the wall, such as a weight per face area for another thickness.

import { state } from "./state.js";

/**
 * Adds the present size for each value that is new, or that one of the `edits` has given anew.
 * A value that has left the case is not forgotten, since it may only be commented out or under a misspelt heading.
 * @param {GivenFor} before
 * @param {SizeBoundValue[]} values
 * @param {Edit[]} edits
 */
export function remembered(before, values, edits) {
  const edited = edits.map((edit) => edit.path.join("."));
  const after = { ...before };
  for (const { identity, control, wall_size, is_bound } of values) {
    const isAlsoInAnotherRow = values.some((other) => other.identity === identity && other.control !== control);
    if (edited.includes(control) && !isAlsoInAnotherRow) delete after[identity];
    if (wall_size && is_bound) after[identity] ??= wall_size;
  }
  return after;
}

/** One for each value whose wall now has another size. */
export function reminders() {
  return (state.reading?.form?.size_bound ?? []).flatMap(({ identity, control, words, wall_size }) => {
    const given = state.givenFor[identity];
    const isLeftBehind = given && wall_size && given.identity !== wall_size.identity;
    return isLeftBehind ? [{ identity, control, text: `${words} was given for ${given.words}.` }] : [];
  });
}
