// Counts the layouts that auto tries in the built site with one worker and with two. Argument: the site's folder.

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const host = await startHost(process.argv[2]);
const browser = await chromium.launch(launchOptions);

async function layoutsTried(cores) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  await page.goto(host.url);
  await page.getByText("Offline ready").waitFor();
  await page.getByLabel("Job", { exact: true }).selectOption("mosaic-200");
  await page.getByLabel("Kerf").fill("0.1");
  await page.getByLabel("Algorithm", { exact: true }).selectOption("auto");
  await page.getByLabel("Seconds").fill("10");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  // Looking at the page meanwhile would take time from the workers.
  await page.waitForTimeout(10_000);
  await page.getByText("Stopped:").waitFor();
  const tried = await page.getByText("Layouts tried").locator("+ dd").textContent();
  await page.close();
  return Number(tried.replaceAll(",", ""));
}

const [one, two] = [await layoutsTried(1), await layoutsTried(2)];
console.log(`auto in the page, 10 s: ${one} layouts with one worker, ${two} with two: ${(two / one).toFixed(2)} times`);

await browser.close();
host.stop();
