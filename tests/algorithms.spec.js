import { expect, scatteredJob, strippack, test } from "./support/fixtures.js";

const offered = (app) => app.field("Algorithm").locator("option").evaluateAll((options) => options.map((option) => option.value));

test("every algorithm of the catalog steps and says what it did", async ({ app, page }) => {
  await app.visit();
  const names = await offered(app);
  expect(names).toEqual(expect.arrayContaining(["swo", "spgal", "tabu", "aco", "random", "nfdh", "bfdh-star"]));
  for (const name of names) {
    await app.field("Algorithm").selectOption(name);
    await app.press("Step");
    await expect(page.getByTestId("steps"), name).toHaveText("1");
    await expect(page.getByTestId("narration"), name).toHaveText(/^(?!Press Run|This is).+\.$/);
  }
});

for (const algorithm of ["tabu", "aco", "swo", "spgal"]) {
  test(`${algorithm} gives the height of the command line, and draws its inner state`, async ({ app, page }) => {
    const job = scatteredJob(40, 61);
    await app.visit();
    await app.choose("job.csv", job);
    await expect(app.field("Strip width")).toHaveValue("61");
    await app.field("Algorithm").selectOption(algorithm);
    await page.locator(".limits input").nth(1).fill("8");
    await app.runToEnd();
    const native = JSON.parse(strippack(["solve", "-", "--algorithm", algorithm, "--steps", "8", "--json"], job));
    expect(JSON.parse((await app.download("Layout as JSON")).bytes).placements).toEqual(native.placements);
    await expect(page.getByTestId("state-curves").locator(".lines path").first()).toHaveAttribute("d", /L/);
  });
}

test("the guillotine rule narrows the offer, and the cuts are played in order", async ({ app, page }) => {
  await app.visit();
  await app.field("Job").selectOption("i");
  await app.field("Algorithm").selectOption("ga");
  await app.enter("Kerf", "0.5");
  await app.field("Guillotine cuts").check();
  await expect(page.getByRole("status").filter({ hasText: "cannot promise guillotine cuts" })).toContainText("You can use");
  expect(await offered(app)).not.toContain("ga");
  await app.press("Dismiss");
  await app.field("Algorithm").selectOption("bfdh");
  await app.runToEnd();

  const { cuts } = JSON.parse((await app.download("Layout as JSON")).bytes);
  await expect(page.getByTestId("scrubbed")).toHaveText(`Cut ${cuts.length} of ${cuts.length}`);
  const whole = await app.picture();
  await app.field("Cuts shown, in order").fill("1");
  await expect(page.getByTestId("cut")).toContainText(`at y ${cuts[0].position} to ${cuts[0].position + 0.5}`);
  expect(await app.picture()).not.toBe(whole);
  await app.press("Play the cuts");
  await expect(page.getByTestId("scrubbed")).toHaveText(/^Cut [3-9] of/);
});

test("layers are outlined, and the squeaky wheel's penalties colour the pieces", async ({ app, page }) => {
  await app.visit();
  await app.field("Algorithm").selectOption("spgal");
  await expect(page.getByText("Layer, % filled")).toBeVisible();

  await app.field("Algorithm").selectOption("swo");
  await app.enter("Iterations", "20");
  await app.runToEnd();
  await expect(page.getByText("Layer, % filled")).toBeHidden();
  await page.waitForTimeout(500);
  const shaded = await app.picture();
  await app.field("Colour by penalty").uncheck();
  await expect.poll(() => app.picture()).not.toBe(shaded);
});

test("the page names the bound that holds", async ({ app, page }) => {
  await app.visit();
  await expect(page.getByTestId("bound-reason")).toContainText(/area/i);
  await app.choose("wide.csv", "10,-999,\na,3,6\nb,4,7\nc,5,6\n");
  await expect(page.getByTestId("bound")).toHaveText("12");
  await expect(page.getByTestId("bound-reason")).toContainText("side by side");
});
