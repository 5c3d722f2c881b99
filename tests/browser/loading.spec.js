// The program comes in two parts, and the first screen needs only the first.
import { App, expect, test } from "./support/app.js";

const REST = /\.rest\.wasm$/;

test("the first screen answers a drag without the second part, which is then fetched once for page and worker", async ({ app, page }) => {
  const asked = [];
  page.on("request", (request) => REST.test(request.url()) && asked.push(request.url()));
  await app.open();
  const before = await app.word();
  await app.drag(0, { rows: 2, release: false });
  await app.settled();
  expect(await app.word()).not.toEqual(before);
  expect(asked).toEqual([]);
  await page.mouse.up();

  expect((await app.query({ op: "closure", word: [1, 1, 1] })).components).toBe(1);
  await app.button("Closure").click();
  await expect(app.button("Dynamics")).toBeVisible();
  expect(asked).toHaveLength(1);
});

test("a second part that cannot be fetched is reported, and can be tried again", async ({ page, server }) => {
  const app = new App(page, server.url);
  await page.route(REST, (route) => route.abort());
  await app.open("#n=3&w=1,-2");
  expect((await app.query({ op: "closure", word: [1] })).error.message).toContain("could not be fetched");
  await app.button("Closure").click();
  await expect(page.getByRole("alert")).toContainText("could not be fetched");

  await page.unroute(REST);
  await app.button("Try again").click();
  await expect(app.button("Dynamics")).toBeVisible();
  expect((await app.query({ op: "closure", word: [1] })).components).toBe(1);
  expect(await app.word()).toEqual([1, -2]);
});
