// All that the main thread does for a key, against a bare CodeMirror that has the same text.

import type { Browser, Page } from "@playwright/test";
import { build, type Rolldown } from "vite";
import { standardLibrary } from "./corpus.ts";
import { median, rounded } from "./statistics.ts";

/** The panels, and what the menu calls those that have no tab. */
const PANELS = {
  Literals: null,
  Compare: null,
  Run: null,
  Text: "Inspect a text",
  Tokens: "List the tokens",
  Survey: "Survey a folder",
};
const ROUNDS = 3;
const WARM_UP = 10;
const KEYS = 30;
/** Milliseconds for the page to finish what it does after the last key of a burst, such as saving the draft. */
const SETTLING = 2500;
/** A fast typist's pause between keys. */
const PAUSE = 100;
/** Typing a letter into this literal and deleting it again adds and removes an error, so every key changes the count. */
const FIRST_LINE = "let probe = u'a'\n";

/** Whole files up to the size, and plain definitions for the rest. */
function realCode(size: number, sizeOf: (text: string) => number): string {
  const filler = "let f x = match x with u'λ' -> 1 | _ -> 2\n";
  let text = FIRST_LINE;
  for (const source of standardLibrary()
    .filter((each) => each.includes("\nlet "))
    .concat(standardLibrary())) {
    if (sizeOf(text) + sizeOf(source) <= size) text += source;
  }
  return text + filler.repeat(Math.max(size - sizeOf(text), 0) / sizeOf(filler));
}

const documents = (): Record<string, string> => ({
  "2,000 lines": realCode(2000, (text) => text.split("\n").length - 1),
  "1 MB": realCode(1_000_000, (text) => text.length),
});

async function peerScript(): Promise<string> {
  const lib = { entry: "bench/peer-editor.ts", formats: ["iife" as const], name: "peer" };
  const built = await build({ configFile: false, logLevel: "warn", build: { write: false, lib } });
  return (built as Rolldown.RolldownOutput[])[0]?.output[0].code ?? "";
}

async function openPeer(browser: Browser, script: string, source: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.setContent('<body style="margin:0"><template></template>');
  await page.locator("template").evaluate((holder, text) => holder.append(text), source);
  await page.addScriptTag({ content: script });
  return page;
}

async function openPlayground(browser: Browser, url: string, source: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${url}#proposal=ocaml-prefix`);
  await page
    .getByLabel("File to open")
    .setInputFiles({ name: "bench.ml", mimeType: "text/plain", buffer: Buffer.from(source) });
  await page.getByText("probe").waitFor();
  await page.waitForLoadState("networkidle");
  return page;
}

async function press(page: Page, count: number): Promise<void> {
  for (let index = 0; index < count; index++) {
    await page.keyboard.press(index % 2 ? "Backspace" : "b");
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
}

/** Milliseconds of the main thread for one key. */
async function costOfKey(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ??
    Number.NaN;
  await page.getByRole("textbox", { name: "Source code" }).press("ControlOrMeta+Home");
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await press(page, WARM_UP);
  const before = await busy();
  await press(page, KEYS);
  const seconds = (await busy()) - before;
  await page.waitForTimeout(SETTLING);
  await session.detach();
  return (1000 * seconds) / KEYS;
}

/** Fails unless a key adds an error that is in view, and the next takes it away. */
async function checkProbe(page: Page): Promise<void> {
  const row = page.locator(".problem", { hasText: "multiple-scalars" });
  for (const [key, state] of [
    ["b", "visible"],
    ["Backspace", "detached"],
  ] as const) {
    await page.keyboard.press(key);
    await row.waitFor({ state });
  }
}

export async function typing(browser: Browser, url: string): Promise<void> {
  const script = await peerScript();
  const rows: Record<string, Record<string, string>> = {};
  for (const [name, source] of Object.entries(documents())) {
    console.log(`Typing into ${name}…`);
    const [peer, page] = [await openPeer(browser, script, source), await openPlayground(browser, url, source)];
    for (const [panel, item] of Object.entries(PANELS)) {
      if (item) for (const name of [/^More/, item]) await page.getByRole("button", { name }).click();
      else await page.getByRole("tab", { name: panel }).click();
      const rounds = [];
      for (let round = 0; round < ROUNDS; round++)
        rounds.push({ peer: await costOfKey(peer), own: await costOfKey(page) });
      await checkProbe(page);
      const ratio = median(rounds.map(({ own, peer }) => own / peer));
      rows[panel] = {
        ...rows[panel],
        [name]: `${ratio.toFixed(2)} (${rounded(median(rounds.map(({ own }) => own)))} ms)`,
      };
    }
    for (const each of [peer, page]) await each.close();
  }
  console.log(
    `A key's cost in Chromium ${browser.version()} as a multiple of the peer's, by open panel; median of ${ROUNDS} rounds`,
  );
  console.table(rows);
}
