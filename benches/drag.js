// Drags a crossing and scrolls in Chromium, and times each event until the diagram and the normal form are laid out.
// Run it on a release build: BRAIDSCOPE_BIN=target/release/braidscope node benches/drag.js [STRANDS CROSSINGS]
import { chromium } from "@playwright/test";
import { App } from "../tests/browser/support/app.js";
import { launchOptions, serve } from "../tests/browser/support/launch.js";

const [strands, crossings] = [Number(process.argv[2] ?? 8), Number(process.argv[3] ?? 200)];
let seed = 1;
const random = (/** @type {number} */ below) => (seed = (seed * 48271) % 2147483647) % below;
const word = Array.from({ length: crossings }, () => (1 + random(strands - 1)) * (random(2) ? 1 : -1));

/** Above this, the normal form waits for the hand to rest, and only the diagram is timed. */
const withForm = crossings <= 1000;

/** Runs in the page. A move ends with its frame, or later if the normal form then still lags. */
function record(/** @type {{type: string, withForm: boolean}} */ { type, withForm }) {
  const times = (window.moveTimes = []);
  const form = document.querySelector('[data-panel="normal-form"]');
  const timed = () => {
    const start = performance.now();
    const check = () => {
      if (withForm && form.getAttribute("aria-busy") === "true") return void setTimeout(check);
      times.push(performance.now() - start);
    };
    // A message posted in a frame callback arrives once that frame's style, layout and paint are done.
    const channel = new MessageChannel();
    channel.port1.onmessage = check;
    requestAnimationFrame(() => channel.port2.postMessage(0));
  };
  addEventListener(type, (event) => (event.buttons || type === "wheel") && timed(), { capture: true });
}

/** @type {(page: import("@playwright/test").Page, name: string) => Promise<void>} */
async function report(page, name) {
  const times = (await page.evaluate(() => window.moveTimes)).sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)].toFixed(1));
  console.log(`${name}: ${times.length} moves, median ${median} ms, p95 ${p95} ms, worst ${times.at(-1).toFixed(0)} ms`);
}

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
for (const [mode, searching] of [["slide", false], ["edit", false], ["slide", true], ["edit", true]]) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const app = new App(page, server.url);
  await app.open(`#n=${strands}&w=${word}&mode=${mode}`);
  if (searching) {
    const search = { op: "summit-set", kind: "super", strands: 12, word: "(1 -2 3 5 -4 7 -6 9 11 -8 10 3 -7)^2", limit: 1e7 };
    await page.evaluate((search) => void window.braidscope.query(search).then(() => (window.ended = true)), search);
  }
  await page.evaluate(record, { type: "pointermove", withForm });
  await app.panel("braid").locator('[data-crossing="8"]').scrollIntoViewIfNeeded();
  const at = await app.crossing(8);
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  for (let k = 1; k <= 400; k++) {
    await page.mouse.move(at.x + 1.4 * at.column * Math.sin(k / 7), at.y + 7 * at.row * Math.sin(k / 16));
  }
  if (!(await page.locator(".dragging").count())) throw new Error("nothing was dragged");
  await page.mouse.up();
  if (await page.evaluate(() => window.ended)) throw new Error("the search ended before the drag did");
  await report(page, mode + (searching ? ", during a search" : ""));
  await page.close();
}

const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const app = new App(page, server.url);
await app.open(`#n=${strands}&w=${word}`);
await app.panel("braid").hover();
await page.evaluate(record, { type: "wheel", withForm });
for (let k = 0; k < 200; k++) await page.mouse.wheel(0, k % 40 < 30 ? 100 : -100);
await report(page, "scrolling");
await browser.close();
server.stop();
