// Slower answers. A view asks for one whenever it is drawn; each question goes to the server once, and is withdrawn as
// soon as no view wants it.

import { ask, inWords, Refusal } from "./server.js";
import { state, update } from "./state.js";

/** In ms. A question that is replaced sooner is never sent. */
const PAUSE = 30;
/** The answers that are kept, for another tab or an undo. */
const MOST_KEPT = 40;

/**
 * What one route is asked.
 * @typedef {object} Slot
 * @property {string | null} question
 * @property {AbortController | null} running
 * @property {Headway | null} headway
 * @property {string | null} error
 * @property {any} latest the answer that arrived last
 * @property {boolean} isWanted whether a view has asked since the page was last drawn
 * @property {boolean} isOrdered whether the user has started it, so that it goes on out of sight
 */

/** @type {Map<string, Slot>} */
const slots = new Map();
/** @type {Map<string, any>} By route and question, the oldest first. */
const kept = new Map();

/** @param {string} route */
function slotOf(route) {
  const empty = { question: null, running: null, headway: null, error: null, latest: null };
  const slot = slots.get(route) ?? { ...empty, isWanted: false, isOrdered: false };
  slots.set(route, slot);
  return slot;
}

/** @param {Slot} slot */
function withdraw(slot) {
  slot.running?.abort();
  Object.assign(slot, { question: null, running: null, headway: null, error: null, isOrdered: false });
}

/**
 * @param {keyof Answers} route
 * @param {string} question
 */
async function send(route, question) {
  const slot = slotOf(route);
  withdraw(slot);
  slot.question = question;
  if (kept.has(route + question)) return;
  const running = (slot.running = new AbortController());
  const hear = (/** @type {Headway | null} */ headway) => {
    slot.headway = headway;
    if (headway) update({});
  };
  try {
    const givesTheVerdict = route === "opinion" && !state.wall?.check;
    if (!givesTheVerdict) await new Promise((resolve) => setTimeout(resolve, PAUSE));
    slot.latest = await ask(route, question, running.signal, hear);
    kept.set(route + question, slot.latest);
    for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  } catch (error) {
    if (running.signal.aborted) return;
    slot.error = inWords(error);
    if (error instanceof Refusal) slot.latest = null;
  }
  if (slot.running === running) slot.running = null;
  update({});
}

/**
 * What is known of this question, without asking the server. An answer that is used is the last to be forgotten.
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {object | null} question
 * @returns {Arrival<Answers[Route]>}
 */
export function known(route, question) {
  const slot = slotOf(route);
  const text = question && JSON.stringify(question);
  const own = text && kept.get(route + text);
  if (own) {
    slot.latest = own;
    kept.delete(route + text);
    kept.set(route + text, own);
  }
  return {
    value: slot.latest,
    isStale: !own || state.isChanging,
    isRunning: Boolean(slot.running),
    error: slot.question === text ? slot.error : null,
    headway: slot.headway,
  };
}

/**
 * The answer to a question that follows the page by itself. `null` asks nothing.
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {object | null} question
 */
export function answer(route, question) {
  const slot = slotOf(route);
  const text = question && JSON.stringify(question);
  const isLost = text && !slot.running && !slot.error && !kept.has(route + text);
  slot.isWanted = Boolean(text);
  if (text && (text !== slot.question || isLost)) send(route, text);
  return known(route, question);
}

/**
 * Starts long work, which goes on until it ends or is cancelled.
 * @param {keyof Answers} route
 * @param {object | null} question
 */
export function order(route, question) {
  if (!question) return;
  send(route, JSON.stringify(question));
  slotOf(route).isOrdered = true;
  update({});
}

/** @param {keyof Answers} route */
export function cancel(route) {
  withdraw(slotOf(route));
  update({});
}

/** @param {keyof Answers} route */
export function forget(route) {
  slotOf(route).latest = null;
  cancel(route);
}

/** Withdraws the questions that the page, as it has just been drawn, no longer asks. */
export function dropUnwanted() {
  for (const slot of slots.values()) {
    if (!slot.isWanted && !slot.isOrdered) withdraw(slot);
    slot.isWanted = false;
  }
}
