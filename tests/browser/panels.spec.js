import { expect, test } from "./support/app.js";

const PANELS = ["normal-form", "cycling", "summit", "lattice"];

test("a summit element opens in the editor, undoably", async ({ app }) => {
  await app.open();
  const start = await app.word();
  await expect(app.panel("summit").locator("[data-element]")).toHaveCount(6);
  await app.panel("summit").locator('[data-element="2"]').click();
  await expect(app.badge).toContainText("Conjugate by");
  await expect(app.panel("normal-form")).toContainText("inf 0, sup 2");
  await app.button("Undo").click();
  expect(await app.word()).toEqual(start);
});

test("pointing at a factor lights its route", async ({ app }) => {
  await app.open();
  await expect(app.panel("lattice")).toContainText("factor 1");
  await app.panel("normal-form").locator('[data-factor="2"]').hover();
  await expect(app.panel("lattice")).toContainText("factor 3");
});

test("the truncated octahedron turns", async ({ app }) => {
  await app.open();
  await expect(app.panel("lattice").locator("[data-node]")).toHaveCount(24);
  const node = app.panel("lattice").locator('[data-node="5"]');
  const [before, word] = [await node.boundingBox(), await app.word()];
  await app.dragBy({ x: before.x + before.width / 2, y: before.y + before.height / 2 }, 60, 10);
  expect(await node.boundingBox()).not.toEqual(before);
  expect(await app.word()).toEqual(word);
});

test("the stepper plays Kamimura's cycling to Δσ₂", async ({ app }) => {
  await app.open("#n=4&w=1,2,2,3,1,2,2");
  await app.button("Play").click();
  await expect(app.panel("cycling").locator(".stepper")).toContainText("step 2 of");
  await app.panel("cycling").getByRole("slider").fill("2");
  await app.panel("cycling").locator('[data-open="2"]').click();
  expect(await app.query({ op: "equal", strands: 4, word: await app.word(), other: "Δ σ2" })).toEqual({ equal: true });
});

test("every step of a very long word is drawn, though few are fetched at once", async ({ app }) => {
  await app.open("#n=4&w=(1,-1)^70000,2,-1,2,2,1,3,2,1,1");
  for (let step = 0; step <= 5; step++) {
    await app.panel("cycling").getByRole("slider").fill(String(step));
    await expect(app.panel("cycling").locator(`[data-open="${step}"]`)).toBeVisible();
  }
});

test("each panel expands to the full window", async ({ app, page }) => {
  await app.open();
  for (const name of PANELS) {
    await app.panel(name).getByRole("button", { name: "Expand" }).click();
    expect(await app.panel(name).boundingBox()).toMatchObject({ width: 1280, height: 720 });
    await page.keyboard.press("Escape");
    expect((await app.panel(name).boundingBox()).width).toBeLessThan(640);
  }
});

test("1 and 2 strands, the empty word and powers of Δ are ordinary", async ({ app }) => {
  for (const link of ["#n=1&w=", "#n=2&w=-1,-1,-1", "#n=5&w=", "#n=3&w=1,2,1,1,2,1", "#n=7&w=1,2,3,-6"]) {
    await app.open(link);
    for (const name of PANELS) await expect(app.panel(name).locator(".figure > svg")).toBeVisible();
    await expect(app.page.getByRole("alert")).toHaveCount(0);
  }
});

test("the JavaScript API answers, and names what is wrong", async ({ app }) => {
  await app.open();
  expect(await app.query({ op: "normal-form", word: "1 2 1 1" })).toEqual({ inf: 1, factors: [[1]] });
  expect((await app.query({ op: "parse", word: "1 0" })).error.span).toEqual([2, 3]);
  expect((await app.query({ op: "knit" })).error.message).toContain("knit");
});
