// Opens links at the limits in every view, and gives the longest time for which the page did not respond.
// Run it on a release build: BRAIDSCOPE_BIN=target/release/braidscope node benches/links.js [PART_OF_A_LINK]
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { launchOptions, serve } from "../tests/browser/support/launch.js";

/** In milliseconds: how long each view is watched, and the longest stall that passes. */
const [WATCHED, MOST] = [1200, 1000];
/** @type {(tab: string, key: string, names: string) => string[]} */
const views = (tab, key, names) => names.split(",").map((name) => `tab=${tab}&${key}=${name}`);
const VIEWS = [
  "tab=",
  ...views("conjugacy", "view", ",sets,word,cycling,centralizer,divisors"),
  ...views("lattice", "lattice", ",word,division,bands,group"),
  ...views("combing", "combing", ",steps,program,compare,surface"),
  ...views("closure", "closure", ",dynamics,order"),
];
// The last is short, but its normal form has 40 million letters.
const BRAIDS = ["n=3&w=(1,-2)^499998", "n=1024&w=(1,2,2,1,1023,1023,-512,-512)^100000", "g=D64&w=(1,2,64,33,62)^200000", "n=512&w=(1,-2)^300"];
const GROUPS = ["FreeGroup(1024)", "a^999000,b^2", "a^2,b^3,(ab)^1000"];
const LINKS = [
  ...BRAIDS.flatMap((braid) => VIEWS.map((view) => `${braid}&${view}`)),
  ...GROUPS.flatMap((group) => views("presentations", "cosets", ",enumeration,facts").map((view) => `${view}&presentation=${group}`)),
  ...views("combing", "combing", ",program,surface").map((view) => `${view}&genus=1024&holes=1024&points=1024`),
];

/** Runs in the page. */
function watch() {
  window.longest = 0;
  const note = (/** @type {PerformanceEntry} */ { duration }) => (window.longest = Math.max(window.longest, duration));
  new PerformanceObserver((tasks) => tasks.getEntries().forEach(note)).observe({ type: "longtask" });
}

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
const stalls = [];
for (const link of LINKS.filter((link) => link.includes(process.argv[2] ?? ""))) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const crashed = new Promise((resolve) => page.on("pageerror", () => resolve(Infinity)));
  await page.addInitScript(watch);
  const watched = async () => {
    await page.goto(`${server.url}#${link}`);
    await page.waitForFunction(() => window.braidscope);
    // Large answers come late, so the watch goes on while any is awaited.
    for (let round = 0; round < 6 && (!round || (await page.locator('[aria-busy="true"]').count())); round++) await sleep(WATCHED);
    if (await page.getByText("This link is broken").count()) throw new Error(`${link} is broken`);
    return page.evaluate(() => new Promise((resolve) => setTimeout(() => resolve(window.longest), 50)));
  };
  stalls.push(await Promise.race([watched(), crashed, sleep(20 * MOST, Infinity, { ref: false })]));
  console.log(`${stalls.at(-1).toFixed(0).padStart(8)} ms  ${link}`);
  await page.close();
}
await browser.close();
server.stop();
stalls.sort((a, b) => a - b);
console.log(`${stalls.length} links: median ${stalls[stalls.length >> 1]} ms, worst ${stalls.at(-1)} ms`);
process.exitCode = Number(stalls.at(-1) > MOST);
