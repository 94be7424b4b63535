// A browser's translator replaces each text node by a new one inside <font> elements, and goes on as the page changes.
import {
  button,
  editor,
  expect,
  expectSource,
  openClaim,
  panel,
  pick,
  problems,
  replaceSource,
  showTab,
  test,
} from "./fixtures.ts";

/** The translation is the text in capitals, so a test can tell what was translated, and from what. */
function translateWholePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!text.data.trim() || !parent.translate || parent.closest("font, script, style")) continue;
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      inner.append(text.data.toUpperCase());
      outer.append(inner);
      text.replaceWith(outer);
    }
  }
  translate();
  new MutationObserver(translate).observe(document.body, { childList: true, subtree: true, characterData: true });
}

const picker = (page) => page.getByLabel("Proposal", { exact: true });

/** React keeps the text nodes that it has made. One that a translator has taken out can no longer be updated. */
const strandedTexts = (page) =>
  page.evaluate(() => {
    const root = document.getElementById("root");
    const stranded = [];
    const pending = [root[Object.keys(root).find((key) => key.startsWith("__reactContainer"))].stateNode.current];
    for (let fiber = pending.pop(); fiber; fiber = pending.pop()) {
      if (fiber.stateNode instanceof Text && !fiber.stateNode.isConnected) stranded.push(fiber.stateNode.data);
      pending.push(...[fiber.child, fiber.sibling].filter(Boolean));
    }
    return stranded;
  });

test("under translation, the prose follows the proposal and the text, and code stays code", async ({ page, open }) => {
  await open("ocaml-prefix", "let c = u'λ'");
  await page.evaluate(translateWholePage);
  await expect(page.locator(".proposal summary")).toContainText("A u IN FRONT MAKES A Uchar.t");
  await replaceSource(page, "let c = 'é'");
  await expect(problems(page).getByRole("status")).toHaveText("1 ERROR");
  await expect(problems(page).locator(".fix").first()).toHaveText("WRITE u'é'");
  await picker(page).selectOption("ocaml-overload");
  await expect(problems(page).getByRole("status")).toHaveText("NO PROBLEMS");
  await expect(page.locator(".proposal summary")).toContainText("THE QUOTES OF char ALSO");
  await expect(panel(page).locator(".literal-row")).toContainText("'é'é U+00E9");
  await expect(picker(page).locator(":checked")).toHaveText("Overloaded quotes · '\\u{03BB}'");
  await expectSource(page, "let c = 'é'");
});

test("under translation, each point of the debate has its own person's name", async ({ page, open }) => {
  await open();
  await openClaim(page, /no longer would be/);
  await page.evaluate(translateWholePage);
  const claim = page.locator(".claim");
  await expect(claim.locator(".byline")).toContainText("FROM Octachron,");
  await claim.getByRole("button").last().click();
  await expect(claim.locator(".byline")).toContainText("FROM A POST ON THE");
  await claim.getByRole("button").last().click();
  await expect(claim).toContainText(/23 OF 47.*THE PREFIX LOOKS BEST.* u' FROM 'a'.*FROM v-gb,/);
  await showTab(page, /debate/i);
  await expect(panel(page).locator(".credits").first()).toContainText("v-gb LIKES ITS LOOK BEST");
});

test("under translation, no panel or dialog has a text that can no longer change", async ({ page, open }) => {
  await open(
    "ocaml-prefix",
    "let f = function u'a' .. u'z' -> \"é\" | u'Ø' -> g | _ -> \"\"\nlet n = Uchar.of_int 955",
  );
  await page.evaluate(translateWholePage);
  const choose = (name) => () => pick(page, name);
  const menu = (name) => async () => {
    await page.locator("#menu-button").click();
    await page.locator("#menu").getByText(name).click();
  };
  const dialog = (opener) => [opener, () => page.keyboard.press("Escape")];
  for (const step of [
    ...["Run", "Debate", "Compare"].map((name) => () => showTab(page, name)),
    () => panel(page).locator(".verdicts button").first().click(),
    ...["Same source", "Same value", "Trade-offs"].map(choose),
    () => panel(page).locator(".answer").first().click(),
    menu("Inspect a text"),
    choose("Decode units"),
    ...["List the tokens", "Survey a folder"].map(menu),
    ...["Insert a character", "Rewrite today's code", "Define your own", "Help and keys"].map(menu).flatMap(dialog),
    ...dialog(() => page.locator(".actions .primary").click()),
    () => picker(page).selectOption("ocaml-suffix"),
  ]) {
    await step();
    await expect(page.getByText(/^(?:LOADING|COMPARING|RUNNING|READING THE CODE|WORKING IT OUT)…$/)).toHaveCount(0);
    expect(await strandedTexts(page)).toEqual([]);
  }
});

test("when the shell fails, the editor and its text stay, with a message", async ({ page, open }) => {
  await open("ocaml-prefix", "let c = 1");
  // An extension may take out an element that React means to remove.
  await page.getByLabel("Level").evaluate((select) => select.remove());
  await picker(page).selectOption("satysfi-quote");
  await expect(page.getByRole("alert")).toContainText("The page failed.");
  await expect(editor(page)).toBeInViewport();
  await replaceSource(page, "let c = 2");
  await button(page, "Retry").click();
  await expect(picker(page)).toHaveValue("satysfi-quote");
  await expectSource(page, "let c = 2");
});
