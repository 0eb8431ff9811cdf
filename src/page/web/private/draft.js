// Drafts. Each tab keeps its own through a reload, and the browser keeps the last case of each of several tabs.

import { present } from "./history.js";
import { start } from "./server.js";
import { onChange, state } from "./state.js";

const OF_THIS_TAB = "wythe-draft";
const OF_ALL_TABS = "wythe-drafts";
/** The undos that survive a reload. */
const MOST_UNDOS = 30;
const MOST_TABS = 8;
/** In letters. A larger schedule would crowd the case out of the browser's storage. */
const LARGEST_SCHEDULE = 1_000_000;

/**
 * @typedef {object} Draft
 * @property {string} origin the text that the server started from
 * @property {Version} present
 * @property {Version[]} past
 * @property {string | null} kept
 * @property {typeof state.schedule} schedule
 */

/** @typedef {{tab: string, text: string, name: string, givenFor: GivenFor, time: number}} LastCase */

/** A tab that is reloaded or copied counts as a new one, so that no two ever write in one place. */
const tab = String(Math.random());

/**
 * @param {"sessionStorage" | "localStorage"} storage
 * @param {string} key
 */
function read(storage, key) {
  try {
    return JSON.parse(globalThis[storage].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * What other tabs have left, the latest first.
 * @returns {LastCase[]}
 */
export function otherDrafts() {
  const all = /** @type {LastCase[]} */ (read("localStorage", OF_ALL_TABS) ?? []);
  return all.filter((other) => other.tab !== tab && other.text !== state.text);
}

/** @type {unknown[]} */
let saved = [];

function save() {
  const { text, name, units, givenFor, past, kept } = state;
  const schedule = (state.schedule?.bytes.length ?? 0) < LARGEST_SCHEDULE ? state.schedule : null;
  const contents = [text, name, units, JSON.stringify(givenFor), past.length, kept, schedule];
  if (contents.every((part, place) => part === saved[place])) return;
  saved = contents;
  /** @type {Draft} */
  const draft = { origin: start.text, present: present(), past: past.slice(-MOST_UNDOS), kept, schedule };
  const isEdited = text !== start.text && start.templates.every((template) => template.text !== text);
  try {
    sessionStorage.setItem(OF_THIS_TAB, JSON.stringify(draft));
    if (!isEdited) return;
    const lastCases = [{ tab, text, name, givenFor, time: Date.now() }, ...otherDrafts()];
    localStorage.setItem(OF_ALL_TABS, JSON.stringify(lastCases.slice(0, MOST_TABS)));
  } catch {
    state.notice = { text: "This browser keeps no draft, so save the case before you reload.", isProblem: true };
  }
}

/** Goes on with this tab's draft. If the server has since started from another case, the draft is one undo away. */
export function restoreDraft() {
  const draft = /** @type {Draft | null} */ (read("sessionStorage", OF_THIS_TAB));
  if (draft?.origin === start.text) {
    Object.assign(state, draft.present, { past: draft.past, kept: draft.kept, schedule: draft.schedule });
  } else if (draft) {
    state.past = [...draft.past, draft.present];
  }
  onChange(save);
}
