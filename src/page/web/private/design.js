// The design tab: the form, the drawing with the steps, and the verdict.

import { answer } from "./answers.js";
import { formCard } from "./form.js";
import { html } from "./html.js";
import { answerCard, card, combinationMenu, picture, switcher } from "./parts.js";
import { sizesCard } from "./sizes.js";
import { aboutFailure, aboutWall, chosenCombination, state, update } from "./state.js";
import { combinationsCard, stepsCard } from "./steps.js";
import { checksCard, opinionCard, remarksCard, verdictCard } from "./verdict.js";

const PICTURES = { acting: "Acting", failure: "At failure", section: "N–M" };

export function designTab() {
  const check = state.wall?.check;
  const cards = state.reading?.form?.design;
  const noForm = html`<p>The case file is not valid TOML. <a href="#case-file">Mend it</a>, or undo.</p>`;
  const hasFault = Boolean(state.reading?.fault);
  return html`
    <div class="inputs">${cards?.map((own) => formCard(own)) ?? card({ title: "No form" }, noForm)}</div>
    <div class="outputs">
      <div class="results">
        ${verdictCard()}
        <div class="stack" inert=${hasFault}>
          ${state.wall && [remarksCard(), check && checksCard(check), check && sizesCard(), opinionCard()]}
        </div>
      </div>
      <div class="working" inert=${hasFault}>
        ${state.wall && drawingCard()} ${check && [stepsCard(check), combinationsCard(check)]}
      </div>
    </div>
  `;
}

function askForPicture() {
  if (state.picture === "section") return answer("section", aboutWall());
  const question = state.picture === "failure" ? aboutFailure() : aboutWall({ combination: chosenCombination() });
  return answer("drawing", question && { ...question, at_failure: state.picture === "failure" });
}

function drawingCard() {
  const hasCombination = state.picture !== "section" && state.wall?.combinations.length;
  const title = hasCombination ? "The wall" : state.picture === "section" ? "The section" : "The wall under its loads";
  const tools = [
    hasCombination ? combinationMenu() : null,
    switcher("Picture", PICTURES, state.picture, (picture) => update({ picture })),
  ];
  const description = state.picture === "section" ? "The N–M diagram" : "The wall with its loads and moments";
  return answerCard({ title, tools, look: "drawing" }, askForPicture(), (own) =>
    picture(own.svg, description, own.caption),
  );
}
