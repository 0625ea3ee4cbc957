import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { expect, test } from "./support/fixtures.js";

const built = (pattern) => readdirSync("dist").find((name) => pattern.test(name));
const half = (bytes) => bytes.subarray(0, bytes.length / 2);
const [FIRST, REST, WORKER] = [/^page-.*_bg\.wasm$/, /^page-.*_rest\.wasm$/, /^worker_bg\.wasm$/];

test("the first view, with its layout, takes at most 500 KB, and the rest comes behind it", async ({ app, page, host }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  for (const part of [REST, WORKER]) host.edits.set(built(part), (bytes) => released.then(() => bytes));
  await page.goto(host.url);
  await expect(page.getByTestId("layout")).toHaveAccessibleName(/50 pieces packed/);
  await expect(page.getByText("Loading the solver…")).toBeVisible();
  await expect(page.getByText("Offline ready")).toBeHidden();
  // The service worker fetches these for later use.
  const needed = [...host.served].filter(([name]) => !/^(library\/|licences\.txt|icon-512)/.test(name));
  expect(needed.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0)).toBeLessThanOrEqual(500_000);

  const first = await app.figure("height");
  await app.goTo("Learn");
  await expect(page.getByText("Loading…")).toBeVisible();
  release();
  await expect(page.getByTestId("lesson").first()).toBeVisible();
  await app.goTo("Solve");
  await app.reaches("still");
  expect(await app.figure("height")).toBe(first);
  await app.offlineReady();
});

test.describe("a first load that is cut off", () => {
  test.use({ expectedErrors: /WebAssembly|is not of release|404/ });

  for (const [where, part, message, wayOn] of [
    ["the first view", FIRST, "Strip Packer cannot run", "Reload"],
    ["the other pages", REST, "could not be loaded", "Reload"],
  ]) {
    test(`in ${where} says so, is not kept, and can be tried again`, async ({ app, page, host }) => {
      host.edits.set(built(part), half);
      await page.goto(`${host.url}#learn`);
      await expect(page.getByRole("alert")).toContainText(message);
      await expect(page.locator("html")).toHaveAttribute("data-offline", "unavailable");
      host.edits.clear();
      await app.press(wayOn);
      await expect(page.getByTestId("lesson").first()).toBeVisible();
      await app.offlineReady();
    });
  }

  test("keeps a link in the address, and says that a file was not taken", async ({ app, page, host }) => {
    host.edits.set(built(REST), () => null);
    await app.visit("#v1.abc");
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    expect(page.url()).toContain("#v1.abc");
    await app.press("Dismiss");
    await app.choose("job.txt", "2 @ 30 x 40");
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
  });
});
