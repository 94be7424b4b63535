// Each program in `posts` has its whole post beside it, as `NAME.md`. Its first line names the proposal that is chosen,
// and maybe a level. After a change that is meant, run `npx vitest run -u` and read the difference.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compare, postOf } from "../testing/comparisons.ts";

const FOLDER = `${import.meta.dirname}/posts`;

test.each(readdirSync(FOLDER).filter((name) => !name.endsWith(".md")))("the post for %s", async (name) => {
  const text = readFileSync(`${FOLDER}/${name}`, "utf8");
  const [head, proposal, level = 3] = /^.*?((?:ocaml|satysfi)-\w+)(?:, level (\d))?.*\n/.exec(text);
  const [options, source] = [{ proposal, level: Number(level) }, text.slice(head.length)];
  const post = postOf(options, source, compare(options, source));
  await expect(post).toMatchFileSnapshot(`${FOLDER}/${name.replace(/\.\w+$/, ".md")}`);
});
