import { expect, test } from "./support/fixtures.js";

const heights = (page) => page.getByRole("list", { name: "Heights" }).getByRole("listitem");
const card = (page, size) => page.getByRole("button", { name: new RegExp(` ${size}$`) }).first();

async function begin(app) {
  await app.visit();
  await app.field("Job").selectOption("h");
  await app.press("Pack it yourself");
}

test("H is packed by keyboard, and the height stands beside the algorithms'", async ({ app, page }) => {
  await begin(app);
  await card(page, "7×6").focus();
  for (const key of ["Enter", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByTestId("hand")).toContainText("Piece 1 would rest at x 33, y 0");
  await page.keyboard.press("Escape");
  await expect(card(page, "7×6")).toBeFocused();

  // Each piece starts where it falls lowest. Tab skips to the one that is wanted.
  for (const tabs of [1, 2, 1, 4, 3, 0, 3, 0, 0, 0]) {
    await expect(page.getByRole("list", { name: "Waiting pieces" }).getByRole("button").first()).toBeFocused();
    for (const key of [...Array(tabs).fill("Tab"), "Enter", "Enter"]) await page.keyboard.press(key);
  }
  await expect(page.getByTestId("hand")).toContainText("All placed, to a height of 40");
  await expect(heights(page).first()).toHaveText("You40");
  await expect(heights(page).filter({ hasText: "Best fit" })).toHaveText("Best fit48");
});

test("a piece is dragged into the strip, and falls", async ({ app, page }) => {
  await begin(app);
  const board = await page.getByTestId("board").boundingBox();
  for (const [size, share] of [["24×24", 0.9], ["7×8", 0.7]]) {
    await card(page, size).hover();
    await page.mouse.down();
    await page.mouse.move(board.x + share * board.width, board.y + 60, { steps: 4 });
    await page.mouse.up();
  }
  await expect(page.getByTestId("board")).toContainText("You 32");
  await app.press("Take back");
  await expect(page.getByTestId("board")).toContainText("You 24");
});

test("the decoder answers an order that is changed by dragging or by keyboard", async ({ app, page }) => {
  await begin(app);
  await app.press("Order the pieces");
  await app.field("Packed by").selectOption("ibf");
  await expect(page.getByTestId("board")).toContainText("You 60");
  const cards = page.getByRole("list", { name: "Your order" }).getByRole("button");
  const named = (size) => cards.filter({ hasText: size });
  for (const size of ["7×8", "4×20", "5×20"]) await named(size).press("Home");
  await named("24×24").dragTo(cards.first());
  await expect(cards.first()).toContainText("24×24");
  await expect(page.getByTestId("board")).toContainText("You 40");
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a piece is placed by two taps", async ({ app, page }) => {
    await begin(app);
    await card(page, "40×16").tap();
    await page.getByTestId("board").tap();
    await expect(page.getByTestId("board")).toContainText("You 16");
  });
});
