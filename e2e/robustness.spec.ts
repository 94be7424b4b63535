import { pathToFileURL } from "node:url";
import { button, editor, expect, expectSource, panel, problems, replaceSource, showTab, test } from "./fixtures.ts";

for (const [what, pattern] of [
  ["chunk", "**/Run-*.js"],
  ["worker", "**/jobs.worker-*.js"],
]) {
  test(`when a panel's ${what} does not load, the text stays and a retry works`, async ({ page, open }) => {
    await page.route(pattern, (route) => route.abort());
    await open("ocaml-today", "");
    await replaceSource(page, "let a = 1");
    await showTab(page, "Run");
    await expect(panel(page)).toContainText("The Run panel failed");
    await expect(panel(page)).toContainText("The connection may be lost");
    await expectSource(page, "let a = 1");
    await page.unroute(pattern);
    await button(page, "Retry").click();
    await expect(panel(page)).toContainText("a : int = 1");
    await expectSource(page, "let a = 1");
  });
}

test("when a panel throws, the editor goes on and a retry works", async ({ page, open }) => {
  await open("ocaml-today", '"a"');
  await page.evaluate(() => {
    const { normalize } = String.prototype;
    String.prototype.normalize = function (form) {
      if (form === "NFKD" && !window.isMended) throw new Error("Broken on purpose");
      return normalize.call(this, form);
    };
  });
  await showTab(page, "Text");
  await expect(panel(page)).toContainText("Broken on purpose");
  await replaceSource(page, '"ab"');
  await page.evaluate(() => Object.assign(window, { isMended: true }));
  await button(page, "Retry").click();
  await expect(panel(page)).toContainText("Scalars 2");
});

test("the content security policy stops inline script, eval and other origins", async ({
  browser,
  site,
  elsewhere,
}) => {
  const page = await browser.newPage();
  for (const path of ["", "embed.html"]) {
    await page.goto(site + path);
    const violated = await page.evaluate(
      (other) =>
        new Promise((resolve) => {
          const blocked = [];
          addEventListener(
            "securitypolicyviolation",
            ({ blockedURI }) => blocked.push(blockedURI) === 3 && resolve(blocked.sort()),
          );
          document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
          setTimeout("0");
          fetch(other).catch(() => {});
        }),
      elsewhere(""),
    );
    expect(violated).toEqual(["eval", elsewhere(""), "inline"]);
  }
  await page.close();
});

test("markup in the source stays text in every panel", async ({ page, open }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await open(
    "satysfi-view",
    `@import: ${markup}\nval a = \`${markup}\`\nval b = abort-with-message a\nval c = (char -> \`${markup}\`)`,
  );
  await editor(page).getByText(markup).nth(1).click();
  for (const name of ["Literals", "Run", "Text", "Tokens", "Dependencies"]) {
    await showTab(page, name);
    await expect(panel(page)).toContainText(markup);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
  }
  await showTab(page, "Compare");
  await expect(panel(page)).toContainText(markup);
});

test("a paste past the size limit is refused, and the text stays", async ({ page, open }) => {
  await open("all", "mine");
  await editor(page).evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a\n".repeat(3_000_000));
    content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(page.getByRole("alert")).toContainText("larger than 5 MB");
  await expectSource(page, "mine");
  await expect(problems(page)).toContainText("No problems");
});

test("opened from a file, the site says how to serve it", async ({ browser }) => {
  const page = await browser.newPage();
  await page.goto(pathToFileURL("dist/site/index.html").href);
  await expect(page.getByText("python3 -m http.server")).toBeVisible();
  await page.close();
});
