// The cases that every door must answer alike. Their file says what each answer means.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { ask } from "../page/engine.js";

const library = await WebAssembly.compile(readFileSync(`${process.env.PAGE}/lbcert.wasm`));
const text = readFileSync(new URL("../../../tests/cases.txt", import.meta.url), "utf8");
const cases = text.split("\n").filter((line) => /^[a-z]/.test(line));

/** The page takes one file, so its format has to carry the weights and the marks. */
function fileOf(kind, size, lists, weights) {
  const numbers = (list) => [...list.replace("T", "")].map((it) => Number(it) + 1).join(" ");
  if (kind === "graph") {
    return ["case.col", `p edge ${size} ${lists.length}`, ...lists.map((it) => `e ${numbers(it)}`)];
  }
  if (lists.some((it) => it.endsWith("T"))) {
    const mark = (list) => (list.endsWith("T") ? " T" : "");
    return ["case.acs", ...lists.map((it, at) => `${at}|${weights?.[at] ?? 1};s:${numbers(it)}${mark(it)}`)];
  }
  const rows = lists.map((it, at) => `${weights?.[at] ?? 1} ${numbers(it)}`);
  return ["case.hgr", `${lists.length} ${size} 1`, ...rows];
}

/** The request, and the number that the file gives for its certificate. */
function questionOf(problem) {
  if (problem === "tree") return [{ problem }, (it) => it.orders ?? 0];
  if (problem === "conflicts") return [{ problem }, (it) => it.conflicts.length];
  if (problem === "repair" || problem === "exact") {
    return [{ problem: "repair", exact: problem === "exact" }, (it) => it.dropped_weight];
  }
  if (problem === "flips" || problem === "gaps") return [{ problem: "fit", cost: problem }, (it) => it.total];
  return [{ problem }, (it) => it.holds];
}

test("every case gets its answer, with a text and a picture", async () => {
  assert.ok(cases.length > 30);
  for (const line of cases) {
    const [kind, , size, lists, weights, ...answers] = line.split(" ");
    const listed = lists.split(",").slice(0, -1);
    const [name, ...lines] = fileOf(kind, size, listed, weights === "-" ? null : weights.split(","));
    const input = { name, bytes: new TextEncoder().encode(`${lines.join("\n")}\n`) };
    const genome = { circular: kind === "circle", rings: kind === "rings", telomeres: lists.includes("T") };
    for (const [problem, right] of answers.map((it) => it.split("="))) {
      const [request, numberOf] = questionOf(problem.replace("genome-", ""));
      const reply = await ask(library, "answer", { ...request, ...genome, json: true, svg: true }, input);
      assert.equal(reply.error, undefined, line);
      assert.equal(Number(numberOf(JSON.parse(reply.certificate))), Number(right), `${problem} of ${line}`);
      assert.match(reply.svg, /^<svg/);
      assert.notEqual(reply.text.trim(), "");
    }
  }
});
