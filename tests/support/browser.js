/** `cargo xtask` names the browser in CHROMIUM. Without it, Playwright takes its own. */
export const launchOptions = { executablePath: process.env.CHROMIUM || undefined };
