import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  button,
  editor,
  expect,
  expectSource,
  offerEmbeds,
  pick,
  problems,
  replaceSource,
  shared,
  test,
} from "./fixtures.ts";

const script = (site) => `<script src="${site}embed.js"></script>`;
const heightOf = async (locator) => (await locator.boundingBox()).height;

test("the element's script is under 3.4 kB gzipped", () => {
  expect(gzipSync(readFileSync("dist/site/embed.js")).length).toBeLessThan(3400);
});

test("the element from the Share dialog works on another site, and fits its content", async ({
  page,
  open,
  elsewhere,
}) => {
  const source = "  let c = '\\u<2080>' (* </pre> &amp; *)";
  await open("ocaml-angle", source);
  const address = elsewhere(`<input autofocus>${await shared(page, "Element")}`);
  await page.goto(address);
  const frame = page.frameLocator("iframe");
  await expectSource(frame, source);
  await expect(frame.locator(".inline-value")).toContainText("U+2080");
  await expect(page.locator("pre")).toBeHidden();
  await expect(page.locator("input")).toBeFocused();

  const before = await heightOf(page.locator("iframe"));
  await editor(frame).click();
  await replaceSource(frame, "1\n2\n3\n'ab'");
  await expect.poll(() => heightOf(page.locator("iframe"))).toBeGreaterThan(before + 80);
  await expect
    .poll(async () => (await heightOf(page.locator("iframe"))) - (await heightOf(frame.locator("#root"))))
    .toBeLessThan(2);
  expect(page.url()).toBe(address);

  const [playground] = await Promise.all([
    page.context().waitForEvent("page"),
    frame.getByRole("link", { name: "Open in playground" }).click(),
  ]);
  await expectSource(playground, "1\n2\n3\n'ab'");
});

test("several elements each load when they come near, and heed only their own frame", async ({
  page,
  site,
  elsewhere,
}) => {
  await page.goto(
    elsewhere(`${script(site)}
    <uchar-playground id="near" proposal="ocaml-overload" level="1">
      let a =
        '₀'
    </uchar-playground>
    <div style="height: 4000px"></div>
    <uchar-playground id="far" proposal="satysfi-tagged" theme="dark" readonly>@char\`a\`</uchar-playground>`),
  );
  const near = page.frameLocator("#near iframe");
  await expectSource(near, "let a =\n  '₀'");
  await expect(problems(near)).toContainText("needs-level");
  await expect(page.locator("#far iframe")).toHaveCount(0);
  await page.locator("#far").scrollIntoViewIfNeeded();
  const far = page.frameLocator("#far iframe");
  await expect(far.locator(".inline-value")).toHaveText("U+0061");
  await expect(editor(far)).toHaveAttribute("aria-readonly", "true");

  const message = { type: "uchar-playground:height", height: 999 };
  await page.evaluate((data) => postMessage(data, "*"), message);
  await far.locator("html").evaluate((_, data) => parent.postMessage(data, "*"), message);
  await expect.poll(() => heightOf(page.locator("#far iframe"))).toBe(999);
  expect(await heightOf(page.locator("#near iframe"))).toBeLessThan(400);
});

test("text that HTML cannot carry travels in the element's link", async ({ page, open, elsewhere }) => {
  await open("ocaml-prefix", "u'\0'");
  await page.goto(elsewhere(await shared(page, "Element")));
  await expect(page.frameLocator("iframe").locator(".inline-value")).toHaveText("U+0000");
});

test("without JavaScript the element shows its source", async ({ page, open, browser, elsewhere }) => {
  await open("all", "a < b\n  u'😎'");
  const reader = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await reader.goto(elsewhere(await shared(page, "Element")));
  expect(await reader.locator("uchar-playground").innerText()).toBe("a < b\n  u'😎'");
  await reader.context().close();
});

test("a read-only, dark iframe cannot be edited", async ({ page, open, elsewhere }) => {
  await open("ocaml-overload", "'Ø'");
  await offerEmbeds(page);
  await pick(page, "dark");
  await page.getByLabel("Read-only").check();
  await page.goto(elsewhere(await page.getByRole("textbox", { name: "Iframe" }).inputValue()));
  const frame = page.frameLocator("iframe");
  for (const key of ["x", "Enter", "Backspace"]) await editor(frame).press(key);
  await expectSource(frame, "'Ø'");
  await expect(problems(frame)).toContainText("confusable");
  await expect(button(frame, "Escape it")).toHaveCount(0);
  await expect(frame.locator("body")).toHaveCSS("background-color", "rgb(22, 23, 29)");
});

test("the demo page shows its embeds", async ({ page, site }) => {
  await page.goto(`${site}embed-demo.html`);
  await expect(page.frameLocator("uchar-playground:first-of-type iframe").locator(".inline-value")).toHaveText([
    "U+1F60E",
    /U\+2080/,
  ]);
});

test("the Text panel of an embed inspects the author's text", async ({ page, site }) => {
  await page.goto(`${site}embed.html?panel=text#proposal=all&code=${encodeURIComponent("Straße")}`);
  await expect(page.locator(".embedded-panel")).toContainText("SHARP S");
});

test.describe("below many embeds", () => {
  const code = "let a = u'ab'\n".repeat(3);
  const embed = `<uchar-playground proposal="ocaml-prefix" panel="literals"><pre>${code}</pre></uchar-playground>`;
  const sections = [...Array(6).keys()].map((index) => `<h2 id="h${index}">${index}</h2>${embed}`).join("");
  // Without an anchor, the browser goes back to the same pixel.
  const style = "<style>* { overflow-anchor: none } body { padding-bottom: 400vh } pre { margin: 40px 0 }</style>";
  const host = (site) =>
    `${style}<script src="${site}embed.js" defer></script><h2 id="hidden" hidden></h2><main>${sections}</main>`;
  const topOf = async (page) => (await page.locator("#h5").boundingBox()).y;

  async function readToTheEnd(page) {
    for (const element of await page.locator("uchar-playground").all()) {
      await element.scrollIntoViewIfNeeded();
      await expect(element.locator("iframe").contentFrame().getByText("LATIN SMALL LETTER B").first()).toBeAttached();
      await expect.poll(() => heightOf(element)).toBeGreaterThan(300);
    }
    await page.mouse.wheel(0, await topOf(page));
    await expect.poll(async () => Math.abs(await topOf(page))).toBeLessThan(2);
    await page.waitForTimeout(1200);
  }

  async function expectToStay(page) {
    await expect(page.locator("uchar-playground iframe").last()).toBeVisible();
    await page.waitForTimeout(1500);
    expect(Math.abs(await topOf(page))).toBeLessThan(5);
  }

  test("a reload, and a router that puts the page back, return to the same place", async ({
    page,
    site,
    elsewhere,
  }) => {
    await page.goto(elsewhere(host(site)));
    await readToTheEnd(page);
    await page.reload();
    await expectToStay(page);
    await page.evaluate((html) => {
      const top = scrollY;
      document.querySelector("main").innerHTML = "";
      document.querySelector("main").innerHTML = html;
      scrollTo(0, top);
    }, sections);
    await expectToStay(page);
  });

  test("a frame keeps its reserved height while its panel loads", async ({ page, site, elsewhere }) => {
    await page.goto(elsewhere(`${script(site)}${embed.replace("literals", "run")}`));
    const [element, frame] = [page.locator("uchar-playground"), page.frameLocator("iframe")];
    await expect(frame.getByText("has no value").first()).toBeVisible();
    await page.waitForTimeout(500);
    const height = await heightOf(element);
    await page.route("**/jobs.worker-*.js", () => {});
    await page.reload();
    await expect(editor(frame)).toBeVisible();
    expect(await heightOf(element)).toBe(height);
    await expect.poll(() => heightOf(element)).toBeLessThan(height);
  });

  test("an embed that shrinks into view and grows again leaves the text below it in place", async ({
    page,
    site,
    elsewhere,
  }) => {
    await page.goto(elsewhere(`${style}${script(site)}${embed}<h2 id="h5">After</h2>`));
    const frame = page.frameLocator("iframe");
    await expect(frame.getByText("LATIN SMALL LETTER B").first()).toBeAttached();
    await page.mouse.wheel(0, 60);
    await page.waitForTimeout(1200);
    await page.evaluate(() => {
      document.body.style.paddingTop = "1000px";
      scrollBy(0, 1000);
    });
    const top = await topOf(page);
    for (const height of [100, 500]) {
      await frame
        .locator("html")
        .evaluate((_, data) => parent.postMessage(data, "*"), { type: "uchar-playground:height", height });
      await expect.poll(() => heightOf(page.locator("iframe"))).toBe(height);
    }
    expect(await topOf(page)).toBeCloseTo(top, 0);
  });

  test("a height is reserved only at the width at which it was measured", async ({ page, site, elsewhere }) => {
    await page.goto(elsewhere(host(site)));
    await readToTheEnd(page);
    await page.route("**/embed.html*", (route) => route.abort());
    await page.reload();
    const first = page.locator("uchar-playground > pre").first().locator("..");
    expect(await heightOf(first)).toBeGreaterThan(300);
    await page.setViewportSize({ width: 700, height: 800 });
    await expect.poll(() => heightOf(first)).toBeLessThan(200);
  });

  test("blocked storage stops no embed", async ({ page, site, elsewhere }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, "sessionStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      }),
    );
    await page.goto(elsewhere(host(site)));
    await expect.poll(() => heightOf(page.locator("uchar-playground").first())).toBeGreaterThan(300);
  });
});
