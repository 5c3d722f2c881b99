// Times the workloads of workloads.py in Chromium and natively on one thread, and fails if their answers differ.
// Run it on a release build: BRAIDSCOPE_BIN=target/release/braidscope node benches/wasm.js [WORKLOAD...]
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { App } from "../tests/browser/support/app.js";
import { launchOptions, program, serve } from "../tests/browser/support/launch.js";

const RUNS = 9;

/** @type {(command: string, args: string[], input?: string) => string} */
const run = (command, args, input) => execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 30 });
const lines = (/** @type {string} */ text) => text.trim().split("\n");

/** Runs in the page. The time includes the JSON at both ends, and the messages to and from the worker. */
async function timed() {
  const start = performance.now();
  window.answers = await Promise.all(window.queries.map(window.braidscope.query));
  return performance.now() - start;
}

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
const names = process.argv[2] ? process.argv.slice(2) : lines(run("python3", ["benches/workloads.py"]));
for (const name of names) {
  const [input, page] = [run("python3", ["benches/workloads.py", name]), await browser.newPage()];
  await new App(page, server.url).open();
  await page.evaluate((queries) => void (window.queries = queries.map((line) => JSON.parse(line))), lines(input));
  const [wasm, native] = [[], []];
  let output = "";
  for (let round = 0; round < RUNS; round++) {
    wasm.push(await page.evaluate(timed));
    const start = performance.now();
    output = run(program, ["batch", "--threads", "1"], input);
    native.push(performance.now() - start);
  }
  const answers = await page.evaluate(() => JSON.stringify(window.answers));
  deepStrictEqual(JSON.parse(answers), JSON.parse(`[${lines(output)}]`));
  const [inPage, natively] = [Math.min(...wasm), Math.min(...native)];
  const figures = `native ${natively.toFixed(1)} ms, wasm ${inPage.toFixed(1)} ms: ${(inPage / natively).toFixed(2)}x`;
  console.log(`${name}: ${figures} (wasm's first run: ${wasm[0].toFixed(0)} ms)`);
  await page.close();
}
await browser.close();
server.stop();
