import { defineConfig } from "@playwright/test";

import { launchOptions } from "./tests/support/browser.js";

// `cargo xtask test --quick` has no Firefox, and its draft site is not split into parts.
const testIgnore = process.env.STRIPPACK_QUICK ? ["firefox.spec.js", "loading.spec.js"] : [];

export default defineConfig({
  testDir: "tests",
  testIgnore,
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1366, height: 768 }, launchOptions },
});
