import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { App, expect, scatteredJob, strippack, test } from "./support/fixtures.js";
import { dumpStorage } from "./support/storage.js";

const region = (app, name) => app.page.getByRole("region", { name, exact: true });
const done = async (app) => parseInt((await app.page.getByTestId("runs").textContent()).replace(",", "")) || 0;
const rests = (app) => expect(app.page.locator(".study")).toHaveAttribute("data-running", "false", { timeout: 70_000 });

const studies = (app) => app.page.getByRole("list", { name: "My studies" }).getByRole("listitem");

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

/** The first starter under this name, made short. */
async function runSmall(app, name, seeds = 1) {
  await app.enter("Name", name);
  await app.enter("Layouts", "20");
  await app.enter("Seeds", String(seeds));
  await app.press("Run");
  await complete(app, 36 * seeds);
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
  await expect(region(app, "Conclusion").locator("p")).toHaveText([/^There is no verdict yet/]);
  await expect(region(app, "Tests")).toBeHidden();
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
  await page.locator(".rows").getByText("sweep of population").click();
  await app.enter("Through the values", "4, 8 x");
  await expect(page.getByText("“x” is not")).toBeVisible();
  await app.enter("Through the values", "4, 8 16");
  await app.press("Run");
  await complete(app, 9);
  await expect(page.getByTestId("study-chart").locator(".band")).toHaveCount(1);
  await expect(region(app, "Conclusion")).toContainText("too few cases");
  await expect(page.locator(".findings")).not.toContainText("NaN");
});

test("a design that was never run outlasts a reload, with its own job", async ({ app, page }) => {
  await app.visit();
  await app.choose("mine.csv", scatteredJob(12, 61));
  await expect(app.field("Strip width")).toHaveValue("61");
  await visit(app);
  await app.press("Remove these jobs");
  await app.field("Add jobs").selectOption("open:");
  await expect(page.locator(".rows").first()).toContainText("mine");
  await app.enter("Layouts", "20");
  await app.enter("Name", "Homework");
  await expect(studies(app)).toHaveText([/^Homework.*Not run yet/]);
  await page.reload();
  await expect(app.field("Name")).toHaveValue("Homework");
  await app.press("Share");
  await expect(page.getByRole("alert")).toContainText("cannot carry the file “mine");
  await app.press("Dismiss");
  await app.press("Run");
  await complete(app, 9);
  await expect(studies(app)).toHaveText([/^Homework.*9 runs/]);
});

test("every study is kept, measured anew without a run, and deleted undoably", async ({ app, page }) => {
  await visit(app);
  await runSmall(app, "First");
  const runs = await download(app, "Runs as CSV");
  await app.field("Compare by").selectOption("Height");
  await expect(region(app, "Standings").locator("th.spread")).toContainText("Height");
  await expect(page.getByTestId("runs")).toHaveText("36 of 36 runs");
  await page.getByRole("button", { name: "Run again" }).dblclick();
  await expect(studies(app)).toHaveCount(2);
  await complete(app, 36);
  await runSmall(app, "Second", 2);
  await page.reload();
  await expect(studies(app)).toHaveText([/^Second.*72 runs/, /36 runs/, /^First.*36 runs/]);

  await studies(app).nth(0).getByRole("button", { name: "Delete" }).dblclick();
  await expect(studies(app)).toHaveText([/^Deleted “Second”/, /36 runs/, /36 runs/]);
  await app.press("Undo");
  await studies(app).nth(0).getByRole("button", { name: /^Second/ }).click();
  await complete(app, 72);
  await studies(app).nth(2).getByRole("button", { name: /^First/ }).click();
  await complete(app, 36);
  await expect(app.field("Compare by")).toHaveValue("Height");
  expect(await download(app, "Runs as CSV")).toBe(runs);
});

test("two tabs each keep their study, and one that the other deletes can be saved again", async ({ app, page, context, host }) => {
  const other = new App(await context.newPage(), host);
  await visit(app);
  await visit(other);
  await runSmall(app, "Left");
  await runSmall(other, "Right", 2);
  await page.reload();
  await complete(app, 36);
  await expect(studies(app)).toHaveText([/^Right/, /^Left/]);
  await other.press("Delete Left");
  await expect(page.getByText("Another tab has deleted this study.")).toBeVisible();
  await app.press("Save it again");
  await expect(studies(app)).toHaveText([/^Left.*36 runs/, /^Right/]);
  await page.reload();
  await complete(app, 36);
});

test("results that storage has no room for are said to be unsaved, and are not left without a question", async ({ app, page }) => {
  await visit(app);
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    window.isFull = true;
    IDBObjectStore.prototype.put = function (...values) {
      if (window.isFull) throw new DOMException("", "QuotaExceededError");
      return put.apply(this, values);
    };
  });
  await runSmall(app, "Tight");
  await expect(page.getByText("The browser's storage is full. A reload would lose")).toBeVisible();
  const asked = page.waitForEvent("dialog").then(async (dialog) => (await dialog.dismiss(), dialog.message()));
  await app.field("Start from").selectOption("ICH against CH");
  expect(await asked).toContain("not saved");
  await expect(app.field("Start from")).toHaveValue("");
  await page.evaluate(() => (window.isFull = false));
  await app.press("Save it again");
  await expect(studies(app)).toHaveText([/^Tight/]);
  await page.reload();
  await complete(app, 36);
});

test("a running study goes on after a reload of another page", async ({ app, page }) => {
  const batches = async () => (await dumpStorage(page)).stores.study.length;
  await visit(app);
  await app.enter("Seeds", "1000");
  await app.press("Run");
  await expect.poll(() => done(app)).toBeGreaterThan(0);
  await app.goTo("Learn");
  await page.reload();
  const before = await batches();
  await expect.poll(batches, { timeout: 30_000 }).toBeGreaterThan(before + 2);
});

test("Share gives the design, which opens beside the recipient's own; a damaged link is refused", async ({ app, page }) => {
  await visit(app);
  await app.enter("Name", "<i>Sent");
  await app.enter("Seeds", "17");
  await app.press("Share");
  const link = await app.field("Link").inputValue();
  await app.enter("Seeds", "5");
  await app.enter("Name", "Mine");
  await expect(studies(app)).toHaveText([/^Mine/]);

  await app.leave();
  await page.goto(link);
  await expect(app.field("Seeds")).toHaveValue("17");
  await expect(studies(app)).toHaveText([/^<i>Sent/, /^Mine/]);
  await expect(page).toHaveURL(/#compare\/study$/);
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
  await expect(app.field("Seeds")).toHaveValue("17");
});

test("an error in a field holds Run back, and goes with its row", async ({ app, page }) => {
  await visit(app);
  await page.locator(".rows").getByText("Genetic algorithm").click();
  await app.enter("Population", "x");
  await page.locator(".rows summary").getByText("Genetic algorithm").click();
  await app.press("Run");
  await expect(app.field("Population")).toBeFocused();
  await expect(page.getByTestId("runs")).toHaveText("");
  await page.getByRole("button", { name: "Remove this algorithm" }).first().dblclick();
  await expect(page.locator(".rows").nth(1).locator("summary")).toHaveText(["Simulated annealing", "Random search"]);
  await expect(page.locator(".rows details[open], [aria-invalid=true]")).toHaveCount(0);
});

test("jobs of another kind leave the algorithms until they are replaced", async ({ app, page }) => {
  const compared = page.locator(".rows").nth(1).locator("summary");
  await visit(app);
  await app.press("Remove these jobs");
  await app.field("Add jobs").selectOption("example:tiles");
  await expect(page.getByText("These jobs are of outlines")).toContainText("Genetic algorithm");
  await expect(compared).toHaveCount(3);
  await app.press("Replace them");
  await expect(compared).toHaveText([/^Automatic/, /^Biased/]);
});

test("the form says what runs: each job's own rules, and a sweep in place of a typed value", async ({ app, page }) => {
  await visit(app);
  await expect(app.field("Quarter turns").locator(":checked")).toHaveText("As in each job");
  await app.field("Quarter turns").selectOption("In none");
  expect(JSON.parse(await download(app, "Save design")).rules).toEqual({ rotate: false });
  await page.locator(".rows").getByText("Simulated annealing").click();
  await app.enter("Cooling rate α", "0.123");
  await app.field("Sweep").selectOption("rate");
  await expect(app.field("Through the values")).toHaveValue(/^0\.8 0\.9/);
  await expect(app.field("Cooling rate α")).toBeHidden();
  await app.enter("Layouts", "20");
  await app.enter("Seeds", "1");
  await app.press("Run");
  await complete(app, 84);
  await expect(page.locator(".study")).not.toContainText("0.123");
});
