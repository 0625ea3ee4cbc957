// Runs 10,000 pieces in the built site, and watches the main thread's tasks and the memory.
// Arguments: the site's folder, the minutes of each run, and the searches to run. It reads the memory from Linux's /proc.

import { readFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const PIECES = 10_000;
const READINGS = 10;

const [folder, minutes = "10", ...named] = process.argv.slice(2);
const rows = Array.from({ length: PIECES }, (_, row) => `p${row},${20 + ((row * 37) % 1601) / 4},${20 + ((row * 53) % 997) / 2}`);
const host = await startHost(folder);

/** Of the processes that hold the page and its workers. */
async function megabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const resident = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1000;
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(resident)));
}

for (const algorithm of named.length ? named : ["auto", "sa"]) {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(host.url);
  await page.getByText("Offline ready").waitFor();
  await page.getByTestId("file").setInputFiles({ name: "long.csv", mimeType: "text/plain", buffer: Buffer.from(["20000.1,-999,", ...rows].join("\n")) });
  await page.getByTestId("layout").and(page.getByLabel(/10,000 pieces/)).waitFor();
  await page.getByLabel("Algorithm").selectOption(algorithm);
  await page.getByLabel("Seconds").fill(String(minutes * 60 + 10));
  if (await page.getByLabel("Speed").isVisible()) await page.getByLabel("Speed").press("End");
  await page.locator(".solve[data-activity=still]").waitFor();

  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  });
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const memory = [];
  while (memory.length < READINGS) {
    await page.waitForTimeout((minutes * 60_000) / READINGS);
    memory.push(await megabytes(browser));
  }
  const [tasks, activity] = await page.evaluate(() => [window.tasks, document.querySelector(".solve").dataset.activity]);
  const longest = tasks.length ? Math.round(Math.max(...tasks)) : "under 50";
  console.log(`${algorithm}, ${PIECES} pieces, ${activity} after ${minutes} min: longest task ${longest} ms (${tasks.length} over 50); MB: ${memory.join(" ")}`);
  await browser.close();
}
host.stop();
