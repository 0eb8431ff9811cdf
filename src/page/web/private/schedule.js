// The schedule tab: one verdict for each row of a table.

import { forget, known } from "./answers.js";
import { open } from "./case.js";
import { checkSchedule, downloadFile, fileButton, openSchedule } from "./files.js";
import { classes, html } from "./html.js";
import { card, MARKS, problem, progress, remarks, symbols, table } from "./parts.js";
import { state, update } from "./state.js";

/** Sorted by verdict, a row with an error comes first. */
const GRAVEST_FIRST = ["fails", "not-covered", "passes"];
const MORE_ROWS = 500;
const byText = new Intl.Collator(undefined, { numeric: true });

const EXAMPLE = {
  id: "W1",
  standard: "EC6",
  partial_factor: "2.3",
  creep_coefficient: "1.5",
  "height [m]": "2.7",
  "thickness [mm]": "175",
  "unit_weight [kN/m3]": "18",
  "strength [MPa]": "4.2",
  modulus: "1000 fk",
  "dead [kN/m]": "75",
  "wind [kPa]": "0.6",
};

/**
 * @typedef {object} Column
 * @property {string} id
 * @property {string} title
 * @property {(row: ScheduleRow) => string | number} order what it is sorted by
 * @property {(row: ScheduleRow) => View} view
 */

export function scheduleTab() {
  const schedule = state.schedule;
  if (!schedule) return card({ title: "Check a whole schedule" }, invitation());
  const found = known("schedule", schedule);
  const close = () => {
    forget("schedule");
    update({ schedule: null });
  };
  const takeDefaults = () => checkSchedule({ ...schedule, defaults: schedule.defaults === null ? state.text : null });
  const workbook = found.value?.workbook;
  const download = () => workbook && downloadFile(workbook);
  const tools = html`
    <div class="toolbar">
      <label class="tick">
        <input type="checkbox" checked=${schedule.defaults !== null} onChange=${takeDefaults} />${" "}
        Take what rows leave out from the open wall
      </label>
      ${workbook && html`<button type="button" class="primary" onClick=${download}>Download xlsx</button>`}
      ${fileButton("Open another", openSchedule)}
      <button type="button" onClick=${close}>${found.isRunning ? "Cancel" : "Close"}</button>
    </div>
  `;
  const isStale = schedule.defaults !== null && schedule.defaults !== state.text;
  const checkAgain = () => checkSchedule({ ...schedule, defaults: state.text });
  const changed = html`
    <p class="problem">
      These rows were filled in from a wall that is no longer the open one.${" "}
      <button type="button" class="link" onClick=${checkAgain}>Check them with the open wall</button>
    </p>
  `;
  return card({ title: schedule.name, tools }, [
    isStale && changed,
    found.isRunning && progress(found.headway),
    found.error && problem(found.error),
    found.value && results(found.value),
  ]);
}

function invitation() {
  return html`
    <p>Open a table with one wall in each row, or drop it on this page.</p>
    <p>It may be CSV, xlsx, xls or ods, with headers such as these:</p>
    <div class="scroller" tabindex="0" role="group" aria-label="An example">
      ${table(Object.keys(EXAMPLE), [Object.values(EXAMPLE)])}
    </div>
    <div class="toolbar">${fileButton("Open a schedule", openSchedule, "primary")}</div>
  `;
}

/** @param {ScheduleRow[]} rows */
function tally(rows) {
  const count = (/** @type {(row: ScheduleRow) => unknown} */ counts) => rows.filter(counts).length;
  const parts = [
    [count((row) => row.verdict === "passes"), "pass"],
    [count((row) => row.verdict === "fails"), "fail"],
    [count((row) => row.verdict === "not-covered"), "not covered"],
    [count((row) => row.error), "with an error"],
    [count((row) => !row.verdict && !row.error), "taken as a heading or a note"],
  ];
  return `Rows: ${
    parts
      .filter(([number]) => number)
      .map((part) => part.join(" "))
      .join(", ") || "none"
  }.`;
}

/** @param {Answers["schedule"]} found */
function results(found) {
  const order = state.scheduleOrder;
  const columns = columnsOf(found.columns);
  const rows = sorted(
    found.rows,
    columns.find((column) => column.id === order.column),
  );
  const line = (/** @type {ScheduleRow} */ row) =>
    html`
    <tr key=${row.number} class=${classes(row.verdict)}>
      ${columns.map((own) => html`<td class=${own.id}>${own.view(row)}</td>`)}
    </tr>
  `;
  const showMore = () => update({ scheduleOrder: { ...order, shown: order.shown + MORE_ROWS } });
  return html`
    <p class="tally">${tally(rows)}</p>
    ${remarks(found.notes)}
    <div class="scroller" tabindex="0" role="group" aria-label="The walls">
      <table id="schedule">
        <thead><tr>${columns.map(heading)}</tr></thead>
        <tbody>${rows.slice(0, order.shown).map(line)}</tbody>
      </table>
    </div>
    ${rows.length > order.shown && html`<button type="button" onClick=${showMore}>Show more rows</button>`}
  `;
}

/**
 * @param {string[]} headers the table's own
 * @returns {Column[]}
 */
function columnsOf(headers) {
  const own = headers.map((title, place) => {
    const text = (/** @type {ScheduleRow} */ row) => row.cells[place];
    return { id: `own-${place}`, title: title || `Column ${place + 1}`, order: text, view: text };
  });
  return [
    { id: "wall", title: "Wall", order: (row) => row.name, view: wallLink },
    {
      id: "result",
      title: "Verdict",
      order: (row) => (row.error ? -2 : GRAVEST_FIRST.indexOf(row.verdict ?? "")),
      view: verdict,
    },
    { id: "used", title: "Utilisation", order: (row) => row.utilisation ?? -1, view: (row) => row.figure },
    {
      id: "governs",
      title: "Governs",
      order: (row) => row.governs,
      view: (row) => html`<span title=${row.combination}>${row.governs}</span>`,
    },
    { id: "notes", title: "Notes", order: (row) => row.notes.length + (row.error ? 100 : 0), view: notes },
    ...own,
  ];
}

/** @param {ScheduleRow} row */
function wallLink({ name, case: text }) {
  if (!text) return name;
  const show = () => {
    open(text, `${name}.toml`);
    location.hash = "#design";
  };
  return html`<button type="button" class="link" title="Open this wall" onClick=${show}>${name}</button>`;
}

/** @param {ScheduleRow} row */
function verdict(row) {
  if (row.verdict) return `${MARKS[row.verdict]} ${row.verdict.replace("-", " ")}`;
  return row.error ? "no verdict" : "not a wall";
}

/** @param {ScheduleRow} row */
function notes(row) {
  return [row.error && html`<p class="fault">${row.error}</p>`, row.notes.map((note) => html`<p>${symbols(note)}</p>`)];
}

/** @param {Column} column */
function heading(column) {
  const order = state.scheduleOrder;
  const isSorted = order.column === column.id;
  const sort = () =>
    update({ scheduleOrder: { ...order, column: column.id, isDescending: isSorted && !order.isDescending } });
  return html`
    <th scope="col" aria-sort=${isSorted ? (order.isDescending ? "descending" : "ascending") : null}>
      <button type="button" onClick=${sort}>${column.title}</button>
    </th>
  `;
}

/**
 * @param {ScheduleRow[]} rows
 * @param {Column} [column]
 */
function sorted(rows, column) {
  if (!column) return rows;
  const sign = state.scheduleOrder.isDescending ? -1 : 1;
  return rows.toSorted((one, other) => sign * compare(column.order(one), column.order(other)));
}

/**
 * Numbers by their size, with either decimal mark, and any other text by its letters.
 * @param {string | number} one
 * @param {string | number} other
 */
function compare(one, other) {
  const [first, second] = [one, other].map((value) => parseFloat(String(value).replace(",", ".")));
  return Math.sign(first - second) || byText.compare(String(one), String(other));
}
