import { expect, test } from "./support/app.js";

test("any op can be asked about the braid on screen, and a bad field is named", async ({ app, page }) => {
  await app.open("#n=3&w=1,-2");
  await app.button("More").click();
  await page.getByRole("button", { name: "Ask a query…" }).click();
  const answer = page.getByRole("textbox", { name: "Answer" });
  const answers = async (query) => expect(answer).toHaveValue(JSON.stringify(await app.query({ ...query, word: [1, -2] })));
  await answers({ op: "normal-form" });
  await app.button("right").click();
  await answers({ op: "normal-form", side: "right" });

  await page.getByRole("combobox", { name: "op" }).selectOption("central");
  await answers({ op: "central" });
  await page.getByRole("textbox", { name: "more fields" }).fill('"colour": 1');
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("colour");
  await expect(app.button("Copy the answer")).toBeDisabled();
});
