import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { expect, scatteredJob, strippack, test } from "./support/fixtures.js";

const region = (app, name) => app.page.getByRole("region", { name, exact: true });
const done = async (app) => parseInt((await app.page.getByTestId("runs").textContent()).replace(",", "")) || 0;
const rests = (app) => expect(app.page.locator(".study")).toHaveAttribute("data-running", "false", { timeout: 70_000 });

async function visit(app) {
  await app.page.goto(`${app.host.url}#compare/study`);
  await rests(app);
}

async function download(app, button) {
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.press(button)]);
  return readFileSync(await file.path(), "utf8");
}

async function complete(app, runs) {
  await expect(app.page.getByTestId("runs")).toHaveText(`${runs} of ${runs} runs`, { timeout: 70_000 });
  await rests(app);
}

const withoutTimes = (csv) => csv.split("\n").map((row) => row.split(",").toSpliced(-3, 1).join(",")).sort();

test("a study goes on after a reload, and ends with the command line's results", async ({ app, page }) => {
  await visit(app);
  await app.enter("Layouts", "15000");
  await app.press("Run");
  await expect.poll(() => done(app), { intervals: [20] }).toBeGreaterThan(5);
  const before = await done(app);
  expect(before).toBeLessThan(108);
  await page.reload();
  await expect(app.field("Layouts")).toHaveValue("15000");
  await expect.poll(() => done(app), { intervals: [20] }).toBeGreaterThan(0);
  expect(await done(app)).toBeGreaterThanOrEqual(before);
  await complete(app, 108);

  const folder = mkdtempSync(join(tmpdir(), "study-"));
  writeFileSync(join(folder, "study.json"), await download(app, "Save design"));
  writeFileSync(join(folder, "study.results.csv"), await download(app, "Runs as CSV"));
  const printed = strippack(["study", join(folder, "study.json")]);
  await expect(region(app, "Standings").locator("tbody tr")).toHaveCount(3);
  await expect(region(app, "Standings").getByRole("img")).toHaveCount(3);
  expect(printed).toContain("108 runs on 12 instances");
  for (const sentence of await region(app, "Conclusion").locator("p").allTextContents()) expect(printed).toContain(sentence);
  await expect(region(app, "Tests")).toContainText("Friedman");
});

test("a cancelled study keeps its results through a reload, and resumes", async ({ app, page }) => {
  await visit(app);
  await app.enter("Seeds", "1000");
  await app.press("Run");
  await expect(region(app, "Conclusion")).toContainText("may still change");
  await expect(page.getByTestId("runs")).toContainText("left");
  await app.press("Cancel");
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();
  const kept = await done(app);
  // A download takes longer than the note of the cancelling takes to be stored.
  expect((await download(app, "Runs as CSV")).trim().split("\n")).toHaveLength(kept + 1);
  await page.reload();
  await expect(region(app, "Conclusion")).toContainText("may still change");
  await app.press("Resume");
  await expect.poll(() => done(app)).toBeGreaterThan(kept + 10);
});

test("the on-line preset gives the command line's runs, class by class", async ({ app, page }) => {
  await visit(app);
  await app.field("Start from").selectOption("On-line algorithms, class by class");
  await app.press("Run");
  await complete(app, "2,400");
  const results = join(mkdtempSync(join(tmpdir(), "study-")), "results.csv");
  strippack(["study", "--preset", "online", "--output", results]);
  expect(withoutTimes(await download(app, "Runs as CSV"))).toEqual(withoutTimes(readFileSync(results, "utf8")));
  await expect(region(app, "Standings").locator("tbody tr")).toHaveCount(7);
  await expect(page.getByTestId("study-chart")).toContainText("Variation of aspect ratios");
  await app.field("Part of the study").selectOption("Class “shelf”");
  await expect(region(app, "Standings").locator("tbody tr")).toHaveCount(8);
});

test("a sweep over one's own job is drawn, and too few runs give a sentence", async ({ app, page }) => {
  await app.visit();
  await app.choose("<b>mine.csv", scatteredJob(30, 61));
  await expect(app.field("Strip width")).toHaveValue("61");
  await visit(app);
  await app.field("Start from").selectOption("How large should a population be?");
  await app.press("Remove these jobs");
  await app.press("Run");
  await expect(page.getByRole("alert")).toContainText("instance");
  await app.field("Add jobs").selectOption("open:");
  await expect(page.locator(".rows").first()).toContainText("<b>mine");
  await page.getByText("sweep of population").click();
  await app.enter("Through the values", "4, 8 x");
  await expect(page.getByText("“x” is not")).toBeVisible();
  await app.enter("Through the values", "4, 8 16");
  await app.press("Run");
  await complete(app, 9);
  await expect(page.getByTestId("study-chart").locator(".band")).toHaveCount(1);
  await expect(region(app, "Conclusion")).toContainText("too few cases");
  await expect(page.locator(".findings")).not.toContainText("NaN");
});
