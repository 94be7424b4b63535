import { readFileSync } from "node:fs";
import { decodeLink, encodeLink } from "../src/share/link.ts";
import {
  button,
  copiedBy,
  editor,
  expect,
  expectSource,
  problems,
  replaceSource,
  shared,
  showTab,
  test,
} from "./fixtures.ts";

const inAddress = (page) => decodeLink(new URL(page.url()).hash).state;

test("the address follows edits without filling the history, and opens in a fresh browser", async ({
  page,
  open,
  browser,
}) => {
  await open();
  const entries = await page.evaluate(() => history.length);
  await replaceSource(page, "u'λ'");
  await page.getByLabel("Proposal", { exact: true }).selectOption("ocaml-prefix");
  await page.getByLabel("Level").selectOption("2");
  await showTab(page, "Tokens");
  await expect
    .poll(() => inAddress(page))
    .toEqual({ proposal: "ocaml-prefix", level: 2, panel: "tokens", source: "u'λ'" });
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const visitor = await (await browser.newContext()).newPage();
  await visitor.goto(`${page.url()}).`);
  await expectSource(visitor, "u'λ'");
  await expect(visitor.getByRole("tab", { selected: true })).toHaveText("Tokens");
  await expect(visitor.getByLabel("Level")).toHaveValue("2");
  await visitor.context().close();
});

test("every stored link opens, and is shared again with the same text", async ({ page, site }) => {
  for (const { fragment, state } of JSON.parse(readFileSync("src/share/link-fixtures.json", "utf8"))) {
    await page.goto("about:blank");
    await page.goto(`${site}#${fragment}`);
    expect(decodeLink(new URL(await shared(page, "Link")).hash).state).toMatchObject(state);
  }
});

test("a pasted link, Back and Forward each show their text, and the draft outlasts them", async ({
  page,
  open,
  site,
}) => {
  await open();
  await replaceSource(page, "my draft");
  await expect.poll(() => inAddress(page)?.source).toBe("my draft");
  await page.goto(`${site}#${encodeLink({ proposal: "all", source: "theirs" })}`);
  await expectSource(page, "theirs");
  await replaceSource(page, "theirs, edited");
  await page.goBack();
  await expectSource(page, "my draft");
  await page.goForward();
  await expectSource(page, "theirs, edited");
  await page.reload();
  await expectSource(page, "theirs, edited");
  await button(page, "Back to my draft").click();
  await expectSource(page, "my draft");
  await page.goto("about:blank");
  await open();
  await expectSource(page, "my draft");
});

test("the last keys survive an immediate reload", async ({ page, open }) => {
  await open();
  await replaceSource(page, "first");
  await expect.poll(() => inAddress(page)?.source).toBe("first");
  await page.keyboard.type(" and last");
  await page.reload();
  await expectSource(page, "first and last");
});

test("a draft in the first format opens", async ({ page, open }) => {
  await page.addInitScript(() =>
    localStorage.setItem(
      "uchar-playground.draft.v1",
      '{"proposal":"ocaml-angle","level":1,"panel":"tokens","source":"kept"}',
    ),
  );
  await open();
  await expectSource(page, "kept");
  await expect(page.getByLabel("Level")).toHaveValue("1");
});

test("a bad link names its cause, and shows none of its text", async ({ page, open, site }) => {
  const link = encodeLink({ proposal: "all", source: "theirs" });
  await open();
  await replaceSource(page, "mine");
  for (const [fragment, cause] of [
    [link.slice(0, -12), "cut off"],
    [link.replace("v1", "v9"), "newer release"],
    ["proposal=%3Cb%3E", '"<b>"'],
  ]) {
    await page.goto(`${site}#${fragment}`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expectSource(page, "mine");
  }
});

test("text that is too large for a link leaves the address alone, and still survives a reload", async ({
  page,
  open,
}) => {
  await open();
  await page
    .getByLabel("File to open")
    .setInputFiles({ name: "big.ml", mimeType: "text/plain", buffer: Buffer.from("let a = 1\n".repeat(220_000)) });
  await expect(page.getByRole("alert")).toContainText("too large for a link");
  const before = page.url();
  await editor(page).press("x");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("too large for a link");
  await page.reload();
  await expect(editor(page)).toContainText("xlet a = 1");
  expect(page.url()).toBe(before);
});

test("a long link comes with a warning", async ({ page, open }) => {
  await open("all", Array.from({ length: 2000 }, (_, index) => (index * 7919) % 10007).join("\n"));
  await button(page, "Share").click();
  await expect(page.getByRole("alert")).toContainText("Chat and forum sites may cut");
});

test("Markdown is copied with the snippet, its results and the link", async ({ page, open, site }) => {
  await open("ocaml-overload", "'|'");
  await button(page, "Share").click();
  const markdown = await copiedBy(page, "Copy Markdown");
  expect(markdown).toContain("```ocaml\n'|'\n```");
  expect(markdown).toContain("| 1:1 | `'\\|'` | U+007C |");
  expect(markdown).toContain(`](<${site}#v1.`);
});

test("with storage blocked and the clipboard denied, editing and copying still work", async ({ page, open }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: deny });
    Object.defineProperty(navigator, "clipboard", { get: deny });
  });
  await open();
  await replaceSource(page, "'ab'");
  await expect(problems(page)).toContainText("multiple-scalars");
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  await expect(page.getByLabel("Text to copy")).toBeFocused();
  const selected = await page
    .getByLabel("Text to copy")
    .evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd));
  expect(decodeLink(new URL(selected).hash).state.source).toBe("'ab'");
});

test("a tab with an older text does not overwrite the draft", async ({ page, open, site }) => {
  const draft = () => page.evaluate(() => JSON.parse(localStorage.getItem("uchar-playground.draft.v1"))?.source);
  await open();
  await replaceSource(page, "one");
  await expect.poll(draft).toBe("one");
  const other = await page.context().newPage();
  await other.goto(site);
  await replaceSource(other, "two");
  await expect.poll(draft).toBe("two");
  await other.close();

  await showTab(page, "Tokens");
  await expect(page.getByText("This is a version of your draft that another tab")).toBeVisible();
  expect(await draft()).toBe("two");
  await button(page, "Replace my draft with this").click();
  await expect.poll(draft).toBe("one");
  await expect(editor(page)).toBeFocused();
});

test("an edit to a link survives a reload while the history refuses every write", async ({ page, open }) => {
  await page.addInitScript(() => {
    localStorage.setItem("uchar-playground.draft.v1", '{"proposal":"all","source":"mine"}');
    history.replaceState = () => {
      throw new DOMException("Too frequent", "SecurityError");
    };
  });
  await open("all", "theirs");
  await replaceSource(page, "edited");
  await page.waitForFunction(() => sessionStorage.length > 0);
  await page.reload();
  await expectSource(page, "edited");
});

test("the title names the proposal, and a preview has Open Graph tags to go by", async ({ page, open }) => {
  await open("ocaml-prefix", "");
  await expect(page).toHaveTitle("Prefix u · Uchar Playground");
  await expect(page.locator('meta[property="og:description"]')).toHaveAttribute("content", /OCaml and SATySFi/);
  await expect(page.getByText("cannot run from a file")).toBeHidden();
});

test("of two tabs, the latest edit is what opens, and the other is kept", async ({ page, open, site }) => {
  await open();
  const other = await page.context().newPage();
  await other.goto(site);
  await replaceSource(page, "earlier");
  await expect.poll(() => inAddress(page)?.source).toBe("earlier");
  await replaceSource(other, "latest");
  await expect(other.getByText("also edited in another tab")).toBeVisible();
  await other.close();
  await page.goto("about:blank");
  await open();
  await expectSource(page, "latest");
  await button(page, "Open it").click();
  await expectSource(page, "earlier");
});
