import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  button,
  copiedBy,
  editor,
  expect,
  expectSource,
  fromMenu,
  panel,
  pick,
  problems,
  showTab,
  test,
} from "./fixtures.ts";

const choose = (page, name, buffer) =>
  page.getByLabel("File to open").setInputFiles({ name, mimeType: "text/plain", buffer });

function folderWith(files) {
  const root = test.info().outputPath("project");
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

async function drop(page, paths) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
}

test("a file in UTF-16 with CR LF opens under its host, with findings at the same place", async ({ page, open }) => {
  await open();
  await choose(page, "a.ml", Buffer.from("\ufefflet a = 1\r\nlet 😎 = 2", "utf16le"));
  await expect(page.getByLabel("Proposal", { exact: true })).toHaveValue("ocaml-today");
  await expect(problems(page).getByRole("listitem")).toHaveText([/^2:5illegal-character/]);
});

test("a Latin-1 file says so, and its high byte is still a char", async ({ page, open }) => {
  await open();
  await choose(page, "<b>old.ml", Buffer.from("let c = 'é'", "latin1"));
  await expect(page.getByRole("alert")).toContainText("<b>old.ml is not valid UTF-8 (byte E9 at offset 9)");
  await expect(problems(page)).toContainText("No problems");
  await button(page, "Dismiss").click();
  await button(page, "Read as UTF-8").click();
  await expect(problems(page)).toContainText("other-notation");
});

test("a binary or huge file is refused by name, and the text stays", async ({ page, open }) => {
  await open("all", "mine");
  await choose(page, "a.out", Buffer.from("\x7fELF\0\0\0\0\0\0\0\0\0\0"));
  await expect(page.getByRole("alert")).toContainText("a.out is a binary file");
  await choose(page, "huge.ml", Buffer.alloc(5 * 1024 * 1024 + 1, "a"));
  await expect(page.getByRole("alert")).toContainText("huge.ml is larger than 5 MB");
  await expectSource(page, "mine");
});

test("a dropped SATySFi file opens, and lists what it depends on", async ({ page, open }) => {
  await open();
  await drop(page, [
    join(folderWith({ "a.saty": "@import: local\n% load-image `no.png`\nlet a = load-image `yes.png`" }), "a.saty"),
  ]);
  await showTab(page, "Dependencies");
  await expect(panel(page).getByRole("row")).toHaveText([/File/, /local/, /yes\.png/]);
});

const PROJECT = {
  "src/a.ml": "let a = Uchar.of_int 1\nlet r = f u' 'a'",
  "_build/a.ml": "f u' 'a'",
  "lowered/src/a.ml": "f u' 'a'",
  "lowered/.uchar-lower/record.json": "{}",
  ".uchar-lower/record.json": "{}",
  "bad.ml": "\0\0\0\0",
};

test("a survey of a chosen folder counts the places, and a click opens one", async ({ page, open }) => {
  await open("all", "", "survey");
  await page.getByLabel("Folder to survey").setInputFiles(folderWith(PROJECT));
  await expect(
    page
      .getByRole("row", { name: /Prefix u/ })
      .first()
      .getByRole("cell"),
  ).toHaveText(["1", "1", "0", "1"]);
  await expect(panel(page)).toContainText("project/bad.ml is a binary file");
  expect(await copiedBy(page, "Copy as Markdown")).toContain("| Prefix u | 1 | 1 | 0 | 1 |");
  await button(panel(page), /a\.ml:2:11.*name u', literal 'a'.*literal u' ', name a'/).click();
  await expect(problems(page)).toContainText("future-break");
  await editor(page).press("Delete");
  await expectSource(page, "let a = Uchar.of_int 1\nlet r = f ");
});

test("a survey shows each gain before and after", async ({ page, open }) => {
  await open("all", "", "survey");
  await page.getByLabel("Folder to survey").setInputFiles(folderWith({ "a.ml": "let a = Uchar.of_int 0x3BB" }));
  await expect(page.getByRole("table", { name: "Gains by kind" }).getByRole("cell")).toHaveText(["2", "1", "1"]);
  await page.getByLabel("Proposal whose gains are shown").selectOption("ocaml-suffix");
  await expect(button(panel(page), /a\.ml:1:9/)).toContainText("let a = 'λ'u");
  expect(await copiedBy(page, "Copy as Markdown")).toContain("| `let a = Uchar.of_int 0x3BB` | `let a = 'λ'` |");
});

test("Adopt rewrites pasted code in one undoable step, and says what stays", async ({ page, open }) => {
  const source = "let f u = match Uchar.to_int u with 0x2713 (* ✓ *) -> 1 | _ -> 0\nlet s = Uchar.of_int 0xD800";
  await open("ocaml-today", source);
  await fromMenu(page, "Rewrite today's code");
  await page.getByLabel("Notation to adopt").selectOption("ocaml-prefix");
  await expect(page.getByRole("dialog")).toContainText("is a surrogate");
  await button(page, "Rewrite the code").click();
  await expectSource(page, "let f u = match u with u'✓' -> 1 | _ -> 0\nlet s = Uchar.of_int 0xD800");
  await expect(page.getByLabel("Proposal", { exact: true })).toHaveValue("ocaml-prefix");
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, source);
});

test("a dropped folder is surveyed", async ({ page, open }) => {
  await open();
  await drop(page, [folderWith(PROJECT)]);
  await expect(panel(page)).toContainText("Read 1 OCaml file. 1 could not be read.");
});

test("a survey can be cancelled", async ({ page, open }) => {
  await open("all", "", "survey");
  await page.route("**/survey.worker-*.js", () => {});
  await page.getByLabel("Folder to survey").setInputFiles(folderWith(PROJECT));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("alert")).toHaveText("The survey was cancelled.");
});

test("a string is measured five ways, and units are decoded with their faults explained", async ({ page, open }) => {
  await open("ocaml-today", '"føøbær\\u{1F60E}"', "text");
  const lengths = page.getByRole("region", { name: "Lengths" }).getByRole("rowheader");
  await expect(lengths).toHaveText(["Clusters 7", "Scalars 7", "UTF-16 units 8", "UTF-8 bytes 13", "Columns 8"]);
  await expect(page.getByRole("table", { name: "Frequency" }).getByRole("row").first()).toHaveText(/^2×ø/);
  await page.getByLabel("Paste any text").fill("\ufb01");
  await expect(page.getByRole("row", { name: /NFKC/ })).toContainText("0066 0069");

  await pick(page, "Decode units");
  await page.getByLabel("Code units, in hex").fill("41 C0 E2 82");
  await expect(panel(page).getByRole("status")).toContainText("Not valid UTF-8: 2 ill-formed stretches");
  await expect(panel(page).getByRole("row")).toHaveText([/Offset/, /U\+0041/, /overlong/, /cut off/]);
  await pick(page, "With U+FFFD");
  await expect(panel(page).getByRole("status")).toHaveText("Decoded: A\ufffd\ufffd");
});

test("text pasted into the Text panel keeps its CR, and outlasts a look at another panel", async ({ page, open }) => {
  await open("all", "", "text");
  await page.getByLabel("Paste any text").fill("");
  await page.getByLabel("Paste any text").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a\r\nb");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await showTab(page, "Tokens");
  await showTab(page, "Text");
  await expect(panel(page)).toContainText("Scalars 4");
});

test("a Japanese file is read in its encoding, and can be read again in another", async ({ page, open }) => {
  await open();
  await choose(page, "a.saty", Buffer.from("`\xc6\xfc\xcb\xdc`", "latin1"));
  await expect(page.getByRole("alert")).toContainText("read as EUC-JP; SATySFi would not read it");
  await expectSource(page, "`日本`");
  await page.getByLabel("Read as").selectOption("Latin-1");
  await expectSource(page, "`ÆüËÜ`");
});
