// Nests 1,000 outlines in the built site, and times the first layout and Pause. Argument: the site's folder.

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const PARTS = 1000;
const PAUSES = 10;

function star(part) {
  const count = 8 + (part % 17);
  return Array.from({ length: count }, (_, at) => {
    const [angle, reach] = [(2 * Math.PI * at) / count, 0.7 + ((part * 31 + at * at * 17) % 30) / 100];
    return [Math.cos(angle) * reach * (15 + ((part * 37) % 45)), Math.sin(angle) * reach * (15 + ((part * 53) % 43))];
  });
}

const item = (id) => ({ id, demand: 1, allowed_orientations: [0, 90, 180, 270], shape: { type: "simple_polygon", data: star(id) } });
const job = { name: "stars", strip_height: 2000, items: Array.from({ length: PARTS }, (_, id) => item(id)) };

const host = await startHost(process.argv[2]);
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.goto(`${host.url}#instances`);
await page.getByText("Offline ready").waitFor();

const started = performance.now();
await page.getByTestId("file").setInputFiles({ name: "stars.json", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(job)) });
await page.getByTestId("summary").filter({ hasText: "1,000" }).waitFor();
await page.getByRole("link", { name: "Solve" }).click();
await page.getByTestId("height").filter({ hasText: /^\d{4}/ }).waitFor();
console.log(`${PARTS} outlines in the page: first layout ${((performance.now() - started) / 1000).toFixed(1)} s after opening the file`);

await page.getByLabel("Seconds").fill("600");
const waits = [];
for (let pause = 0; pause < PAUSES; pause++) {
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.waitForTimeout(1500);
  // Timed in the page, up to the last change of the steps, which is when the worker has really stopped.
  const wait = page.getByRole("button", { name: "Pause", exact: true }).evaluate(async (button) => {
    const clicked = performance.now();
    let changed = clicked;
    const observer = new MutationObserver(() => (changed = performance.now()));
    observer.observe(document.querySelector(".solve"), { attributeFilter: ["data-activity"] });
    observer.observe(document.querySelector("[data-testid=steps]"), { subtree: true, characterData: true, childList: true });
    button.click();
    await new Promise((resolve) => setTimeout(resolve, 1500));
    observer.disconnect();
    return changed - clicked;
  });
  waits.push(await wait);
}
console.log(`Pause took ${Math.round(Math.min(...waits))} to ${Math.round(Math.max(...waits))} ms in ${PAUSES} tries`);

await browser.close();
host.stop();
