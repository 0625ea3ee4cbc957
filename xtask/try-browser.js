// Fails unless a browser can be driven as the tests drive it: node xtask/try-browser.js Chromium|Firefox PROGRAM

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const SECONDS = 60;
const [name, program] = process.argv.slice(2);

async function launch() {
  if (name === "Firefox") {
    const { launch } = await import("puppeteer-core");
    return launch({ browser: "firefox", executablePath: program, timeout: SECONDS * 1000 });
  }
  const { chromium } = await import("@playwright/test");
  return chromium.launch({ executablePath: program || undefined, timeout: SECONDS * 1000 });
}

// Both drivers kill their browser when Node exits.
function fail(reason) {
  console.error(reason.trim().split("\n")[0]);
  process.exit(1);
}

// A snap has a temporary folder of its own, so it does not find this file.
const folder = mkdtempSync(join(tmpdir(), "strippack-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const file = join(folder, "page.html");
writeFileSync(file, "<title>driven</title>");

setTimeout(() => fail(`no answer within ${SECONDS} s`), SECONDS * 1000).unref();
try {
  const browser = await launch();
  const page = await browser.newPage();
  await page.goto(pathToFileURL(file).href);
  if ((await page.title()) !== "driven") fail("it does not see the tests' files");
  await browser.close();
} catch (error) {
  fail(error.message);
}
