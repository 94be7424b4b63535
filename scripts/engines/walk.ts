// What a person does, in any engine: typing, a fix, each panel and dialog, a link, and an embed on another site.
import { type Driver, eventually } from "./driver.ts";

export interface Places {
  site: string;
  /** A page of another site that embeds `let n = u'a' + 1`. */
  host: string;
}

const PANELS = {
  literals: "DIGIT",
  compare: "Suffix u",
  debate: "favonia",
  run: "int",
  // The link keeps the cursor, which the fix has left at its literal.
  text: "LATIN SMALL LETTER O WITH STROKE",
  tokens: "keyword",
  survey: "Choose a folder",
};

/** What the menu calls the panels that have no tab. */
const IN_MENU: Record<string, string> = {
  text: "Inspect a text",
  tokens: "List the tokens",
  survey: "Survey a folder",
};

/** What opens each dialog, and something that it shows. */
const DIALOGS = {
  Share: "Embed this",
  Insert: "U+ value",
  Rewrite: "can be written with literals",
  Define: "Opening delimiter",
  Help: "grapheme cluster",
};

const at = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;

export async function walk(
  driver: Driver,
  { site, host }: Places,
  keep: (name: string) => Promise<void>,
): Promise<void> {
  const holds = (what: string, script: string) => eventually(what, () => driver.evaluate(script));
  const shows = (selector: string, text: string) =>
    holds(`${selector} shows ${text}`, `${at(selector)}.textContent.includes(${JSON.stringify(text)})`);

  async function fromMenu(label: string): Promise<void> {
    await driver.click("#menu-button");
    const index = await driver.evaluate<number>(
      `[...${at("#menu")}.children].findIndex((item) => item.textContent.startsWith(${JSON.stringify(label)}))`,
    );
    await driver.click(`#menu > :nth-child(${index + 1})`);
  }

  /** Judged by pixels, since an engine may accept a style and draw nothing. */
  async function expectSquiggle(severity: string): Promise<void> {
    const squiggle = at(`.cm-lintRange-${severity}`);
    await holds(`there is a range for the ${severity}`, `${squiggle} !== null`);
    const pictureWith = async (line: string) => {
      await driver.evaluate(`void (${squiggle}.style.textDecorationLine = "${line}")`);
      return Buffer.from(await driver.screenshot());
    };
    await eventually(`the ${severity}'s squiggle is drawn`, async () => {
      const [before, without, after] = [await pictureWith(""), await pictureWith("none"), await pictureWith("")];
      return before.equals(after) && !before.equals(without);
    });
  }

  const marked = "let a = u'ab'\nlet b = u'\u200d'\nlet c = u'\u0430'";
  await driver.open(`${site}#proposal=ocaml-prefix&code=${encodeURIComponent(marked)}`);
  for (const severity of ["error", "warning", "hint"]) await expectSquiggle(severity);
  await keep("squiggles");

  await driver.open(`${site}#proposal=ocaml-prefix&code=`);
  await shows(".problems", "No problems");
  await driver.click(".cm-content");
  await driver.type("let n = 1 let c = '\\u{00F8}' let d = u'0'");
  await shows(".problems", "other-notation");
  await driver.click(".fix");
  await shows(".cm-content", "u'\\u{00F8}'");
  await shows(".problems", "No problems");

  await driver.open(
    await eventually("the address is a link", async () => {
      await new Promise((done) => setTimeout(done, 1000));
      return driver.evaluate<string>(`location.hash.startsWith("#v1.") && location.href`);
    }),
  );
  await shows(".cm-content", "u'\\u{00F8}'");

  for (const [id, text] of Object.entries(PANELS)) {
    const item = IN_MENU[id];
    await (item ? fromMenu(item) : driver.click(`#tab-${id}`));
    await shows("#panel", text);
    if (id === "text") {
      const name = `[...document.querySelectorAll(".frequency .name")].find((each) => each.textContent.includes("STROKE"))`;
      await holds("a name takes one line", `${name}.getClientRects().length === 1`);
    }
    await keep(id);
  }

  for (const [name, text] of Object.entries(DIALOGS)) {
    await (name === "Share" ? driver.click(".actions .primary") : fromMenu(name));
    await shows("dialog", text);
    await holds(`${name}'s title bar is not stretched`, `${at("dialog > .toolbar")}.offsetHeight < 40`);
    await keep(name.toLowerCase());
    await driver.click("dialog > .toolbar button");
  }

  await driver.open(host);
  const frame = `${at("uchar-playground")}.shadowRoot.querySelector("iframe")`;
  await holds("the frame fits its content", `${frame}.offsetHeight > 200`);
  await driver.evaluate(`void document.body.classList.add("dark")`);
  await driver.enterFrame(frame);
  await shows(".problems", "type-mismatch");
  await holds("the frame follows the dark switch", `document.documentElement.dataset.theme === "dark"`);
  await keep("embed");
}
