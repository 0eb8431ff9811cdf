// The bar at the top, and the notice at the foot.

import { open, redo, showIn, undo } from "./case.js";
import { otherDrafts } from "./draft.js";
import { downloadReport, fileButton, microReport, openFile, saveCase } from "./files.js";
import { classes, html } from "./html.js";
import { switcher } from "./parts.js";
import { start } from "./server.js";
import { state, toggle, update } from "./state.js";
import { verdictChip } from "./verdict.js";

/**
 * @param {{id: string, title: string}[]} tabs
 * @param {string} current
 */
export function header(tabs, current) {
  const link = (/** @type {typeof tabs[0]} */ tab) =>
    html`<a href=${`#${tab.id}`} aria-current=${tab.id === current ? "page" : null}>${tab.title}</a>`;
  const choose = (/** @type {string} */ units) => showIn(/** @type {Units} */ (units));
  return html`
    <header class="top">
      <h1>Wythe</h1>
      <p class="subject">
        <span title=${state.name}>${state.wall?.title ?? state.name}</span>
        ${!["design", "schedule"].includes(current) && verdictChip()}
      </p>
      <nav aria-label="Tabs">${tabs.map(link)}</nav>
      <div class="tools">
        ${switcher("Units", { si: "SI", us: "US" }, state.units, choose)}
        <button type="button" aria-disabled=${!state.past.length} onClick=${undo} title="Ctrl+Z">Undo</button>
        <button type="button" aria-disabled=${!state.future.length} onClick=${redo} title="Ctrl+Shift+Z">Redo</button>
        ${newMenu()} ${fileButton("Open", openFile)}
        <button type="button" onClick=${saveCase}>Save</button>
        <button type="button" class="primary" onClick=${downloadReport}>
          ${microReport() ? "Report (micro-model)" : "Report"}
        </button>
      </div>
    </header>
  `;
}

/** @param {{name: string, time: number}} draft */
function draftInWords({ name, time }) {
  return `Draft of ${name}, ${new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`;
}

function newMenu() {
  const isOpen = state.unfolded.has("new");
  const close = () => state.unfolded.has("new") && toggle("new");
  const closeAndReturn = () => {
    document.getElementById("new")?.focus();
    close();
  };
  /** @type {(label: string, ...what: Parameters<typeof open>) => View} */
  const item = (label, ...what) => {
    const choose = () => {
      closeAndReturn();
      open(...what);
    };
    return html`<button type="button" onClick=${choose}>${label}</button>`;
  };
  const leave = (/** @type {FocusEvent} */ { currentTarget, relatedTarget }) => {
    const isInside =
      currentTarget instanceof Node && relatedTarget instanceof Node && currentTarget.contains(relatedTarget);
    if (!isInside) close();
  };
  const items = html`
    <div class="items" role="group" aria-label="Templates" tabindex="-1">
      ${start.templates.map((template) => item(template.about, template.text, `${template.name}.toml`))}
      ${isOpen && otherDrafts().map((draft) => item(draftInWords(draft), draft.text, draft.name, draft.givenFor))}
    </div>
  `;
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => event.key === "Escape" && closeAndReturn();
  return html`
    <div class="menu" onfocusout=${leave} onKeyDown=${onKeyDown}>
      <button id="new" type="button" aria-expanded=${isOpen} onClick=${() => toggle("new")}>New</button>
      ${isOpen && items}
    </div>
  `;
}

export function notice() {
  const told = state.notice;
  const content =
    told &&
    html`
    <div class=${classes("notice", told.isProblem && "is-problem")}>
      <span>${told.text}</span>
      ${told.canUndo && html`<button type="button" onClick=${undo}>Undo that</button>`}
      <button type="button" aria-label="Dismiss" onClick=${() => update({ notice: null })}>×</button>
    </div>
  `;
  return html`<div role="status" aria-label="Notice">${content}</div>`;
}
