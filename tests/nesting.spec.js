import { App, expect, strippack, test } from "./support/fixtures.js";

const MARKUP = "<img src=x onerror=alert(1)>";

/** Two units to the millimetre. An L and its clone, 60 × 80; a disc of 50; a frame of 100 × 90 with a window. */
const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" width="400mm" height="200mm" viewBox="0 0 800 400">${body}</svg>`;
const PARTS = `<path id="ell" d="M0 0H120V40H40V160H0Z"/><use href="#ell" x="200"/>
  <g transform="scale(2)"><circle id="disc" cx="220" cy="40" r="25"/></g>
  <path id="frame" fill-rule="evenodd" d="M540 200h200v180h-200zM570 230h140v120h-140z"/>`;
const STRAYS = `<path id="hook" fill="none" stroke="red" d="M0 250H100V350"/><path id="bow" d="M200 250l100 100v-100l-100 100z"/>
  <text x="350" y="300">${MARKUP.replace("<", "&lt;")}</text>`;
const DISC_DXF = "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 CIRCLE 8 0 10 0 20 0 40 15 0 ENDSEC 0 EOF ".replaceAll(" ", "\n");

const part = (app, number) => app.page.getByRole("listitem", { name: `Part ${number}`, exact: true });
const sizes = (app) => app.page.getByRole("list", { name: "List of parts" }).locator(".size b");
const offered = (app) => app.field("Algorithm").locator("option").evaluateAll((options) => options.map((option) => option.value));

function drop(app, files) {
  return app.page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));
}

/** The sides of each piece of an exported SVG, shorter first, in millimetres as the browser lays it out. */
function measure(app, source) {
  return app.page.evaluate((text) => {
    const drawing = document.body.appendChild(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
    const boxes = [...drawing.querySelectorAll("#pieces path")].map((path) => path.getBoundingClientRect());
    drawing.remove();
    return boxes.map((box) => [box.width, box.height].map((pixels) => Math.round((pixels * 254) / 96) / 10).sort((a, b) => a - b).join(" × "));
  }, source);
}

async function openExample(app, key, algorithm) {
  await app.visit();
  await app.field("Job").selectOption(key);
  await app.field("Algorithm").selectOption(algorithm);
}

test("a dropped SVG is nested, downloaded with every part at its size, and there after a reload", async ({ app, page }) => {
  await app.visit();
  await drop(app, { "parts.svg": svg(PARTS) });
  await expect(sizes(app)).toHaveText(["60 × 80 mm", "50 × 50 mm", "100 × 90 mm"]);
  await part(app, 2).getByLabel("Quantity").fill("3");
  await app.enter("Width of the material", "170");
  await app.enter("Kerf", "1");
  await app.field("Angles").selectOption("Quarter turns");
  await app.goTo("Solve");
  expect(await offered(app)).toEqual(["auto", "brkga", "dotted-board"]);
  await app.enter("Steps", "60");
  await app.runToEnd();

  const nested = await measure(app, (await app.download("SVG at true scale")).bytes.toString());
  expect(nested.sort()).toEqual(["50 × 50", "50 × 50", "50 × 50", "60 × 80", "60 × 80", "90 × 100"]);
  const layout = await app.download("Layout as JSON");
  await app.download("Layout as CSV");
  await expect(page.getByRole("status").filter({ hasText: "leaves out the outlines" })).toBeVisible();

  await app.goTo("Instances");
  await app.saved();
  await page.reload();
  await expect(sizes(app)).toHaveCount(3);
  await app.goTo("Solve");
  await expect(page.getByTestId("narration")).toContainText("best layout found for this job");
  expect(JSON.parse((await app.download("Layout as JSON")).bytes).placements).toEqual(JSON.parse(layout.bytes).placements);
});

test("several files make one job, strays are named and shown, and the scale can be corrected", async ({ app, page }) => {
  await app.visit();
  await drop(app, { "parts.svg": svg(PARTS + STRAYS), "disc.dxf": DISC_DXF });
  await expect(sizes(app)).toHaveText(["60 × 80 mm", "50 × 50 mm", "100 × 90 mm", "30 × 30 mm"]);
  const strays = page.getByRole("list", { name: "Left out" });
  for (const words of [/hook.*open/, /bow.*crosses itself/, MARKUP]) await expect(strays.getByRole("listitem").filter({ hasText: words })).toHaveCount(1);
  await expect(page.getByRole("img", { name: /what was left out/ }).locator("text")).toHaveText(["1", "2", "3"]);

  await page.getByText("Correct the scale").click();
  await app.field("True width").fill("3 cm");
  await app.press("Scale all parts");
  const halved = ["30 × 40 mm", "25 × 25 mm", "50 × 45 mm", "15 × 15 mm"];
  await expect(sizes(app)).toHaveText(halved);

  await drop(app, { "broken.svg": "<svg><path" });
  await expect(page.getByRole("alert")).toContainText("broken.svg was not opened");
  await expect(sizes(app)).toHaveText(halved);
});

test("reading a drawing another way keeps what was set, and gives new parts their own size", async ({ app }) => {
  const rings = `<circle cx="100" cy="100" r="80"/><circle cx="100" cy="100" r="40" stroke="red"/>`;
  await app.visit();
  await drop(app, { "ring.svg": svg(`<g fill="none" stroke="black"><rect id="sheet" width="400" height="300"/>${rings}</g>`) });
  await part(app, 1).getByLabel("Quantity").fill("4");
  await app.field("Colour #ff0000").check();
  await expect(part(app, 1)).toContainText("80 × 80 mm, 1 mark");
  await expect(part(app, 1).getByLabel("Quantity")).toHaveValue("4");

  await app.page.getByText("Change how it is read").click();
  await app.field("Outer rectangle").selectOption("A part with holes");
  await expect(sizes(app)).toHaveText(["200 × 150 mm", "40 × 40 mm"]);
  await app.press("Undo");
  await expect(sizes(app)).toHaveText(["80 × 80 mm"]);
  await expect(app.field("Outer rectangle")).toHaveValue("");
  await expect(app.field("Colour #ff0000")).toBeChecked();
});

test("while auto shows pieces that overlap, what is exported is valid", async ({ app, page }) => {
  await openExample(app, "garments", "auto");
  await app.enter("Steps", "100");
  for (let turn = 1; !/not for cutting.* pieces overlap/.test(await page.getByTestId("trial").textContent()); turn++) {
    await app.press("Step");
    await expect(page.getByTestId("steps")).toHaveText(String(turn));
  }
  const [project, layout] = [await app.download("Project file"), await app.download("Layout as JSON")];
  expect(strippack(["check", project.path, layout.path])).toMatch(/^valid/i);
  await expect(page.getByTestId("best-layout")).toBeVisible();
  await app.press("Best");
  await expect(page.getByTestId("trial")).toContainText("Best valid layout");
});

test("brkga shows its population and its dots, and a link replays it", async ({ app, page, browser, host }) => {
  await openExample(app, "tiles", "brkga");
  await app.enter("Generations", "3");
  await app.press("Inside");
  await expect(page.getByTestId("position")).toContainText("Generation 1, decision 1 of");
  for (let press = 0; press < 4; press++) await app.press("Step");
  await expect(page.getByTestId("dots")).toHaveAccessibleName(/^2 pieces .* free and the forbidden dots/);
  await app.runToEnd();
  await expect(page.getByRole("list", { name: "The population" }).locator("b")).toHaveText(["Elite 8", "Offspring 20", "Mutants 12"]);

  await app.press("Share");
  const other = new App(await browser.newPage(), host);
  await other.page.goto(await app.field("Link").inputValue());
  await other.reaches("ended");
  await app.press("Dismiss");
  expect((await other.download("Layout as CSV")).bytes).toEqual((await app.download("Layout as CSV")).bytes);
  await other.page.close();
});

test("the dotted board closes in on its optimum, which is not called a proof, and gives its model", async ({ app, page }) => {
  await openExample(app, "tiles", "dotted-board");
  await app.runToEnd();
  await expect(page.locator(".verdict")).toHaveText("Optimal on this grid");
  expect(await app.figure("grid-bound")).toBe(await app.figure("height"));
  expect(JSON.parse((await app.download("Layout as JSON")).bytes)).toMatchObject({ optimal: false, grid_optimal: true });
  expect((await app.download("Dotted-board model as LP")).bytes.toString()).toMatch(/Minimize.*Subject To.*Binary.*End/s);
});

test("a race and a study take algorithms that nest", async ({ app, page }) => {
  await openExample(app, "tiles", "auto");
  await app.goTo("Compare");
  await expect(app.field("Algorithm A")).toHaveValue("auto");
  await expect(app.field("Algorithm B")).toHaveValue("brkga");
  await app.field("Each gets").selectOption("Layouts");
  await app.enter("Layouts", "50");
  await app.press("Run");
  await expect(page.getByRole("region", { name: "Standings" }).getByText(/was reached/)).toHaveCount(2);

  await app.goTo("Study");
  await app.field("Start from").selectOption("Outlines, on and off the grid");
  await app.field("Each gets").selectOption("Layouts");
  await app.enter("Layouts", "20");
  await app.enter("Seeds", "1");
  await app.press("Run");
  await expect(page.getByTestId("runs")).toHaveText("6 of 6 runs");
  await expect(page.getByRole("region", { name: "Standings" }).locator("tbody tr")).toHaveCount(2);
});
