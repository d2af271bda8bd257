// Usage: node wasm.mjs lbcert.wasm < transcript
//
// Calls the C interface in WebAssembly. It reads the inputs that main.c prints, and prints them
// again with its own answers.
import { readFileSync } from "node:fs";

const PAGE = 65536;

// The module imports nothing.
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const lbcert = instance.exports;

// It has no allocator either, so all memory beyond what it starts with is ours.
const firstFree = lbcert.memory.buffer.byteLength;
let free = firstFree;

function allocate(bytes) {
  const start = free;
  free += Math.ceil(bytes / 8) * 8;
  const lacking = free - lbcert.memory.buffer.byteLength;
  if (lacking > 0) lbcert.memory.grow(Math.ceil(lacking / PAGE));
  return start;
}

// Every field of the structs used here is one 32-bit word.
const words = (start, count) => new Uint32Array(lbcert.memory.buffer, start, count);

function store(values) {
  const start = allocate(4 * values.length);
  words(start, values.length).set(values);
  return start;
}

function text(start) {
  const bytes = new Uint8Array(lbcert.memory.buffer, start);
  return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

function expectOk(status) {
  if (status !== 0) throw new Error(text(lbcert.lbcert_status_message(status)));
}

// Solves and checks. `counts` are the fields of the input's struct that precede its two arrays.
function solve(problem, counts, lists) {
  const starts = [0];
  for (const list of lists) starts.push(starts.at(-1) + list.length);
  const input = store([...counts, store(starts), store(lists.flat())]);
  const buffer = (bound) => {
    const bytes = lbcert[bound](...counts, starts.at(-1)) >>> 0;
    return [allocate(bytes), bytes];
  };
  const result = allocate(4 * 8);
  const solver = `lbcert_${problem}`;
  expectOk(lbcert[solver](input, ...buffer(`${solver}_workspace`), result));
  expectOk(lbcert[`${solver}_check`](input, result, ...buffer(`${solver}_check_workspace`)));
  return words(result, 8);
}

const list = (label, start, count) => [label, ...words(start, count)].join(" ");

function matrix(width, lists) {
  const [holds, , order, family, rowCount, columnCount, rows, columns] =
    solve("c1p", [lists.length, width], lists);
  if (holds) return list("order", order, width);
  const name = text(lbcert.lbcert_tucker_family_name(family));
  return `${name} ${list("rows", rows, rowCount)} ${list("columns", columns, columnCount)}`;
}

function graph(size, lists) {
  const [holds, , left, right, family, count, vertices] = solve("interval", [size], lists);
  if (holds) return `${list("left", left, size)} ${list("right", right, size)}`;
  const name = text(lbcert.lbcert_obstruction_family_name(family));
  return `${name} ${list("vertices", vertices, count)}`;
}

for (const line of readFileSync(0, "utf8").match(/^(matrix|graph) .*/gm)) {
  const [[size], ...lists] = line.split("|").map((part) => (part.match(/\d+/g) ?? []).map(Number));
  free = firstFree;
  console.log(`${line}\n  ${(line.startsWith("matrix") ? matrix : graph)(size, lists)}`);
}
