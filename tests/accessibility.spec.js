import AxeBuilder from "@axe-core/playwright";

import { expect, test } from "./support/fixtures.js";

/** Each ends in a view of its own. */
const VIEWS = {
  "Solve, after a run": async (app) => {
    await app.field("Job").selectOption("i");
    await app.field("Algorithm").selectOption("ibf");
    await app.runToEnd();
  },
  "inside the GA": async (app) => {
    await app.field("Algorithm").selectOption("ga");
    await app.press("Inside");
    await expect(app.page.getByTestId("position")).toContainText(/ 1 of/);
  },
  "packing by hand": (app) => app.press("Pack it yourself"),
  "a cut list": (app) => app.goTo("Instances"),
  "a job of outlines": async (app) => {
    await app.goTo("Solve");
    await app.field("Job").selectOption("tiles");
    await app.goTo("Instances");
  },
  "a race": (app) => app.goTo("Compare"),
  "a study": (app) => app.page.goto(`${app.host.url}#compare/study`),
  Learn: (app) => app.goTo("Learn"),
  "an article": (app) => app.goTo("Genetic algorithm"),
  "a lesson": async (app) => {
    await app.goTo("Learn");
    await app.page.getByTestId("lesson").first().click();
  },
};

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in any view, in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await app.visit();
    const found = [];
    for (const [view, open] of Object.entries(VIEWS)) {
      await open(app);
      const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode().analyze();
      for (const { id, nodes } of violations.filter(({ impact }) => ["serious", "critical"].includes(impact))) {
        found.push(...nodes.map((node) => `${view}: ${id} at ${node.target}: ${node.failureSummary}`));
      }
    }
    expect(found).toEqual([]);
  });
}
