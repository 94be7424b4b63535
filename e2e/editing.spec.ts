import {
  button,
  editor,
  expect,
  expectSource,
  fromMenu,
  openClaim,
  panel,
  problems,
  replaceSource,
  showTab,
  test,
} from "./fixtures.ts";

test("a newcomer sees the rivals decoded, and three kinds of problem", async ({ page, open }) => {
  await open();
  await expect(page.getByLabel("Proposal", { exact: true })).toHaveValue("all");
  await expect(page.locator(".inline-value")).toHaveText([/U\+2080/, "U+1F60E", "U+0061", "U+005C", "U+00D8"]);
  await expect(panel(page)).toContainText("SMILING FACE WITH SUNGLASSES");
  await expect(panel(page).getByRole("listitem").first()).toContainText("Angle brackets");
  await expect(problems(page).getByRole("listitem")).toHaveText([
    /grapheme-cluster.*VS16.*ZWJ.*RAINBOW/,
    /confusable.*DIGIT ZERO/,
    /not-a-scalar/,
  ]);
});

test("typing a literal shows its facts, and selection follows both ways", async ({ page, open }) => {
  await open("ocaml-prefix", "u'a' ");
  await editor(page).press("End");
  await page.keyboard.type("u'\\u{1F60E}'");
  const card = page.getByRole("region", { name: "Selected value" });
  for (const fact of [
    "U+1F60E",
    "128526",
    "Other Symbol",
    "Common",
    "Emoticons",
    "F0 9F 98 8E",
    "D83D DE0E",
    "0001F60E",
  ]) {
    await expect(card).toContainText(fact);
  }
  await button(panel(page), /u'a'/).click();
  await expect(card).toContainText("LATIN SMALL LETTER A");
  await editor(page).press("Delete");
  await expectSource(page, " u'\\u{1F60E}'");
});

test("a fix is one click, from the list or from a card, and can be undone", async ({ page, open }) => {
  await open("ocaml-overload", "let c = '\\u<2080>'");
  await button(problems(page), "Write '\\u{2080}'").click();
  await expectSource(page, "let c = '\\u{2080}'");
  await expect(problems(page).getByRole("status")).toHaveText("No problems");
  await page.keyboard.press("ControlOrMeta+z");
  await expectSource(page, "let c = '\\u<2080>'");
  await page.locator(".cm-lintRange-error").first().hover();
  await expect(page.locator(".cm-tooltip-lint")).toContainText("SUBSCRIPT ZERO");
  await page.locator(".cm-diagnosticAction").click();
  await expectSource(page, "let c = '\\u{2080}'");
});

test("choosing a proposal and a level changes the verdict", async ({ page, open }) => {
  await open("ocaml-today", "'₀'");
  await expect(problems(page)).toContainText("other-notation");
  await page.getByLabel("Proposal", { exact: true }).selectOption("ocaml-overload");
  await expect(problems(page)).toContainText("No problems");
  await page.getByLabel("Level").selectOption("1");
  await expect(problems(page)).toContainText("needs-level");
  await button(page, "Leave them").click();
  await page.getByText("For and against").click();
  await expect(page.getByRole("link", { name: "OCaml forum" })).toHaveAttribute("href", /discuss\.ocaml\.org/);
});

test("strings and hex numbers can be inspected", async ({ page, open }) => {
  await open("ocaml-today", '"\\xCE\\xBB" 0x2080');
  await expect(panel(page)).toContainText("GREEK SMALL LETTER LAMDA");
  await page.locator(".token-number").hover();
  await expect(page.locator(".value-card")).toContainText("SUBSCRIPT ZERO");
  await showTab(page, "Tokens");
  await expect(panel(page).getByRole("listitem")).toHaveText([/string/, /number0x2080/]);
});

test("a character is found by name and inserted in the proposal's spelling", async ({ page, open }) => {
  await open("ocaml-suffix", "");
  await fromMenu(page, "Insert a character");
  await page.getByLabel("Name, U+ value").fill("zero width joiner");
  await page.keyboard.press("Enter");
  await expectSource(page, "'\\u{200D}'u");
  await expect(editor(page)).toBeFocused();
});

test("the editor draws what is invisible, and keeps a range in order", async ({ page, open }) => {
  await open("ocaml-overload", "'א' .. 'ת' (* \u202e *) '\u0301'");
  await expect(editor(page).locator(".text-label")).toHaveText("RLO");
  await expect(editor(page).locator(".text-carrier")).toHaveText("\u25cc\u0301");
  const [first, second] = await Promise.all(
    ["א", "ת"].map((letter) => editor(page).getByText(letter, { exact: true }).boundingBox()),
  );
  expect(first.x).toBeLessThan(second.x);
});

test("composing with an input method gives the committed text", async ({ page, open }) => {
  await open("ocaml-overload", "'あ'");
  await editor(page).press("ArrowRight");
  await editor(page).press("Delete");
  const session = await page.context().newCDPSession(page);
  for (const text of ["k", "こ", "こく"])
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await session.send("Input.insertText", { text: "酷" });
  await expectSource(page, "'酷'");
  await expect(page.locator(".inline-value")).toHaveText("U+9177");
});

test("a long list renders only what is in view", async ({ page, open }) => {
  await open("ocaml-overload", "");
  await replaceSource(page, "'Ø'\n".repeat(3000));
  await expect(problems(page).getByRole("status")).toHaveText("3,000 hints");
  await expect(button(panel(page), /^3000:1/)).toBeHidden();
  await editor(page).press("ArrowUp");
  await expect(button(panel(page), /^3000:1/)).toBeVisible();
  expect(await page.getByRole("listitem").count()).toBeLessThan(60);
});

for (const [what, source, keys, left] of [
  ["a joiner", "u'\u200d'", ["End", "ArrowLeft", "Backspace"], "u''"],
  ["an accent", "u'\u0301'", ["ArrowRight", "ArrowRight", "Delete"], "u''"],
  ["a whole emoji", "a🏳\ufe0f\u200d🌈b", ["ArrowRight", "Delete"], "ab"],
  ["a CR LF", "a\r\nb", ["End", "x", "ArrowRight", "Backspace"], "axb"],
]) {
  test(`${what} is deleted alone`, async ({ page, open }) => {
    await open("ocaml-prefix", source);
    for (const key of keys) await editor(page).press(key);
    await expectSource(page, left);
  });
}

test("after leafing through the examples, Back returns to the text with its undo history", async ({ page, open }) => {
  await open("all", "mine");
  await replaceSource(page, "edited");
  await openClaim(page, /pass for another/);
  for (const line of ["same confusion", "combining mark"]) {
    await button(page, "Next").click();
    await expect(page.locator(".claim")).toContainText(line);
  }
  await page.goBack();
  await expectSource(page, "edited");
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, "mine");
});

test("Undo survives a visit to an example", async ({ page, open }) => {
  await open("all", "mine");
  await replaceSource(page, "edited");
  await openClaim(page, /several scalar values/);
  await button(page, "Back to my draft").click();
  await expectSource(page, "edited");
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, "mine");
});

async function openWithExtras(page, open, proposal, source) {
  await open(proposal, source);
  await expect(editor(page)).toHaveAttribute("aria-autocomplete", "list");
  await editor(page).press("ControlOrMeta+End");
}

for (const [proposal, typed, completed] of [
  ["ocaml-prefix", "u'subscript zero", "u'₀'"],
  ["ocaml-suffix", "'\\u{subscript zero", "'\\u{2080}'u"],
  ["ocaml-today", '"a\\u{subscript zero', '"a\\u{2080}'],
  ["satysfi-tagged", "@char`subscript zero", "@char`₀`"],
]) {
  test(`${typed} is completed by name`, async ({ page, open }) => {
    await openWithExtras(page, open, proposal, "");
    await page.keyboard.insertText(typed.slice(0, -1));
    await page.keyboard.type(typed.at(-1));
    await page.getByRole("option", { name: /^SUBSCRIPT ZERO/ }).click();
    await expectSource(page, completed);
  });
}

test("text is searched, replaced and commented out", async ({ page, open }) => {
  await openWithExtras(page, open, "satysfi-quote", "['\\n'; '\\n']");
  await editor(page).press("ControlOrMeta+f");
  await page.getByRole("textbox", { name: "Find" }).pressSequentially("\\n");
  await page.getByRole("textbox", { name: "Replace" }).pressSequentially("a");
  await button(page, "replace all").click();
  await editor(page).press("ControlOrMeta+/");
  await expectSource(page, "% ['a'; 'a']");
});

test("the empty editor's hint follows the proposal", async ({ page, open }) => {
  await open("ocaml-uplus", "");
  await expect(editor(page)).toContainText("'U+03BB'");
  await page.getByLabel("Proposal", { exact: true }).selectOption("satysfi-tagged");
  await expect(editor(page)).toContainText("@char`λ`");
});

test("the panes are resized by keyboard and pointer, and no tab moves them", async ({ page, open }) => {
  await open("all", "'ab'");
  const box = () => page.getByRole("region", { name: "Editor" }).boundingBox();
  const start = await box();
  await showTab(page, "Tokens");
  expect(await box()).toEqual(start);
  await page.getByRole("separator", { name: "Width of the editor" }).press("ArrowRight");
  expect((await box()).width).toBe(start.width + 64);
  await replaceSource(page, "'ab'\n".repeat(15));
  await page.getByRole("separator", { name: "Room for the problems" }).hover();
  await page.mouse.down();
  await page.mouse.move(200, 300);
  await page.mouse.up();
  await expect.poll(async () => (await problems(page).boundingBox()).y).toBeLessThan(320);
});

test("after right-to-left text, the arrow keys run forwards through ASCII", async ({ page, open }) => {
  await open("ocaml-prefix", "let f = function u'ב' -> 1 | _ -> 0");
  for (const key of ["End", "ArrowLeft", "7"]) await editor(page).press(key);
  await expectSource(page, "let f = function u'ב' -> 1 | _ -> 70");
});

test("a selection stays in sight when the editor loses the focus", async ({ page, open }) => {
  await open("ocaml-prefix", "let c = u'a'");
  await editor(page).press("ControlOrMeta+a");
  await expect(page.locator(".idle-selection")).toHaveCount(0);
  await showTab(page, "Run");
  await expect(page.locator(".idle-selection")).toBeVisible();
});
