import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

import { expect, scatteredJob, test } from "./support/fixtures.js";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Makes the host serve a later release, whose page has another title. */
function publishNextRelease(host) {
  const retitle = (page) => page.toString().replace("<title>Strip Packer", "<title>Next release");
  const page = readFileSync("dist/index.html");
  host.edits.set("index.html", retitle);
  host.edits.set("service-worker.js", (script) =>
    script.toString().replace(sha256(page), sha256(retitle(page))).replace(/"id":"\w+"/, '"id":"next"'),
  );
}

const checkForUpdate = (page) => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

test("after one visit it opens a file and solves with the server stopped", async ({ app, page, host }) => {
  await app.visit();
  await app.offlineReady();
  host.stop();
  await page.reload();
  await app.reaches("still");
  await app.choose("job.csv", scatteredJob(30, 47));
  await expect(app.field("Strip width")).toHaveValue("47");
  await app.enter("Steps", "30");
  await app.reaches("still");
  const first = await app.figure("height");
  await app.runToEnd();
  expect(await app.figure("height")).toBeLessThan(first);
});

test("a new release is offered, and comes only when asked for", async ({ app, page, host }) => {
  await app.visit();
  await app.offlineReady();
  publishNextRelease(host);
  await checkForUpdate(page);
  await expect(page.getByRole("button", { name: "Update and reload" })).toBeVisible();
  await page.reload();
  await expect(page).toHaveTitle("Strip Packer");

  await app.press("Update and reload");
  await expect(page).toHaveTitle("Next release");
  await app.offlineReady();
  expect(await page.evaluate(() => caches.keys())).toEqual([`strippack ${host.url} next`]);
});

test.describe(() => {
  test.use({ expectedErrors: /is not of release/ });

  test("files of two releases are never kept together", async ({ app, page, host }) => {
    host.edits.set("icon.svg", (icon) => `${icon} `);
    await app.visit();
    await expect(page.getByText("Not kept for offline use")).toBeVisible();

    host.edits.clear();
    await page.reload();
    await app.offlineReady();
  });
});
