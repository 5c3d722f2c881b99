// What the page does when its surroundings fail it.
import { chromium } from "@playwright/test";
import { App, expect, test } from "./support/app.js";
import { launchOptions } from "./support/launch.js";

for (const [lack, remove] of [
  ["WebAssembly", () => delete window.WebAssembly],
  ["SIMD", () => (WebAssembly.validate = () => false)],
]) {
  test(`a browser without ${lack} gets a plain message`, async ({ app, page }) => {
    await page.addInitScript(remove);
    await page.goto(app.url);
    await expect(page.getByRole("alert")).toContainText("needs WebAssembly with SIMD");
  });
}

test("a worker that dies in mid-search is reported and replaced, and the braid is kept", async ({ app, page }) => {
  const word = [1, 2, 2, 3, -4, 5, 6, 6, -1, 3, 7, -8];
  await app.open(`#n=9&w=${word}`);
  const answer = app.query({ op: "summit-set", kind: "summit", strands: 9, word, limit: 100_000_000 });
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new WebAssembly.RuntimeError("unreachable")), 200));
  expect((await answer).error.message).toContain("stopped unexpectedly");
  expect(await app.word()).toEqual(word);
  expect(await app.query({ op: "equal", word: [1, 2, 1], other: [2, 1, 2] })).toEqual({ equal: true });
});

test("no tab asks for anything from elsewhere", async ({ app, page }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await app.open();
  for (const tab of await page.getByRole("navigation", { name: "Tabs" }).getByRole("button").all()) {
    await tab.click();
    await app.settled();
  }
  expect(asked.length).toBeGreaterThan(3);
  expect(asked.filter((url) => !url.startsWith(app.url))).toEqual([]);
});

test("a worker that runs out of memory is reported and replaced, and the braid is kept", async ({ server }) => {
  // 64 MB for each wasm memory, which the page does not need and this enumeration soon passes.
  const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=1024"] });
  try {
    const page = await browser.newPage();
    const app = new App(page, server.url);
    await app.open("#n=4&w=1,-2,3");
    const answer = await app.query({ op: "cosets", presentation: "FreeGroup(200)" });
    expect(answer.error.message).toContain("lack of memory");
    expect(await app.query({ op: "equal", word: [1, 2, 1], other: [2, 1, 2] })).toEqual({ equal: true });

    await app.open("#n=4&w=1,-2,3&tab=presentations&presentation=FreeGroup(200)");
    await expect(page.getByText("lack of memory").first()).toBeVisible();
    await app.button("Braid").click();
    await app.settled();
    await expect(app.panel("summit")).not.toContainText("lack of memory");
    expect(await app.word()).toEqual([1, -2, 3]);
  } finally {
    await browser.close();
  }
});

test("an answer that would freeze the page is not drawn, and the panel says why", async ({ app, page }) => {
  test.slow();
  await page.goto(`${app.url}#n=512&w=(1,-2)^80&frame=embed&show=normal-form`);
  await expect(app.panel("normal-form").getByRole("alert")).toContainText("too large to draw", { timeout: 200_000 });
});
