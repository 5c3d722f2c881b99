// Turns the 120-node solid in Chromium, once in every frame, and times the frames and the work within them.
// Run it on a release build: BRAIDSCOPE_BIN=target/release/braidscope node benches/solid.js [GROUP]
import { chromium } from "@playwright/test";
import { App } from "../tests/browser/support/app.js";
import { launchOptions, serve } from "../tests/browser/support/launch.js";

/**
 * Runs in the page, with the button down. The moves are made here, since those of the driver wait for a frame each.
 * @param {{x: number, y: number}} from
 */
async function turn({ x, y }) {
  const figure = document.querySelector('[data-panel="lattice"] .figure');
  const [gaps, work, pictures] = [[], [], new Set()];
  const channel = new MessageChannel();
  let last = await new Promise(requestAnimationFrame);
  for (let k = 1; k <= 300; k++) {
    const [now, start] = [await new Promise(requestAnimationFrame), performance.now()];
    const at = { clientX: x + 10 + 2 * k, clientY: y + 60 * Math.sin(k / 30) };
    figure.dispatchEvent(new PointerEvent("pointermove", { ...at, pointerId: 1, buttons: 1, bubbles: true }));
    // A message posted in a frame callback arrives once that frame's style, layout and paint are done.
    await new Promise((done) => {
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    });
    work.push(performance.now() - start);
    gaps.push(now - last);
    pictures.add(figure.querySelector("path").getAttribute("d"));
    last = now;
  }
  return { gaps, work, pictures: pictures.size, elements: figure.querySelectorAll("*").length };
}

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
for (const [name, more] of [["in the tab", ""], ["expanded", "&panel=lattice"]]) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const app = new App(page, server.url);
  await app.open(`#g=${process.argv[2] ?? "H3"}&w=1,2,1,3,2,1&tab=lattice${more}`);
  const box = await app.panel("lattice").locator(".figure").boundingBox();
  const from = { x: box.x + box.width / 3, y: box.y + box.height / 2 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const { gaps, work, pictures, elements } = await page.evaluate(turn, from);
  if (pictures < 0.95 * gaps.length) throw new Error("the solid did not turn in every frame");
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  work.sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => work[Math.floor(share * work.length)].toFixed(1));
  console.log(`${name}: ${rate.toFixed(1)} frames a second; work median ${median} ms, p95 ${p95} ms; ${elements} elements`);
  await page.close();
}
await browser.close();
server.stop();
