import { CABINET, CABINET_ROWS, expect, test } from "./support/fixtures.js";

/** Presses Tab until the control has the focus, which must show. */
async function tabTo(control) {
  for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
    expect(presses).toBeLessThan(120);
    await control.page().keyboard.press("Tab");
  }
  await expect(control).not.toHaveCSS("outline-style", "none");
}

test("a list is brought, packed and downloaded by keyboard alone", async ({ app, page }) => {
  const use = async (control, text) => {
    await tabTo(control);
    await (text ? page.keyboard.insertText(text) : page.keyboard.press("Enter"));
  };
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  await app.visit();
  await use(named("link", "Instances"));
  await use(app.field("List of pieces"), CABINET);
  await use(named("button", "Make a new job"));
  await app.hasPieces(CABINET_ROWS);
  await use(app.field("Strip width"), "1220");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("summary")).toContainText(/Lower bound\d/);

  await use(named("link", "Pack it"));
  await app.reaches("ended");
  const menu = page.getByText("Export", { exact: true });
  await use(menu);
  const [file] = await Promise.all([page.waitForEvent("download"), use(named("button", "Layout as CSV"))]);
  expect(file.suggestedFilename()).toMatch(/^Pasted list.*csv$/);
  await expect(menu).toBeFocused();
});
