// Twelve embeds on one page of another site.
import { button, editor, expect, expectSource, problems, replaceSource, test } from "./fixtures.ts";

const SOURCE = `let f = function u'a' .. u'z' -> 1 | _ -> 0 (* ${"long ".repeat(40)}*)\nlet a = u'ab'\nlet b = u'cd'\nlet c = u'Ø'`;
const NUMBERS = Array.from({ length: 12 }, (_, index) => index + 1);

const section = (number) => `<h2 id="s${number}">Section ${number}</h2><p>${"Some prose. ".repeat(80)}</p>
  <uchar-playground proposal="ocaml-prefix" ${number % 3 === 0 ? 'panel="run"' : ""}><pre>${SOURCE}</pre></uchar-playground>`;

const twelve = (site, style) => `<style>html { ${style} }</style><script src="${site}embed.js" defer></script>
  <a href="#s9">Go</a>${NUMBERS.map(section).join("")}<div style="height: 1000px"></div>`;

const frameOf = (page, number) => page.locator(`#s${number} + p + uchar-playground iframe`);
const topOf = (page, id) => page.locator(id).evaluate((element) => Math.round(element.getBoundingClientRect().top));

for (const style of ["", "scroll-behavior: smooth", "scroll-behavior: smooth; overflow-anchor: none"]) {
  for (const way of ["address", "link"]) {
    test(`the ${way} of a heading lands on it, with ${style || "no style"}`, async ({ page, site, elsewhere }) => {
      await page.goto(elsewhere(twelve(site, style)) + (way === "address" ? "#s9" : ""));
      if (way === "link") await page.getByRole("link", { name: "Go" }).click();
      for (const number of [8, 9]) await expect(frameOf(page, number)).toBeVisible({ timeout: 40_000 });
      await expect(frameOf(page, 9).contentFrame().getByRole("heading", { name: "Today" })).toBeAttached();
      await page.waitForTimeout(500);
      expect(Math.abs(await topOf(page, "#s9"))).toBeLessThanOrEqual(2);
    });
  }
}

const single = (site) => `<script src="${site}embed.js"></script>${section(3)}<p id="after">After</p>`;

test("an idle embed holds no worker, and typing in it moves nothing until it is reset", async ({
  page,
  site,
  elsewhere,
}) => {
  const started = page.waitForEvent("worker");
  await page.goto(elsewhere(single(site)));
  await (await started).waitForEvent("close");
  expect(page.workers()).toEqual([]);

  const frame = page.frameLocator("iframe");
  const exactHeight = () => frame.locator("body").evaluate((body) => body.getBoundingClientRect().height);
  const unfocused = await exactHeight();
  await editor(frame).focus();
  expect(await exactHeight()).toBeCloseTo(unfocused, 1);
  await expect(button(frame, "Reset")).toHaveCount(0);
  const height = () => page.locator("iframe").evaluate((element) => element.offsetHeight);
  const before = await height();
  await replaceSource(frame, SOURCE.replaceAll(/ab|cd|Ø/g, "λ"));
  await expect(problems(frame)).toContainText("No problems");
  await expect(frame.getByText("c : Uchar.t = U+03BB")).toBeAttached();
  expect(await height()).toBe(before);
  await button(frame, "Reset").click();
  await expectSource(frame, SOURCE);
  await expect(button(frame, "Reset")).toHaveCount(0);
});

test("on paper, an embed has room for all of itself", async ({ page, site, elsewhere }) => {
  await page.goto(elsewhere(single(site)));
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".stretch").first()).toBeAttached();
  await expect(frame.getByText("DIGIT ZERO")).toBeAttached();
  await page.waitForTimeout(1000);
  await page.emulateMedia({ media: "print" });
  await expect(frame.locator(".stretch").first()).toHaveCSS("print-color-adjust", "exact");
  const cut = () =>
    frame
      .locator("html, .cm-scroller, .problems .windowed, .embedded-panel")
      .evaluateAll((parts) =>
        parts.flatMap((part) =>
          part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1
            ? `${part.tagName}.${part.className}`
            : [],
        ),
      );
  await expect.poll(cut).toEqual([]);
});

test("on paper, an embed fits a narrow column, and has no buttons", async ({ page, site, elsewhere }) => {
  await page.goto(elsewhere(`<div style="width: 480px">${single(site)}</div>`));
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".fix").first()).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expect(frame.locator(".fix:visible")).toHaveCount(0);
  expect((await page.locator("iframe").boundingBox()).width).toBeCloseTo(480, 0);
});
