// Retakes the README's screenshot.
import { withSite } from "./with-site.ts";

await withSite(async (browser, url) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, deviceScaleFactor: 1.5 });
  await page.goto(url);
  await page.getByRole("button", { name: "The debate" }).click();
  await page.getByRole("button", { name: /moving a literal into/ }).click();
  for (const name of ["Overloaded quotes", "Prefix u"]) await page.getByRole("checkbox", { name, exact: true }).check();
  await page.getByText("OCaml today, Prefix u").waitFor({ state: "detached" });
  await page.getByText("The results differ").waitFor();
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");
  await page.screenshot({ path: "docs/screenshot.png" });
});
