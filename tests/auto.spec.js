import { expect, scatteredJob, strippack, test } from "./support/fixtures.js";

const rows = (app) => app.page.getByRole("region", { name: "Improvements" }).locator("tbody tr");

async function bring(app, job, width) {
  await app.page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  await app.visit();
  await app.choose("job.csv", job);
  await expect(app.field("Strip width")).toHaveValue(width);
  await expect(app.field("Algorithm")).toHaveValue("auto");
}

test("a job that is brought runs on every core, and each improvement names its method", async ({ app, page }) => {
  await bring(app, scatteredJob(150, 61), "61");
  await app.enter("Seconds", "1000");
  await app.press("Run");
  await expect(page.getByText("Found by, on 3 cores")).toBeVisible();
  await expect(rows(app).first()).toContainText(/search|repacking|tree|first/);
  await expect.poll(() => page.workers().length).toBe(4);
  await app.press("Pause");
  await app.reaches("still");
  await expect(rows(app).first().locator("td").last()).toHaveText(await page.getByTestId("height").textContent());
  await expect(page.getByTestId("bound-reason")).toContainText(/At most [\d.]+ more can be saved/);
});

test("with a limit on steps it works alone, and gives the command line's layout", async ({ app, page }) => {
  const job = scatteredJob(60, 61);
  await bring(app, job, "61");
  await app.enter("Steps", "300");
  await app.press("Run");
  await app.reaches("ended");
  await expect(page.getByText("Found by, on 1 core")).toBeVisible();
  const inPage = JSON.parse((await app.download("Layout as JSON")).bytes);
  expect(inPage.placements).toEqual(JSON.parse(strippack(["solve", "-", "--steps", "300", "--json"], job)).placements);
});

test("a small job is proved optimal above its first bound", async ({ app, page }) => {
  await bring(app, "10,-999,\na,7,3\nb,7,3\nc,2,8\nd,2,8\ne,2,10\nf,4,5\ng,4,5\nh,9,2\ni,3,6\n", "10");
  await app.reaches("still");
  await expect(page.getByTestId("bound-reason")).not.toContainText("xact search");
  await app.press("Run");
  await app.reaches("ended");
  await expect(page.locator(".verdict")).toHaveText("Optimal");
  await expect(page.getByTestId("bound-reason")).toContainText("xact search");
});
