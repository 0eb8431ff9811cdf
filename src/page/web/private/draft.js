// The draft. Each tab keeps its own through a reload, and the browser keeps the latest of any tab.

import { start } from "./server.js";
import { onChange, state } from "./state.js";

const KEY = "wythe-draft";
/** The undos that survive a reload. */
const MOST_UNDOS = 30;

/**
 * @typedef {object} Draft
 * @property {string} origin the text that the server started from
 * @property {Version} present
 * @property {Version[]} past
 * @property {string | null} kept
 */

/**
 * @param {"sessionStorage" | "localStorage"} storage
 * @returns {Draft | null}
 */
function read(storage) {
  try {
    return JSON.parse(globalThis[storage].getItem(KEY) ?? "null");
  } catch {
    return null;
  }
}

/** The case that was last edited before this tab was opened. */
export const earlierDraft = read("localStorage")?.present ?? null;

/** @type {unknown[]} */
let saved = [];

function save() {
  const { text, name, units, past, kept } = state;
  const contents = [text, name, units, past.length, kept];
  if (contents.every((part, place) => part === saved[place])) return;
  saved = contents;
  const draft = JSON.stringify({
    origin: start.text,
    present: { text, name, units },
    past: past.slice(-MOST_UNDOS),
    kept,
  });
  try {
    sessionStorage.setItem(KEY, draft);
    if (past.length) localStorage.setItem(KEY, draft);
  } catch {
    state.notice = { text: "This browser keeps no draft, so save the case before you reload.", isProblem: true };
  }
}

/** Goes on with this tab's draft. If the server has since started from another case, the draft is one undo away. */
export function restoreDraft() {
  const draft = read("sessionStorage");
  if (draft?.origin === start.text) Object.assign(state, draft.present, { past: draft.past, kept: draft.kept });
  else if (draft) state.past = [...draft.past, draft.present];
  onChange(save);
}
