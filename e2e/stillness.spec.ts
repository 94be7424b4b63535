// Nothing moves while one types, and the editor does what editors do.
import { readFileSync } from "node:fs";
import {
  button,
  editor,
  expect,
  expectSource,
  fromMenu,
  panel,
  problems,
  replaceSource,
  shared,
  showTab,
  test,
} from "./fixtures.ts";

const boxesOf = (page, parts) =>
  page.locator(parts).evaluateAll((all) =>
    all.map((part) => {
      const { top, height } = part.getBoundingClientRect();
      return [top + scrollY, height];
    }),
  );

// On a phone the problems stand between the editor and the panels, and push those down.
for (const [width, parts] of [
  [1280, ".editor, .panels, .subject"],
  [390, ".editor"],
]) {
  test(`at ${width} px, an error that comes and goes does not move the editor`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("ocaml-prefix", "let c = u'a'");
    await editor(page).press("ControlOrMeta+End");
    await page.keyboard.press("ArrowLeft");
    await expect(panel(page)).toContainText("Basic Latin");
    const before = await boxesOf(page, parts);
    await page.keyboard.type("b");
    await expect(panel(page)).toContainText("Rejected");
    expect(await boxesOf(page, parts)).toEqual(before);
  });
}

test("the problems do not cover the line that is being typed", async ({ page, open }) => {
  await open("ocaml-prefix", `${"let a = 1\n".repeat(60)}let c = u'a'`);
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("b");
  await expect(problems(page)).toContainText("multiple-scalars");
  const room = async () => {
    const line = await page.locator(".cm-line").last().boundingBox();
    return (await problems(page).boundingBox()).y - line.y - line.height;
  };
  await expect.poll(room).toBeGreaterThan(-5);

  const grow = (height) =>
    problems(page)
      .locator(".problem")
      .evaluate((row, value) => row.style.setProperty("height", value), `${height}px`);
  for (const height of [150, 260]) {
    await grow(height);
    await expect.poll(room).toBeGreaterThan(-5);
  }

  // Someone who has scrolled away from the cursor stays where they are.
  await grow(100);
  await page.locator(".cm-scroller").evaluate((scroller) => scroller.scrollTo(0, 0));
  await grow(200);
  await page.waitForTimeout(300);
  expect(await page.locator(".cm-scroller").evaluate((scroller) => scroller.scrollTop)).toBe(0);
});

test("a key lays the page out at most twice", async ({ page, open }) => {
  await open("ocaml-prefix", "let c = u'a'");
  await page.waitForLoadState("networkidle");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  async function layoutsAfter(keys) {
    for (let index = 0; index < keys; index++) await page.keyboard.press(index % 2 ? "Backspace" : "b", { delay: 80 });
    return (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "LayoutCount").value;
  }
  const before = await layoutsAfter(6);
  expect((await layoutsAfter(20)) - before).toBeLessThanOrEqual(40);
});

test("problems wait for a composition to end", async ({ page, open }) => {
  await open("ocaml-prefix", "let c = u'a'");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  await expect(problems(page)).toContainText("No problems");
  const input = await page.context().newCDPSession(page);
  await input.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
  await expect(editor(page)).toContainText("aにほ");
  await page.waitForTimeout(500);
  await expect(problems(page)).toContainText("No problems");
  await expect(page.locator(".cm-lintRange")).toHaveCount(0);
  await input.send("Input.insertText", { text: "日本" });
  await expect(problems(page)).toContainText("multiple-scalars");
  await expect(page.locator(".cm-lintRange-error")).not.toHaveCount(0);
});

async function saved(page, save) {
  const [download] = await Promise.all([page.waitForEvent("download"), save()]);
  return [download.suggestedFilename(), readFileSync(await download.path()).toString("latin1")];
}

test("an opened file shows its name, and is saved as it came, also after a reload", async ({ page, open }) => {
  await open("ocaml-prefix", "");
  const buffer = Buffer.from("(* caf\xe9 *)\r\nlet a = Uchar.of_int 0x41\r\n", "latin1");
  await page.getByLabel("File to open").setInputFiles({ name: "old.ml", mimeType: "text/plain", buffer });
  await expect(problems(page)).toContainText("old.ml");
  await fromMenu(page, "Rewrite today's code");
  await button(page, "Rewrite the code").click();
  const adopted = ["old.ml", "(* caf\xe9 *)\r\nlet a = u'A'\r\n"];
  expect(await saved(page, () => editor(page).press("ControlOrMeta+s"))).toEqual(adopted);
  await page.reload();
  expect(await saved(page, () => fromMenu(page, "Save as a file"))).toEqual(adopted);

  await replaceSource(page, "λ\n");
  expect(await saved(page, () => fromMenu(page, "Save as a file"))).toEqual(["old.ml", "\xce\xbb\r\n"]);
  await expect(page.getByRole("alert")).toContainText("Latin-1 has no U+03BB, so old.ml was saved as UTF-8.");
});

test("the notice about a byte order mark does not hide the offer to respell", async ({ page, open }) => {
  await open("ocaml-prefix", "");
  const buffer = Buffer.from("\ufefflet a = u'λ'\n");
  await page.getByLabel("File to open").setInputFiles({ name: "marked.ml", mimeType: "text/plain", buffer });
  await expect(page.getByRole("alert")).toContainText("byte order mark");
  await page.getByLabel("Proposal", { exact: true }).selectOption("ocaml-suffix");
  await button(page, "Respell all literals").click();
  await expectSource(page, "let a = 'λ'u\n");
});

test("the room for the problems opens as an earlier release stored it, and is stored so again", async ({
  page,
  open,
}) => {
  const key = "uchar-playground.settings.v1";
  await open("all", "");
  await page.evaluate((name) => localStorage.setItem(name, '{"editorWidth":50,"editorHeight":70}'), key);
  await page.goto("about:blank");
  await open("ocaml-prefix", "u'ab'");
  const edge = page.getByRole("separator", { name: "Room for the problems" });
  await expect(edge).toHaveAttribute("aria-valuenow", "30");
  await edge.press("ArrowUp");
  expect(await page.evaluate((name) => JSON.parse(localStorage.getItem(name)).editorHeight, key)).toBe(65);
});

test("the settings and the panes' sizes are remembered", async ({ page, open, site }) => {
  await open("ocaml-prefix", `let c = u'λ' (* ${"long ".repeat(60)}*)`);
  await button(page, "More").click();
  await page.getByLabel("Show values").uncheck();
  await page.getByLabel("Wrap lines").check();
  await page.getByRole("separator", { name: "Width of the editor" }).press("ArrowRight");
  await page.goto("about:blank");
  await page.goto(site);
  await expect(page.getByRole("separator", { name: "Width of the editor" })).toHaveAttribute("aria-valuenow", "55");
  await expect(editor(page)).toHaveCSS("white-space", "break-spaces");
  await expect(page.locator(".inline-value")).toHaveCount(0);
});

test("Adopt shows the changed part of a long line, and says once that prose is no program", async ({ page, open }) => {
  await open("ocaml-prefix", `let c = ignore "${"long ".repeat(60)}"; f (Uchar.of_int 955)`);
  await fromMenu(page, "Rewrite today's code");
  await expect(page.locator("dialog ins").first()).toBeInViewport();
  await expect(page.locator("dialog .excerpt").last()).toHaveText(/^….{0,30}f u'λ'$/);
  await button(page, "Close").click();
  await replaceSource(page, "Dear all,\nlet me say this: it's “good”!\nlet us go.\ntype it in\n");
  await fromMenu(page, "Rewrite today's code");
  await expect(page.getByRole("dialog").getByText(/cannot be read/)).toHaveText([/^This text cannot be read as OCaml/]);
});

test("an open tab goes on working when the site is gone", async ({ page, open }) => {
  const last = page.waitForResponse(/aliases-/);
  await open("all", "");
  await last;
  await page.waitForLoadState("networkidle");
  await page.context().route("**/assets/**", (route) => route.abort());
  await page.getByLabel("Proposal", { exact: true }).selectOption("ocaml-prefix");
  await replaceSource(page, "let n = Uchar.to_int u'😎'");
  await showTab(page, "Run");
  await expect(panel(page)).toContainText("n : int = 128526");
  await showTab(page, "Debate");
  await expect(panel(page)).toContainText("favonia");
  expect(await shared(page, "Link")).toContain("#v1.");
  await expectSource(page, "let n = Uchar.to_int u'😎'");
});
