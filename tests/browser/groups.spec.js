import { expect, test } from "./support/app.js";

const picker = (app) => app.page.getByRole("dialog", { name: "Choose a group" });

test("a click on the graph changes the group, and the link restores it", async ({ app, page }) => {
  await app.open("#n=4&w=1,2,3&tab=lattice");
  await app.button("4 strands").click();
  await picker(app).locator('[data-generator="1"]').click();
  await picker(app).locator('[data-generator="2"]').click();
  await expect(picker(app).getByRole("status")).toHaveText("Artin type B3");
  await picker(app).locator('[data-bond="2"]').click();
  await expect(picker(app).getByRole("status")).toContainText("infinite");
  await picker(app).getByRole("button", { name: "I3", exact: true }).click();
  await page.keyboard.press("Escape");
  await expect(picker(app)).toHaveCount(0);
  const before = await app.state();
  await app.open(new URL(page.url()).hash);
  expect(await app.state()).toEqual(before);
  await expect(app.button("Artin type H3")).toBeVisible();
});

test("a bad matrix is refused with the entry at fault, and changes nothing", async ({ app }) => {
  await app.open("#g=B3&w=1,3");
  await app.button("Artin type B3").click();
  const box = picker(app).getByRole("textbox");
  await box.fill("1,3;4,1");
  await box.press("Enter");
  await expect(picker(app).getByRole("alert")).toContainText(/row [12], column [12]/i);
  expect((await app.state()).group).toBe("B3");
});

test("a tile slides through a relation of length four, and the panels follow", async ({ app }) => {
  await app.open("#g=B3&w=2,3,2,3,1");
  await app.drag(0, { rows: 3 });
  expect(await app.word()).toEqual([3, 2, 3, 2, 1]);
  await expect(app.badge).toHaveText("Same braid as before");
  await app.settled();
  await expect(app.panel("normal-form").locator("[data-factor]")).toHaveCount(1);
  await expect(app.page.locator(".failure")).toHaveCount(0);
});

test("the Conjugacy tab works on tiles", async ({ app }) => {
  await app.open("#g=F4&w=1&bg=F4&bw=2&tab=conjugacy");
  await expect(app.panel("verdict").getByRole("heading")).toHaveText("Conjugate");
  await app.open("#g=F4&w=1&bg=F4&bw=4&tab=conjugacy");
  await expect(app.panel("verdict").getByRole("heading")).toHaveText("Not conjugate");
});
