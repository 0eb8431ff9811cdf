// Asking the server.

/** The server has answered, and will not do what was asked. */
export class Refusal extends Error {}

export const NO_SERVER = "Wythe does not answer. If it has stopped, save the case and open it in a new wythe serve.";

/** @type {Start} */
export const start = await (await fetch("/private/start")).json();

/**
 * The answer of one route. Aborting `signal` stops the work on the server too.
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {string} question as JSON
 * @param {AbortSignal} [signal]
 * @param {(headway: Headway | null) => void} [onHeadway]
 * @returns {Promise<Answers[Route]>}
 */
export async function ask(route, question, signal, onHeadway) {
  if (question.length > start.most_bytes) throw new Refusal("This is too large for the page; use the command");
  const response = await fetch(`/private/${route}`, { method: "POST", body: question, signal });
  let last;
  for await (const line of linesOf(response)) {
    last = JSON.parse(line);
    if ("headway" in last) onHeadway?.(last.headway);
  }
  if (last?.error) throw new Refusal(last.error.message);
  if (!last?.answer) throw new Error("The answer has broken off.");
  return last.answer;
}

/** @param {Response} response */
async function* linesOf(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    const lines = value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines;
  }
  if (rest) yield rest;
}

/**
 * Why there is no answer, as a sentence.
 * @param {unknown} error
 */
export function inWords(error) {
  return error instanceof Refusal ? `${error.message}.` : NO_SERVER;
}
