// Times the decoder and auto in Chromium and natively, in turns. Arguments: wasm-bindgen's folder, the native benchmark.

import { execFileSync } from "node:child_process";

import { chromium } from "@playwright/test";

import { launchOptions } from "../../../tests/support/browser.js";
import { startHost } from "../../../tests/support/host.js";

const ROUNDS = 5;

const [folder, native] = process.argv.slice(2);
const host = await startHost(folder);
host.edits.set("index.html", () => "<!doctype html>");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
await page.goto(host.url);

async function compare(name, [exported, ...values], words) {
  let [inWasm, natively] = [Infinity, Infinity];
  // Other work on the machine only ever adds time, so the fastest round counts.
  for (let round = 0; round < ROUNDS; round++) {
    const measured = await page.evaluate(
      async ([name, values]) => {
        const module = await import("./strippack_speed.js");
        await module.default();
        return module[name](...values);
      },
      [exported, values],
    );
    inWasm = Math.min(inWasm, measured);
    natively = Math.min(natively, Number(execFileSync(native, words.map(String))));
  }
  console.log(`${name} in Chromium: ${inWasm.toFixed(1)} µs a layout, ${Math.round((100 * natively) / inWasm)}% of native speed`);
}

for (const pieces of [50, 200, 1310, 13_100, 131_000]) {
  await compare(`Decoder, ${pieces} pieces,`, ["decode_microseconds", pieces, true], ["decoder", "--pieces", pieces]);
}
for (const pieces of [50, 200, 1310]) {
  await compare(`auto, ${pieces} pieces,`, ["run_microseconds", "auto", pieces, 500, false], ["attempt", pieces, 500]);
}
for (const parts of [30, 1000]) {
  await compare(`auto, ${parts} outlines,`, ["nest_microseconds", parts, 300], ["attempt", parts, 300, "--outlines"]);
}

await browser.close();
host.stop();
