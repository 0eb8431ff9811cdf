// The page holds a case as text. The server edits it, describes its form and solves it, so no mechanics live here.
// Every view is a function of `state`, and the whole page is drawn again after each change.

import { analysisTab } from "./private/analysis.js";
import { dropUnwanted } from "./private/answers.js";
import { caseFileTab } from "./private/case-file.js";
import { redo, resume, undo } from "./private/case.js";
import { curvesTab } from "./private/curves.js";
import { designTab } from "./private/design.js";
import { restoreDraft } from "./private/draft.js";
import { checkSchedule, openFile } from "./private/files.js";
import { header, notice } from "./private/header.js";
import { html, render } from "./private/html.js";
import { scheduleTab } from "./private/schedule.js";
import { onChange, state, update } from "./private/state.js";

const TABS = [
  { id: "design", title: "Design", view: designTab },
  { id: "analysis", title: "Analysis", view: analysisTab },
  { id: "curves", title: "Curves", view: curvesTab },
  { id: "schedule", title: "Schedule", view: scheduleTab },
  { id: "case-file", title: "Case file", view: caseFileTab },
];

function draw() {
  const tab = TABS.find((tab) => `#${tab.id}` === location.hash) ?? TABS[0];
  render(
    html`
      ${header(TABS, tab.id)}
      <main key=${tab.id} class=${tab.id} aria-label=${tab.title}>${state.reading && tab.view()}</main>
      ${notice()}
    `,
    document.body,
  );
  document.title = `${state.wall?.title ?? state.name} · Wythe`;
  dropUnwanted();
}

/** @param {KeyboardEvent} event */
function undoByKeyboard(event) {
  const key = event.key.toLowerCase();
  const hasOwnUndo = event.target instanceof Element && event.target.matches("[data-own-undo]");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || hasOwnUndo || !["z", "y"].includes(key)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

/** @param {DragEvent} event */
function openDropped(event) {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFile(file);
}

onChange(draw);
addEventListener("hashchange", () => update({}));
addEventListener("keydown", undoByKeyboard);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", openDropped);
restoreDraft();
if (state.schedule) checkSchedule(state.schedule);
resume();
