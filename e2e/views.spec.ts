import { button, editor, expect, narrowTo, panel, pick, shared, showTab, test } from "./fixtures.ts";

const SOURCE = "let f = function u'λ' -> 1 | u'é' -> 2 | _ -> 0";

/** How to reach each view, and something that only it shows. */
const VIEWS = {
  "side by side, narrowed": async (page) => {
    await showTab(page, "Compare");
    await narrowTo(page, "Suffix u");
    await expect(panel(page)).toContainText("1 notation");
    return "'é'u";
  },
  "the matrix": async (page) => {
    await showTab(page, "Compare");
    await pick(page, "Same source");
    return "Whole text";
  },
  "the trade-offs": async (page) => {
    await showTab(page, "Compare");
    await pick(page, "Trade-offs");
    return "marks a cost";
  },
  "the selected value": async (page) => {
    await button(panel(page), /u'é'/).click();
    await showTab(page, "Compare");
    await pick(page, "Same value");
    return "WITH ACUTE";
  },
  "inspected text": async (page) => {
    await showTab(page, "Text");
    await page.getByLabel("Paste any text").fill("ß");
    return "SHARP S";
  },
  "decoded units": async (page) => {
    await showTab(page, "Text");
    for (const name of ["Decode units", "UTF-16", "With U+FFFD"]) await pick(page, name);
    await page.getByLabel("Code units, in hex").fill("D83D 00DF");
    return "SHARP S";
  },
  "a probe": async (page) => {
    await showTab(page, "Run");
    await page.getByLabel("Text to match").fill("é");
    return "arm 2";
  },
};

for (const [name, reach] of Object.entries(VIEWS)) {
  test(`${name} is the same after another tab, a reload, a link and an embed`, async ({
    page,
    open,
    browser,
    elsewhere,
  }) => {
    await open("ocaml-prefix", SOURCE);
    const telltale = await reach(page);
    await expect(panel(page)).toContainText(telltale);
    // Names load late, and may be there in one browser and not yet in the other.
    const contentOf = (scope) =>
      scope.evaluate((node) => {
        const copy = node.cloneNode(true);
        for (const each of copy.querySelectorAll(".name")) each.remove();
        return copy.textContent;
      });
    const content = await contentOf(panel(page));
    const expectSame = (scope, where) => expect.poll(() => contentOf(scope), where).toBe(content);

    const tab = await page.getByRole("tab", { selected: true }).textContent();
    await showTab(page, "Tokens");
    await showTab(page, tab);
    await expectSame(panel(page), "after another tab");
    await page.reload();
    await expectSame(panel(page), "after a reload");

    const visitor = await (await browser.newContext()).newPage();
    await visitor.goto(await shared(page, "Link"));
    await expectSame(panel(visitor), "by link");
    await visitor.goto(elsewhere(await shared(page, "Element")));
    await expectSame(visitor.frameLocator("iframe").locator(".embedded-panel"), "in an embed");
    await visitor.context().close();
  });
}

test("on a phone, a link to a panel shows that panel", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open("ocaml-prefix", `${SOURCE}\n`.repeat(20), "compare");
  await expect(page.getByRole("radio", { name: "Side by side" })).toBeInViewport();
  await expect(editor(page)).not.toBeInViewport();
});
