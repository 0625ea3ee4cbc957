import { App, expect, scatteredJob, strippack, test } from "./support/fixtures.js";

const JOB = scatteredJob(40, 61);
const rows = (app) => app.page.getByRole("region", { name: "Standings" }).locator("tbody tr");
const column = (app, number) => rows(app).locator(`td:nth-of-type(${number})`).allTextContents();
const ended = (app) => expect(rows(app).getByText(/was reached|has finished|stopped it/)).toHaveCount(3);

/** Two GAs that differ in population, and annealing. */
async function lineUp(app) {
  await app.visit();
  await app.choose("job.csv", JOB);
  await expect(app.field("Strip width")).toHaveValue("61");
  await app.goTo("Compare");
  await app.press("Add a slot");
  await app.field("Algorithm B").selectOption("ga");
  const slot = app.page.getByRole("region", { name: "Slot B" });
  await slot.getByText("Settings").click();
  await slot.getByLabel("Population", { exact: true }).fill("8");
}

test("slots with equal layouts reach the command line's heights, and one opens in Solve", async ({ app, page }) => {
  await lineUp(app);
  await app.field("Each gets").selectOption("Layouts");
  await app.enter("Layouts", "3000");
  await app.press("Run");
  await ended(app);
  const native = [["ga"], ["ga", "--set", "population=8"], ["sa", "--seed", "2"]].map((words) =>
    String(JSON.parse(strippack(["solve", "-", "--algorithm", ...words, "--evaluations", "3000", "--json"], JOB)).height),
  );
  expect(await column(app, 1)).toEqual(native);
  expect(await column(app, 4)).toEqual(Array(3).fill("3,000"));
  await expect(page.getByTestId("race-curves").locator(".lines path")).toHaveCount(4);
  await expect(page.getByTestId("lane")).toHaveCount(3);

  await rows(app).nth(1).getByRole("button", { name: "Open in Solve" }).click();
  await app.reaches("ended");
  await expect(app.field("Population")).toHaveValue("8");
  await expect(page.getByTestId("height")).toHaveText(native[1]);
});

test("the link replays a race by the clock", async ({ app, browser, host }) => {
  await lineUp(app);
  await app.enter("Seconds", "0.2");
  await app.press("Run");
  await ended(app);
  await expect(rows(app).getByText("The time limit was reached")).toHaveCount(3);
  await app.press("Share");

  const other = new App(await browser.newPage(), host);
  await other.page.goto(await app.field("Link").inputValue());
  await ended(other);
  for (const number of [1, 4]) expect(await column(other, number)).toEqual(await column(app, number));
  // The link's limits and fitted settings are for its job alone.
  await other.field("Job").selectOption("i");
  await expect(other.field("Seconds")).toHaveValue("2");
  await expect(rows(other).locator("th")).toHaveText(["AGenetic algorithm", "BSimulated annealing"]);
  await other.page.close();
});

test("a race that is stopped keeps each slot's best", async ({ app }) => {
  await lineUp(app);
  await app.enter("Seconds", "1000");
  await app.press("Run");
  await expect(rows(app).getByRole("button", { name: "Open in Solve" })).toHaveCount(3);
  await app.press("Stop");
  await expect(rows(app).getByText("You stopped it")).toHaveCount(3);
});

test("a finished race outlasts a reload, a new name, another job and other slots", async ({ app, page }) => {
  const curves = () => page.getByTestId("race-curves").locator(".lines").innerHTML();
  const picture = async () => ({ table: await rows(app).allTextContents(), curves: await curves() });
  await lineUp(app);
  await app.enter("Seconds", "0.2");
  await app.press("Run");
  await ended(app);
  await expect(page.getByRole("region", { name: "The race" })).toHaveAttribute("data-running", "false");
  const finished = await picture();
  await page.reload();
  await expect.poll(picture).toEqual(finished);
  await expect(app.field("Seconds")).toHaveValue("0.2");

  await app.goTo("Instances");
  await app.enter("Name", "Renamed");
  await app.saved();
  await app.goTo("Compare");
  await expect.poll(picture).toEqual(finished);

  await app.field("Job").selectOption("tiles");
  await expect(app.field("Algorithm B")).toHaveValue("brkga");
  await app.goTo("Instances");
  await app.press("My jobs");
  await app.myJobs().getByRole("button", { name: /^Renamed/ }).click();
  await expect(app.field("Name")).toHaveValue("Renamed");
  await app.goTo("Compare");
  await expect.poll(picture).toEqual(finished);

  await app.field("Algorithm A").selectOption("tabu");
  await expect(page.getByText("Press Run to start")).toHaveCount(3);
  await app.field("Earlier races of this job").selectOption("0");
  await expect.poll(picture).toEqual(finished);
  await app.press("Back to my slots");
  await expect(app.field("Algorithm A")).toHaveValue("tabu");
});

test("an error in a slot holds Run back, and goes with the slot", async ({ app, page }) => {
  await lineUp(app);
  const first = page.getByRole("region", { name: "Slot A" });
  await first.getByText("Settings").click();
  await first.getByLabel("Seed", { exact: true }).fill("x");
  await app.press("Run");
  await expect(first.getByLabel("Seed", { exact: true })).toBeFocused();
  await expect(page.getByText("Press Run to start")).toHaveCount(3);
  await first.getByRole("button", { name: "Remove this slot" }).click();
  await expect(first.locator("summary")).toContainText("population 8");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
});
