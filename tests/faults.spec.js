import { readdirSync } from "node:fs";

import { expect, test } from "./support/fixtures.js";

test.use({ serviceWorkers: "block", expectedErrors: /404|integrity|wasm|WebAssembly|fetch|the worker broke/i });

const built = (pattern) => readdirSync("dist").find((name) => pattern.test(name));

for (const [part, pattern] of [["Wasm", /^page-.*\.wasm$/], ["script", /^page-.*\.js$/]]) {
  test(`a page whose ${part} does not load says so, and can be reloaded`, async ({ app, page, host }) => {
    host.edits.set(built(pattern), () => null);
    await page.goto(host.url);
    await expect(page.getByRole("alert")).toContainText("Strip Packer cannot run");
    host.edits.clear();
    await app.press("Fetch a fresh copy");
    await app.reaches("still");
  });
}

test("a worker that does not load can be started again", async ({ app, page, host }) => {
  host.edits.set("worker_bg.wasm", () => null);
  await page.goto(host.url);
  await expect(page.getByRole("alert")).toContainText("The solver has stopped working");
  host.edits.clear();
  await app.press("Start the solver again");
  await expect(page.getByTestId("height")).toHaveText(/\d/);
});

for (const [how, die, cause] of [
  ["throws", () => void setTimeout(() => reportError(new Error("the worker broke"))), "the worker broke"],
  ["vanishes", () => void setTimeout(() => self.close()), "no longer answers"],
]) {
  test(`a worker that ${how} during a run leaves the best layout and a way on`, async ({ app, page }) => {
    test.slow();
    await app.visit();
    await app.press("Run");
    await expect.poll(() => app.figure("steps")).toBeGreaterThan(2);
    await page.workers()[0].evaluate(die);
    await expect(page.getByRole("alert")).toContainText(cause, { timeout: 60_000 });
    expect(await app.figure("height")).toBeGreaterThanOrEqual(100);

    await app.press("Start the solver again");
    await app.runToEnd();
  });
}

test("a page does not talk to a worker of another build", async ({ app, page, host }) => {
  await app.visit();
  const build = new URL(page.workers()[0].url()).search.slice(1);
  host.edits.set("worker_bg.wasm", (wasm) => Buffer.from(wasm).fill("0", wasm.indexOf(build), wasm.indexOf(build) + build.length));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("newer release");
});
