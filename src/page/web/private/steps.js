// The steps of a check, and its combinations.

import { classes, html } from "./html.js";
import { card, foldLink, symbols, table, wallStanding } from "./parts.js";
import { state } from "./state.js";
import { shownState } from "./verdict.js";

/** @param {Check} check */
export function stepsCard(check) {
  const showsAll = state.unfolded.has("steps");
  const shown = shownState(check);
  const groups = showsAll ? check.groups : check.groups.filter((group) => group.state === shown.name);
  const group = (/** @type {StepGroup} */ own, /** @type {number} */ place) => {
    const under = own.combination && `under ${own.combination}`;
    const heading = [showsAll && own.title, under].filter(Boolean).join(", ");
    const steps = showsAll && place === 0 ? [...check.derived, ...own.steps] : own.steps;
    return html`
      <tbody>
        ${heading && html`<tr class="heading"><th colspan="4" scope="rowgroup">${heading}</th></tr>`}
        ${steps.map(stepRow)}
      </tbody>
    `;
  };
  const headings = ["Clause", "Formula", "Values", "Result"].map((heading) => html`<th scope="col">${heading}</th>`);
  const content = groups.length
    ? html`<table id="steps"><thead><tr>${headings}</tr></thead>${groups.map(group)}</table>`
    : html`<p class="aside">${symbols(shown.reason ?? "This has no steps")}.</p>`;
  const title = showsAll ? "All steps" : shown.title;
  return card({ title, tools: foldLink("steps", "All steps"), look: "steps", ...wallStanding() }, content);
}

/** @param {Step} step */
function stepRow(step) {
  const mark = step.holds === null ? "" : step.holds ? " ✓" : " ✗";
  return html`
    <tr class=${classes(step.holds !== null && (step.holds ? "passes" : "fails"))}>
      <td>${step.clause}</td>
      <td>${symbols(step.formula)}</td>
      <td>${symbols(step.values)}</td>
      <td>${step.result}${mark}</td>
    </tr>
  `;
}

/** @param {Check} check */
export function combinationsCard(check) {
  if (!state.wall?.combinations.length) return null;
  const tools = foldLink("combinations", `All ${check.combinations.length}`);
  const content =
    state.unfolded.has("combinations") &&
    table(["No.", "Combination", "Result", "Section or rule"], check.combinations);
  return card({ title: check.rule_set, tools, look: "combinations", ...wallStanding() }, content);
}
