import { App, expect, scatteredJob, test } from "./support/fixtures.js";

const MARKUP = "<img src=x onerror=alert(1)>";

test("every export is a file of its kind, and labels stay text", async ({ app, page }) => {
  await app.visit();
  await app.paste(`Label\tWidth\tLength\tQty\n${MARKUP}\t600\t400\t3\n=1+1\t450\t700\t4\nRail\t97\t613\t9\nTop\t331\t217\t7\n`);
  await expect(app.field("Strip width")).toHaveValue("");
  await app.enter("Strip width", "1220");
  await app.goTo("Solve");
  await app.field("Algorithm").selectOption("ga");
  await app.enter("Generations", "2");
  await app.runToEnd();
  // The table holds only the rows that are in view.
  const placements = page.getByRole("region", { name: "Placements" });
  const labels = new Map();
  await expect(async () => {
    const shown = await placements.evaluate((table) => {
      table.scrollBy(0, 50);
      return [...table.querySelectorAll("tr[aria-rowindex]")].map((row) => [row.ariaRowIndex, row.cells[1].textContent]);
    });
    shown.forEach(([row, label]) => labels.set(row, label));
    expect(labels.size).toBe(23);
  }).toPass({ intervals: [20] });
  expect([...labels.values()].filter((label) => label === MARKUP)).toHaveLength(3);

  const text = async (label) => (await app.download(label)).bytes.toString("latin1");
  const svg = await page.evaluate((source) => {
    const drawing = new DOMParser().parseFromString(source, "image/svg+xml");
    return { text: drawing.documentElement.textContent, foreign: drawing.querySelectorAll("img, parsererror").length };
  }, await text("SVG at true scale"));
  expect(svg).toEqual({ text: expect.stringContaining(MARKUP), foreign: 0 });
  expect(await text("DXF at true scale")).toMatch(/ENTITIES.*EOF\s*$/s);
  expect(await text("PNG picture")).toMatch(/^\x89PNG/);
  expect(await text("Curves as CSV")).toMatch(/best/i);
  for (const table of ["Layout as CSV", "Cut list as CSV"]) {
    expect(await text(table)).toContain("'=1+1");
  }
  expect(await text("Instance as packR CSV")).toMatch(/^1220,-999,NA\s+1,400,600\s/);

  await page.getByText("Export", { exact: true }).click();
  await app.press("On A4");
  const sheet = page.frameLocator("#print-frame");
  await expect(sheet.locator("body")).toContainText(MARKUP);
  await expect(sheet.locator("body")).toContainText(String(await app.figure("height")));
  await expect(sheet.locator("img")).toHaveCount(0);
});

for (const [limit, value] of [["Generations", "12"], ["Seconds", "0.3"]]) {
  test(`a link replays a run that was limited by ${limit.toLowerCase()}`, async ({ app, browser, host }) => {
    await app.visit();
    await app.choose("job.csv", scatteredJob(40, 61));
    await expect(app.field("Strip width")).toHaveValue("61");
    await app.field("Algorithm").selectOption("ga");
    await app.enter("Kerf", "0.25");
    await app.enter("Seed", "77");
    await app.enter(limit, value);
    await app.runToEnd();
    await app.press("Share");

    const other = new App(await browser.newPage(), host);
    await other.page.goto(await app.field("Link").inputValue());
    await other.field("Speed").press("End");
    await other.reaches("ended");
    await app.press("Dismiss");
    expect((await other.download("Layout as CSV")).bytes).toEqual((await app.download("Layout as CSV")).bytes);
    await other.page.close();
  });
}

test("a job too large for a link, and a link that is cut short, are explained", async ({ app, page }) => {
  await app.visit();
  await app.press("Share");
  const link = await app.field("Link").inputValue();
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("The link could not be opened");

  await app.choose("large.csv", scatteredJob(9000, 61));
  await expect(app.field("Strip width")).toHaveValue("61");
  await app.press("Share");
  await expect(page.getByRole("alert")).toContainText(/There is no link.*project file/s);
});
