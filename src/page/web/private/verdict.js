// The one verdict, a bar for each limit state, and the second opinion.

import { answer, known } from "./answers.js";
import { confirm } from "./case.js";
import { focusOn } from "./form.js";
import { classes, html } from "./html.js";
import { answerCard, card, facts, foldLink, MARKS, problem, remarks, symbols, wallStanding } from "./parts.js";
import { reminders } from "./reminders.js";
import { aboutFailure, aboutWall, isLoadedAsUsual, state, update } from "./state.js";

/** The utilisation at the end of a bar. */
const FULL_BAR = 1.25;

function opinion() {
  return answer("opinion", aboutWall());
}

/**
 * A standard's verdict comes with the form. Without one it is the beam's, or the micro-model's once that has run.
 * @returns {{headline: Headline | null, isStale: boolean, error: string | null}}
 */
function verdict() {
  const check = state.wall?.check;
  if (check) return { headline: check.headline, isStale: wallStanding().isStale, error: null };
  const micro = known("micro", aboutFailure());

  const { value, isStale, error } = micro.isStale || !isLoadedAsUsual() ? opinion() : micro;
  return { headline: value?.headline ?? null, isStale, error };
}

/** @param {Headline} headline */
export function inBrief(headline) {
  return html`
    <strong class="words">${headline.verdict && MARKS[headline.verdict]} ${headline.words}</strong>
    <strong class="figure" title="Utilisation">${headline.figure}</strong>
  `;
}

/** For the tabs that do not show the verdict in full. */
export function verdictChip() {
  if (state.reading?.fault) return html`<a href="#design" class="chip incomplete">No verdict</a>`;
  if (reminders().length) return html`<a href="#design" class="chip incomplete">A value to confirm</a>`;
  const { headline, isStale } = verdict();
  if (!headline) return null;
  const look = classes("chip", headline.verdict, isStale && "stale");
  return html`<a href="#design" class=${look} title=${headline.basis}>${inBrief(headline)}</a>`;
}

export function verdictCard() {
  const { headline, isStale, error } = verdict();
  const fault = state.reading?.fault;
  const hasNone = Boolean(fault || error);
  const isOutdated = hasNone ? state.isChanging : isStale;
  const content = hasNone
    ? html`<strong class="words">No verdict</strong>${fault ? faultToMend(fault) : problem(error ?? "")}`
    : headline && html`${inBrief(headline)}<p>${headline.basis}</p>`;
  return html`
    <section id="verdict" role="status" aria-label="Verdict" aria-busy=${isOutdated}
      class=${classes("card verdict", hasNone ? "incomplete" : headline?.verdict, isOutdated && "stale")}>
      <div class="content">${content}</div>
    </section>
  `;
}

/** @param {NonNullable<Reading["fault"]>} fault */
function faultToMend({ control, message }) {
  const show = () => {
    const isOfAnalysis = /^(micro|random)\./.test(control ?? "");
    if (isOfAnalysis) update({ analysis: control?.startsWith("micro") ? "micro" : "reliability" });
    location.hash = !control ? "#case-file" : isOfAnalysis ? "#analysis" : "#design";
    if (control) focusOn(control);
  };
  const label = control ? "Go there" : "Open the case file";
  return html`<p>${symbols(message)} <button type="button" class="link" onClick=${show}>${label}</button></p>`;
}

/** All that could change the decision. The analysis adds its own warnings a moment later. */
export function remarksCard() {
  const second = opinion();
  const ofCheck = state.wall?.check?.remarks ?? [];
  const all = [...new Set([...ofCheck, ...(second.value?.remarks ?? []), ...(state.wall?.doubts ?? [])])];
  if (!all.length && !reminders().length) return null;
  const reminder = (/** @type {{identity: string, text: string}} */ { identity, text }) => html`
    <p>${text} <button type="button" class="link" onClick=${() => confirm(identity)}>It still holds</button></p>
  `;
  const head = { title: "Take note", look: "warning", isStale: second.isStale && !second.error };
  return card(head, [reminders().map(reminder), remarks(all)]);
}

/**
 * The limit state whose steps are shown.
 * @param {Check} check
 */
export function shownState(check) {
  const isWorked = (/** @type {LimitState} */ own) => own.status in MARKS;
  const chosen = check.states.find((own) => own.name === state.limitState && isWorked(own));
  return chosen ?? check.states.find((own) => own.governs) ?? check.states[0];
}

/** @param {Check} check */
export function checksCard(check) {
  const hasBar = (/** @type {LimitState} */ own) =>
    own.figure || own.status === "fails" || own.status === "not-covered";
  const withStatus = (/** @type {string} */ status) =>
    check.states.filter((own) => own.status === status && !hasBar(own));
  const inWords = (/** @type {LimitState} */ own) => [own.title, own.reason ?? own.clause];
  const shown = shownState(check);
  return card({ title: "Checks", look: "checks", ...wallStanding() }, [
    html`<ul class="bars">${check.states.filter(hasBar).map((own) => bar(own, own === shown))}</ul>`,
    foldedList("left", "Left to you", withStatus("not-checked").map(inWords), true),
    foldedList("unused", "Inputs that no rule uses", check.unused, true),
    foldedList("met", "Conditions that are met", withStatus("passes").map(inWords), false),
    foldedList("irrelevant", "Checks that do not apply", withStatus("does-not-apply").map(inWords), false),
  ]);
}

/**
 * @param {string} fold
 * @param {string} title
 * @param {Rows} rows
 * @param {boolean} isNamed whether the link names the first rows, or only counts them
 */
function foldedList(fold, title, rows, isNamed) {
  if (!rows.length) return null;
  const first = rows.slice(0, 2).map(([name]) => name.toLowerCase().replace(/^.*\./, "").replaceAll("_", " "));
  const others = rows.length > first.length ? `, and ${rows.length - first.length} more` : "";
  const label = isNamed ? `${title}: ${first.join(", ")}${others}` : `${title}: ${rows.length}`;
  return html`<div class="folded">${foldLink(fold, label)} ${state.unfolded.has(fold) && facts(rows)}</div>`;
}

/**
 * @param {LimitState} own
 * @param {boolean} isShown
 */
function bar(own, isShown) {
  const label = own.combination ? state.wall?.combinations[own.combination - 1] : null;
  const choose = () => update({ limitState: own.name, combination: own.governs ? null : label });
  const status = /** @type {Verdict} */ (own.status);
  const width = `${Math.min((own.share ?? 0) / FULL_BAR, 1) * 100}%`;
  return html`
    <li key=${own.name} class=${classes(status, own.is_limit && "limit", own.governs && "governs")}>
      <button type="button" aria-pressed=${isShown} title=${label && `Under ${label}`} onClick=${choose}>
        <span class="name">${own.title} <small>${own.clause}${own.is_limit && ", a bound"}</small></span>
        <span class="figure">${MARKS[status]} ${own.figure ?? status.replace("-", " ")}</span>
        ${own.figure && html`<span class="track"><span class="fill" style=${{ width }} /></span>`}
        ${own.reason && html`<span class="reason">${symbols(own.reason)}.</span>`}
      </button>
    </li>
  `;
}

export function opinionCard() {
  const second = opinion();
  if (!state.wall?.check) {
    return answerCard({ title: "Capacity" }, second, (value) => [
      facts(value.facts),
      html`<div class="folded">${foldLink("formulas", "The formulas beside it")}</div>`,
      state.unfolded.has("formulas") && facts(value.formulas ?? []),
    ]);
  }
  const tools = html`<strong class="figure">${second.value?.figure}</strong>`;
  return answerCard({ title: "Second opinion", tools, look: "opinion" }, second, (value) => {
    const showsBasis = value.disagrees || state.unfolded.has("opinion");
    const link = !value.disagrees && foldLink("opinion", "Its basis");
    return [
      html`<p class="aside">The nonlinear analysis on design values. It is no part of the verdict. ${link}</p>`,
      showsBasis && [html`<p>${symbols(value.sentence ?? "The solver gives none")}.</p>`, facts(value.facts)],
    ];
  });
}
