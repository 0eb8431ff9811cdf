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

/**
 * Whether a value that was given for one size counts as given for another, or for none, `after` a change.
 * @param {GivenFor} before
 * @param {GivenFor} after
 */
export function isAnyGivenAnew(before, after) {
  return Object.entries(before).some(([identity, size]) => after[identity]?.identity !== size.identity);
}

/** One for each value whose wall now has another size. Rows that have the same value share one, which names them all. */
export function reminders() {
  const values = state.reading?.form?.size_bound ?? [];
  return Object.entries(state.givenFor).flatMap(([identity, given]) => {
    const rows = values.filter((value) => value.identity === identity);
    const size = rows[0]?.wall_size;
    if (!size || size.identity === given.identity) return [];
    const subject = `${rows.map((row) => row.words).join(" and ")} ${rows.length > 1 ? "were" : "was"}`;
    return [{ identity, controls: rows.map((row) => row.control), text: `${subject} given for ${given.words}.` }];
  });
}
