// The page's course: take a file, show what was read, and answer the question about it.

import { hideAnswer, showAnswer } from "./answer.js";
import * as background from "./background.js";
import { find, make, offer, say, withFlags } from "./dom.js";
import * as grid from "./grid.js";
import * as questions from "./questions.js";

/** @import { Input, Reading, Request } from "./engine.js" */

/** Beyond this, a reordered table is made only of a file that spells out every cell itself. */
const MOST_CELLS_TO_WRITE = 4_000_000;

/** How the file of `grid.asFile` is read. */
const AS_EDITED = { format: "table", header: true, row_labels: true, separator: "comma" };

const stopButton = find("stop", HTMLButtonElement);
const answerSection = find("answer-section", HTMLElement);

/** @type {Input | null} The user's file. */
let original = null;
/** @type {Input | null} It stands in for that file once a cell has been changed. */
let edited = null;
/** @type {{key: string, reading: Reading} | null} What the grid shows, and the request that gave it. */
let shown = null;
/** Whether Stop can still end the running work with an answer. */
let canStopSearch = false;
let isStopping = false;
/** Counts the files chosen, so that one which is slow to open cannot displace a later one. */
let choices = 0;

/** @param {Input} input */
const stemOf = ({ name }) => name.replace(/(\.[^.]*)?(\.gz)?$/i, "") || "data";

/** @param {string | null} status Null when nothing runs. */
function setStatus(status) {
  find("status", HTMLElement).textContent = status;
  answerSection.setAttribute("aria-busy", String(status !== null));
  // An earlier answer stays in view meanwhile, but its files must not be taken for the new one's.
  find("result", HTMLElement).inert = status !== null;
  if (status === null && document.activeElement === stopButton) answerSection.focus();
}

/** Tells a screen reader. @param {string} text */
function announce(text) {
  find("announcement", HTMLElement).textContent = text;
}

/** @param {string} text */
function sayStopped(text) {
  say("stopped", text);
  announce(text);
}

/** @param {string[]} warnings */
function showWarnings(warnings) {
  say("warnings", ...warnings.map((it) => make("li", {}, it)));
}

/**
 * @param {string} name
 * @param {() => Promise<Blob | Response>} open
 * @param {string} [problem] Without one, a question is chosen that suits the file.
 */
async function take(name, open, problem) {
  const choice = ++choices;
  say("take-error");
  const content = await open().then((it) => it.arrayBuffer()).catch(String);
  if (choice !== choices) return;
  if (typeof content === "string") return say("take-error", `${name} could not be opened: ${content}`);

  [original, edited, shown] = [{ name, bytes: new Uint8Array(content) }, null, null];
  showWarnings([]);
  showEditing();
  questions.resetReading();
  if (problem) questions.choose(problem);
  find("work", HTMLElement).hidden = false;
  hideAnswer();
  const work = update(!problem);
  // On a narrow screen the result would appear out of sight.
  find("data-section", HTMLElement).scrollIntoView({ block: "nearest" });
  await work;
}

/** Reads the file if anything that bears on that has changed, and answers. */
async function update(mayChangeQuestion = false) {
  if (!original) return;
  isStopping = canStopSearch = false;
  stopButton.textContent = "Stop";
  for (const id of ["read-error", "answer-error", "stopped"]) say(id);
  setStatus("Reading…");
  const input = edited ?? original;
  const layout = edited ? AS_EDITED : questions.readingRequest();
  const reading = await read(input, layout, mayChangeQuestion);
  if (reading) await answer(input, layout, reading);
}

/**
 * @param {Input} input
 * @param {Request} layout
 * @param {boolean} mayChangeQuestion
 * @returns {Promise<Reading | null>}
 */
async function read(input, layout, mayChangeQuestion) {
  questions.question();
  const isGraph = questions.isAboutGraph();
  const request = { ...layout, problem: questions.firstProblem(isGraph) };
  if (shown?.key === JSON.stringify(request)) return shown.reading;

  // A click on the old cells would edit what is no longer the data.
  shown = null;
  find("as-read", HTMLElement).hidden = true;
  const reading = await background.start("read", request, input);
  if (reading === null) return null;
  if (!("error" in reading)) {
    shown = { key: JSON.stringify(request), reading };
    showReading(reading, isGraph);
    return reading;
  }
  if (mayChangeQuestion) {
    const asTable = { ...layout, problem: questions.firstProblem(false) };
    const table = isGraph ? await background.start("read", asTable, input) : reading;
    if (table === null) return null;
    // A faulty table may well pass for a list of edges, so only this message makes it a graph.
    const holdsGraph = "error" in table && table.error.includes("run `lbcert interval`");
    if (holdsGraph !== isGraph) {
      questions.choose(questions.firstProblem(holdsGraph));
      return read(input, layout, false);
    }
  }
  say("read-error", ...withFlags(reading.error));
  showWarnings([]);
  find("correct", HTMLDetailsElement).open = true;
  showEditing();
  hideAnswer();
  setStatus(null);
  say("stopped", "There is no answer until the data can be read.");
  return null;
}

/**
 * @param {Reading} reading
 * @param {boolean} isGraph
 */
function showReading(reading, isGraph) {
  const obstacle = grid.obstacleToEditing(reading);
  const flip = () => {
    edited = grid.asFile(`${stemOf(/** @type {Input} */ (original))}-edited.csv`, reading);
    // The grid is right already, and drawing it again would lose the keyboard's place.
    shown = { key: JSON.stringify({ ...AS_EDITED, problem: questions.firstProblem(isGraph) }), reading };
    reading.warnings = [];
    showEditing();
    void update();
  };
  grid.draw(find("grid", HTMLTableElement), reading, isGraph, obstacle ? null : flip);
  say("summary", reading.summary);
  say("grid-help", obstacle || "Click a cell to flip it, or use the arrow keys and the space bar.");
  find("as-read", HTMLElement).hidden = false;
  showWarnings(reading.warnings);
  showEditing();
}

function showEditing() {
  find("editing", HTMLElement).hidden = !edited;
  find("summary", HTMLElement).hidden = find("correct", HTMLElement).hidden = Boolean(edited);
  offer("save-edited", edited?.name ?? "", edited?.bytes ?? null, "text/csv");
}

/**
 * @param {Input} input
 * @param {Request} layout
 * @param {Reading} reading
 */
async function answer(input, layout, reading) {
  const question = questions.question();
  const isTable = reading.input.format === "table";
  const isSmall = reading.size[0] * reading.size[1] <= MOST_CELLS_TO_WRITE;
  const reordered = question.problem === "fit" && (isTable || isSmall) && !reading.hasEmptyLabel;
  const request = { ...layout, ...question, json: true, svg: true, reordered };
  canStopSearch = Boolean(question.problem === "fit" || question.exact || question.prove);
  setStatus("Working…");
  const reply = await background.start("answer", request, input, (phrase) => {
    if (phrase) setStatus(`${isStopping ? "Stopping" : "Working"}: ${phrase}`);
  });
  if (reply === null) return;
  setStatus(null);
  if ("error" in reply) {
    hideAnswer();
    say("answer-error", ...withFlags(reply.error));
    return;
  }
  const extension = (isTable && /\.(tsv|txt)(\.gz)?$/i.exec(input.name)?.[1]) || "csv";
  showAnswer(reply, stemOf(input), extension);
  announce(find("verdict", HTMLElement).innerText);
  showWarnings(reply.warnings);
  if (isStopping) sayStopped("You stopped the search. This is the best answer that it had.");
}

stopButton.onclick = () => {
  if (canStopSearch && !isStopping) {
    isStopping = true;
    stopButton.textContent = "Stop without an answer";
    background.stop();
    return;
  }
  background.abandon();
  hideAnswer();
  setStatus(null);
  sayStopped("You stopped the work before it had an answer.");
};

find("undo", HTMLButtonElement).onclick = () => {
  edited = shown = null;
  find("data-section", HTMLElement).focus();
  void update();
};

questions.onChange(() => void update());

/** @param {File | undefined} file */
function takeFile(file) {
  if (file) void take(file.name, async () => file);
}

/** @param {string} text */
function takeText(text) {
  if (text.trim()) takeFile(new File([text], "pasted.txt"));
}

const picker = find("file", HTMLInputElement);
picker.onchange = () => {
  takeFile(picker.files?.[0]);
  // Otherwise the same file could not be chosen again once it has been corrected.
  picker.value = "";
};

const typed = find("typed", HTMLTextAreaElement);
find("use-typed", HTMLButtonElement).onclick = () => takeText(typed.value);

document.onpaste = ({ target, clipboardData }) => {
  const isInField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (!clipboardData || (isInField && target !== picker)) return;
  // A spreadsheet copies a picture of its cells beside their text.
  const text = clipboardData.getData("text/plain");
  if (text) takeText((typed.value = text));
  else takeFile(clipboardData.files[0]);
};

document.ondragover = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
};
document.ondragleave = () => document.body.classList.remove("dropping");
document.ondrop = (event) => {
  document.body.classList.remove("dropping");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  takeFile(event.dataTransfer.files[0]);
};

for (const button of find("examples", HTMLElement).querySelectorAll("button")) {
  const open = async () => {
    const response = await fetch(`examples/${button.value}`);
    if (!response.ok) throw new Error(response.statusText);
    return response;
  };
  button.onclick = () => void take(button.value, open, button.dataset.problem);
}

find("not-started", HTMLElement).hidden = true;
