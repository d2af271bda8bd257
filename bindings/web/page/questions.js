// From the page's two forms to a request.

import { find } from "./dom.js";

/** @import { Request } from "./engine.js" */

const questionForm = find("question", HTMLFormElement);
const readingForm = find("reading", HTMLFormElement);
const problems = find("problem", HTMLSelectElement);

/** @param {() => void} listener */
export function onChange(listener) {
  for (const form of [questionForm, readingForm]) {
    form.onchange = listener;
    form.onsubmit = (event) => event.preventDefault();
  }
}

export function isAboutGraph() {
  return problems.selectedOptions[0].parentElement?.id === "graph-questions";
}

/** The first question about a graph, or about a table. @param {boolean} isGraph */
export function firstProblem(isGraph) {
  return isGraph ? "interval" : "fit";
}

/** @param {string} problem */
export function choose(problem) {
  problems.value = problem;
}

/** Forgets what was said of the file before. */
export function resetReading() {
  readingForm.reset();
}

/**
 * Shows only the settings that the chosen problem takes, and returns the request that they make.
 * @returns {Request}
 */
export function question() {
  for (const setting of questionForm.querySelectorAll("fieldset")) {
    setting.hidden = setting.disabled = !setting.dataset.for?.split(" ").includes(problems.value);
  }
  /** @type {Request} */
  const request = {};
  for (const [name, value] of new FormData(questionForm)) request[name] = value === "on" || String(value);
  return request;
}

/**
 * What the user has said about how to read the file.
 * @returns {Request}
 */
export function readingRequest() {
  /** @type {Request} */
  const request = {};
  for (const [name, entry] of new FormData(readingForm)) {
    const value = String(entry).trim();
    if (value === "") continue;
    if (name === "header" || name === "row_labels") request[name] = value === "yes";
    else if (name === "skip" || name === "label_columns") request[name] = Number(value);
    else if (name === "ignore_column") request[name] = value.split(/\s*\n\s*/);
    else request[name] = value;
  }
  return request;
}
