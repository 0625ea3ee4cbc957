import jsQR from "jsqr";

import { expect, test } from "./support/fixtures.js";

test("every lesson is walked to its end offline", async ({ app, page, host }) => {
  test.slow();
  await app.visit();
  await app.offlineReady();
  host.stop();
  await page.reload();
  await app.goTo("Learn");
  const titles = await page.getByTestId("lesson").locator("b").allTextContents();
  expect(titles.length).toBeGreaterThanOrEqual(8);
  await page.getByTestId("lesson").first().click();

  const coach = page.getByRole("region", { name: "Lesson" });
  for (const title of titles) {
    await expect(coach.getByRole("heading", { level: 2 })).toHaveText(title);
    const questions = Number((await coach.getByText(/^Question 1 of/).textContent()).at(-1));
    for (let question = 1; question <= questions; question++) {
      await expect(coach.getByRole("button", { name: "Explain" })).toBeHidden();
      await coach.getByRole("group", { name: "Your prediction" }).getByRole("button").first().click();
      const heights = [];
      for (const trial of await coach.getByRole("group", { name: "Prepared runs" }).getByRole("button").all()) {
        await trial.click();
        if (await page.getByTestId("layout").isVisible()) {
          await app.field("Speed").press("End");
          await expect(trial.locator("b")).toHaveText(/\d/);
          heights.push(await trial.locator("b").textContent());
        } else {
          await expect(page.getByTestId("reason").or(page.getByTestId("hand"))).toHaveText(/\.$/);
        }
      }
      await app.press("Explain");
      for (const height of heights) await expect(page.getByTestId("explanation")).toContainText(height);
      await page.getByTestId("explanation").locator(".primary").click();
    }
  }
  await expect(page.getByTestId("lesson").first()).toBeVisible();
});

test("a lesson is where it was after a reload, until it is started again", async ({ app, page }) => {
  const coach = page.getByRole("region", { name: "Lesson" });
  const predictions = coach.getByRole("group", { name: "Your prediction" }).getByRole("button");
  const noted = coach.getByRole("group", { name: "Prepared runs" }).locator("b").first();
  await app.visit("#solve/seeds");
  await predictions.first().click();
  await app.press("Explain");
  await app.press("Next question");
  await predictions.nth(1).click();
  await coach.getByRole("group", { name: "Prepared runs" }).getByRole("button").first().click();
  await app.field("Speed").press("End");
  await expect(noted).toHaveText(/\d/);
  await app.press("Explain");
  const before = await coach.textContent();

  await page.reload();
  await expect(coach).toHaveText(before);
  await expect(predictions.nth(1)).toHaveAttribute("aria-pressed", "true");
  await app.press("Start again");
  await page.reload();
  await expect(coach).toContainText("Question 1 of");
  await expect(coach.locator("[aria-pressed=true]")).toHaveCount(0);
});

test("an algorithm's page gives its parameters and source, and opens it", async ({ app, page }) => {
  await app.visit();
  await app.goTo("Learn");
  await app.goTo("Genetic algorithm");
  await expect(page.getByRole("article")).toContainText(/The idea.*Pseudocode.*mutation-rate.*Cost.*Wallace and Wu/s);
  await app.press("See inside it");
  await expect(page.getByTestId("position")).toContainText("Generation 1");
  for (const [link, words] of [["File formats", "packR"], ["About", "MIT licence"]]) {
    await app.goTo("Learn");
    await app.goTo(link);
    await expect(page.getByRole("article")).toContainText(words);
  }
  const address = await page.getByRole("link", { name: "licences of their own" }).evaluate((link) => link.href);
  const notices = await (await page.request.get(address)).text();
  expect(["\nleptos 0.", "Bitstream Vera"].filter((words) => !notices.includes(words))).toEqual([]);
});

test("the tour is offered once, and can be skipped or finished", async ({ app, page }) => {
  await app.visit();
  const tour = page.getByRole("region", { name: "Tour" });
  await expect(tour).toBeHidden();
  await app.press("New here? Take the tour");
  await app.press("Skip the tour");
  await expect(tour).toBeHidden();
  await page.reload();
  await app.reaches("still");
  await expect(page.getByText("New here?")).toBeHidden();

  await app.goTo("Learn");
  await app.press("Take the tour");
  for (let stop = 1; stop < 5; stop++) await app.press("Next");
  await expect(page.getByRole("region", { name: "Settings" })).toHaveCSS("outline-style", "solid");
  await app.press("Done");
  await expect(tour).toBeHidden();
});

test.describe(() => {
  test.use({ viewport: { width: 1920, height: 1080 } });

  test("presenter mode magnifies, obeys a clicker, and shows a QR code of the link", async ({ app, page }) => {
    await app.visit();
    const size = async () => (await page.getByTestId("height").boundingBox()).height;
    const plain = await size();
    await app.press("Present");
    await expect.poll(size).toBeGreaterThan(1.4 * plain);
    expect(await page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
    for (const step of ["1", "2"]) {
      await page.keyboard.press("PageDown");
      await expect(page.getByTestId("steps")).toHaveText(step);
    }
    await page.keyboard.press("PageUp");
    await expect(page.getByTestId("moment")).toContainText("After level 1.");
    await page.keyboard.press("Space");
    await app.reaches("running");
    await page.keyboard.press("Space");
    await app.reaches("still");

    await page.keyboard.press("q");
    const shot = await page.getByRole("img", { name: "QR code of the link" }).screenshot();
    const { pixels, side } = await page.evaluate(async (bytes) => {
      const side = 400;
      const pen = new OffscreenCanvas(side, side).getContext("2d");
      pen.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0, side, side);
      return { pixels: [...pen.getImageData(0, 0, side, side).data], side };
    }, [...shot]);
    expect(jsQR(Uint8ClampedArray.from(pixels), side, side).data).toBe(await app.field("Link").inputValue());

    await page.keyboard.press("Escape");
    await expect.poll(size).toBe(plain);
  });
});
