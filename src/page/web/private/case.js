// Changing the case. Changes go to the server one at a time and in order, and each can be undone.

import { forget } from "./answers.js";
import { history, present, withStep } from "./history.js";
import { isAnyGivenAnew, remembered } from "./reminders.js";
import { ask, inWords, Refusal } from "./server.js";
import { state, update } from "./state.js";

/** In ms, between tries to reach a server that does not answer. */
const RETRY = 2000;

/** @typedef {import("./history.js").History} History */

/**
 * @typedef {object} Change
 * @property {(before: Version) => Version | undefined | Promise<Version>} start the case that the edits apply to;
 *   without one there is nothing to do
 * @property {Edit[]} [edits]
 * @property {symbol} [burst] the keystrokes in one field share one. Each then takes the place of the last
 * @property {(before: Version, earlier: History) => History} [historyAfter] by default, a new text is one step
 * @property {boolean} [isAnotherCase] whether no result of the case before has a bearing on it
 * @property {string | null} [notice]
 * @property {string} [refusal] why this takes the place of what was typed
 */

/** @type {Change[]} The first is on its way. */
const queue = [];
/** @type {{id: symbol | undefined, before: Version, earlier: History} | null} Before the last burst. */
let lastBurst = null;
/** @type {(() => void)[]} */
const waiting = [];

/**
 * @param {Edit[]} edits
 * @param {{burst?: symbol, notice?: string | null}} [how]
 */
export function edit(edits, how = {}) {
  enqueue({ start: (before) => before, edits, ...how });
}

/**
 * What is typed into the case file.
 * @param {string} text
 * @param {symbol} burst
 */
export function rewrite(text, burst) {
  enqueue({ start: (before) => ({ ...before, text }), burst });
}

/**
 * Puts another case in the place of this one.
 * @param {string | (() => Promise<string>)} text or the way to get it
 * @param {string} name
 * @param {GivenFor} [givenFor]
 */
export function open(text, name, givenFor = {}) {
  const start = async () => ({ text: typeof text === "string" ? text : await text(), name, units: null, givenFor });
  enqueue({ start, historyAfter: withStep, isAnotherCase: true });
}

/** @param {Units} units */
export function showIn(units) {
  enqueue({ start: (before) => ({ ...before, units }) });
}

/**
 * Takes a value as given for the wall as it now is.
 * @param {string} identity
 */
export function confirm(identity) {
  const start = (/** @type {Version} */ before) => {
    const givenFor = { ...before.givenFor };
    delete givenFor[identity];
    return { ...before, givenFor };
  };
  enqueue({ start });
}

export function undo() {
  enqueue({
    start: () => state.past.at(-1),
    historyAfter: (before, { past, future }) => ({ past: past.slice(0, -1), future: [...future, before] }),
  });
}

export function redo() {
  enqueue({
    start: () => state.future.at(-1),
    historyAfter: (before, { past, future }) => ({ past: [...past, before], future: future.slice(0, -1) }),
  });
}

/** Reads the case that the state has. */
export function resume() {
  enqueue({ start: (before) => before, historyAfter: (_, earlier) => earlier });
}

/** Whether the stops of a slider, or the edits behind a button, may be those of a case that is already replaced. */
export function isFormOutdated() {
  return queue.some((change) => !change.burst);
}

/** Whether a row on screen may already stand for another entry of its list. */
export function areRowsOutdated() {
  const removesAnEntry = (/** @type {Edit} */ edit) => edit.do === "remove" && typeof edit.path.at(-1) === "number";
  return queue.some((change) => change.historyAfter || change.edits?.some(removesAnEntry));
}

/** Resolves once every change so far has come back, or the server is found not to answer. */
export function settled() {
  return queue.length ? new Promise((resolve) => waiting.push(() => resolve(undefined))) : Promise.resolve();
}

/** @param {Change} change */
function enqueue(change) {
  const isOvertaken = queue.length > 1 && change.burst && queue.at(-1)?.burst === change.burst;
  if (isOvertaken) queue.pop();
  queue.push(change);
  update({ isChanging: true });
  if (queue.length === 1) drain();
}

async function drain() {
  while (queue.length) {
    try {
      await carryOut(queue[0]);
    } catch (error) {
      update({ notice: { text: inWords(error), isProblem: true } });
      if (!(error instanceof Refusal)) {
        waiting.splice(0).forEach((resolve) => resolve());
        await new Promise((resolve) => setTimeout(resolve, RETRY));
        continue;
      }
      if (queue[0].burst && queue[0].edits) {
        // The keystrokes before this one go too, or the case would keep half a word.
        queue[0] = { start: (before) => before, burst: queue[0].burst, refusal: inWords(error) };
        continue;
      }
    }
    const done = queue.shift();
    if (!queue.length) forgetTyped(Boolean(done?.burst));
  }
  update({ isChanging: false });
  waiting.splice(0).forEach((resolve) => resolve());
}

/**
 * The form now shows all that was typed.
 * @param {boolean} isTyping whether the field that has the focus keeps its own text
 */
function forgetTyped(isTyping) {
  for (const id of state.typed.keys()) {
    if (!isTyping || id !== document.activeElement?.id) state.typed.delete(id);
  }
}

/** @param {Change} change */
async function carryOut(change) {
  if (!change.burst || change.burst !== lastBurst?.id) {
    lastBurst = { id: change.burst, before: present(), earlier: history() };
  }
  const { before, earlier } = lastBurst;
  const start = await change.start(before);
  if (!start) return;

  const edits = change.edits ?? [];
  const reading = await ask("wall", JSON.stringify({ text: start.text, units: start.units, edits }));
  const givenFor = remembered(start.givenFor, reading.form?.size_bound ?? [], edits);
  const isAStep = reading.text !== before.text || isAnyGivenAnew(before.givenFor, givenFor);
  const usual = isAStep ? withStep(before, earlier) : earlier;
  if (change.isAnotherCase) forgetResults();
  update({
    ...(change.historyAfter?.(before, earlier) ?? usual),
    text: reading.text,
    name: start.name,
    units: reading.units,
    givenFor,
    reading,
    // Beside a fault, the last results stay in sight only while the user is typing.
    wall: reading.wall ?? (change.historyAfter ? null : state.wall),
    notice: noticeOf(change),
  });
}

/** @param {Change} change */
function noticeOf({ notice, refusal }) {
  if (refusal) return { text: refusal, isProblem: true };
  return notice ? { text: notice, canUndo: true } : null;
}

function forgetResults() {
  forget("micro");
  forget("reliability");
  update({ combination: null, limitState: null, grows: null, sizing: { by: "thickness", among: "" } });
}
