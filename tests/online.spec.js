import { expect, strippack, test } from "./support/fixtures.js";

/** The example of Ntene and van Vuuren. */
const PAPER = "15,-999,\n1,14,5\n2,5,4\n3,4,9\n4,15,1\n5,6,11\n6,6,2\n7,4,6\n8,2,5\n9,6,10\n10,1,7\n";

async function open(app, algorithm) {
  await app.visit();
  await app.choose("paper.csv", PAPER);
  await expect(app.field("Strip width")).toHaveValue("15");
  await app.field("Algorithm").selectOption(algorithm);
}

async function handIn(app, width, length, button = "Hand in") {
  await app.field("Width of the next piece").fill(width);
  await app.field("Length of the next piece").fill(length);
  await app.press(button);
}

test("the height stands beside the best off-line one, with the paper's advice", async ({ app, page }) => {
  await open(app, "nfl");
  await expect(page.getByTestId("height")).toHaveText("46");
  const offline = JSON.parse(strippack(["solve", "-", "--steps", "5000", "--json"], PAPER)).height;
  await expect(page.getByTestId("price")).toHaveText(`Here it costs ${((100 * (46 - offline)) / offline).toFixed(1)}% more height.`);
  const advice = page.getByRole("region", { name: "Advice" });
  await expect(advice).toContainText("take MFFL: the variation is above 0.438");
  await advice.getByRole("button", { name: "Try it" }).first().click();
  await expect(page.getByTestId("height")).toHaveText("41");
});

test("a piece that is handed in is placed next, and a bad one changes nothing", async ({ app, page }) => {
  await open(app, "ffl");
  await app.press("Step");
  await expect(page.getByTestId("steps")).toHaveText("1");
  await handIn(app, "16", "2");
  await expect(page.locator(".online .fault")).toContainText("15");
  await handIn(app, "10", "2");
  await expect(page.getByTestId("steps")).toHaveText("2");
  await expect(page.getByTestId("narration")).toContainText("went to level 1");

  await handIn(app, "9", "4", "New strip");
  await expect(page.getByTestId("height")).toHaveText("4");
  await handIn(app, "9", "3");
  await expect(page.getByTestId("height")).toHaveText("7");
});

test("inside, each level says why it takes the piece or not", async ({ app, page }) => {
  await open(app, "mffl");
  await app.press("Inside");
  await expect(page.getByText("arrives. What follows it is not known.")).toBeVisible();
  // Piece 3 finds level 1 too narrow, and piece 4 is taller than both levels.
  for (let step = 0; step < 7; step++) await app.press("Step");
  await expect(page.getByTestId("board")).toContainText("too narrow");
  for (let step = 0; step < 4; step++) await app.press("Step");
  await expect(page.getByTestId("board").getByText("too low")).toHaveCount(2);
});
