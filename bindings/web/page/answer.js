// Shows an answer, with its picture and its files.

import { find, make, offer, say, withFlags } from "./dom.js";

/** @import { Answer } from "./engine.js" */

const MOST_BLOCKS = 200;

/**
 * Where a sentence advises a command, the page has a question.
 * @param {string} text
 */
function withQuestions(text) {
  return text.replace(/`lbcert\s(\w+)`/g, (command, problem) => {
    const options = [...find("problem", HTMLSelectElement).options];
    const question = options.find((it) => it.value === problem);
    return question ? `“${question.text}”` : command;
  });
}

/**
 * The command wraps its sentences and indents its tables, so each can be laid out for the screen.
 * @param {string} text
 */
function blocks(text) {
  const all = text.split(/\n{2,}/);
  if (all.length > MOST_BLOCKS) all.splice(MOST_BLOCKS, Infinity, "The certificate has the rest.");
  return all.flatMap((block) => {
    const lines = block.replace(/^\n|\n$/g, "");
    if (lines === "") return [];
    const isProse = !/^ /m.test(lines);
    if (isProse) return make("p", {}, ...withFlags(withQuestions(lines)));
    return make("pre", { tabindex: "0" }, lines.replace(/^ {2}/gm, ""));
  });
}

/**
 * @param {Answer} answer
 * @param {string} stem The file's name without its extension.
 * @param {string} tableExtension
 */
export function showAnswer({ holds, text, certificate, svg, reordered }, stem, tableExtension) {
  const [verdict, ...details] = blocks(text);
  const opening = verdict.firstChild;
  if (opening instanceof Text) {
    opening.splitText(/^.*?\.(?=\s|$)|/s.exec(opening.data)?.[0].length ?? 0);
    opening.replaceWith(make("strong", {}, opening.data));
  }
  say("verdict", verdict);
  // A list straight after the verdict is what that speaks of: the order, or what is dropped.
  say("gist", ...details.splice(0, holds && details[0] instanceof HTMLPreElement ? 1 : 0));
  find("verdict", HTMLElement).className = holds ? "yes" : "no";
  say("details", ...details);

  const picture = find("picture", HTMLImageElement);
  picture.src = offer("save-svg", `${stem}.svg`, svg, "image/svg+xml");
  find("enlarge", HTMLAnchorElement).href = picture.src;
  picture.alt = `A picture of this answer: ${verdict.textContent}`;
  offer("save-certificate", `${stem}.json`, certificate, "application/json");
  offer("save-reordered", `${stem}-reordered.${tableExtension}`, reordered, "text/csv");
  find("result", HTMLElement).hidden = false;
}

export function hideAnswer() {
  find("result", HTMLElement).hidden = true;
}
