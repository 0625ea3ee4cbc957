import { existsSync, readFileSync, writeFileSync } from "node:fs";

// Playwright drives only its own build of Firefox, which no package registry has.
import puppeteer from "puppeteer-core";

import { CABINET, expect, strippack, test } from "./support/fixtures.js";

test("in Firefox, a cut list is solved offline, downloaded and checked, and is there after a reload", async ({ host }, info) => {
  const [list, layout] = [info.outputPath("cabinet.tsv"), info.outputPath("cabinet.json")];
  writeFileSync(list, CABINET);
  const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": info.outputDir };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.setViewport({ width: 1366, height: 768 });
    const shows = (text) => page.locator(`::-p-text(${text})`).wait();
    const control = (role, name) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);
    const enter = async (name, text) => {
      await control("textbox", name).fill(text);
      await page.keyboard.press("Tab");
    };

    await page.goto(`${host.url}#instances`);
    await shows("Offline ready");
    host.stop();
    await page.reload();
    await (await page.waitForSelector("[data-testid=file]")).uploadFile(list);
    await page.locator("[data-testid=summary]").filter((summary) => summary.textContent.includes("Pieces14")).wait();
    await enter("Strip width", "1220");
    await enter("Kerf", "3.2");
    await control("link", "Solve").click();
    await enter("Seconds", "0.5");
    await control("button", "Run").click();
    await page.waitForSelector(".solve[data-activity=ended]");
    const height = await page.$eval("[data-testid=height]", (figure) => figure.textContent);

    await page.locator("summary::-p-text(Export)").click();
    await control("button", "Layout as JSON").click();
    await expect.poll(() => existsSync(layout) && readFileSync(layout, "utf8").trimEnd().endsWith("}")).toBe(true);
    expect(strippack(["check", list, layout, "--width", "1220", "--kerf", "3.2"])).toContain(height);

    await control("link", "Instances").click();
    await shows("Saved in this browser.");
    await page.reload();
    await control("button", "My jobs").click();
    await shows(`14 pieces, height ${height} mm`);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
