// Changing the case. Changes go to the server one at a time and in order, and each can be undone.

import { ask, inWords, Refusal } from "./server.js";
import { state, update } from "./state.js";

const MOST_UNDOS = 200;
/** In ms, between tries to reach a server that does not answer. */
const RETRY = 2000;

/**
 * @typedef {object} Change
 * @property {(from: Version) => Version | undefined | Promise<Version>} target the case to start from, if there is anything to do
 * @property {Edit[]} [edits]
 * @property {symbol} [burst] changes that share one are undone together, and each takes the place of the last
 * @property {boolean} [isAnotherForm] whether the controls on screen may not fit the result
 * @property {(before: Version) => void} [record] enters it in the history, if that differs from an edit
 * @property {string | null} [notice]
 */

/** @type {Change[]} The first is on its way. */
const queue = [];
/** @type {{id: symbol | undefined, before: Version, past: Version[], future: Version[]} | null} */
let lastBurst = null;
/** @type {(() => void)[]} */
const waiting = [];

/** @returns {Version} */
function present() {
  return { text: state.text, name: state.name, units: state.units };
}

/**
 * @param {Edit[]} edits
 * @param {{burst?: symbol, notice?: string | null}} [how]
 */
export function edit(edits, how = {}) {
  enqueue({ target: (from) => from, edits, isAnotherForm: !how.burst, ...how });
}

/**
 * What is typed into the case file.
 * @param {string} text
 * @param {symbol} burst
 */
export function rewrite(text, burst) {
  enqueue({ target: (from) => ({ ...from, text }), burst });
}

/**
 * Puts another case in the place of this one.
 * @param {string | (() => Promise<string>)} text or the way to get it
 * @param {string} name
 */
export function open(text, name) {
  const record = (/** @type {Version} */ before) => {
    remember(before);
    update({ wall: null, combination: null, limitState: null, grows: null, sizing: { by: "thickness", among: "" } });
  };
  const target = async () => ({ text: typeof text === "string" ? text : await text(), name, units: null });
  enqueue({ target, isAnotherForm: true, record });
}

/** @param {Units} units */
export function showIn(units) {
  enqueue({ target: (from) => ({ ...from, units }), isAnotherForm: true });
}

export function undo() {
  travel("past", "future");
}

export function redo() {
  travel("future", "past");
}

/** Reads the case that the state has. */
export function resume() {
  enqueue({ target: (from) => from, record: () => {} });
}

/** Whether a control on screen may belong to a case that is already replaced. */
export function isFormOutdated() {
  return queue.some((change) => change.isAnotherForm);
}

/** Resolves once every change so far has come back, or the server is found not to answer. */
export function settled() {
  return queue.length ? new Promise((resolve) => waiting.push(() => resolve(undefined))) : Promise.resolve();
}

/**
 * @param {"past" | "future"} from
 * @param {"past" | "future"} to
 */
function travel(from, to) {
  const record = (/** @type {Version} */ before) => {
    state[from].pop();
    state[to].push(before);
    state.wall = null;
  };
  enqueue({ target: () => state[from].at(-1), isAnotherForm: true, record });
}

/** @param {Version} before */
function remember(before) {
  update({ past: [...state.past, before].slice(-MOST_UNDOS), future: [] });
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
    }
    const done = queue.shift();
    if (!queue.length) forgetTyped(Boolean(done?.isAnotherForm));
  }
  update({ isChanging: false });
  waiting.splice(0).forEach((resolve) => resolve());
}

/**
 * The form now shows all that was typed. A field that is being typed in keeps its own text, unless that is `outdated`.
 * @param {boolean} outdated
 */
function forgetTyped(outdated) {
  for (const id of state.typed.keys()) {
    if (outdated || id !== document.activeElement?.id) state.typed.delete(id);
  }
}

/** @param {Change} change */
async function carryOut(change) {
  if (!change.burst || change.burst !== lastBurst?.id) {
    lastBurst = { id: change.burst, before: present(), past: state.past, future: state.future };
  }
  const { before, past, future } = lastBurst;
  const target = await change.target(before);
  if (!target) return;

  const reading = await ask(
    "wall",
    JSON.stringify({ text: target.text, units: target.units, edits: change.edits ?? [] }),
  );
  // The history is as it was before the burst, so one that ends where it began leaves nothing to undo.
  update({ past, future });
  if (change.record) change.record(before);
  else if (reading.text !== before.text) remember(before);
  update({
    text: reading.text,
    name: target.name,
    units: reading.units,
    reading,
    wall: reading.wall ?? state.wall,
    notice: change.notice ? { text: change.notice, canUndo: true } : null,
  });
}
