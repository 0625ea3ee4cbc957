import { readFileSync } from "node:fs";

import { App, CABINET_ROWS, expect, test } from "./support/fixtures.js";
import { dumpStorage, fillStorage } from "./support/storage.js";

// As release 1 wrote it. Every later release must open it, so it is never written anew.
const frozen = () => JSON.parse(readFileSync("tests/frozen/storage-1.json", "utf8"));
const idOf = (stored, name) => stored.stores.cards.find(([, card]) => card.name === name)[0];

function damaged(store, value) {
  const stored = frozen();
  stored.stores[store].find(([key]) => key === idOf(stored, "Cabinet"))[1] = value;
  return stored;
}

async function openJob(app, name) {
  await app.goTo("Instances");
  await app.press("My jobs");
  await app.myJobs().filter({ hasText: name }).getByRole("button").first().click();
}

test("what version 1 stored opens whole: jobs, layouts, settings and the study", async ({ app, page }) => {
  await fillStorage(app, frozen());
  await app.visit();
  await expect(app.field("Kerf")).toHaveValue("3");
  await expect(app.field("Seed")).toHaveValue("7");
  await expect(page.getByTestId("height")).toHaveText("2879");
  await app.goTo("Instances");
  await app.hasPieces(CABINET_ROWS);

  await openJob(app, "Frame");
  await expect(app.field("Name")).toHaveValue("Frame");
  await app.goTo("Solve");
  await expect(page.getByTestId("height")).toHaveText("60");

  await page.goto(`${app.host.url}#compare/study`);
  await expect(page.getByTestId("runs")).toHaveText("6 of 6 runs");
});

test("storage of a later version is refused by name, and left as it is", async ({ app, page }) => {
  await fillStorage(app, { ...frozen(), version: 2 });
  await app.visit();
  await expect(page.getByRole("alert")).toContainText("A newer release");
  await app.paste("2 @ 30 x 40");
  await expect(page.getByTestId("standing")).toHaveText("Not saved.");
  const { version, stores } = await dumpStorage(page);
  expect([version, stores]).toEqual([2, frozen().stores]);
});

test("a job that is corrupt in storage is reported and left, and the others open", async ({ app, page }) => {
  const stored = damaged("projects", { bytes: '{"format": "strippack-project", "vers' });
  await fillStorage(app, stored);
  await app.visit();
  await expect(page.getByRole("alert")).toContainText("The saved job could not be opened");
  expect((await dumpStorage(page)).stores).toEqual(stored.stores);
  await openJob(app, "Frame");
  await expect(app.field("Name")).toHaveValue("Frame");
});

for (const value of [-5, null]) {
  test(`a job that storage has replaced by ${value} is reported`, async ({ app, page }) => {
    await fillStorage(app, damaged("projects", value));
    await app.visit();
    await expect(page.getByRole("alert")).toContainText("The saved job could not be opened");
  });
}

test("a job whose entry in the list is corrupt is still listed, and opens", async ({ app }) => {
  await fillStorage(app, { ...damaged("cards", "?"), local: {} });
  await app.visit();
  await openJob(app, "Recovered job");
  await app.hasPieces(CABINET_ROWS);
  await app.enter("Kerf", "4");
  await expect(app.myJobs()).toHaveText([/^Cabinet/, /^Frame/]);
});

test("a study that is corrupt in storage is reported, and a new one runs", async ({ app, page }) => {
  const stored = frozen();
  stored.stores.study.find(([key]) => key === "head")[1].study = "{";
  await fillStorage(app, stored);
  await page.goto(`${app.host.url}#compare/study`);
  await expect(page.getByRole("alert")).toContainText("The stored study could not be opened");
  await app.enter("Layouts", "20");
  await app.press("Run");
  await expect(page.getByTestId("runs")).toHaveText("108 of 108 runs");
});

test("a tab that is closed during a save warns first, and leaves the last save whole", async ({ app, page, context, host }) => {
  await fillStorage(app, frozen());
  await app.visit();
  await app.goTo("Instances");
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    // A transaction stays open for as long as it is given requests.
    IDBObjectStore.prototype.put = function (...values) {
      const hold = () => (this.get("").onsuccess = hold);
      window.isSaving = Boolean(hold());
      return put.apply(this, values);
    };
  });
  await app.enter("Name", "Half saved");
  await page.waitForFunction(() => window.isSaving);
  const [warning] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe("beforeunload");
  await Promise.all([page.waitForEvent("close"), warning.accept()]);

  const next = new App(await context.newPage(), host);
  await next.page.goto(`${host.url}#instances`);
  await next.hasPieces(CABINET_ROWS);
  await expect(next.field("Name")).toHaveValue("Cabinet");
});
