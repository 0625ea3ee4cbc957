// Opens a cut list of 200,000 rows in the built site, and watches for tasks that keep input waiting.
// Argument: the site's folder.

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const ROWS = 200_000;

const host = await startHost(process.argv[2]);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${host.url}#instances`);
await page.getByText("Offline ready").waitFor();

await page.evaluate((count) => {
  const rows = Array.from({ length: count }, (_, row) => `Part ${row},${20 + ((row * 37) % 1601) / 4},${20 + ((row * 53) % 997) / 2},1`);
  const files = new DataTransfer();
  files.items.add(new File([`Label,Width,Length,Quantity\n${rows.join("\n")}`], "large.csv"));
  window.large = files.files;
}, ROWS);
await page.evaluate(() => {
  window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
});

/** Reports how long `start` takes to make `text` appear, and the longest that the page kept input waiting. */
async function measure(name, start, testId, text) {
  const started = performance.now();
  await start();
  await page.waitForFunction(
    ([id, pattern]) => new RegExp(pattern).test(document.querySelector(`[data-testid=${id}]`)?.textContent),
    [testId, text],
    { polling: 20, timeout: 120_000 },
  );
  const seconds = (performance.now() - started) / 1000;
  await page.waitForTimeout(1000);
  const longest = await page.evaluate(() => [window.longestTask, (window.longestTask = 0)][0]);
  console.log(`${name}: ${seconds.toFixed(1)} s; longest wait for input ${longest ? Math.round(longest) : "under 50"} ms`);
}

const open = () =>
  page.getByTestId("file").evaluate((input) => {
    input.files = window.large;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
const setWidth = async () => {
  await page.getByLabel("Strip width").fill("20000");
  await page.keyboard.press("Enter");
};
const run = async () => {
  await page.getByRole("link", { name: "Solve" }).click();
  await page.getByRole("button", { name: "Run", exact: true }).click();
};
await measure(`${ROWS} rows read and shown`, open, "summary", "200,000");
await measure("width set, first layout", setWidth, "summary", "Lower bound\\d");
await measure("first step of a run", run, "steps", "^[1-9]");

await browser.close();
host.stop();
