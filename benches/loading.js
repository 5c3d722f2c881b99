// Opens the first screen with an empty cache. Gives what it fetches, and the time until a drag has changed the braid.
// Run it on a release build: BRAIDSCOPE_BIN=target/release/braidscope node benches/loading.js
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { App } from "../tests/browser/support/app.js";
import { launchOptions, serve } from "../tests/browser/support/launch.js";

const [MOST_BYTES, MOST_MILLISECONDS, RUNS] = [500_000, 1000, 9];

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
const [fetched, times] = [new Set(), []];
for (let round = 0; round < RUNS; round++) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const app = new App(page, server.url);
  page.on("request", (request) => fetched.add(request.url()));
  await page.goto(server.url);
  await page.waitForFunction(() => document.querySelector("[data-crossing]"));
  const [before, at] = [String(await app.word()), await app.crossing(0)];
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  await page.mouse.move(at.x, at.y + 2 * at.row);
  const [time, word] = await page.evaluate(() => [performance.now(), window.braidscope.state().word]);
  if (String(word) === before) throw new Error("the drag did nothing");
  times.push(time);
  await app.settled();
  await page.close();
}
let total = 0;
for (const url of fetched) {
  const bytes = await (await fetch(url)).arrayBuffer();
  const packed = gzipSync(bytes, { level: 9 }).length;
  console.log(`${new URL(url).pathname}: ${bytes.byteLength} bytes, ${packed} compressed`);
  total += packed;
}
await browser.close();
server.stop();
times.sort((a, b) => a - b);
console.log(`in all ${total} bytes compressed`);
console.log(`dragged after ${times[RUNS >> 1].toFixed(0)} ms at the median, and ${times[RUNS - 1].toFixed(0)} ms at worst`);
process.exitCode = Number(total > MOST_BYTES || times[RUNS >> 1] > MOST_MILLISECONDS);
