import { CABINET, CABINET_ROWS, expect, strippack, test } from "./support/fixtures.js";

test("cells pasted anywhere become a job that asks for its width", async ({ app, page }) => {
  await app.visit();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, CABINET);
  await app.hasPieces(CABINET_ROWS);
  await expect(app.field("Unit")).toHaveValue("mm");
  await expect(page.getByRole("alert")).toContainText("width");

  await app.enter("Strip width", "1.22 m");
  await expect(app.field("Strip width")).toHaveValue("1220");
  await expect(page.getByRole("alert")).toBeHidden();
  await expect(page.getByTestId("summary")).toHaveText(/^Pieces14Strip width1220Lower bound\d/);
  await expect(page.getByRole("row", { name: /^Width 90/ })).toHaveText(/580$/);
});

test("pieces are typed, edited, drawn and removed, and each change can be undone", async ({ app, page }) => {
  await app.visit();
  await app.paste("4 @ 30 x 76.5 Shelf");
  await app.hasPieces(["Shelf|30|76.5|4"]);
  await app.paste("2 @ 58 x 72 Side", "Add to this job");
  await app.enter("Width of piece 2", "57 1/2");
  await app.enter("Quantity of piece 1", "none");
  await expect(page.getByText("Quantity of piece 1: Use a whole number from 1.")).toBeVisible();
  const edited = ["Shelf|30|76.5|4", "Side|57.5|72|2"];
  await app.hasPieces(edited);

  await app.press("Draw a piece");
  const { x, y } = await page.getByTestId("sketchpad").boundingBox();
  await page.mouse.move(x + 40, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + 160, y + 100, { steps: 3 });
  const [width, length] = (await page.getByTestId("sketchpad").textContent()).split(" × ");
  await page.mouse.up();
  expect(width / length).toBeCloseTo(2, 0);
  await app.press("Remove piece 1");
  await app.hasPieces([edited[1], `|${width}|${length}|1`]);

  await app.press("Undo");
  await page.keyboard.press("Control+z");
  await app.hasPieces(edited);
  await app.press("Undo");
  await app.hasPieces([edited[0], "Side|58|72|2"]);
  await app.press("Redo");
  await app.hasPieces(edited);
});

test("the picture follows the sort order", async ({ app, page }) => {
  await app.visit();
  await app.paste(CABINET);
  await app.hasPieces(CABINET_ROWS);
  for (const [order, first] of [["Narrowest first", "Rail"], ["Tallest first", "Shelf"]]) {
    await app.field("Order").selectOption(order);
    await page.getByTestId("pieces").press("ArrowRight");
    await expect(page.getByTestId("piece-tip")).toContainText(first);
    await page.getByTestId("pieces").blur();
  }
});

test("columns that cannot be told apart are mapped by the person", async ({ app, page }) => {
  await app.visit();
  await app.choose("odd.csv", "Thing;Alpha;Beta;Gamma\nTop;3;600;400\nLeg;4;50;700\n");
  await expect(page.getByRole("alert")).toContainText("can be read in more than one way");
  await expect(app.field("Name")).toHaveValue("Mosaic, 50 pieces");
  for (const [column, role] of ["label", "quantity", "height", "width"].entries()) {
    await app.field(`Column ${column + 1}`).selectOption(role);
  }
  await app.press("Read with these columns");
  await app.hasPieces(["Top|400|600|3", "Leg|700|50|4"]);
});

test("a list of several materials asks which, and rows that are left out are named", async ({ app, page }) => {
  await app.visit();
  await app.choose("shop.csv", "Label,Width,Length,Qty,Material\nTop,600,400,1,Oak\nBack,500,300,2,Birch\nSpare,90,90,0,Birch\n");
  await app.field("Material").selectOption({ label: "Birch" });
  await app.hasPieces(["Back|500|300|2"]);
  await expect(page.locator(".reading")).toContainText(/Line 4.*quantity/);
});

test("a generator gives the job of the command line", async ({ app, page }) => {
  await app.visit();
  await app.goTo("Instances");
  await app.press("Generate");
  await app.field("Family").selectOption("burke");
  await app.enter("Seed", "12");
  await app.press("Generate the job");
  await expect(page.getByTestId("standing")).toContainText("Generated");
  const { bytes } = await app.download("Instance as packR CSV");
  expect(bytes.toString()).toBe(strippack(["generate", "burke", "--seed", "12"]));
});

test.describe("published instances", () => {
  test.use({ serviceWorkers: "block" });

  const showPublished = async (app, index) => {
    app.host.edits.set("library/index.json", () => JSON.stringify(index));
    await app.visit();
    await app.goTo("Instances");
    await app.press("Published");
  };

  test("are searched and opened, with their source and its caveat", async ({ app, page, host }) => {
    host.edits.set("library/2000HopperC/made up.csv", () => "10,-999,\na,6,7\nb,4,10\n");
    const folder = (name, file) => ({ folder: name, files: [{ name: file, pieces: 2 }] });
    await showPublished(app, [folder("1996Jakobs", "other.csv"), folder("2000HopperC", "made up.csv")]);
    await app.field("Search the collections").fill("turton");
    await expect(page.getByText("Jakobs (1996)")).toBeHidden();
    await expect(page.getByText("European Journal of Operational Research, 128")).toBeVisible();
    await page.getByRole("button", { name: "made up" }).click();
    await app.hasPieces(["a|7|6|1", "b|10|4|1"]);
    await expect(page.getByTestId("standing")).toContainText("width and height are exchanged");
  });

  test("with outlines are listed and opened too", async ({ app, page, host }) => {
    const shape = { type: "simple_polygon", data: [[0, 0], [4, 0], [0, 3]] };
    host.edits.set("library/ESICUP/wedges.json", () => JSON.stringify({ strip_height: 9, items: [{ demand: 3, shape }] }));
    await showPublished(app, [{ folder: "ESICUP", files: [{ name: "wedges.json", pieces: 3 }] }]);
    await expect(page.getByText("classic nesting instances")).toBeVisible();
    await page.getByRole("button", { name: /^wedges\s*3 pieces$/ }).click();
    await expect(page.getByTestId("standing")).toContainText("0.01% wider");
  });

  test("that are missing are explained", async ({ app, page }) => {
    await showPublished(app, []);
    await expect(page.getByText("cargo xtask library")).toBeVisible();
  });
});
