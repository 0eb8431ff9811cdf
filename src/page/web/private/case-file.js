// The case as the text that is saved.

import { rewrite } from "./case.js";
import { html, valueOf } from "./html.js";
import { card, problem, remarks } from "./parts.js";
import { state, update } from "./state.js";

const ID = "case-text";
/** In ms. Typing that goes on after such a pause is another step to undo. */
const PAUSE = 1500;

let burst = Symbol();
let lastTyped = 0;

/** @param {Event} event */
function onInput(event) {
  if (event.timeStamp - lastTyped > PAUSE) burst = Symbol();
  lastTyped = event.timeStamp;
  state.typed.set(ID, { text: valueOf(event), unit: "" });
  rewrite(valueOf(event), burst);
}

function onBlur() {
  if (!state.isChanging) state.typed.delete(ID);
  update({});
}

/** @param {number} line from 1 */
function selectLine(line) {
  const area = /** @type {HTMLTextAreaElement} */ (document.getElementById(ID));
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.focus();
}

export function caseFileTab() {
  const fault = state.reading?.fault;
  const line = fault?.line;
  const text = state.typed.get(ID)?.text ?? state.text;
  const editor = html`
    <textarea id=${ID} aria-label="The case file" aria-invalid=${Boolean(fault)} spellcheck=${false} wrap="off"
      value=${text} onInput=${onInput} onBlur=${onBlur} />
  `;
  const aside = html`
    ${fault && problem(fault.in_full)}
    ${line && html`<button type="button" onClick=${() => selectLine(line)}>Go to line ${line}</button>`}
    ${!fault && remarks(state.wall?.doubts ?? [])}
    <p class="aside">
      This is the file that Save downloads, and that <code>wythe check</code> reads. The form changes only the
      value that you edit, so comments stay. No file on your disk is touched.
    </p>
  `;
  return [
    card({ title: state.name, look: "editor" }, editor),
    card({ title: fault ? "To mend" : "The case can be read", isBusy: state.isChanging }, aside),
  ];
}
