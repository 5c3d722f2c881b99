import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";

const BRAID = "#n=4&w=2,-1,2,2,1,3,2,1,1";

async function faults(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return grave.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

/** Calls `look` on each view of each tab, whatever tabs and views there are. */
async function everywhere(app, look) {
  await app.open(BRAID);
  for (const tab of await app.page.getByRole("navigation", { name: "Tabs" }).getByRole("button").all()) {
    await tab.click();
    const views = await app.page.getByRole("group", { name: "View", exact: true }).getByRole("button").all();
    for (const view of views.length ? views : [tab]) {
      await view.click();
      await app.settled();
      await look(`${await tab.textContent()}, ${await view.textContent()}`);
    }
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no grave fault on any tab or in any dialog, in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await everywhere(app, async (place) => expect.soft(await faults(page), place).toEqual([]));
    await app.open(BRAID);
    await app.button("4 strands").click();
    expect.soft(await faults(page), "the group picker").toEqual([]);
    await page.keyboard.press("Escape");
    await app.button("More").click();
    for (const command of await page.locator(".top .menu li button").allTextContents()) {
      await app.open(BRAID);
      await app.button("More").click();
      await page.locator(".top .menu li button", { hasText: command }).click();
      expect.soft(await faults(page), command).toEqual([]);
    }
  });
}

for (const [width, height] of [[1920, 1080], [1024, 768], [820, 1180], [390, 844]]) {
  test(`at ${width}×${height} nothing sticks out of the page, and every figure has room and a text`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await everywhere(app, async (place) => {
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), place).toBeLessThanOrEqual(width);
      for (const figure of await page.locator(".panel > .stage .figure:visible").all()) {
        const box = await figure.boundingBox();
        expect.soft(Math.min(box.width, box.height), place).toBeGreaterThan(100);
        await expect.soft(figure.locator("> svg"), place).toHaveAttribute("aria-label", /\w+.*\. .*\w/);
      }
    });
  });
}

test("the keyboard alone edits the braid, hears the result, and reaches the proof", async ({ app, page }) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 120; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reaches ${target}`);
  };
  await app.open("#n=3&w=1,2,1");
  await tabTo(app.panel("braid").getByRole("application"));
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Shift+ArrowDown");
  expect(await app.word()).toEqual([2, 1, 2]);
  await expect(app.panel("braid").getByRole("status")).toContainText("Same braid");
  await page.keyboard.press("f");
  await expect(app.panel("normal-form").getByRole("status")).toContainText("inf −1");
  await tabTo(app.button("Conjugacy"));
  await page.keyboard.press("Enter");
  await expect(app.panel("verdict").getByRole("status")).toContainText(/Conjugate|Equal/);
  await tabTo(app.button("Summit sets"));
  await page.keyboard.press("Space");
  await expect(app.panel("explorer")).toBeVisible();
});

test("a projector shows two chosen panels, magnified, and a clicker steps them", async ({ app, page }) => {
  await app.open("#n=4&w=1,2,2,3,1,2,2");
  await app.button("More").click();
  await page.getByRole("button", { name: /^Present\b/ }).click();
  const chooser = page.getByRole("group", { name: "Panels on show" });
  for (const name of ["Cycling", "Braid"]) await chooser.getByRole("button", { name }).click();
  await expect(page.locator("[data-panel]:visible")).toHaveCount(2);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("PageUp");
  await expect(app.panel("cycling").locator(".stepper")).toContainText("step 1 of");
  await app.drag(3, { rows: 1 });
  expect(await app.word()).toEqual([1, 2, 2, 1, 3, 2, 2]);
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-panel]:visible")).toHaveCount(5);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("two fingers zoom a figure, and pick nothing", async ({ app, page }) => {
    await app.open(BRAID);
    const [figure, word] = [app.panel("summit").locator(".figure"), await app.word()];
    await figure.scrollIntoViewIfNeeded();
    const card = await figure.locator(".part").first().boundingBox();
    const [x, y] = [card.x + card.width / 2, card.y + card.height / 2];
    const session = await page.context().newCDPSession(page);
    const touch = (type, reach) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: reach ? [{ id: 0, x, y: y - reach }, { id: 1, x, y: y + reach }] : [] });
    await touch("touchStart", 20);
    for (let reach = 25; reach <= 40; reach += 5) await touch("touchMove", reach);
    await touch("touchEnd");
    await expect.poll(async () => (await figure.locator(".part").first().boundingBox()).width / card.width).toBeCloseTo(2, 0);
    expect(await app.word()).toEqual(word);
  });

  for (const panel of ["braid", "summit"]) {
    test(`a finger on the blank part of the ${panel} panel scrolls the page`, async ({ app, page }) => {
      await app.open("#n=4&w=1,1,2,1");
      await app.panel(panel).scrollIntoViewIfNeeded();
      const box = await app.panel(panel).locator(".figure").boundingBox();
      const before = await page.evaluate(() => scrollY);
      const session = await page.context().newCDPSession(page);
      const touch = (type, y) => session.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: box.x + box.width - 50, y }] : [] });
      const start = box.y + box.height / 2;
      await touch("touchStart", start);
      for (let step = 1; step <= 8; step++) await touch("touchMove", start - 12 * step);
      await touch("touchEnd");
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 30);
      expect(await app.word()).toEqual([1, 1, 2, 1]);
    });
  }
});
