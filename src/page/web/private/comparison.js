// Two walls side by side, with their differences.

import { answer, forget } from "./answers.js";
import { fileButton, keepFile } from "./files.js";
import { classes, html } from "./html.js";
import { answerCard, card, facts, picture, table } from "./parts.js";
import { aboutWall, state, update } from "./state.js";
import { inBrief } from "./verdict.js";

export function comparisonView() {
  const keep = () => update({ kept: state.text });
  const drop = () => {
    forget("comparison");
    update({ kept: null });
  };
  const tools = html`
    <div class="toolbar">
      <button type="button" class="primary" disabled=${!state.reading?.wall} onClick=${keep}>Keep the open wall</button>
      ${fileButton("Compare with a file", keepFile)}
      ${state.kept && html`<button type="button" onClick=${drop}>Drop the kept wall</button>`}
    </div>
  `;
  if (!state.kept) {
    const about = html`<p>Keep this wall, change it under Design, and come back to see the two side by side.</p>`;
    return card({ title: "Compare two walls" }, [about, tools]);
  }
  const found = answer("comparison", aboutWall({ kept: state.kept }));
  return html`
    <div class="beside">
      <div class="stack">
        ${card({ title: "Compare two walls" }, tools)} ${answerCard({ title: "Differences" }, found, differences)}
      </div>
      ${
        !found.error &&
        html`
        <div class="pair">
          ${answerCard({ title: "Kept wall" }, found, (value) => side(value.kept))}
          ${answerCard({ title: "Open wall" }, found, (value) => side(value.open))}
        </div>
      `
      }
    </div>
  `;
}

/** @param {Answers["comparison"]} found */
function differences({ differences }) {
  if (!differences.length) return html`<p>The two walls have the same inputs. Change the open one under Design.</p>`;
  const rows = differences.map(({ label, kept, open }) => [label, kept || "not given", open || "not given"]);
  return table(["Input", "Kept wall", "Open wall"], rows);
}

/** @param {ComparedWall} wall */
function side(wall) {
  return html`
    <div class=${classes("verdict", wall.headline.verdict)}>
      <div class="content">
        ${inBrief(wall.headline)}
        <p>${wall.title && `${wall.title}. `}${wall.headline.basis}</p>
      </div>
    </div>
    <h3>At failure</h3>
    ${picture(wall.svg, "The wall at failure", wall.basis)} ${facts(wall.facts)}
  `;
}
