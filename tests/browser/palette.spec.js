import { expect, test } from "./support/app.js";

async function find(page, text) {
  await page.keyboard.press("Control+k");
  await page.getByRole("searchbox", { name: "Feature" }).fill(text);
}

test("the palette finds a feature by what it holds, and opens it from the keyboard", async ({ app, page }) => {
  await app.open("#n=3&w=1,-2");
  await find(page, "entropy");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(app.button("Dynamics")).toHaveAttribute("aria-pressed", "true");
  await find(page, "tikz");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Export the braid" })).toBeVisible();
});

test("every view of every tab is in the palette, which leads to it", async ({ app, page }) => {
  test.slow();
  await app.open("#n=3&w=1,1");
  const places = [];
  for (const tab of await page.getByRole("navigation", { name: "Tabs" }).getByRole("button").all()) {
    await tab.click();
    await expect(tab).toHaveAttribute("aria-current", "page");
    const views = await page.getByRole("group", { name: "View", exact: true }).getByRole("button").allTextContents();
    const name = await tab.textContent();
    places.push(...views.map((view) => [name, view]));
  }
  expect(places.length).toBeGreaterThan(20);
  for (const [tab, view] of places) {
    await find(page, view);
    await page.getByRole("dialog").getByRole("button").filter({ hasText: `${view}${tab} tab:` }).click();
    const button = page.getByRole("group", { name: "View", exact: true }).getByRole("button", { name: view, exact: true });
    await expect(button).toHaveAttribute("aria-pressed", "true");
  }
});

test("on a phone the palette scrolls to the view that it opens, and one Escape closes it", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await find(page, "ultra summit");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Ultra summit set" })).toBeInViewport();
  await find(page, "undo");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});
