import { mkdirSync, writeFileSync } from "node:fs";
import axe from "axe-core";
import {
  button,
  editor,
  expect,
  expectSource,
  fromMenu,
  offerEmbeds,
  openClaim,
  panel,
  pick,
  problems,
  replaceSource,
  showTab,
  test,
} from "./fixtures.ts";

async function expectAccessible(page, where) {
  await expect(
    page.getByText(/^(Loading|Comparing|Running|Reading the code|Looking for proposals that fit)…$/),
  ).toHaveCount(0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      where,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `${where} is too wide`)
    .toBeLessThanOrEqual(0);
}

const example = (line) => (page) => openClaim(page, line);

const PANEL_STEPS = {
  "the first screen": (page) => page.locator(".proposal summary").click(),
  "same source": (page) => showTab(page, "Compare"),
  "same value": (page) => pick(page, "Same value"),
  "trade-offs": (page) => pick(page, "Trade-offs").then(() => page.locator(".answer").first().click()),
  "offers to run": (page) => showTab(page, "Run"),
  text: (page) => showTab(page, "Text"),
  units: (page) => pick(page, "Decode units"),
  tokens: (page) => showTab(page, "Tokens"),
  survey: async (page) => {
    const folder = test.info().outputPath("project");
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/a.ml`, "f u' 'a' (Uchar.of_int 955)");
    await showTab(page, "Survey");
    await page.getByLabel("Folder to survey").setInputFiles(folder);
    await expect(panel(page)).toContainText("1 place");
  },
  ranges: async (page) => {
    await example(/expands a range/)(page);
    await page.getByLabel("Text to match").first().fill("a");
    await expect(panel(page)).toContainText("arm 3");
  },
  "side by side": async (page) => {
    await showTab(page, "Compare");
    await expect(panel(page)).toContainText("whole version");
  },
  "a whole version": (page) => panel(page).locator(".verdicts button").first().click(),
  rivals: (page) => page.locator(".narrowing > button").click(),
  debate: (page) => showTab(page, "Debate"),
  verdicts: example(/moving a literal into/),
  types: (page) => showTab(page, "Run"),
  "verdicts on one source": example(/valid programs mean/),
  strings: example(/string holds bytes/),
  dependencies: example(/lists the files/),
};

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 320],
]) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test("axe finds nothing on any panel", async ({ page, open }) => {
      test.slow();
      await open();
      for (const [where, step] of Object.entries(PANEL_STEPS)) {
        await step(page);
        await expectAccessible(page, where);
      }
    });

    test("axe finds nothing in any dialog, nor in an embed", async ({ page, open, site }) => {
      await open();
      for (const [name, field] of [
        ["Share"],
        ["Help and keys"],
        ["Rewrite today's code"],
        ["Insert a character", "Name, U+"],
        ["Define your own notation", "Opening"],
      ]) {
        await (name === "Share" ? offerEmbeds(page) : fromMenu(page, name));
        if (field) await page.getByLabel(field).fill("a");
        await expectAccessible(page, name);
        await page.keyboard.press("Escape");
      }
      await button(page, "More").click();
      await expectAccessible(page, "the menu");
      await page.goto(`${site}embed.html#proposal=all&code='ab'`);
      await expect(problems(page)).toContainText("multiple-scalars");
      await expectAccessible(page, "the embed");
    });
  });
}

test("a problem is found, fixed and left behind by keyboard alone", async ({ page, open }) => {
  await open("ocaml-overload", "let c = 'ab'");
  await button(page, "Share").focus();
  const stops = [page.locator(".proposal summary"), editor(page)];
  for (const stop of stops) {
    await page.keyboard.press("Tab");
    await expect(stop).toBeFocused();
  }
  await expect(problems(page).getByRole("status")).toHaveText("1 error");
  await page.keyboard.press("F8");
  await page.keyboard.press("ControlOrMeta+.");
  await expectSource(page, 'let c = "ab"');
  await expect(problems(page).getByRole("status")).toHaveText("No problems");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tab", { name: "Literals" })).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Compare");
  await expect(page.getByRole("tab", { selected: true })).toHaveCSS("outline-style", "solid");
});

test("a dialog gives the focus back", async ({ page, open }) => {
  await open();
  await button(page, "More").press("Enter");
  await button(page, "Define your own notation").press("Enter");
  await expect(page.getByLabel("Name")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "More")).toBeFocused();
});

test("with a claim open in Compare, one bar stands above the code, and about 20 controls are in view", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("all", "mine");
  await replaceSource(page, "edited");
  await openClaim(page, /moving a literal into/);
  await expect(page.locator(".verdicts")).toBeVisible();
  await expect(page.locator(".top-bar > *:visible")).toHaveCount(1);
  await open("ocaml-prefix", "let f = function u'λ' -> 1 | _ -> 0", "compare");
  await expect(page.locator(".verdicts")).toBeVisible();
  expect(await page.locator(":is(button, select, summary, input):visible").count()).toBeLessThanOrEqual(24);
});

test("under forced colours, the chosen tab keeps its mark", async ({ page, open }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open();
  await page.waitForLoadState("networkidle");
  const tab = page.getByRole("tab", { name: "Run" });
  const unchosen = await tab.screenshot();
  await tab.evaluate((node) => node.setAttribute("aria-selected", "true"));
  expect((await tab.screenshot()).equals(unchosen)).toBe(false);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test("no field is so small that iOS zooms into it", async ({ page, open }) => {
    await open();
    await fromMenu(page, "Define your own notation");
    await expect(page.getByLabel("Opening delimiter")).toBeVisible();
    const sizes = await page
      .locator("input[type=text], input:not([type]), select, textarea, .cm-content")
      .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
    expect(Math.min(...sizes)).toBe(16);
  });
});
