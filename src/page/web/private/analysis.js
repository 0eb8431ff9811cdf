// The analysis tab: the wall loaded to failure, by the beam and by the micro-model, and its reliability.

import { answer, cancel, known, order } from "./answers.js";
import { edit, settled } from "./case.js";
import { comparisonView } from "./comparison.js";
import { formCard } from "./form.js";
import { html } from "./html.js";
import {
  answerCard,
  card,
  combinationMenu,
  facts,
  picture,
  problem,
  progress,
  remarks,
  switcher,
  table,
} from "./parts.js";
import { aboutFailure, aboutWall, state, update } from "./state.js";

const PARTS = { failure: "At failure", micro: "Micro-model", reliability: "Reliability", comparison: "Compare" };
const GROWING = { axial: "Axial load grows", lateral: "Lateral load grows" };

export function analysisTab() {
  const views = { failure: failureView, micro: microView, reliability: reliabilityView, comparison: comparisonView };
  const fault = state.reading?.fault;
  return html`
    <div class="toolbar">
      ${switcher("Analysis", PARTS, state.analysis, (analysis) => update({ analysis }))}
      ${["failure", "micro"].includes(state.analysis) && loadingTools()}
    </div>
    ${fault && problem(`The case has no results yet. ${fault.message}`)}
    <div key=${state.analysis}>${views[/** @type {keyof typeof views} */ (state.analysis)]()}</div>
  `;
}

/** Which loads act, and which of them grows. */
function loadingTools() {
  const grows = state.grows ?? answer("failure", aboutFailure()).value?.grows ?? null;
  return [
    combinationMenu(),
    state.wall?.has_lateral_load && switcher("Growing load", GROWING, grows, (grows) => update({ grows })),
  ];
}

/**
 * @param {Arrival<Failure>} failure
 * @param {string} model
 */
function failureCards(failure, model) {
  const none = html`<p class="aside">The wall has no equilibrium, so there is nothing to draw.</p>`;
  const drawn = (/** @type {string} */ title, /** @type {"profile" | "path"} */ name) =>
    answerCard({ title }, failure, (value) => (value[name] ? picture(value[name], `${title}, by the ${model}`) : none));
  const results = (/** @type {Failure} */ value) => [facts(value.facts), html`<p class="aside">${value.basis}</p>`];
  return [
    answerCard({ title: `Capacity by the ${model}`, look: "capacity" }, failure, results),
    !failure.error && [drawn("Damage at failure", "profile"), drawn("Load path", "path")],
  ];
}

function failureView() {
  const captioned = (/** @type {string} */ title, /** @type {Arrival<Picture>} */ found) =>
    answerCard({ title }, found, (own) => picture(own.svg, title, own.caption));
  return html`
    <div class="gallery">
      ${failureCards(answer("failure", aboutFailure()), "beam model")}
      ${captioned("The wall on its Φ–λ curve", answer("own-curve", aboutFailure()))}
      ${captioned("N–M diagram", answer("section", aboutWall()))}
    </div>
  `;
}

/**
 * The button that starts long work, or its progress.
 * @param {"micro" | "reliability"} route
 * @param {Arrival<unknown>} work
 * @param {string} label
 * @param {() => void} start
 */
function runner(route, work, label, start) {
  // One button does both, so that it keeps the focus.
  const press = work.isRunning ? () => cancel(route) : start;
  return html`
    <div class="runner stack">
      <button type="button" class=${work.isRunning ? "" : "primary"} disabled=${!work.isRunning && !state.reading?.wall}
        onClick=${press}>${work.isRunning ? "Cancel" : label}</button>
      ${work.isRunning && progress(work.headway)}
    </div>
  `;
}

function microView() {
  const form = state.reading?.form?.micro;
  const micro = known("micro", aboutFailure());
  const { run, obstacle } = state.wall?.micro ?? {};
  const start = async () => {
    if (run?.edits.length) edit(run.edits);
    await settled();
    order("micro", aboutFailure());
  };
  const about = html`
    <p class="aside">
      It solves the units and the bed joints in plane stress, which takes seconds. A standard's verdict does not
      depend on it.
    </p>
  `;
  const waiting = html`<p class="aside">Its capacity, damage and load path appear here, beside the beam's.</p>`;
  const control = run ? runner("micro", micro, run.label, start) : obstacle && html`<p>${obstacle}.</p>`;
  const hasResults = micro.value || micro.error;
  const assumed = (/** @type {Answers["micro"]} */ value) => facts(value.assumed);
  return html`
    <div class="beside">
      ${form && formCard(form, [about, control])}
      <div class="gallery">
        ${hasResults ? failureCards(micro, "micro-model") : card({ title: "Capacity by the micro-model" }, waiting)}
        ${micro.value && answerCard({ title: "Assumed of the units and joints" }, micro, assumed)}
      </div>
    </div>
  `;
}

function reliabilityView() {
  const form = state.reading?.form?.reliability;
  const found = known("reliability", aboutWall());
  const start = () => settled().then(() => order("reliability", aboutWall()));
  const about = html`<p class="aside">Each value of the case counts as a mean, and no load has a factor.</p>`;
  const results = (/** @type {Answers["reliability"]} */ value) => [
    facts(value.facts),
    remarks(value.warnings),
    table(value.variables[0], value.variables.slice(1)),
    picture(value.svg, "The importance of each variable"),
  ];
  const waiting = html`<p class="aside">Add the values that scatter, and then run the analysis.</p>`;
  const control = state.wall?.has_scatter && runner("reliability", found, "Find the reliability", start);
  return html`
    <div class="beside">
      ${form && formCard(form, [about, control])}
      ${
        found.value || found.error
          ? answerCard({ title: "Probability of failure" }, found, results)
          : card({ title: "Probability of failure" }, waiting)
      }
    </div>
  `;
}
