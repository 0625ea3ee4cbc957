import { expect, test } from "./support/fixtures.js";
import { startHost } from "./support/host.js";

test("the page can neither reach another origin nor run a script that is put into it", async ({ page, host }) => {
  const other = await startHost("dist");
  await page.goto(host.url);
  await expect(page.getByTestId("height")).toHaveText(/\d/);
  await page.evaluate((elsewhere) => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => window.refused.push(event.effectiveDirective));
    fetch(elsewhere, { mode: "no-cors" }).catch(() => {});
    new Image().src = `${elsewhere}icon.svg`;
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
  }, other.url);
  await expect.poll(() => page.evaluate(() => window.refused.toSorted())).toEqual(["connect-src", "img-src", "script-src-elem"]);
  other.stop();
});
