// Opening and downloading files.

import { forget, known, order } from "./answers.js";
import { open, settled } from "./case.js";
import { html } from "./html.js";
import { reminders } from "./reminders.js";
import { ask, inWords, Refusal, start } from "./server.js";
import { aboutFailure, aboutWall, isLoadedAsUsual, state, update } from "./state.js";

const TABLE = /\.(csv|tsv|xls[xmb]?|ods)$/i;

/**
 * @param {string} name
 * @param {BlobPart} content
 */
function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Download} file */
export function downloadFile(file) {
  download(
    file.name,
    Uint8Array.from(atob(file.bytes), (byte) => byte.charCodeAt(0)),
  );
}

export async function saveCase() {
  await settled();
  download(state.name, state.text);
}

/** The report of the micro-model, if that has run on the wall as it now is, under the loads that govern. */
export function microReport() {
  const micro = known("micro", aboutFailure());
  return micro.isStale || !isLoadedAsUsual() ? null : (micro.value?.html ?? null);
}

export async function downloadReport() {
  await settled();
  await telling(async () => {
    const question = aboutWall();
    if (!question || state.isChanging) throw new Refusal("There is no report until the case has a verdict");
    if (reminders().length) throw new Refusal("Before the report, retype or confirm the values under Take note");
    const name = `${state.name.replace(/\.toml$/i, "")}-report.html`;
    update({ notice: { text: "Writing the report…" } });
    download(name, microReport() ?? (await ask("report", JSON.stringify(question))).html);
    update({ notice: { text: `${name} is in your downloads. Open it to print it.` } });
  });
}

/**
 * Tells the user if `work` fails.
 * @param {() => Promise<void>} work
 */
async function telling(work) {
  try {
    await work();
  } catch (error) {
    update({ notice: { text: inWords(error), isProblem: true } });
  }
}

/**
 * @param {File} file
 * @returns {Promise<{name: string, bytes: string}>}
 */
function encoded(file) {
  return new Promise((resolve, reject) => {
    if ((file.size * 4) / 3 > start.most_bytes)
      throw new Refusal(`${file.name} is too large for the page; use the command`);
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, bytes: String(reader.result).replace(/^data:(.*,)?/, "") });
    reader.onerror = () => reject(new Refusal(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}

/** @param {File} file */
async function textOfCase(file) {
  return (await ask("open", JSON.stringify(await encoded(file)))).text;
}

/**
 * A case, or a schedule. Any other file changes nothing.
 * @param {File} file
 */
export function openFile(file) {
  return TABLE.test(file.name) ? openSchedule(file) : open(() => textOfCase(file), file.name);
}

/** @param {File} file */
export function keepFile(file) {
  return telling(async () => update({ kept: await textOfCase(file) }));
}

/** @param {File} file */
export function openSchedule(file) {
  return telling(async () => {
    checkSchedule({ ...(await encoded(file)), defaults: null });
    location.hash = "#schedule";
  });
}

/** @param {NonNullable<typeof state.schedule>} schedule */
export function checkSchedule(schedule) {
  forget("schedule");
  update({ schedule, scheduleOrder: { column: "", isDescending: false, shown: 200 } });
  order("schedule", schedule);
}

/**
 * A button that lets the user choose a file.
 * @param {string} label
 * @param {(file: File) => void} use
 * @param {string} [look]
 */
export function fileButton(label, use, look) {
  const choose = () => {
    const input = document.createElement("input");
    input.type = "file";
    input.onchange = () => input.files?.[0] && use(input.files[0]);
    input.click();
  };
  return html`<button type="button" class=${look} onClick=${choose}>${label}</button>`;
}
