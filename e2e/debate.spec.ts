import { button, editor, expect, openClaim, panel, shared, showTab, test } from "./fixtures.ts";

const claim = (scope) => scope.locator(".claim");

for (const width of [1280, 390])
  test(`the debate can be read straight through by keyboard, at ${width} pixels`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    await open("all", "", "debate");
    await button(page, "Read the points in turn").waitFor();
    const count = await panel(page).locator(".claims li").count();
    await panel(page).focus();
    await page.keyboard.press("Tab");
    for (let number = 1; number <= count; number++) {
      await page.keyboard.press("Enter");
      await expect(claim(page)).toContainText(`${number} of ${count}`);
      await expect(claim(page).getByRole("button").last()).toBeFocused();
      await expect(claim(page)).toBeInViewport({ ratio: 1 });
    }
    await page.goBack();
    await expect(panel(page).locator(".claims button").last()).toBeFocused();
    await expect(panel(page).locator(".claims button").last()).toBeInViewport();
  });

test("Back returns to the same place in the list, also from the list of an example", async ({ page, open }) => {
  await open();
  await openClaim(page, /surrogate has no literal/);
  await button(page, "Previous").click();
  await expect(claim(page)).toContainText("more than once");
  await showTab(page, "Debate");
  const later = button(panel(page), /Could a macro do it/);
  await later.scrollIntoViewIfNeeded();
  const { y } = await later.boundingBox();
  await later.click();
  await expect(claim(page)).toContainText("Could a macro do it");
  await page.goBack();
  await expect(later).toBeFocused();
  expect(Math.abs((await later.boundingBox()).y - y)).toBeLessThan(60);
});

test("a claim's sentence stays through a reload, a link, an embed and a post, until an edit", async ({
  page,
  open,
  elsewhere,
  context,
}) => {
  const line = "The patch breaks code in theory";
  await open();
  await openClaim(page, new RegExp(line));
  await expect(page).toHaveURL(/#v1/);
  await page.reload();
  await expect(claim(page)).toContainText("Octachron, ocaml#13951");
  expect(await shared(page, "Markdown")).toMatch(
    new RegExp(`^Paraphrased from Octachron on \\[ocaml#13951\\].*: ${line}`),
  );

  const visitor = await context.newPage();
  await visitor.goto(await shared(page, "Link"));
  await expect(claim(visitor)).toContainText(line);
  await visitor.goto(elsewhere(await shared(page, "Element")));
  await expect(claim(visitor.frameLocator("iframe"))).toContainText(line);

  await editor(page).press("x");
  await expect(claim(page).locator(".point", { hasText: line })).toBeHidden();
  expect(await shared(page, "Markdown")).not.toContain(line);
});

test("trying a point's program keeps the way on and the way back, and the list shows where one was", async ({
  page,
  open,
}) => {
  await open();
  await openClaim(page, /pass for another/);
  await expect(claim(page).getByRole("heading")).toHaveText("Escapes only, or the character itself?");
  const before = await editor(page).boundingBox();
  await editor(page).press("x");
  await expect(claim(page)).toContainText("You have changed");
  expect((await editor(page).boundingBox()).y).toBe(before.y);
  await page.getByLabel("Proposal", { exact: true }).selectOption("ocaml-prefix");
  await expect(button(page, "Respell all literals")).toBeVisible();
  await expect(button(page, "Previous")).toBeVisible();
  await button(page, "Next").click();
  await expect(claim(page).getByText("Strings allow the same confusion")).toBeVisible();
  await showTab(page, "Debate");
  await expect(panel(page).locator("[aria-current=true]")).toHaveText(/^Strings allow/);
  await editor(page).press("x");
  await button(page, "Leave the debate").click();
  await expect(claim(page)).toHaveCount(0);
});
