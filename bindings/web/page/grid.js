// The table of what was read, in which a small one can be edited.

import { make } from "./dom.js";

/** @import { Input, Reading } from "./engine.js" */

/** @type {Record<string, {text: string, kind: string}>} */
const LOOKS = {
  0: { text: "0", kind: "zero" },
  1: { text: "1", kind: "one" },
  NA: { text: "?", kind: "undecided" },
};

/** @type {Record<string, [number, number] | undefined>} */
const STEPS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/**
 * Why the cells cannot be edited, or nothing if they can.
 * @param {Reading} reading
 */
export function obstacleToEditing({ size, rows, columns, isWeighted, hasEmptyLabel }) {
  if (size[0] > rows.length || size[1] > columns.length) {
    return `This is the top left corner, of ${rows.length} by ${columns.length} cells.`;
  }
  if (size[0] * size[1] === 0) return "There are no cells.";
  if (isWeighted) return "The rows have weights, so the cells cannot be changed here.";
  return hasEmptyLabel ? "A label is empty, so the cells cannot be changed here." : "";
}

/**
 * Draws `reading` into `table`. With `onFlip`, a click or a key changes a cell in both.
 * @param {HTMLTableElement} table
 * @param {Reading} reading
 * @param {boolean} isGraph
 * @param {(() => void) | null} onFlip
 */
export function draw(table, { rows, columns, cells }, isGraph, onFlip) {
  const boxes = cells.map((row) => row.map(() => make("td")));
  /** @type {(row: number, column: number) => void} */
  const paint = (row, column) => {
    const { text, kind } = LOOKS[cells[row][column]];
    Object.assign(boxes[row][column], { textContent: text, className: kind });
  };
  cells.forEach((row, at) => row.forEach((_, column) => paint(at, column)));
  /** @type {(scope: string, label: string) => HTMLElement} */
  const heading = (scope, label) => make("th", { scope, title: label }, make("span", {}, label));
  table.replaceChildren(
    make("thead", {}, make("tr", {}, make("td"), ...columns.map((it) => heading("col", it)))),
    make("tbody", {}, ...rows.map((it, at) => make("tr", {}, heading("row", it), ...boxes[at]))),
  );
  table.classList.toggle("upright", columns.every((it) => it.length <= 2));
  table.setAttribute("role", onFlip ? "grid" : "table");
  table.onclick = table.onkeydown = null;
  if (!onFlip) return;

  // The Tab key stops at one cell, and the arrows move from there.
  let [row, column] = [0, 0];
  boxes[0][0].tabIndex = 0;
  /** @type {(toRow: number, toColumn: number) => void} */
  const move = (toRow, toColumn) => {
    const left = boxes[row][column];
    row = Math.max(0, Math.min(toRow, rows.length - 1));
    column = Math.max(0, Math.min(toColumn, columns.length - 1));
    left.tabIndex = -1;
    boxes[row][column].tabIndex = 0;
    boxes[row][column].focus();
  };
  const flip = () => {
    if (isGraph && row === column) return;
    cells[row][column] = cells[row][column] === "1" ? "0" : "1";
    paint(row, column);
    if (isGraph) {
      cells[column][row] = cells[row][column];
      paint(column, row);
    }
    onFlip();
  };
  table.onclick = ({ target }) => {
    const clickedRow = boxes.findIndex((it) => it.some((box) => box === target));
    if (clickedRow < 0) return;
    move(clickedRow, boxes[clickedRow].findIndex((box) => box === target));
    flip();
  };
  table.onkeydown = (event) => {
    const step = STEPS[event.key];
    if (step) move(row + step[0], column + step[1]);
    else if (event.key === " " || event.key === "Enter") flip();
    else return;
    event.preventDefault();
  };
}

/**
 * The cells as a CSV file, with labels on both sides.
 * @param {string} name
 * @param {Reading} reading
 * @returns {Input}
 */
export function asFile(name, { rows, columns, cells }) {
  // A spreadsheet would run such a label as a formula. The mark stops that, and lbcert drops it.
  /** @type {(label: string) => string} */
  const field = (label) => `"${/^[=+\-@]/.test(label) ? "\uFEFF" : ""}${label.replaceAll('"', '""')}"`;
  const lines = [["", ...columns.map(field)], ...rows.map((it, at) => [field(it), ...cells[at]])];
  return { name, bytes: new TextEncoder().encode(lines.map((it) => `${it.join(",")}\n`).join("")) };
}
