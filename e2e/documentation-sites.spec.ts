import { evaluate } from "@mdx-js/mdx";
import MarkdownIt from "markdown-it";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import { decodeLink } from "../src/share/link.ts";
import { editor, expect, expectSource, offerEmbeds, pick, problems, replaceSource, test } from "./fixtures.ts";

const script = (site) => `<script src="${site}embed.js"></script>`;
const frameOf = (page) => page.frameLocator("uchar-playground iframe");

const mdx = async (text) => renderToStaticMarkup(createElement((await evaluate(text, runtime)).default));

const RENDERERS = [
  [
    "micromark",
    "Markdown",
    (text) => micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  ],
  ["markdown-it", "Markdown", (text) => new MarkdownIt({ html: true, typographer: true }).render(text)],
  ["MDX", "MDX", mdx],
];

const AWKWARD = "let z = u'\\u{2080}' (* @char`a` ``` *)\n\n\n    let s = \"<b>&amp; {{ x }} </uchar-playground>\"\n";

async function offered(page, format, name = "Element") {
  await offerEmbeds(page);
  await pick(page, format);
  return page.getByRole("textbox", { name }).inputValue();
}

/** The editor draws some characters as marks, but its link has the exact text. */
async function exactSource(frame) {
  const address = await frame.getByRole("link", { name: "Open in playground" }).getAttribute("href");
  return decodeLink(new URL(address).hash).state.source;
}

for (const [name, format, render] of RENDERERS) {
  test(`a snippet that ${name} renders shows its source exactly, on another site`, async ({
    page,
    open,
    site,
    elsewhere,
  }) => {
    for (const source of [AWKWARD, "\n\tu'\u202e' \r\n"]) {
      await open("ocaml-prefix", source);
      const snippet = await offered(page, format);
      expect(snippet.includes("link=")).toBe(source !== AWKWARD);
      await page.goto(elsewhere(script(site) + (await render(snippet))));
      await expect(frameOf(page).locator(".inline-value")).toBeVisible();
      await expect(page.locator("pre")).toBeHidden();
      expect(await exactSource(frameOf(page))).toBe(source);
    }
  });
}

test("the iframe compiles as MDX, and shows the link's panel", async ({ page, open, elsewhere }) => {
  await open("ocaml-prefix", "let n = Uchar.to_int u'a'", "run");
  await page.goto(elsewhere(await mdx(await offered(page, "MDX", "Iframe"))));
  await expect(page.frameLocator("iframe").getByRole("region", { name: "Run" })).toContainText("n : int = 97");
});

test("a block is read through whatever a highlighter made of it", async ({ page, site, elsewhere }) => {
  const blocks = [
    '<div><button>Copy</button><span class="lang">ocaml</span><pre><code><span>a</span>\n<span></span>\n<span> b</span></code></pre></div>',
    "<pre><code><span>a<br></span><span><br></span><span> b<br></span></code><button>Copy</button></pre>",
    "<pre><code><div>a<br></div><div><br></div><div> b<br></div></code></pre>",
    "<pre><code><div>a</div><div>\n</div><div> b</div></code></pre>",
    '<table><tr><td class="linenos"><pre>1\n2\n3</pre><td><pre><span></span><code>a\n\n b\n</code></pre></table>',
    '<pre><span class="linenos">1</span>a\n<span class="linenos">2</span>\n<span class="linenos">3</span> b\n</pre>',
  ];
  for (const block of blocks) {
    await page.goto(elsewhere(`${script(site)}<uchar-playground>${block}</uchar-playground>`));
    await expectSource(frameOf(page), "a\n\n b");
  }
  await page.goto(elsewhere(`${script(site)}<uchar-playground><pre>a\n</pre></uchar-playground>`));
  await expectSource(frameOf(page), "a\n");
});

test("the element follows its attributes and the page's dark switch, and the reader's edit stays", async ({
  page,
  site,
  elsewhere,
}) => {
  const style = "<style>body { color: #222 } .night { color: oklch(0.9 0 0) }</style>";
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(elsewhere(`${script(site)}${style}<uchar-playground proposal="ocaml-today">1</uchar-playground>`));
  const frame = frameOf(page);
  const set = (name, value) =>
    page.locator("uchar-playground").evaluate((each, pair) => each.setAttribute(...pair), [name, value]);
  await expect(frame.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await replaceSource(frame, "let n = u'a' + 1");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(frame.locator("body")).toHaveCSS("background-color", "rgb(22, 23, 29)");
  await set("proposal", "ocaml-prefix");
  await expect(problems(frame)).toContainText("type-mismatch");
  for (const [panel, text] of [
    ["literals", "LATIN SMALL LETTER A"],
    ["run", "has no value"],
    ["compare", "Trade-offs"],
    ["text", "Normalization"],
    ["tokens", "keyword"],
  ]) {
    await set("panel", panel);
    await expect(frame.locator(".embedded-panel")).toContainText(text);
  }
  await set("readonly", "");
  await expect(editor(frame)).toHaveAttribute("aria-readonly", "true");
  await expectSource(frame, "let n = u'a' + 1");
});

test("the element works when a router creates, refills and moves it", async ({ page, site, elsewhere }) => {
  await page.goto(elsewhere(`${script(site)}<main></main>`));
  const element = await page.evaluateHandle(() =>
    document.body.appendChild(document.createElement("uchar-playground")),
  );
  await expect(page.getByRole("status")).toContainText("This example is empty");
  await element.evaluate((each) => Object.assign(each, { innerHTML: "<pre><code>first</code></pre>" }));
  await expectSource(frameOf(page), "first");
  await element.evaluate((each) => Object.assign(each.querySelector("code"), { textContent: "second" }));
  await expectSource(frameOf(page), "second");
  await element.evaluate((each) => document.querySelector("main").append(each));
  await expect(editor(frameOf(page))).toBeVisible();
  await expect(page.locator("pre")).toBeHidden();
});

test("a frame that does not load says so, and leaves the block", async ({ page, site, elsewhere }) => {
  await page.route("**/embed.html*", (route) => route.abort());
  await page.goto(elsewhere(`${script(site)}<uchar-playground><pre>u'a'</pre></uchar-playground>`));
  await expect(page.getByRole("status")).toContainText(`did not load from ${site}embed.html`);
  await expect(page.locator("pre")).toBeVisible();
});
