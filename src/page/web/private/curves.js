// The curves tab: Φ–λ curves with the formulas, and the calibration of ζ.

import { answer } from "./answers.js";
import { downloadFile } from "./files.js";
import { html, valueOf } from "./html.js";
import { answerCard, card, facts, picture, problem, progress, remarks, switcher } from "./parts.js";
import { start } from "./server.js";
import { state, update } from "./state.js";

const STUDIES = { curves: "Φ–λ curves", calibration: "Calibration of ζ" };
const WALLS = { plain: "Solid and pinned", open: "The open wall" };
const OBJECTIVES = { relative: "Relative", absolute: "Absolute" };

/** @param {Partial<typeof state.curves>} changes */
function change(changes) {
  update({ curves: { ...state.curves, ...changes } });
}

function askForStudy() {
  const { study, ofOpenWall, formulas, formula, objective, law, modulus_ratio, lambda, eccentricity } = state.curves;
  const family = { text: ofOpenWall ? state.text : null, law, modulus_ratio, lambda, eccentricity };
  const canAsk = !ofOpenWall || state.reading?.wall;
  return study === "curves"
    ? answer("curves", canAsk ? { ...family, formulas } : null)
    : answer("calibration", canAsk ? { ...family, formula, objective } : null);
}

export function curvesTab() {
  const { study, ofOpenWall } = state.curves;
  const title = STUDIES[/** @type {keyof typeof STUDIES} */ (study)];
  const found = askForStudy();
  const fault = ofOpenWall && state.reading?.fault;
  const download = (/** @type {Download} */ file) =>
    html`<button type="button" disabled=${found.isStale} onClick=${() => downloadFile(file)}>${file.name}</button>`;
  const tools = html`
    <div class="toolbar">
      ${found.isRunning && found.headway && progress(found.headway)} ${found.value?.files.map(download)}
    </div>
  `;
  const results = (/** @type {Study} */ value) => [remarks(value.notes), facts(value.facts), picture(value.svg, title)];
  return html`
    <div class="toolbar">${switcher("Study", STUDIES, study, (study) => change({ study }))}</div>
    ${fault && problem(`The open wall has no results yet. ${fault.message}`)}
    <div class="beside">
      <div class="stack">${familyCard()} ${study === "curves" ? formulasCard() : fitCard()}</div>
      ${answerCard({ title, tools, look: "study" }, found, results)}
    </div>
  `;
}

/**
 * @param {string} label
 * @param {View} control
 */
function row(label, control) {
  return html`<div class="row of-buttons"><span>${label}</span><div class="choices">${control}</div></div>`;
}

/**
 * @param {"modulus_ratio" | "lambda" | "eccentricity"} key
 * @param {string} label
 * @param {string} example
 */
function textRow(key, label, example) {
  const onInput = (/** @type {Event} */ event) => change({ [key]: valueOf(event) });
  return html`
    <div class="row">
      <label for=${key}>${label}</label>
      <span class="field text">
        <input id=${key} data-own-undo value=${state.curves[key]} placeholder=${example}
          onInput=${onInput} autocomplete="off" />
      </span>
    </div>
  `;
}

/**
 * @param {"law" | "formula"} key
 * @param {string} label
 * @param {Named[]} choices
 */
function menuRow(key, label, choices) {
  const onChange = (/** @type {Event} */ event) => change({ [key]: valueOf(event) });
  return html`
    <div class="row">
      <label for=${key}>${label}</label>
      <select id=${key} value=${state.curves[key]} onChange=${onChange}>
        ${choices.map(({ name, title }) => html`<option value=${name}>${title}</option>`)}
      </select>
    </div>
  `;
}

function familyCard() {
  const { ofOpenWall } = state.curves;
  const usualLaw = { name: "", title: ofOpenWall ? "the wall's own" : "parabola" };
  const laws = start.laws.filter((name) => name !== usualLaw.title).map((name) => ({ name, title: name }));
  const chooseWall = (/** @type {string} */ wall) => change({ ofOpenWall: wall === "open", law: "" });
  return card({ title: "Walls", look: "form" }, [
    row("Wall", switcher("Wall", WALLS, ofOpenWall ? "open" : "plain", chooseWall)),
    menuRow("law", "Stress–strain law", [usualLaw, ...laws]),
    textRow("modulus_ratio", "Modulus over strength", ofOpenWall ? "the wall's own" : "1000"),
    textRow("eccentricity", "Eccentricities e/t", "the usual ones"),
    textRow("lambda", "Slenderness λ", "the usual range"),
    html`<p class="aside">Write a list as 0.05, 0.1, 1/6, or a range as 0:2:0.05.</p>`,
  ]);
}

function formulasCard() {
  const chosen = state.curves.formulas;
  const box = (/** @type {Named} */ { name, title }) => {
    const isChosen = chosen.includes(name);
    const toggle = () => change({ formulas: isChosen ? chosen.filter((other) => other !== name) : [...chosen, name] });
    const isLast = isChosen && chosen.length === 1;
    return html`
      <label class="tick">
        <input type="checkbox" checked=${isChosen} disabled=${isLast} onChange=${toggle} /> ${title}
      </label>
    `;
  };
  return card({ title: "Formulas beside the numerics", look: "form" }, start.formulas.map(box));
}

function fitCard() {
  return card({ title: "Fit", look: "form" }, [
    menuRow("formula", "Formula", start.fitted),
    row(
      "Error",
      switcher("Error", OBJECTIVES, state.curves.objective, (objective) => change({ objective })),
    ),
    html`<p class="aside">Least squares on ln(formula/numerics), or on the difference in Φ.</p>`,
  ]);
}
