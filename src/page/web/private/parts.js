// The pieces that several tabs are built from.

import { classes, html, valueOf } from "./html.js";
import { isWallCurrent, state, toggle, update } from "./state.js";

/** Colour is never the only sign of a verdict. */
export const MARKS = { passes: "✓", fails: "✗", "not-covered": "?" };

/**
 * `text`, in which a symbol such as f_xk1 has its subscript. A key such as unit_weight keeps its form, and a
 * number stays on one line with its unit.
 * @param {string} text
 * @returns {View}
 */
export function symbols(text) {
  const unbroken = text.replace(/(?<=\d) (?=[a-zA-Z])/g, "\u00a0");
  const pieces = unbroken.split(/(?<=(?:^|\P{L})\p{L})_([A-Za-z0-9∞]+)/u);
  return pieces.map((piece, place) => (place % 2 ? html`<sub>${piece}</sub>` : piece));
}

/**
 * @param {{title: View, tools?: View, look?: string, isStale?: boolean, isBusy?: boolean}} head
 * @param {View} content
 */
export function card(head, content) {
  return html`
    <section class=${classes("card", head.look, head.isStale && "stale")} aria-busy=${Boolean(head.isBusy)}>
      <header><h2>${head.title}</h2>${head.tools}</header>
      <div class="content">${content}</div>
    </section>
  `;
}

/** How a card that shows `state.wall` stands. */
export function wallStanding() {
  return { isStale: !isWallCurrent(), isBusy: state.isChanging };
}

/**
 * A card that shows an answer: the last one, visibly stale, until the next has come.
 * @template T
 * @param {{title: View, tools?: View, look?: string}} head
 * @param {Arrival<T>} arrival
 * @param {(value: T) => View} view
 */
export function answerCard(head, arrival, view) {
  const standing = { isStale: arrival.isStale && !arrival.error, isBusy: arrival.isRunning || state.isChanging };
  const content = arrival.error ? problem(arrival.error) : arrival.value && view(arrival.value);
  return card({ ...head, ...standing }, content);
}

/** @param {string} text */
export function problem(text) {
  return html`<p class="problem" role="alert">${text}</p>`;
}

/** @param {string[]} sentences without their full stops */
export function remarks(sentences) {
  return (
    sentences.length > 0 &&
    html`<ul class="remarks">${sentences.map((sentence) => html`<li>${symbols(sentence)}.</li>`)}</ul>`
  );
}

/**
 * @param {string} svg
 * @param {string} description
 * @param {string} [caption]
 */
export function picture(svg, description, caption) {
  return html`
    <figure>
      <img src=${`data:image/svg+xml,${encodeURIComponent(svg)}`} alt=${description} />
      ${caption && html`<figcaption>${symbols(caption)}</figcaption>`}
    </figure>
  `;
}

/**
 * Rows whose first cell is their heading.
 * @param {Rows} rows
 */
export function facts(rows) {
  const row = (/** @type {string[]} */ [name, ...cells]) =>
    html`<tr><th scope="row">${symbols(name)}</th><td>${symbols(cells.filter(Boolean).join(", "))}</td></tr>`;
  return rows.length > 0 && html`<table class="facts"><tbody>${rows.map(row)}</tbody></table>`;
}

/**
 * @param {string[]} headings
 * @param {Rows} rows
 */
export function table(headings, rows) {
  return html`
    <table>
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${symbols(cell)}</td>`)}</tr>`)}</tbody>
    </table>
  `;
}

/**
 * Buttons side by side, of which one is pressed.
 * @param {string} name
 * @param {{label: string, isChosen: boolean, choose: () => void}[]} choices
 */
export function buttons(name, choices) {
  const button = (/** @type {typeof choices[0]} */ { label, isChosen, choose }) =>
    html`<button type="button" aria-pressed=${isChosen} onClick=${() => isChosen || choose()}>${label}</button>`;
  return html`<div class="buttons" role="group" aria-label=${name}>${choices.map(button)}</div>`;
}

/**
 * Such buttons, to choose one of the keys of `labels`.
 * @param {string} name
 * @param {Record<string, string>} labels
 * @param {string | null} chosen
 * @param {(key: string) => void} choose
 */
export function switcher(name, labels, chosen, choose) {
  const choice = (/** @type {[string, string]} */ [key, label]) => ({
    label,
    isChosen: key === chosen,
    choose: () => choose(key),
  });
  return buttons(name, Object.entries(labels).map(choice));
}

/**
 * The link that opens and closes a fold.
 * @param {string} fold
 * @param {View} label
 * @param {boolean} [isOpen]
 */
export function foldLink(fold, label, isOpen = state.unfolded.has(fold)) {
  return html`
    <button type="button" class="link fold" aria-expanded=${isOpen} onClick=${() => toggle(fold)}>${label}</button>
  `;
}

/** Chooses the combination that the pictures are under. */
export function combinationMenu() {
  const labels = state.wall?.combinations ?? [];
  if (!labels.length) return null;
  const governing = state.wall?.check?.governing;
  const unchosen = governing === undefined ? "The governing combination" : `Governing: ${labels[governing]}`;
  const chosen = labels.includes(state.combination ?? "") ? state.combination : "";
  const choose = (/** @type {Event} */ event) => update({ combination: valueOf(event) || null });
  return html`
    <select class="combination" aria-label="Combination" value=${chosen} onChange=${choose}>
      <option value="">${unchosen}</option>
      ${labels.map((label, place) => html`<option value=${label}>${place + 1}: ${label}</option>`)}
    </select>
  `;
}

/**
 * How far long work has come.
 * @param {Headway | null} headway
 */
export function progress(headway) {
  const steps = headway?.steps ? `: step ${headway.steps}` : "";
  return html`
    <div class="progress" aria-busy="true">
      <progress aria-label="Progress" max=${headway?.total ?? 1} value=${headway?.done ?? 0} />
      <span>${headway?.round && `${headway.round}. `}${headway ? headway.stage + steps : "Starting"}</span>
    </div>
  `;
}
