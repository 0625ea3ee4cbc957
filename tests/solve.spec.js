import { expect, scatteredJob, strippack, test } from "./support/fixtures.js";

const curve = (page, chart, style) => page.getByTestId(chart).locator(`.lines .${style}`).getAttribute("d");

test("one click on Run improves the layout while the curves grow", async ({ app, page }) => {
  await app.visit();
  const look = async () => [await app.picture(), await curve(page, "height-curves", "first"), await curve(page, "state-curves", "second")];
  const [height, before] = [await app.figure("height"), await look()];
  expect(height).toBeGreaterThan(await app.figure("bound"));

  await app.press("Run");
  await expect.poll(() => app.figure("height")).toBeLessThan(height);
  await expect.poll(() => app.figure("steps")).toBeGreaterThan(5);
  (await look()).forEach((after, index) => expect(after).not.toEqual(before[index]));
  await expect(page.getByTestId("narration")).toContainText("Swaps tried");
});

test("Pause holds, Step makes one step, and Reset goes back", async ({ app, page }) => {
  await app.visit();
  await app.field("Algorithm").selectOption("ga");
  await app.field("First population").selectOption("random");
  await app.reaches("still");
  const first = await app.figure("height");
  await app.press("Run");
  await expect.poll(() => app.figure("steps")).toBeGreaterThan(1);
  await app.press("Pause");
  await app.reaches("still");
  const paused = await app.figure("steps");
  await page.waitForTimeout(500);
  expect(await app.figure("steps")).toBe(paused);

  await app.press("Step");
  await expect(page.getByTestId("steps")).toHaveText(String(paused + 1));
  await page.waitForTimeout(300);
  expect(await app.figure("steps")).toBe(paused + 1);

  await app.press("Reset");
  await expect(page.getByTestId("steps")).toHaveText("0");
  await expect(page.getByTestId("height")).toHaveText(String(first));
});

test("a skyline rule places one piece a step", async ({ app, page }) => {
  await app.visit();
  await app.field("Job").selectOption("h");
  await app.field("Algorithm").selectOption("ibf");
  await app.press("Step");
  await expect(page.getByTestId("narration")).toHaveText("Piece 2 filled the lowest gap from wall to wall.");
  await app.runToEnd();
  expect([await app.figure("height"), await app.figure("steps")]).toEqual([60, 10]);
  await expect(page.getByTestId("stop")).toContainText("has finished");
});

for (const [algorithm, steps, pieces] of [["ga", "Generations", 40], ["sa", "Levels", 40], ["ga", "Generations", 700]]) {
  test(`${algorithm} on ${pieces} pieces gives the layout of the command line`, async ({ app, page }) => {
    const job = scatteredJob(pieces, 61);
    await app.visit();
    await app.choose("job.csv", job);
    await expect(app.field("Strip width")).toHaveValue("61");
    await app.field("Algorithm").selectOption(algorithm);
    await app.field("Preset").selectOption("defaults");
    await app.field("Quarter turns").check();
    await app.enter("Seed", "4711");
    await app.enter(steps, "6");
    await app.runToEnd();

    const options = ["--algorithm", algorithm, "--rotate", "--seed", "4711", "--steps", "6", "--json"];
    const native = JSON.parse(strippack(["solve", "-", ...options], job));
    expect(await app.figure("height")).toBe(native.height);
    const table = page.getByRole("region", { name: "Placements" });
    for (const index of [0, 9, 19, 29, pieces - 1]) {
      await table.evaluate((frame, row) => frame.scrollTo(0, 34 * row), index);
      const { label, x, y, width, height, rotation } = native.placements[index];
      const cells = [index + 1, label, x, y, width, height, rotation ? "yes" : "no"];
      await expect(table.locator(`[aria-rowindex="${index + 2}"] td`)).toHaveText(cells.map(String));
    }
  });
}

test("the cooling preview follows its parameters, and the run stops at the lowest temperature", async ({ app, page }) => {
  await app.visit();
  await app.enter("Start temperature", "100");
  await app.enter("Cooling rate α", "0,5");
  await app.enter("Lowest temperature", "10");
  await expect(page.getByTestId("cooling-preview")).toHaveText("Cools from 100 to 12.5 in 4 levels");
  await app.runToEnd();
  await expect(page.getByTestId("stop")).toContainText("lowest temperature");
});

test("a bad value is explained in place", async ({ app, page }) => {
  await app.visit();
  await app.enter("Epoch length", "many");
  await expect(app.field("Epoch length")).toHaveAccessibleErrorMessage(/whole number from 1/);
  await app.enter("Strip width", "3");
  await expect(page.getByRole("alert")).toContainText("but the strip is 3 wide");
  await app.enter("Strip width", "120");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("the pointer and the keyboard name pieces, and zoom, pan and fit", async ({ app, page }) => {
  await app.visit();
  await app.field("Job").selectOption("h");
  await app.field("Algorithm").selectOption("ch");
  await expect(page.getByTestId("height")).toHaveText("40");
  await app.reaches("still");
  const [canvas, tip] = [page.getByTestId("layout"), page.getByTestId("piece-tip")];
  await canvas.press("ArrowRight");
  await expect(tip).toContainText("40 × 16");
  await canvas.blur();
  const fitted = await app.picture();

  await canvas.hover();
  await expect(tip).toContainText("24 × 24");
  await page.mouse.wheel(0, -600);
  await expect(canvas).toHaveClass("zoomed");
  const { x, y, width } = await canvas.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 20, { steps: 3 });
  await page.mouse.up();
  await canvas.hover();
  await expect(tip).toContainText("40 × 16");
  await app.press("Fit");
  await expect.poll(() => app.picture()).toBe(fitted);

});

test("a chart reads out the values under the pointer", async ({ app, page }) => {
  await app.visit();
  await app.runToEnd();
  await page.getByTestId("height-curves").hover();
  await expect(page.getByTestId("height-curves").locator(".tip")).toHaveText(/^Level \d+Best\d+Mean.*Bound100Drag/);
});

test("a bad file names its lines, and the job stays", async ({ app, page }) => {
  await app.visit();
  const [height, picture] = [await app.figure("height"), await app.picture()];
  await app.choose("bad.csv", "10,-999,\n1,6,7\n2,4,1O\n3,<b>x</b>,3\n");
  await expect(page.getByRole("alert")).toContainText(/Line 3.*1O.*Line 4.*<b>x<\/b>/s);
  expect([await app.figure("height"), await app.picture()]).toEqual([height, picture]);
});

test("everything is in view at 1366×768, and nothing overflows at 390 px", async ({ app, page }) => {
  await app.visit();
  for (const part of [app.field("Job"), app.field("Seed"), page.getByTestId("layout"), page.getByTestId("narration")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
