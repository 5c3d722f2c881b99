// The Presentations tab: its boxes, the line on how the enumeration stands, and the view "Enumeration".
import { expect, test } from "./support/app.js";

const link = (relations, more = "") =>
  `#n=4&w=1,-2&tab=presentations&cosets=enumeration&presentation=${encodeURIComponent(relations)}${more}`;
const box = (app, name) => app.page.getByRole("textbox", { name, exact: true });
const standing = (app) => app.page.locator(".standing");
const sentence = (app) => app.panel("enumeration").locator(".step-sentence");

test("a collapse is stepped through to its one coset", async ({ app }) => {
  await app.open(link("A^2 = A^5 = E"));
  await expect(standing(app)).toContainText("Order 1");
  const said = [];
  while (await app.button("Next").isEnabled()) {
    await app.button("Next").click();
    said.push(await sentence(app).textContent());
  }
  expect(said[0]).toContain("Definition");
  expect(said.at(-1)).toMatch(/^Coincidence.*Every row is closed, with 1 coset\.$/);
  await expect(app.panel("enumeration").locator(".summary")).toContainText("1 coset alive, of 2");
  expect((await app.download(app.button("Save figure: Live cosets"))).text).toContain("<svg");
});

test("ABA = BAB stops at its limit, goes on, and is cancelled", async ({ app }) => {
  await app.open(link("ABA = BAB"));
  await expect(standing(app)).toContainText("Not finished after 200,000 cosets", { timeout: 20_000 });
  await standing(app).getByRole("button", { name: "Go on" }).click();
  await standing(app).getByRole("button", { name: "Cancel" }).dispatchEvent("click");
  await expect(standing(app)).toContainText("Cancelled");
  await box(app, "Presentation").fill("ABA = BAB, A^3 = E");
  await expect(standing(app)).toContainText("Order 24");
});

test("faults are underlined, and undo brings the subject back", async ({ app, page }) => {
  await app.open("#n=3&w=&tab=presentations&cosets=enumeration");
  await expect(standing(app)).toContainText("Order 60");
  await box(app, "Subgroup").fill("S, Q");
  await expect(page.locator(".mirror mark")).toHaveText("Q");
  await box(app, "Subgroup").fill("S");
  await expect(standing(app)).toContainText("Index 20");
  const table = (await app.download(app.button("Save as CSV"))).text;
  expect(table.trim().split("\n")).toHaveLength(21);
  await app.button("Felsch").click();
  expect((await app.download(app.button("Save as CSV"))).text).toBe(table);
  await app.button("Undo").click();
  await expect(standing(app)).toContainText("Order 60");
});

test("σ² = 1 sends four strands here, with the word as a path", async ({ app, page }) => {
  await app.open("#n=4&w=1,-2");
  await page.locator(".chooser").click();
  await app.button("k = 2").click();
  await expect(standing(app)).toContainText("Order 24");
  expect(decodeURIComponent(page.url())).toContain("path=s1 s2^-1");
});

test("on a phone every tab is in view, in a header that takes under a seventh of the screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#n=3&w=&tab=lessons");
  const tabs = page.getByRole("navigation", { name: "Tabs" }).getByRole("button");
  await expect(tabs).toHaveCount(7);
  for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 0.95 });
  expect((await page.locator(".top").boundingBox()).height).toBeLessThan(844 / 7);
});
