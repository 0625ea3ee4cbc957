// Times the decoder in Chromium and natively, in turns. Arguments: wasm-bindgen's folder, the native benchmark.

import { execFileSync } from "node:child_process";

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const [folder, native] = process.argv.slice(2);
const host = await startHost(folder);
host.edits.set("index.html", () => "<!doctype html>");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.goto(host.url);

for (const pieces of [50, 200, 1310, 13_100, 131_000]) {
  const inWasm = await page.evaluate(async (count) => {
    const module = await import("./strippack_speed.js");
    await module.default();
    return module.decode_microseconds(count, true);
  }, pieces);
  const natively = Number(execFileSync(native, ["decoder", "--pieces", String(pieces)]));
  console.log(`${pieces} pieces in Chromium: ${inWasm.toFixed(1)} µs a layout, ${Math.round((100 * natively) / inWasm)}% of native speed`);
}

await browser.close();
host.stop();
