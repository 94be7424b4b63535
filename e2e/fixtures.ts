// Serves the production build from a sub-path, and fails any test in which the page throws, breaks its content
// security policy, or asks another origin for anything.
import { once } from "node:events";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import { siteServer } from "../src/cli/site-server.ts";

const SUB_PATH = "/tools/uchar";

async function listening(server, use) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  await use(`http://127.0.0.1:${server.address().port}`);
  server.closeAllConnections();
  server.close();
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const files = siteServer("dist/site");
      const server = createServer((request, response) => {
        request.url = request.url.startsWith(`${SUB_PATH}/`) ? request.url.slice(SUB_PATH.length) : "/outside";
        files.emit("request", request, response);
      });
      await listening(server, (origin) => use(`${origin}${SUB_PATH}/`));
    },
    { scope: "worker" },
  ],

  /** Serves HTML from another site, not just another port, and gives its address. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  elsewhere: async ({}, use) => {
    let page = "";
    const server = createServer((_, response) =>
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page),
    );
    await listening(server, (origin) =>
      use((body) => {
        page = `<!doctype html><html lang="en"><title>Docs</title><body>${body}`;
        return `${origin.replace("127.0.0.1", "localhost")}/`;
      }),
    );
  },

  page: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => {
      const isOwn = (url) => url.startsWith(site);
      if (isOwn(request.frame().url()) && !isOwn(request.url()) && !request.isNavigationRequest())
        faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  open: async ({ page, site }, use) => {
    await use(async (proposal, source, panel = "literals") => {
      await page.goto(
        proposal ? `${site}#proposal=${proposal}&panel=${panel}&code=${encodeURIComponent(source)}` : site,
      );
      await expect(editor(page)).toBeVisible();
    });
  },
});

export { expect };

export const editor = (page) => page.getByRole("textbox", { name: "Source code" });
export const panel = (page) => page.getByRole("tabpanel");
export const problems = (page) => page.getByRole("region", { name: "Problems" });
export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
export const pick = (page, name) => page.getByRole("radio", { name }).check();

export async function fromMenu(page, label) {
  await button(page, "More").click();
  await page.locator("#menu").getByText(label).click();
}

const IN_MENU = { Text: "Inspect a text", Tokens: "List the tokens", Survey: "Survey a folder" };

export const showTab = (page, name) =>
  IN_MENU[name] ? fromMenu(page, IN_MENU[name]) : page.getByRole("tab", { name }).click();

export async function narrowTo(page, ...titles) {
  await page.locator(".narrowing > button").click();
  for (const name of titles) await page.getByRole("checkbox", { name, exact: true }).check();
  for (const label of await page.locator("#rivals label").all())
    if (!titles.includes(await label.textContent())) await label.getByRole("checkbox").uncheck();
  await page.keyboard.press("Escape");
}

export async function offerEmbeds(page) {
  await button(page, "Share").click();
  await page.getByText("Embed this in a page").click();
}

export async function openClaim(page, line) {
  await showTab(page, "Debate");
  await button(panel(page), line).click();
  await expect(page.locator(".claim")).toContainText(line);
}

/** The visible text, without the values that are drawn beside it. */
const sourceOf = (page) =>
  editor(page).evaluate((content) => {
    const copy = content.cloneNode(true);
    for (const extra of copy.querySelectorAll(".inline-value, .cm-placeholder")) extra.remove();
    return [...copy.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n");
  });

export const expectSource = (page, source) => expect.poll(() => sourceOf(page)).toBe(source);

export async function replaceSource(scope, source) {
  await editor(scope).press("ControlOrMeta+a");
  await editor(scope).page().keyboard.insertText(source);
}

export async function shared(page, name) {
  await (name === "Element" ? offerEmbeds(page) : button(page, "Share").click());
  const text = await page.getByRole("textbox", { name, exact: true }).inputValue();
  await button(page, "Close").click();
  return text;
}

export async function copiedBy(page, name) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, name).click();
  await expect(page.getByText("Copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}
