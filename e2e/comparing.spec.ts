import {
  button,
  copiedBy,
  editor,
  expect,
  expectSource,
  fromMenu,
  narrowTo,
  openClaim,
  panel,
  pick,
  problems,
  shared,
  showTab,
  test,
} from "./fixtures.ts";

const version = (page, title) => page.getByRole("list", { name: "Versions" }).getByRole("button", { name: title });
const differences = (page) => page.getByRole("region", { name: "Differences" });
const whole = (page) => page.getByRole("region", { name: "Whole version" });
const picker = (page) => page.getByLabel("Proposal", { exact: true });

test("a program is shown in every notation, and can be narrowed to the rivals", async ({ page, open }) => {
  await open("ocaml-prefix", "let f = function u'λ' -> 1 | _ -> 0", "compare");
  await expect(differences(page).locator("dl > div", { hasText: "Suffix u" })).toContainText("'λ'u");
  await version(page, "OCaml today").click();
  await expect(whole(page)).toContainText("match Uchar.to_int");
  await button(page, "Show the differences").click();
  await narrowTo(page, "Prefix u", "Scalar in braces");
  await expect(differences(page).locator("dd")).toContainText(["'\\u{λ}'"]);
  await expect(differences(page)).not.toContainText("Suffix u");
  const markdown = await copiedBy(page, "Copy as Markdown");
  expect(markdown).toContain("changes under **Scalar in braces** (`'\\u{λ}'`)");
  expect(await shared(page, "Markdown")).toBe(markdown);
});

test("the menu of notations has those ticked that are compared, and a click outside closes it", async ({
  page,
  open,
}) => {
  await open("satysfi-tagged", "let c = @char`a`", "compare");
  await button(page, /^5 notations/).click();
  const menu = page.getByRole("group", { name: "Compare these" });
  await expect(menu).toBeInViewport({ ratio: 1 });
  await expect(menu.getByRole("checkbox", { checked: true })).toHaveCount(6);
  await menu.getByLabel("Macro").uncheck();
  await expect(panel(page)).toContainText("All 4 notations accept");
  await page.locator(".logo").click();
  await expect(menu).toBeHidden();
});

test("the matrix shows the proposal that differs, and a click switches to it", async ({ page, open }) => {
  await open("ocaml-today", "f u' 'a'", "compare");
  await pick(page, "Same source");
  const cells = ["char 'a'", "Uchar.t U+0020", "char 'a'"];
  await expect(panel(page).locator(".cell-value")).toHaveText(cells);
  await button(panel(page), "Uchar.t U+0020").click();
  await expect(panel(page)).toContainText("literal u' ', name a'");
  expect(await copiedBy(page, "Copy as Markdown")).toContain("| Prefix u | **✕ unknown name** | U+0020 : `Uchar.t` |");
  await button(panel(page), "Prefix u").click();
  await expect(page.locator(".inline-value")).toHaveText("U+0020");
});

test("Markdown that a forum would refuse comes with a warning", async ({ page, open }) => {
  await open("all", "some words\n".repeat(3000));
  await button(page, "Share").click();
  await expect(page.getByRole("alert")).toContainText("Discourse refuses");
});

test("switching proposal on the welcome text gives a program that runs", async ({ page, open }) => {
  await open();
  await showTab(page, "Run");
  await picker(page).selectOption("satysfi-view");
  await expect(panel(page)).toContainText("kinds = [`lambda`; `other`; `other`]");
  await picker(page).selectOption({ label: "Suffix u · '\\u{03BB}'u" });
  await expect(panel(page)).toContainText('["lambda"; "subscript"; "other"]');
  await fromMenu(page, "Define your own notation");
  await button(page, /#'λ'/).click();
  await button(page, "Use this proposal").click();
  await expect(editor(page)).toContainText("#'😎'");
  await expect(problems(page).getByRole("status")).toHaveText("No problems");
});

test("switching proposal on your own text offers to respell it, in one edit", async ({ page, open }) => {
  const source = "let f = function 'λ' -> 1 | 'a' -> 2 | _ -> 0";
  await open("ocaml-overload", source);
  await picker(page).selectOption("ocaml-prefix");
  await picker(page).selectOption("ocaml-suffix");
  await expectSource(page, source);
  await expect(page.getByText("not spelled for Suffix u")).toBeVisible();
  await button(page, "Respell all literals").click();
  await expectSource(page, "let f = function 'λ'u -> 1 | 'a'u -> 2 | _ -> 0");
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, source);
});

test("one value is spelled in the proposals of both languages, with the reason where it cannot be", async ({
  page,
  open,
}) => {
  await open("all", "'`'", "compare");
  await pick(page, "Same value");
  await narrowTo(page, "Prefix u", "Macro", "Tagged string");
  await expect(page.getByRole("row", { name: /Macro/ })).toContainText("~(char `` ` ``)");
  await expect(page.getByRole("row", { name: /Tagged string/ })).toContainText("A backtick needs spaces");
});

test("a trade-off has an example that shows it", async ({ page, open }) => {
  await open("ocaml-today", "", "compare");
  await pick(page, "Trade-offs");
  await button(page.getByRole("row", { name: /OCaml today/ }), /^No/)
    .first()
    .click();
  await button(page, "Try this example").click();
  await expect(panel(page)).toContainText("a call cannot stand in a pattern");
});

test("editing a version is one edit, and undoing it brings the proposal back too", async ({ page, open }) => {
  const source = "match 'b' with | '`' -> 'a' | _ -> 'b'";
  await open("satysfi-quote", source, "compare");
  await expect(differences(page)).toContainText("has no escape for it");
  await version(page, "Tagged string").click();
  await button(page, "Edit this version").click();
  await expectSource(page, "match @char`b` with | 0x0060 -> @char`a` | _ -> @char`b`");
  await expect(page.getByLabel("Proposal", { exact: true })).toHaveValue("satysfi-tagged");
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, source);
  await expect(page.getByLabel("Proposal", { exact: true })).toHaveValue("satysfi-quote");
});

test("an invented proposal is checked, lexed, compared and shared", async ({ page, open, browser }) => {
  await open("ocaml-today", 'let c = uc"😎"', "compare");
  await fromMenu(page, "Define your own notation");
  await page.getByLabel("Opening delimiter").fill("uc");
  await expect(page.getByLabel("Opening delimiter")).toHaveAccessibleDescription(/Add a quote/);
  await page.getByLabel("Name").fill("<img src=x>");
  await page.getByLabel("Opening delimiter").fill('uc"');
  await page.getByLabel("Closing delimiter").fill('"');
  await button(page, "Use this proposal").click();
  await expect(version(page, "<img src=x>")).toBeVisible();
  await expect(picker(page).locator(":checked")).toContainText("(yours)");
  await expect(page.locator("img[src=x]")).toHaveCount(0);

  const visitor = await (await browser.newContext()).newPage();
  await visitor.goto(await shared(page, "Link"));
  await expect(visitor.locator(".inline-value")).toHaveText("U+1F60E");
  await expect(problems(visitor)).toContainText("No problems");
  await expect(picker(visitor).locator(":checked")).toContainText("(from a link)");
  await visitor.context().close();
});

test("a rejected version stands out, and shows its error in its place", async ({ page, open }) => {
  await open();
  await openClaim(page, /moving a literal into/);
  await expect(version(page, "Overloaded quotes")).toHaveAccessibleName(/Rejected$/);
  await expect(panel(page).getByText("separator = U+002C")).toHaveCount(1);
  await version(page, "Overloaded quotes").click();
  await expect(whole(page).locator("mark[data-mark=error]")).toHaveText("separator");
});

test("a notation of your own says which code it would take over", async ({ page, open }) => {
  await open("ocaml-today", "");
  await fromMenu(page, "Define your own notation");
  await button(page, /\{u\|/).click();
  await expect(page.getByRole("dialog")).toContainText(/would take over code .*\{u\|/);
});

test("neither language is charged with the other's literals", async ({ page, open }) => {
  await open("all", "'\\u{2080}' @char`a`", "compare");
  await pick(page, "Same source");
  await expect(page.getByRole("region", { name: "Same source under SATySFi" })).toContainText("@char");
  await expect(page.getByRole("region", { name: "Same source under OCaml" })).not.toContainText("@char");
});

test("OCaml under a proposal for SATySFi is recognized, and can be compared as OCaml", async ({ page, open }) => {
  await open("satysfi-view", "let f = function u'+' | u'-' -> 1 | _ -> 0", "compare");
  await expect(panel(page)).toContainText("This text seems to be OCaml");
  await button(page, "Compare it as OCaml").click();
  await expect(panel(page)).toContainText("All 6 notations accept this program.");
  await expect(picker(page)).toHaveValue("ocaml-prefix");
});

test("a literal that holds a line feed or a tab shows it", async ({ page, open }) => {
  await open("satysfi-tagged", "let a = @char`\n`\nlet b = @char`\t`", "compare");
  await expect(differences(page).locator("dl > div", { hasText: "Macro" })).toHaveText([
    /~\(char #`LFLF`#\)/,
    /~\(char `HT`\)/,
  ]);
});

test("Share says that a link to this computer is of no use to others", async ({ page, open }) => {
  await open("ocaml-prefix", "u'a'", "compare");
  await copiedBy(page, "Copy as Markdown");
  await expect(panel(page)).toContainText("works only on this computer");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText(/works only on this computer.*dist\/site/);
});

test("an example keeps its text when the proposal changes", async ({ page, open }) => {
  await open();
  await openClaim(page, /changes what some valid programs mean/);
  await picker(page).selectOption("ocaml-prefix");
  await expect(page.locator(".inline-value").first()).toHaveText("U+0020");
  await expect(editor(page)).toContainText("let first = f u' '");
});

test("a pasted program gets Side by side, and a new notation starts in its language", async ({ page, open }) => {
  await open("all", "let f c = match c with | @char`a` -> 1 | _ -> 0", "compare");
  await expect(differences(page)).toContainText("Char(`a`)");
  await fromMenu(page, "Define your own notation");
  await expect(page.getByLabel("Opening delimiter")).toHaveValue('"');
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 } });

  test("a claim far down the debate opens with its sentence in view", async ({ page, open }) => {
    await open();
    await openClaim(page, /JSON parser/);
    await expect(version(page, "Extractor")).toBeAttached();
    await expect(page.locator(".claim")).toBeInViewport();
  });

  test("the debate is one click away, and Same source says that it has more columns", async ({ page, open }) => {
    await open();
    await expect(page.getByRole("tab", { name: "Debate" })).toBeInViewport();
    await showTab(page, "Debate");
    await expect(page.getByRole("heading", { name: "OCaml", exact: true })).toBeInViewport();
    await button(page, /is an error today/).click();
    await expect(button(page, /\d more columns/)).toBeVisible();
    const literal = panel(page).locator("tbody th .code");
    expect(await literal.evaluate((code) => code.getClientRects().length)).toBe(1);
  });
});
