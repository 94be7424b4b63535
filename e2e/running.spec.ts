import { editor, expect, expectSource, panel, problems, replaceSource, shared, showTab, test } from "./fixtures.ts";

const values = (page) => page.getByRole("list", { name: "Values" });

test("values follow the typing, with the types of the literals and today's syntax", async ({ page, open }) => {
  const source = "let digit = function '₀' .. '₉' as c -> Uchar.to_int c - 0x2080 | _ -> -1\nlet n = digit '₃'\n";
  await open("ocaml-overload", source, "run");
  await expect(values(page)).toContainText("n : int = 3");
  await expect(panel(page)).toContainText("10 cases");
  await expect(page.getByRole("region", { name: /today's syntax/ })).toContainText("digit (Uchar.of_int 0x2083)");
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("let m = digit 'x'");
  await expect(values(page)).toContainText("m : int = -1");
  await expect(page.getByRole("list", { name: "Types of the literals" })).toContainText(
    "'x' : Uchar.t · That type is already expected",
  );
});

test("typed text lights the arms that it takes, even in a snippet that cannot run", async ({ page, open }) => {
  await open("satysfi-view", "match c with\n| (char -> `/`) -> ...\n| (char -> `a`) -> unknown\n| _ -> other", "run");
  await page.getByLabel("Text to match").fill("a😎");
  await expect(page.getByRole("list", { name: "Arms taken" }).getByRole("listitem")).toHaveText([
    /U\+0061 → arm 2/,
    /U\+1F60E → arm 3/,
  ]);
  await expect(page.locator(".cm-line:has(.lit)")).toHaveText([/unknown/, /other/]);
  await expect(panel(page)).toContainText("not decidable: a view");
});

test("a partial match and an unreachable arm are problems; code outside the subset is not", async ({ page, open }) => {
  await open("ocaml-prefix", "let f = function u'a' .. u'z' -> 1 | u'b' -> 2\nlet r = { x = 1.5 }", "run");
  await expect(panel(page)).toContainText("unsupported");
  await expect(problems(page).getByRole("listitem")).toHaveText([/partial-match.*U\+0000/, /unreachable-arm/]);
});

test("an endless loop runs out of fuel while the editor goes on", async ({ page, open }) => {
  await open("ocaml-today", "let rec f x = f x let a = f 0 let b = 2", "run");
  await expect(panel(page)).toContainText("out-of-fuel");
  await expect(values(page)).toContainText("b : int = 2");
  await replaceSource(page, "let a = 1");
  await expectSource(page, "let a = 1");
  await expect(values(page)).toHaveText("a : int = 1");
});

test("under all notations, a program runs in the notation that fits it", async ({ page, open }) => {
  await open("all", "let n = Uchar.to_int u'₃'", "run");
  await expect(values(page)).toContainText("n : int = 8323");
  await expect(panel(page)).toContainText("Read as Prefix u");
  await replaceSource(page, "let f u' = max u' 'a'");
  await expect(panel(page)).toContainText("Read as OCaml today");
  await replaceSource(page, "let is-a c = match c with | 0x61 -> `a` | _ -> `b`");
  await expect(panel(page)).toContainText("Read as SATySFi today");
  await replaceSource(page, "u'a' and @char`b` (");
  await expect(panel(page)).toContainText("no program in any one notation");
});

test("a type error stands in Problems and in the Markdown whichever panel is open", async ({ page, open }) => {
  await open("ocaml-prefix", "let n = u'a' + 1\nlet m = unknown ...");
  for (const name of ["Literals", "Run", "Tokens"]) {
    await showTab(page, name);
    await expect(problems(page).getByRole("listitem")).toHaveText([/type-mismatch/]);
  }
  expect(await shared(page, "Markdown")).toContain("| 1:9 | error `type-mismatch` |");
});

test("without the worker, Problems does not claim that there are none", async ({ page, open }) => {
  await page.route("**/jobs.worker-*.js", (route) => route.abort());
  await open("ocaml-prefix", "let n = u'a' + 1");
  await expect(problems(page)).toContainText("Types and matches were not checked");
  await expect(problems(page).getByRole("status")).toHaveText("No lexical problems");
});

test("the names that a fragment lacks are one quiet note", async ({ page, open }) => {
  await open("ocaml-prefix", "let a = next u'a'\nlet b = next u'b'\nlet c = peek ()", "run");
  await expect(panel(page).getByText("This text does not define next or peek")).toHaveCount(1);
  await expect(panel(page).getByRole("img", { name: "error" })).toHaveCount(0);
});
