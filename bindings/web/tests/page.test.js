// The page in a browser, beside the command $LBCERT.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, test } from "node:test";

import { download, give, settled, shoot, withPage } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "lbcert-"));
after(() => rmSync(folder, { recursive: true }));

const lbcert = (...words) => spawnSync(process.env.LBCERT, words, { cwd: folder, encoding: "utf8" });
const save = (name, content) => writeFileSync(join(folder, name), content);
const load = (name) => readFileSync(join(folder, name), "utf8");
const fromCheckout = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url));
const verdict = (page) => page.innerText("#verdict");
const example = (page, name) => settled(page, () => page.getByRole("button", { name }).click());
const choose = (page, problem) => settled(page, () => page.selectOption("#problem", problem));
const cell = (page, row, column) => page.locator("#grid tbody tr").nth(row).locator("td").nth(column);

for (const path of ["examples/data/graves.csv", "tests/fixtures/misread/graves.xlsx"]) {
  const name = basename(path);
  test(`${name} gets the command's certificate, picture and table`, () =>
    withPage(async (page) => {
      save(name, fromCheckout(path));
      await give(page, name, fromCheckout(path));
      const certificate = lbcert("fit", name, "--json", "--svg", "a.svg", "--reordered", "a.csv").stdout;
      assert.deepEqual(await download(page, "#save-certificate"), { name: "graves.json", text: certificate });
      assert.deepEqual(await download(page, "#save-svg"), { name: "graves.svg", text: load("a.svg") });
      const table = { name: "graves-reordered.csv", text: load("a.csv") };
      assert.deepEqual(await download(page, "#save-reordered"), table);
      const text = lbcert("fit", name).stdout;
      assert.ok(text.startsWith(await page.textContent("#summary")));
      assert.ok(text.includes(await page.textContent("#verdict")));
      assert.ok(await page.locator("#picture").evaluate((it) => it.decode().then(() => it.naturalWidth)));
      await shoot(page, name);
    }));
}

test("every question has an answer that the command accepts", () =>
  withPage(async (page) => {
    await shoot(page, "start");
    for (const [group, label, name] of [[0, "Gene clusters", "genes.csv"], [1, "no intervals", "net.edges"]]) {
      save(name, fromCheckout(`examples/data/${name}`));
      await example(page, label);
      const options = page.locator("#problem optgroup").nth(group).locator("option");
      for (const problem of await options.evaluateAll((all) => all.map((it) => it.value))) {
        await choose(page, problem);
        const { text } = await download(page, "#save-certificate");
        assert.equal(JSON.parse(text).problem, problem);
        save("answer.json", text);
        assert.equal(lbcert("check", name, "answer.json").status, 0, problem);
        assert.equal(await page.isVisible("#save-reordered"), problem === "fit");
        await shoot(page, problem);
      }
    }
  }));

test("the list of formats is the command's", () =>
  withPage(async (page) => {
    const listed = await page.locator("[name=format] option:not([value])").allTextContents();
    const known = /\[possible values: (.*?)\]/s.exec(lbcert("c1p", "x", "--format", "?").stderr)[1];
    assert.deepEqual(listed.sort(), known.split(/,\s+/).sort());
  }));

test("a dropped graph and pasted cells each get a question that suits them", () =>
  withPage(async (page) => {
    const send = (text, name) =>
      page.evaluate(([text, name]) => {
        const data = new DataTransfer();
        data.items.add(...(name ? [new File([text], name)] : [text, "text/plain"]));
        const event = name
          ? new DragEvent("drop", { dataTransfer: data })
          : new ClipboardEvent("paste", { clipboardData: data });
        document.dispatchEvent(event);
      }, [text, name]);
    await settled(page, () => send("a b\nb c\nc d\nd a\n", "square.edges"));
    assert.match(await verdict(page), /^No: /);
    await settled(page, () => cell(page, 0, 2).click());
    assert.equal(await cell(page, 2, 0).textContent(), "1");
    assert.match(await verdict(page), /^Yes: /);
    await settled(page, () => send("\taxe\tbead\tcomb\ng1\t1\t0\t1\ng2\t0\t1\t1\n"));
    assert.match(await page.innerText("#summary"), /2 rows, 3 columns, 4 ones/);
    assert.equal(await page.inputValue("#problem"), "fit");
  }));

test("an error is the command's message, and the form corrects the reading", () =>
  withPage(async (page) => {
    const text = "site,grave,axe,bead,notes\nnorth,g1,1,0,\nnorth,g2,1,1,robbed\n";
    save("finds.csv", text);
    await give(page, "finds.csv", text);
    assert.equal(`error: ${await page.textContent("#read-error")}\n`, lbcert("fit", "finds.csv").stderr);
    assert.ok(await page.isHidden("#result"));
    await shoot(page, "error");
    for (const [name, value] of [["label_columns", "2"], ["ignore_column", "notes"]]) {
      await page.fill(`[name=${name}]`, value);
      await settled(page, () => page.keyboard.press("Tab"));
    }
    assert.ok(await page.isHidden("#read-error"));
    assert.deepEqual(await page.locator("#grid th").allTextContents(), ["axe", "bead", "g1", "g2"]);
    await give(page, "twice.csv", ",a,b\np,1,0\np,0,1\n");
    assert.match(await page.innerText("#warnings"), /^twice.csv: /);
  }));

test("a flipped cell changes the answer, and labels stay text", () =>
  withPage(async (page) => {
    const labels = ['<img src=x onerror="throw 1">', "=1+1", 'a, "b"'];
    const header = labels.map((it) => `"${it.replaceAll('"', '""')}"`);
    await give(page, "ring.csv", `,${header}\n<b>p,1,1,0\nq,0,1,1\nr,1,0,1\n`);
    await choose(page, "c1p");
    assert.match(await verdict(page), /^No: /);
    await settled(page, () => cell(page, 2, 0).click());
    assert.match(await verdict(page), /^Yes: /);
    assert.deepEqual(await page.locator("#grid thead th").allTextContents(), labels);
    assert.equal(await page.locator("main img, main b").count(), 1);

    const [table, answer] = [await download(page, "#save-edited"), await download(page, "#save-certificate")];
    assert.deepEqual(JSON.parse(answer.text).order.sort(), [...labels].sort());
    assert.ok(table.text.includes('"\uFEFF=1+1"'));
    for (const { name, text } of [table, answer]) save(name, text);
    assert.equal(lbcert("check", "ring-edited.csv", "ring-edited.json", "--strict").status, 0);
    await shoot(page, "edited");

    await settled(page, () => page.click("#undo"));
    assert.match(await verdict(page), /^No: /);
    assert.equal(await cell(page, 2, 0).textContent(), "1");
  }));

test("it works by keyboard on a narrow screen", () =>
  withPage(async (page) => {
    const tabTo = async (selector) => {
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        assert.ok(presses < 30, `the Tab key does not reach ${selector}`);
        await page.keyboard.press("Tab");
      }
    };
    await tabTo("#file");
    await tabTo('[value="genes.csv"]');
    await settled(page, () => page.keyboard.press("Enter"));
    await tabTo("#grid td");
    for (const key of ["ArrowDown", "End", "ArrowLeft"]) await page.keyboard.press(key);
    const before = await cell(page, 1, 6).textContent();
    await settled(page, () => page.keyboard.press("Space"));
    assert.equal(await page.textContent("#grid td:focus"), before === "1" ? "0" : "1");
    await tabTo("#problem");
    await settled(page, () => page.keyboard.press("ArrowUp"));
    await tabTo("#save-certificate");
    assert.match(await verdict(page), /order/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await shoot(page, "narrow");
  }, { width: 340, height: 700 }));

test("a long search shows its progress, and Stop gives the best answer so far", () =>
  withPage(async (page) => {
    const columns = [...Array(90).keys()];
    const row = (at) => columns.filter((it) => (at * at * it + it ** 3 + at) % 97 < 9).map((it) => `c${it}`);
    const text = [...Array(150).keys()].map((at) => `r${at}: ${row(at).join(" ")}\n`).join("");
    save("hard.sets", text);
    await example(page, "Gene clusters");
    await choose(page, "repair");
    await give(page, "hard.sets", text);
    assert.match(await page.innerText("#grid-help"), /top left corner/);
    await page.check("[name=exact]");
    await page.getByText(/the least weight is between \d+ and \d+/).waitFor();
    await shoot(page, "working");
    await settled(page, () => page.click("#stop"));
    assert.ok(await page.isVisible("#stopped"));
    const certificate = (await download(page, "#save-certificate")).text;
    assert.equal(JSON.parse(certificate).optimal, false);
    save("answer.json", certificate);
    assert.equal(lbcert("check", "hard.sets", "answer.json").status, 0);

    // Another question takes the place of a search that is running.
    await page.check("[name=prove]");
    await page.getByText(/the least weight is between/).waitFor();
    await choose(page, "c1p");
    assert.match(await verdict(page), /^No: /);
  }));
