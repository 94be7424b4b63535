// Retakes the README's screenshot.
import { withSite } from "./with-site.ts";

const PROGRAM = `let kind = function
  | u'λ' -> "lambda"
  | u'₀' .. u'₉' -> "subscript"
  | _ -> "other"

let separator = u','
let answer = kind separator
`;

await withSite(async (browser, url) => {
  const page = await browser.newPage({ viewport: { width: 1366, height: 800 }, deviceScaleFactor: 1.5 });
  await page.goto(`${url}#proposal=ocaml-prefix&panel=compare&code=${encodeURIComponent(PROGRAM)}`);
  await page.getByRole("region", { name: "Differences" }).waitFor();
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");
  await page.screenshot({ path: "docs/screenshot.png" });
});
