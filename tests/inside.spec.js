import { expect, test } from "./support/fixtures.js";

async function lookInside(app, job, algorithm) {
  await app.visit();
  await app.field("Job").selectOption(job);
  await app.field("Algorithm").selectOption(algorithm);
  await app.press("Inside");
  await expect(app.page.getByTestId("position")).toContainText(/ 1 of/);
}

/** What the view shows of one decision. */
const look = (page) =>
  page.evaluate(() => ({
    line: document.querySelector(".pseudocode [aria-current]").textContent,
    reason: document.querySelector("[data-testid=reason]").textContent,
    placed: document.querySelectorAll(".board .piece").length,
    cards: [...document.querySelectorAll(".card")].map((card) => ({
      size: card.querySelector("small").textContent.split("×").map(Number),
      score: card.querySelector("b")?.textContent,
      wins: card.classList.contains("wins"),
    })),
  }));

/** Section 2.1.2 of Wallace and Wu. */
function ibfScore([width, height], gap) {
  const walls = gap.walls.filter((wall) => wall === height).length;
  if (width > gap.width) return "✕";
  return String(width === gap.width ? 1 + walls : Math.min(walls, 1));
}

test("IBF on H goes forwards and back, with the scores of the thesis's rule", async ({ app, page }) => {
  await lookInside(app, "h", "ibf");
  const count = Number((await page.getByTestId("position").textContent()).split(" ").at(-1));
  const seen = [];
  let gap;
  for (let decision = 1; decision <= count; decision++) {
    await expect(page.getByTestId("position")).toHaveText(`Decision ${decision} of ${count}`);
    const shown = await look(page);
    if (shown.line.includes("find the lowest gap")) {
      const walls = [...shown.reason.matchAll(/wall of (\d+)/g)].map((match) => Number(match[1]));
      gap = { width: Number(shown.reason.match(/(\d+) wide/)[1]), walls };
    }
    if (shown.line.includes("score each")) {
      const scores = shown.cards.map((card) => ibfScore(card.size, gap));
      const best = scores.filter((score) => score !== "✕").sort().at(-1);
      expect(shown.cards.map((card) => card.score)).toEqual(scores);
      expect(shown.cards.findIndex((card) => card.wins)).toBe(scores.indexOf(best));
      expect(shown.cards).toHaveLength(10 - shown.placed);
    }
    seen.push(shown);
    await app.press("Step");
  }
  await expect(page.getByTestId("board")).toContainText("Height so far: 60");
  expect(seen.filter((shown) => shown.line.includes("raise the gap")).length).toBeGreaterThan(0);
  expect(seen.filter((shown) => shown.line.includes("score each")).length).toBeGreaterThan(10);

  for (const earlier of seen.slice(0, -1).reverse()) {
    await app.press("Back");
    await expect.poll(() => look(page)).toEqual(earlier);
  }
  await expect(page.getByRole("button", { name: "Back" })).toBeDisabled();
});

test("the squeaky wheel carries its penalties into the next iteration, and back", async ({ app, page }) => {
  await lookInside(app, "i", "swo");
  await app.field("Decision shown").press("End");
  await expect(page.getByTestId("reason")).toContainText("penalt");
  await app.press("Step");
  await expect(page.getByTestId("position")).toContainText("Iteration 2, decision 1 of");
  await app.press("Step");
  await expect(page.getByTestId("reason")).toContainText("has the highest penalty");
  await app.press("Back");
  await app.press("Back");
  await expect(page.getByTestId("position")).toHaveText(/^Iteration 1, decision (\d+) of \1$/);
});

for (const algorithm of ["bfdh-star", "ffl", "cc"]) {
  test(`${algorithm} plays its decisions to the height of its layout`, async ({ app, page }) => {
    await lookInside(app, "i", algorithm);
    await app.field("Speed").press("End");
    await app.press("Run");
    await expect(page.getByTestId("board").locator(".piece")).toHaveCount(20);
    await expect(page.getByTestId("board")).toContainText(`Height so far: ${await app.figure("height")}`);
  });
}

test("the GA shows a child with its parents' genes, by either selection", async ({ app, page }) => {
  await lookInside(app, "i", "ga");
  await app.enter("Population", "12");
  await app.enter("Crossover chance", "1");
  await app.field("Selection").selectOption("roulette");
  await expect(page.getByRole("img", { name: "Roulette wheel" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Members" }).getByRole("listitem")).toHaveCount(12);
  await app.field("Decision shown").fill("3");
  await expect(page.getByTestId("position")).toHaveText("Generation 1, child 4 of 12");
  const genes = (row, selector) => page.getByRole("list", { name: row, exact: true }).locator(selector).allTextContents();
  const section = await genes("Parent B", "li:not(.unused)");
  expect(section.length).toBeGreaterThan(0);
  expect(await genes("Child", ".from-b")).toEqual(section);
  expect((await genes("Child", ".from-a")).sort()).toEqual((await genes("Parent A", "li:not(.unused)")).sort());
  const [crossed, mutated] = [await genes("Child", "li"), await genes("Mutated", "li")];
  expect(await genes("Mutated", ".swapped")).toEqual(crossed.filter((gene, place) => gene !== mutated[place]).reverse());

  await app.field("Selection").selectOption("tournament");
  await expect(page.getByText("Two tournaments pick the parents")).toBeVisible();
});

test("annealing's verdict follows the chance and the number drawn", async ({ app, page }) => {
  await app.visit();
  await app.press("Inside");
  const rulings = new Set();
  for (let swap = 1; swap <= 40; swap++) {
    await app.field("Decision shown").fill(String(swap - 1));
    await expect(page.getByTestId("position")).toHaveText(`Level 1, swap ${swap} of 40`);
    const share = async (id) => Number((await page.getByTestId(id).allTextContents()).join().match(/([\d.]+)%$/)?.[1]);
    const [chance, drawn, ruling] = [await share("chance"), await share("drawn"), await page.getByTestId("ruling").textContent()];
    expect(ruling).toBe(Number.isNaN(drawn) ? "Kept" : drawn < chance ? "Kept, though worse" : "Undone");
    rulings.add(ruling);
  }
  expect(rulings.size).toBe(3);
  await expect(page.getByText("Worse swaps accepted, %")).toBeVisible();
});

test("a temperature dragged during a run acts, is marked, and goes into the link", async ({ app, page }) => {
  await app.visit();
  await app.press("Step");
  await expect(page.getByTestId("steps")).toHaveText("1");
  await app.field("Temperature now").press("Home");
  await app.press("Step");
  await expect(page.getByTestId("narration")).toContainText(", 0 were accepted");
  await expect(page.getByTestId("height-curves").locator(".marks")).toContainText("temperature 0.003");

  await app.press("Share");
  await page.goto(await app.field("Link").inputValue());
  await expect(page.getByText("Replays 1 change made during the run")).toBeVisible();
});

test("the history shows the layout of an earlier moment", async ({ app, page }) => {
  await app.visit();
  await app.press("Step");
  await expect(page.getByTestId("steps")).toHaveText("1");
  const described = () => page.getByTestId("layout").getAttribute("aria-label");
  const early = await described();
  await app.runToEnd();
  const last = await described();
  expect(last).not.toBe(early);

  await app.field("History").fill("1");
  await expect(page.getByTestId("moment")).toContainText("After level 1.");
  await expect.poll(described).toBe(early);
  await page.getByTestId("height-curves").click();
  await expect(page.getByTestId("moment")).toContainText(/After level \d{2,}/);
  await app.press("Back to now");
  await expect.poll(described).toBe(last);
});

test("what cannot be shown from the inside is explained", async ({ app, page }) => {
  await app.visit();
  await app.press("Inside");
  await app.field("Job").selectOption("offcuts-500");
  await app.field("Algorithm").selectOption("ga");
  await expect(page.getByText("Decisions are shown for up to 250 pieces")).toBeVisible();
  await app.field("Algorithm").selectOption("tabu");
  await expect(page.getByText(/has no inside view.*Simulated annealing/)).toBeVisible();
});
