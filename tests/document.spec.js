// One of each way in which work could be lost, or settings could leak. The native tests of strippack-document have the rest.
import { App, expect, test } from "./support/fixtures.js";

const PROVABLE = "9 @ 560 x 720\n6 @ 764 x 540\n3 @ 800 x 560";

async function typeJob(app, lines, width) {
  await app.visit();
  await app.paste(lines);
  await expect(app.field("Name")).toHaveValue("Pasted list");
  await app.enter("Strip width", width);
}

async function pack(app) {
  await app.goTo("Pack it");
  await app.reaches("ended");
  return app.figure("height");
}

const verdict = (app) => app.page.locator(".verdict");

test("each material of a list is a job, and a new reading keeps the changes to its table", async ({ app, page }) => {
  await app.visit();
  await app.choose("shop.csv", "Label,Width,Length,Qty,Material,Enabled\nTop,600,400,1,Oak,yes\nSpare,90,90,1,Oak,no\nBack,500,300,2,Birch,yes\n");
  await app.field("Material").selectOption({ label: "Oak" });
  await app.hasPieces(["Top|600|400|1"]);
  await app.enter("Strip width", "1220");
  await app.enter("Quantity of piece 1", "3");
  await app.field("Include rows that are off").check();
  await app.hasPieces(["Top|600|400|3", "Spare|90|90|1"]);

  await app.field("Material").selectOption({ label: "Birch" });
  await app.hasPieces(["Back|500|300|2"]);
  await app.press("My jobs");
  await expect(app.myJobs()).toHaveText([/^shop, Birch/, /^shop, Oak/]);
  await app.field("Material").selectOption({ label: "Oak" });
  await app.hasPieces(["Top|600|400|3", "Spare|90|90|1"]);
  await expect(page.getByRole("alert")).toBeHidden();
});

test("another unit shows the same layout, and Pack it works straight after typing the width", async ({ app, page }) => {
  await app.visit();
  await app.paste("4 @ 600 x 400 mm");
  await app.hasPieces(["|600|400|4"]);
  await app.field("Strip width").fill("1200");
  expect(await pack(app)).toBe(800);
  await app.field("Unit").selectOption("in");
  await expect(page.getByTestId("height")).toHaveText("31.4961");
  await expect(verdict(app)).toHaveText("Optimal");
  await app.goTo("Instances");
  await app.hasPieces(["|23.622|15.748|4"]);
  await app.field("Unit").selectOption("mm");
  await app.hasPieces(["|600|400|4"]);
});

test("a unit that is typed into a job without one is asked about", async ({ app, page }) => {
  await typeJob(app, "2 @ 23.5 x 11", "48");
  const question = page.getByRole("alertdialog");
  await app.enter("Kerf", "3 mm");
  await question.getByRole("button", { name: "Cancel" }).click();
  await expect(app.field("Unit")).toHaveValue("");
  await app.goTo("Pack it");
  await expect(app.field("Kerf")).toBeFocused();
  await app.enter("Kerf", "3mm");
  await question.getByRole("button", { name: "in", exact: true }).click();
  await expect(app.field("Kerf")).toHaveValue("0.1181");
  await app.hasPieces(["|23.5|11|2"]);
});

test("a proof stays with its job, an edit sets it aside with a way back, and a link carries it as a claim", async ({ app, page, browser, host }) => {
  await typeJob(app, PROVABLE, "1220");
  const height = await pack(app);
  await app.goTo("Instances");
  await app.enter("Name", "Doors");
  await app.saved();
  await page.reload();
  await app.goTo("Solve");
  await expect(verdict(app)).toHaveText("Optimal");
  await app.enter("Kerf", "3");
  await app.press("Bring it back");
  await expect(verdict(app)).toHaveText("Optimal");

  await app.press("Share");
  await expect(page.getByText("this very layout")).toBeVisible();
  const other = new App(await browser.newPage(), host);
  await other.page.goto(await app.field("Link").inputValue());
  await expect(verdict(other)).toHaveText("Claimed optimal");
  expect(await other.figure("height")).toBe(height);
  await other.enter("Kerf", "2");
  await other.goTo("Instances");
  await other.saved();
  await other.page.reload();
  await expect(other.field("Kerf")).toHaveValue("2");
  await other.page.close();

  await app.enter("Margin", "5");
  await expect(app.field("Link")).toBeHidden();
});

test("a layout file keeps its positions, and a faulty one is shown with its faults", async ({ app, page }) => {
  const file = (x) => {
    const placements = [0, x].map((left) => ({ item: 0, x: left, y: 2, width: 4, height: 3 }));
    return JSON.stringify({ format: "strippack-layout", version: 1, width: 10, height: 5, placements });
  };
  await app.visit();
  await app.choose("sound.json", file(5));
  await expect(page.getByTestId("narration")).toContainText("came from a file");
  expect(await app.figure("height")).toBe(5);
  await app.choose("faulty.json", file(3));
  await expect(page.getByRole("alert")).toContainText(/not valid.*at \(3, 2\) overlap/s);
  await expect(page.getByTestId("layout")).toHaveAccessibleName(/2 pieces/);
  await app.runToEnd();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("Step is the opposite of Back, and a new run is drawn over the last one's curve", async ({ app, page }) => {
  await app.visit();
  await app.runToEnd();
  const curve = (style) => page.getByTestId("height-curves").locator(`.lines .${style}`);
  const [steps, drawn] = [await app.figure("steps"), await curve("first").getAttribute("d")];
  await app.press("Back");
  const once = await app.field("History").inputValue();
  await expect(page.getByTestId("steps")).toHaveText(once);
  await app.press("Back");
  await app.press("Step");
  await expect(app.field("History")).toHaveValue(once);
  await app.press("Step");
  await expect(page.getByRole("button", { name: "Step", exact: true })).toBeDisabled();
  expect([await app.figure("steps"), await curve("first").getAttribute("d")]).toEqual([steps, drawn]);
  await app.press("Reset");
  await expect(curve("faint")).toHaveAttribute("d", /^M/);
});

test("pieces placed by hand are there after another view and after a reload", async ({ app, page }) => {
  await app.visit();
  await app.field("Job").selectOption("h");
  await expect(app.field("Strip width")).toHaveValue("40");
  await app.press("Pack it yourself");
  const waiting = page.getByRole("list", { name: "Waiting pieces" }).getByRole("button");
  await waiting.first().press("Enter");
  await page.keyboard.press("Enter");
  await app.press("Layout");
  await app.press("Pack it yourself");
  await expect(waiting).toHaveCount(9);
  await expect.poll(() => page.evaluate(() => window.dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(true);
  await page.reload();
  await expect(waiting).toHaveCount(9);
  await app.press("Start again");
  await app.press("Bring it back");
  await expect(waiting).toHaveCount(9);
});

test("a cell that is still being typed, and a list that is not yet read, outlast the browser's Back", async ({ app, page }) => {
  await typeJob(app, "2 @ 30 x 40", "100");
  await app.field("List of pieces").fill("1 @ 5 x");
  await app.field("Quantity of piece 1").fill("5");
  await page.goBack();
  await expect(page.getByTestId("layout")).toBeVisible();
  await page.goForward();
  await app.hasPieces(["|30|40|5"]);
  await expect(app.field("List of pieces")).toHaveValue("1 @ 5 x");
});

test("a replay's limit stays with its run, and the algorithm stays when the job changes under Inside", async ({ app, page }) => {
  await app.visit();
  await app.press("Inside");
  await app.field("Job").selectOption("i");
  await expect(page.getByTestId("position")).toContainText("Level");
  await expect(app.field("Algorithm")).toHaveValue("sa");

  await app.goTo("Compare");
  await app.enter("Seconds", "0.1");
  await app.press("Run");
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeVisible();
  await page.getByRole("button", { name: "Open in Solve" }).first().click();
  await expect(page.getByTestId("replay")).toContainText("Replays a run of");
  await app.paste(PROVABLE);
  await expect(app.field("Name")).toHaveValue("Pasted list");
  await app.enter("Strip width", "1220");
  await pack(app);
  await expect(verdict(app)).toHaveText("Optimal");
});

test("a double click does one thing, and a deleted job can be brought back", async ({ app, page }) => {
  const twice = (name) => page.getByRole("button", { name, exact: true }).first().dblclick();
  await typeJob(app, "1 @ 5 x 5 First", "50");
  await app.field("List of pieces").fill("1 @ 1 x 1 A\n1 @ 2 x 2 B\n1 @ 3 x 3 C");
  await twice("Make a new job");
  await app.hasPieces(["A|1|1|1", "B|2|2|1", "C|3|3|1"]);
  await twice("Remove piece 1");
  await app.hasPieces(["B|2|2|1", "C|3|3|1"]);
  await app.saved();
  await app.press("My jobs");
  await expect(app.myJobs()).toHaveText([/2 pieces/, /1 piece/]);

  await twice("Delete Pasted list");
  await expect(page.getByTestId("standing")).toHaveText("Deleted from My jobs.");
  await expect(app.myJobs()).toHaveText([/1 piece/]);
  await page.reload();
  await app.press("My jobs");
  await page.getByText("Recently deleted").click();
  await app.press("Restore");
  await expect(app.myJobs()).toHaveText([/2 pieces/, /1 piece/]);
});

test("a part that is removed takes its field's error with it, and nothing is generated from a bad field", async ({ app, page }) => {
  await app.visit();
  await app.field("Job").selectOption("tiles");
  await app.goTo("Instances");
  const quantity = page.getByRole("listitem", { name: "Part 1", exact: true }).getByLabel("Quantity");
  await quantity.fill("many");
  await quantity.blur();
  await expect(quantity).toHaveAttribute("aria-invalid", "true");
  await app.press("Remove part 1");
  await expect(quantity).toHaveAttribute("aria-invalid", "false");

  await app.press("Generate");
  await app.enter("Seed", "x");
  await app.press("Generate the job");
  await expect(app.field("Seed")).toBeFocused();
});

test.describe(() => {
  test.use({ serviceWorkers: "block" });

  test("with storage full, another job is opened only after a question", async ({ app, page, host }) => {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize: 1 });
    await typeJob(app, "2 @ 30 x 40", "100");
    await app.press("Examples");
    const example = page.getByRole("button", { name: /^Thesis/ }).first();
    await example.click();
    await expect(page.getByRole("alertdialog")).toContainText("“Pasted list” is not saved");
    await page.keyboard.press("Escape");
    await app.hasPieces(["|30|40|2"]);
    await example.click();
    const [file] = await Promise.all([page.waitForEvent("download"), app.press("Download it, and go on")]);
    expect(file.suggestedFilename()).toBe("Pasted list.project.json");
    await expect(app.field("Name")).toHaveValue(/^Thesis/);
  });
});
