// The form, as the server describes it.

import { areRowsOutdated, edit, isFormOutdated, settled } from "./case.js";
import { classes, html, valueOf } from "./html.js";
import { buttons, card, foldLink, symbols } from "./parts.js";
import { reminders } from "./reminders.js";
import { state, update } from "./state.js";

/** All that is typed or slid between one focus and the next is one step to undo. */
let burst = Symbol();
/** @type {{id: string, stops: string[]} | null} A slider keeps its stops while it is dragged. */
let dragged = null;

/**
 * Whether `text` has a unit or a share, and so takes none from its field. `has_own_unit` on the server agrees.
 * @param {string} text
 */
function hasOwnUnit(text) {
  return /[^\P{L}eE]|['"′″’”#%‰]/u.test(text);
}

/**
 * @param {FormCard} form
 * @param {View} [after]
 */
export function formCard(form, after) {
  const tools = hasMore(form.controls) && foldLink(form.title, form.more);
  return card({ title: form.title, tools, look: "form" }, [
    controls(form.controls, state.unfolded.has(form.title)),
    after,
  ]);
}

/**
 * Moves the focus to a control, once it is drawn.
 * @param {string} id
 */
export function focusOn(id) {
  requestAnimationFrame(() => {
    const element = document.getElementById(id);
    const input = element?.matches("input, select, textarea, button")
      ? element
      : element?.querySelector("input, select, button");
    if (input instanceof HTMLElement) input.focus();
  });
}

/**
 * A row of a table has a link of its own.
 * @param {Control[]} all
 * @returns {boolean}
 */
function hasMore(all) {
  const inEntry = (/** @type {ListEntry} */ entry) => !entry.cells.length && hasMore(entry.controls);
  return all.some(
    (control) => control.shown === "onrequest" || (control.kind === "list" && control.entries.some(inEntry)),
  );
}

/**
 * @param {Control[]} all
 * @param {boolean} showsMore
 * @returns {View}
 */
function controls(all, showsMore) {
  const isShown = (/** @type {Control} */ control) =>
    control.shown === "always" || (showsMore && control.shown === "onrequest") || control.id === state.focused;
  return all.filter(isShown).map((control) => (control.kind === "list" ? list(control, showsMore) : row(control)));
}

/** @param {Field | Choices | Note} control */
function row(control) {
  const label = html`${symbols(control.label)} ${control.symbol && html`<i>${symbols(control.symbol)}</i>`}`;
  const hasOneInput = control.kind === "field" || control.kind === "menu";
  return html`
    <div key=${control.id} class=${`row of-${control.kind}`} title=${control.hint} ...${keepingFocus(control)}>
      ${hasOneInput ? html`<label for=${control.id}>${label}</label>` : html`<span>${label}</span>`}
      ${control.kind === "field" && (slider(control) ?? equals(control))} ${input(control)} ${messages(control)}
    </div>
  `;
}

/** @param {Control} control */
function keepingFocus(control) {
  const leave = () => {
    if (!state.isChanging) state.typed.delete(control.id);
    if (state.focused === control.id) update({ focused: null });
  };
  const enter = () => {
    burst = Symbol();
    update({ focused: control.id });
  };
  return { onfocusin: enter, onfocusout: leave };
}

/**
 * @param {Control} control
 * @param {string} [name] for one without a label beside it
 */
function input(control, name) {
  const described = {
    "aria-label": name,
    "aria-invalid": Boolean(control.fault),
    "aria-describedby": `${control.id}:about`,
  };
  if (control.kind === "field") return field(control, described);
  if (control.kind === "menu") return menu(control, described);
  if (control.kind !== "buttons") return null;
  const choice = (/** @type {Choice} */ { label, is_chosen, edits, notice }) => ({
    label,
    isChosen: is_chosen,
    choose: () => isFormOutdated() || edit(edits, { notice }),
  });
  return html`<div id=${control.id} class="choices">${buttons(control.label, control.choices.map(choice))}</div>`;
}

/** @param {Field} field */
function leaveOutLink({ path }) {
  return html`<button type="button" class="link" onClick=${() => edit([{ do: "remove", path }])}>Leave it out</button>`;
}

/** @param {Control} control */
function messages(control) {
  const reminder = reminders().find((reminder) => reminder.controls.includes(control.id));
  const leaveOut = control.kind === "field" && control.may_be_left_out && leaveOutLink(control);
  return html`
    <div id=${`${control.id}:about`} class="messages">
      ${control.fault && html`<p class="fault">${symbols(control.fault)}</p>`}
      ${control.doubt && html`<p class="doubt">${symbols(control.doubt)}</p>`}
      ${reminder && html`<p class="doubt">This has not changed with the wall. Check that it still holds.</p>`}
      ${leaveOut} ${control.hint && html`<p class="hint">${symbols(control.hint)}</p>`}
    </div>
  `;
}

/**
 * What is typed there might go to another entry than the one that the user sees.
 * @param {Control} control
 */
function isInOutdatedRow(control) {
  return /\.\d+\./.test(control.id) && areRowsOutdated();
}

/**
 * The text and the unit that a field shows.
 * @param {Field} field
 */
function held(field) {
  return state.typed.get(field.id) ?? { text: field.text, unit: field.unit };
}

/**
 * @param {Field} field
 * @param {string} text
 * @param {string} unit
 */
function type(field, text, unit) {
  if (isInOutdatedRow(field)) return update({});
  state.typed.set(field.id, { text, unit });
  edit([{ do: "type", path: field.path, text, unit, entry: field.entry }], { burst });
}

/**
 * @param {Field} control
 * @param {object} described
 */
function field(control, described) {
  const { text, unit } = held(control);
  // Without a slider, there is room for the size of a share before the field.
  const beside = hasOwnUnit(text) ? control.slider && equals(control) : unit;

  const onInput = (/** @type {Event} */ event) => type(control, valueOf(event), unit);
  return html`
    <span class=${classes("field", control.entry)}>
      <input id=${control.id} value=${text} onInput=${onInput} autocomplete="off" spellcheck=${false} ...${described}
        aria-describedby=${`${control.id}:unit ${control.id}:about`} />
      <span id=${`${control.id}:unit`} class="unit" onClick=${() => focusOn(control.id)}>${beside}</span>
    </span>
  `;
}

/**
 * The size of a share.
 * @param {Field} field
 */
function equals(field) {
  return held(field).text === field.text && field.equals && html`<span class="equals">${field.equals}</span>`;
}

/** @param {Field} field */
function slider(field) {
  if (!field.slider) return null;
  const stops = dragged?.id === field.id ? dragged.stops : field.slider.stops;
  const { text, unit } = held(field);
  const position = stops.includes(text) ? stops.indexOf(text) : field.slider.position;
  const onInput = (/** @type {Event} */ event) => {
    // These stops may be those of the wall before.
    if (isFormOutdated()) return update({});
    type(field, stops[Number(valueOf(event))], field.unit);
  };
  const release = () => {
    dragged = null;
    burst = Symbol();
    update({});
  };
  return html`
    <input id=${`${field.id}:slider`} type="range" min="0" max=${Math.max(stops.length - 1, 1)} value=${position}
      disabled=${!stops.length} aria-label=${`${field.label}, by slider`}
      aria-valuetext=${hasOwnUnit(text) ? text : `${text} ${unit}`}
      onInput=${onInput} onPointerDown=${() => (dragged = { id: field.id, stops })} onPointerUp=${release}
      onPointerCancel=${release} onBlur=${release} />
  `;
}

/**
 * @param {Choices} control
 * @param {object} described
 */
function menu(control, described) {
  const chosen = state.typed.get(control.id)?.text ?? control.choices.find((choice) => choice.is_chosen)?.label;
  const onChange = (/** @type {Event} */ event) => {
    const choice = control.choices.find((choice) => choice.label === valueOf(event));
    if (!choice || isInOutdatedRow(control)) return update({});
    state.typed.set(control.id, { text: choice.label, unit: "" });
    edit(choice.edits, { notice: choice.notice });
  };
  return html`
    <select id=${control.id} value=${chosen} onChange=${onChange} ...${described}>
      ${control.choices.map((choice) => html`<option value=${choice.label}>${choice.label}</option>`)}
    </select>
  `;
}

/**
 * @param {List} control
 * @param {boolean} showsMore
 */
function list(control, showsMore) {
  const add = async () => {
    if (isFormOutdated()) return;
    edit(control.add.edits);
    await settled();
    focusOn(`${control.id}.${control.entries.length}`);
  };
  const isTable = control.entries.some((entry) => entry.cells.length);
  const headings = html`
    <div class="cells headings" aria-hidden="true"><span>Name</span><span>Kind</span><span>Load</span></div>
  `;
  return html`
    <div key=${control.id} class="list" title=${control.hint}>
      ${isTable && headings}
      ${control.entries.map((entry) => (isTable ? tableRow(control, entry) : entryBox(control, entry, showsMore)))}
      <button id=${control.id} type="button" class="link add" onClick=${add}>${control.add.label}</button>
      ${messages(control)}
    </div>
  `;
}

/**
 * @param {List} list
 * @param {ListEntry} entry
 */
function removeButton(list, entry) {
  const remove = async () => {
    if (isFormOutdated()) return;
    edit(entry.remove, { notice: `Removed from the case: ${entry.label}.` });
    await settled();
    focusOn(list.id);
  };
  return html`
    <button type="button" class="remove" aria-label=${`Remove ${entry.label}`} onClick=${remove}>×</button>
  `;
}

/**
 * @param {List} list
 * @param {ListEntry} entry
 * @param {boolean} showsMore
 */
function entryBox(list, entry, showsMore) {
  return html`
    <div key=${entry.id} id=${entry.id} class="entry" role="group" aria-label=${entry.label}>
      <h3>${entry.label}</h3>
      ${controls(entry.controls, showsMore)} ${removeButton(list, entry)}
    </div>
  `;
}

/**
 * @param {Control[]} all
 * @returns {boolean}
 */
function hasMessage(all) {
  const isLeftBehind = (/** @type {Control} */ { id }) => reminders().some(({ controls }) => controls.includes(id));
  const inEntries = (/** @type {Control} */ control) =>
    control.kind === "list" && control.entries.some((entry) => hasMessage(entry.controls));
  return all.some((control) => control.fault || control.doubt || isLeftBehind(control) || inEntries(control));
}

/**
 * An action: its name, its kind and its load in a row, with all else folded under that.
 * @param {List} list
 * @param {ListEntry} entry
 */
function tableRow(list, entry) {
  const isOpen = state.unfolded.has(entry.id) || hasMessage(entry.controls);
  // It stays open once a fault is mended, if the user is at work in it.
  const keepOpen = () => state.unfolded.add(entry.id);
  const more = `${entry.id}:more`;
  const cell = (/** @type {Control} */ control) =>
    html`
      <div key=${control.id} class="cell" title=${control.hint} ...${keepingFocus(control)}>
        ${input(control, `${control.label} of ${entry.label}`)} ${messages(control)}
      </div>
    `;
  const details = html`
    <div class="details" onfocusin=${keepOpen}>
      ${controls(entry.controls, state.unfolded.has(more))} ${foldLink(more, "Beams, factors, other loads")}
    </div>
  `;
  return html`
    <div key=${entry.id} id=${entry.id} class="action" role="group" aria-label=${entry.label}>
      <div class="cells">${entry.cells.map(cell)} ${removeButton(list, entry)}</div>
      ${foldLink(entry.id, entry.summary, isOpen)} ${isOpen && details}
    </div>
  `;
}
