// The lightest wall among real sizes.

import { answer } from "./answers.js";
import { edit } from "./case.js";
import { classes, html, valueOf } from "./html.js";
import { answerCard, card, foldLink, MARKS, symbols } from "./parts.js";
import { reminders } from "./reminders.js";
import { aboutWall, state, update } from "./state.js";

/** The sizes that are shown unless all are asked for: one lighter than the lightest that passes, and on from there.
 * A heavier size that is the wall's own takes the last place. */
const NEAR = 4;

export function sizesCard() {
  if (reminders().length) {
    // The sizes would be scaled from a value that may be wrong.
    const waiting = html`<p class="aside">First retype or confirm the values under Take note.</p>`;
    return card({ title: "Lightest wall" }, waiting);
  }
  const found = answer("sizes", aboutWall(state.sizing));
  const ways = found.value?.ways ?? [];
  const choose = (/** @type {Event} */ event) => update({ sizing: { by: valueOf(event), among: "" } });
  const tools =
    ways.length > 1 &&
    html`
    <select aria-label="What to size" value=${found.isStale ? state.sizing.by : found.value?.by} onChange=${choose}>
      ${ways.map((way) => html`<option value=${way.name}>${way.label}</option>`)}
    </select>
  `;
  return answerCard({ title: "Lightest wall", tools, look: "sizes" }, found, (value) => content(value, found.isStale));
}

/**
 * @param {Answers["sizes"]} found
 * @param {boolean} isStale
 */
function content({ sizes, lightest, obstacle, usual, by }, isStale) {
  const showsAll = state.unfolded.has("sizes");
  const first = Math.max(0, Math.min((lightest ?? sizes.length) - 1, sizes.length - NEAR));
  const near = sizes.slice(first, first + NEAR);
  const own = sizes.slice(first + NEAR).find((size) => size.is_own);
  const shown = showsAll ? sizes : own ? [...near.slice(0, -1), own] : near;
  const best = lightest === null ? null : sizes[lightest];
  const onInput = (/** @type {Event} */ event) => update({ sizing: { by, among: valueOf(event) } });
  const ownSizes = html`
    <label class="among">
      Your own sizes, with a comma and a space between them
      <input data-own-undo value=${state.sizing.among} placeholder=${usual} onInput=${onInput} />
    </label>
  `;
  const summary = obstacle ?? (best ? `${best.text} is the lightest that passes` : "None of these sizes passes");
  return html`
    <div class="tiles">${shown.map((size) => tile(size, size === best, isStale))}</div>
    <p class="aside">${symbols(summary)}. ${foldLink("sizes", "All sizes")}</p>
    ${showsAll && ownSizes}
  `;
}

/**
 * @param {Size} size
 * @param {boolean} isLightest
 * @param {boolean} isStale
 */
function tile(size, isLightest, isStale) {
  const isUsable = Boolean(size.verdict) && !isStale;
  const take = () => isUsable && edit(size.edits, { notice: size.notice });
  const result = size.verdict ? `${MARKS[size.verdict]} ${size.figure ?? "not covered"}` : "no such wall";
  return html`
    <button key=${size.text} type="button" class=${classes("tile", size.verdict, isLightest && "lightest")}
      title=${size.reason} aria-pressed=${size.is_own} aria-disabled=${!isUsable} onClick=${take}>
      <span>${size.text}</span><strong>${result}</strong>
    </button>
  `;
}
