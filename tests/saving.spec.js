import { writeFileSync } from "node:fs";

import { App, CABINET, CABINET_ROWS, expect, strippack, test } from "./support/fixtures.js";

async function bringCabinet(app) {
  await app.visit();
  await app.paste(CABINET);
  await app.hasPieces(CABINET_ROWS);
  await app.enter("Strip width", "1220");
}

test("a pasted list is solved, downloaded and checked, and is there after a reload", async ({ app, page }, info) => {
  await bringCabinet(app);
  await app.enter("Kerf", "3.2");
  await app.enter("Name", "Cabinet");
  await app.goTo("Solve");
  await app.enter("Seconds", "0.5");
  await app.runToEnd();
  const [height, layout] = [await app.figure("height"), await app.download("Layout as JSON")];
  expect([layout.name, JSON.parse(layout.bytes).height]).toEqual(["Cabinet.json", height]);

  const list = info.outputPath("cabinet.tsv");
  writeFileSync(list, CABINET);
  const check = (kerf) => strippack(["check", list, layout.path, "--width", "1220", "--kerf", kerf]);
  expect(check("3.2")).toContain(String(height));
  expect(() => check("30")).toThrow(expect.objectContaining({ status: 1 }));

  await app.goTo("Instances");
  await app.saved();
  await page.reload();
  await app.hasPieces(CABINET_ROWS);
  await expect(app.field("Kerf")).toHaveValue("3.2");
  await app.press("My jobs");
  await expect(app.myJobs()).toHaveText([new RegExp(`^Cabinet14 pieces, height ${height} mm`)]);
  await app.goTo("Solve");
  await expect(page.getByTestId("narration")).toContainText("best layout found for this job");
  expect(JSON.parse((await app.download("Layout as JSON")).bytes).placements).toEqual(JSON.parse(layout.bytes).placements);
});

test("a project file carries a job and its layout to another browser", async ({ app, browser, host }) => {
  await bringCabinet(app);
  await app.field("Piece 2 may turn").uncheck();
  await app.goTo("Solve");
  await app.field("Algorithm").selectOption("nfdh");
  await app.runToEnd();
  const project = await app.download("Project file");

  const other = new App(await browser.newPage(), host);
  await other.visit();
  await other.choose(project.name, project.bytes);
  await expect(other.field("Algorithm")).toHaveValue("nfdh");
  await expect(other.page.getByTestId("height")).toHaveText(String(await app.figure("height")));
  await other.goTo("Instances");
  await other.hasPieces(CABINET_ROWS);
  await expect(other.field("Piece 2 may turn")).not.toBeChecked();
  await other.page.close();
});

test("two tabs that change one job both keep their work, and one version can be deleted", async ({ app, context, host }) => {
  await bringCabinet(app);
  await app.saved();
  const other = new App(await context.newPage(), host);
  await other.page.goto(`${host.url}#instances`);
  await other.hasPieces(CABINET_ROWS);
  await other.enter("Name", "From the second tab");
  await other.saved();
  await other.press("My jobs");

  await app.enter("Name", "From the first tab");
  await expect(app.page.getByText("Another tab has changed this job")).toBeVisible();
  await expect(other.myJobs()).toHaveText([/^From the first tab/, /^From the second tab/]);
  await other.page.reload();
  await expect(other.field("Name")).toHaveValue("From the second tab");

  await app.press("My jobs");
  await app.press("Delete From the second tab");
  await expect(app.myJobs()).toHaveText([/^From the first tab/]);
  await expect(other.page.getByTestId("standing")).toHaveText("Deleted from My jobs.");
});

test("a save that is under way does not bring back a deleted job", async ({ app, page }) => {
  await bringCabinet(app);
  await app.enter("Name", "Cabinet");
  await app.saved();
  await app.press("My jobs");
  // A worker writes the project file, so a save waits for as long as its question is held.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.held = [];
    Worker.prototype.postMessage = function (...values) {
      window.held.push(() => post.apply(this, values));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of window.held) send();
    };
  });
  await app.enter("Name", "Half saved");
  await page.waitForFunction(() => window.held.length > 0);
  await app.press("Delete Cabinet");
  await expect(app.myJobs()).toHaveCount(0);
  await page.evaluate(() => window.release());

  await expect(page.getByTestId("standing")).toHaveText("Deleted from My jobs.");
  await app.enter("Name", "Begun again");
  await expect(app.myJobs()).toHaveText([/^Begun again/]);
});

for (const [state, cause, prepare] of [
  [
    "denied",
    "denies this page any storage",
    (page) =>
      page.addInitScript(() => {
        const deny = () => {
          throw new DOMException("denied", "SecurityError");
        };
        IDBFactory.prototype.open = deny;
        for (const store of ["localStorage", "sessionStorage"]) Object.defineProperty(window, store, { get: deny });
      }),
  ],
  [
    "full",
    "storage is full",
    async (page, host) => {
      const devTools = await page.context().newCDPSession(page);
      await devTools.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize: 1 });
    },
  ],
]) {
  test.describe(() => {
    test.use({ serviceWorkers: "block" });

    test(`when storage is ${state}, the page says so and goes on working`, async ({ app, page, host }) => {
      await prepare(page, host);
      await bringCabinet(app);
      await expect(page.getByRole("alert").filter({ hasText: "This job is not saved" })).toContainText(cause);
      await expect(page.getByTestId("standing")).toHaveText("Not saved.");
      expect(JSON.parse((await app.download("Project file")).bytes)).toHaveProperty("format", "strippack-project");
    });
  });
}

test("a save that the browser aborts is reported, and the next one works", async ({ app, page }) => {
  await page.addInitScript(() => {
    const put = IDBObjectStore.prototype.put;
    window.aborting = true;
    IDBObjectStore.prototype.put = function (...values) {
      if (window.aborting && this.name === "cards") queueMicrotask(() => this.transaction.abort());
      return put.apply(this, values);
    };
  });
  await bringCabinet(app);
  await expect(page.getByTestId("standing")).toHaveText("Not saved.");
  await page.evaluate(() => (window.aborting = false));
  await app.enter("Kerf", "4");
  await app.saved();
});
