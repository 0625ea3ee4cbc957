import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { test as base, expect } from "@playwright/test";

import { startHost } from "./host.js";

/** The page, by what a person sees and does. */
export class App {
  constructor(page, host) {
    this.page = page;
    this.host = host;
  }

  async visit(fragment = "") {
    await this.page.goto(this.host.url + fragment);
    await this.reaches("still");
  }

  /** Goes to an empty page of the same origin. */
  leave() {
    this.host.edits.set("empty.html", () => '<!doctype html><link rel="icon" href="icon.svg">');
    return this.page.goto(`${this.host.url}empty.html`);
  }

  reaches(activity) {
    return expect(this.page.locator(".solve")).toHaveAttribute("data-activity", activity);
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  goTo(name) {
    return this.page.getByRole("link", { name, exact: true }).click();
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  async enter(label, text) {
    await this.field(label).fill(text);
    await this.field(label).blur();
  }

  async figure(testId) {
    return Number(await this.page.getByTestId(testId).textContent());
  }

  async runToEnd() {
    if (await this.field("Speed").isVisible()) await this.field("Speed").press("End");
    await this.press("Run");
    await this.reaches("ended");
  }

  picture() {
    return this.page.getByTestId("layout").evaluate((canvas) => canvas.toDataURL());
  }

  choose(name, content) {
    return this.page.getByTestId("file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** Makes a job of typed or pasted text, on the Instances page. */
  async paste(text, button = "Make a new job") {
    await this.goTo("Instances");
    await this.press("Paste or type");
    await this.field("List of pieces").fill(text);
    await this.press(button);
  }

  /** The label, width, length and quantity of each row of the Instances page. */
  pieces() {
    const rows = this.page.getByRole("region", { name: "Table of pieces" }).locator("tr[aria-rowindex]");
    return rows.evaluateAll((all) => all.map((row) => [...row.querySelectorAll("[type=text]")].map((cell) => cell.value).join("|")));
  }

  hasPieces(rows) {
    return expect.poll(() => this.pieces()).toEqual(rows);
  }

  myJobs() {
    return this.page.getByRole("list", { name: "My jobs" }).getByRole("listitem");
  }

  saved() {
    return expect(this.page.getByTestId("standing")).toHaveText("Saved in this browser.");
  }

  /** Takes one entry of the Export menu. */
  async download(label) {
    await this.page.getByText("Export", { exact: true }).click();
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(label)]);
    const path = await file.path();
    return { name: file.suggestedFilename(), path, bytes: readFileSync(path) };
  }

  offlineReady() {
    return expect(this.page.getByText("Offline ready")).toBeVisible();
  }
}

export const test = base.extend({
  // Playwright reads a fixture's needs from this pattern.
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = await startHost("dist");
    await use(host);
    host.stop();
  },
  /** Console errors that a test provokes on purpose. Any other fails it, as does a request to another host. */
  expectedErrors: [/^$/, { option: true }],
  app: async ({ page, context, host, expectedErrors }, use) => {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (failure) => faults.push(String(failure.error())));
    context.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(host.url)) faults.push(`left the site: ${request.url()}`);
    });
    await use(new App(page, host));
    expect(faults.filter((fault) => !expectedErrors.test(fault))).toEqual([]);
  },
});

/** Runs the real command line, and returns what it prints. */
export function strippack(words, input) {
  return execFileSync(process.env.STRIPPACK ?? "target/debug/strippack", words, { input, encoding: "utf8", maxBuffer: 1e9 });
}

/** Cells as a spreadsheet puts them on the clipboard. */
export const CABINET = "Part\tQty\tWidth (mm)\tLength (mm)\nSide\t2\t580\t720\nShelf\t5\t300\t762.5\nDoor\t3\t396\t715\nRail\t4\t90\t560\n";
export const CABINET_ROWS = ["Side|580|720|2", "Shelf|300|762.5|5", "Door|396|715|3", "Rail|90|560|4"];

/** A packR file of pieces with scattered decimal sizes. */
export function scatteredJob(count, width) {
  const rows = Array.from({ length: count }, (_, index) => `p${index},${3 + ((index * 37) % 41) / 4},${2 + ((index * 53) % 29) / 2}`);
  return [`${width},-999,`, ...rows].join("\n");
}

export { expect };
