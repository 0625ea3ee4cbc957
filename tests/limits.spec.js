import { deflateSync } from "node:zlib";

import { CABINET, CABINET_ROWS, expect, test } from "./support/fixtures.js";

const asLink = (bytes) => `v1.${deflateSync(bytes).toString("base64url")}`;
const drawing = (content) => `<svg xmlns="http://www.w3.org/2000/svg" width="9000mm" height="9000mm" viewBox="0 0 9000 9000">${content}</svg>`;
const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("");

async function bringCabinet(app) {
  await app.visit();
  await app.paste(CABINET);
  await app.hasPieces(CABINET_ROWS);
  await app.enter("Strip width", "1220");
  await app.saved();
}

test("a link that is cut short, hostile or too new is refused, and the saved job opens", async ({ app, page }) => {
  await bringCabinet(app);
  await app.press("Share");
  const link = (await app.field("Link").inputValue()).split("#")[1];
  for (const [text, cause] of [
    [link.slice(0, -9), /cut short/],
    [asLink(Buffer.alloc(30_000_000)), /link/],
    [asLink(Buffer.alloc(200, 0xff)), /link/],
    ["%3Cimg%20src=x%20onerror=alert(1)%3E", /link/],
    [link.replace("v1.", "v7."), /version 7/],
  ]) {
    await app.leave();
    await app.visit(`#${text}`);
    await expect(page.getByRole("alert").filter({ hasText: "The link could not be opened" }).locator("ul")).toContainText(cause);
    await app.goTo("Instances");
    await app.hasPieces(CABINET_ROWS);
  }
});

test("a file past each limit is refused by that limit, and the job stays", async ({ app, page }) => {
  await bringCabinet(app);
  await page.getByTestId("file").evaluate((input) => {
    const files = new DataTransfer();
    files.items.add(new File([new Uint8Array(50_000_001)], "huge.csv"));
    input.files = files.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(page.getByRole("alert").filter({ hasText: "huge.csv" })).toContainText("past the limit of 50 MB");
  for (const [name, content, limit] of [
    ["many.txt", "150000 @ 2 x 3\n50001 @ 4 x 5", "limit of 200000"],
    ["long.txt", "1 @ 2 x 2000000000", "limit of 1000000000"],
    ["wide.csv", `Width,Length${",x".repeat(2000)}\n1,2`, "columns"],
    ["many.svg", drawing(repeated(10_001, (at) => `<path d="M${(at % 100) * 9} ${Math.floor(at / 100) * 9}h5v5z"/>`)), "limit of 10000 pieces"],
    ["comb.svg", drawing(`<path d="M0 9${repeated(50_001, () => "l.08-5 .08 5")}v9H0z"/>`), "limit of 100000 vertices"],
  ]) {
    await app.choose(name, content);
    await expect(page.getByRole("alert").filter({ hasText: name })).toContainText(limit);
    await app.hasPieces(CABINET_ROWS);
  }
});

test("a job at the limit takes no further piece, so that it opens again", async ({ app, page }) => {
  await app.visit();
  await app.paste("200000 @ 2 x 3 Tile");
  await app.hasPieces(["Tile|2|3|200000"]);
  await app.enter("Strip width", "900");
  await app.press("Add a row");
  await expect(page.getByRole("alert").filter({ hasText: "The change was not made" })).toContainText("past the limit of 200000");
  await app.saved();
  await page.reload();
  await app.hasPieces(["Tile|2|3|200000"]);
});

test("reading an added list in another way does not undo later changes", async ({ app, page }) => {
  await bringCabinet(app);
  await app.paste("Label;Width;Length\nBack;500,5;700", "Add to this job");
  await app.hasPieces([...CABINET_ROWS, "Back|500.5|700|1"]);
  await app.enter("Label of piece 1", "Gable");
  await page.getByText("Change how it is read").click();
  await app.field("Column 1").selectOption("skip");
  await app.press("Read with these columns");
  await app.hasPieces(["Gable|580|720|2", ...CABINET_ROWS.slice(1), "|500.5|700|1"]);
});
