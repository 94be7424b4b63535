// Short texts that show a notation at work. They are generated from the notation, so custom proposals get them too.

import { spellIn } from "../lexer/spell.ts";
import type { Dialect } from "../proposals/dialect.ts";
import { allows } from "../proposals/levels.ts";
import { isBaseline, isPatternOnly, isQuoted } from "../proposals/proposal.ts";
import { hex, textOf } from "../unicode/scalar.ts";

const LAMBDA = 0x3bb;

/** A literal if the notation has one, and else today's number. */
const orNumber = (text: string | null, scalar: number) => text ?? `0x${hex(scalar)}`;

/** The spelling that tells a notation from its rivals: most differ in their escape. */
export function typicalSpelling(dialect: Dialect): string {
  const { notation } = dialect.proposal;
  const isToldByScalar = notation?.form === "quoted" && notation.scalarInEscape && allows(dialect, "unescaped");
  return orNumber((isToldByScalar ? null : spellIn(LAMBDA, dialect, "escaped")) ?? spellIn(LAMBDA, dialect), LAMBDA);
}

const ARMS = { lambda: LAMBDA, cool: 0x1f60e };
const [ZERO, THREE, NINE] = [0x2080, 0x2083, 0x2089];
const INPUT = [LAMBDA, THREE, 0xe9];

/** A notation of your own may be unable to spell some of the scalars. */
const spelled = (scalars: number[], dialect: Dialect) => scalars.flatMap((scalar) => spellIn(scalar, dialect) ?? []);

function ocamlStarter(dialect: Dialect): string[] {
  const isToday = isBaseline(dialect.proposal);
  const patternOf = (scalar: number) =>
    isToday ? `0x${hex(scalar)} (* ${String.fromCodePoint(scalar)} *)` : spellIn(scalar, dialect);
  const arms = Object.entries(ARMS).flatMap(([name, scalar]) =>
    patternOf(scalar) ? `  | ${patternOf(scalar)} -> "${name}"` : [],
  );
  const [low, high] = spelled([ZERO, NINE], dialect);
  if (isToday) arms.push(`  | n when 0x${hex(ZERO)} <= n && n <= 0x${hex(NINE)} -> "subscript"`);
  else if (high && allows(dialect, "ranges")) arms.push(`  | ${low} .. ${high} -> "subscript"`);
  return [
    "let describe c =",
    `  match ${isToday ? "Uchar.to_int c" : "c"} with`,
    ...arms,
    '  | _ -> "other"',
    "",
    "let kinds =",
    `  List.map describe [${spelled(INPUT, dialect).join("; ")}]`,
  ];
}

function satysfiStarter(dialect: Dialect): string[] {
  const { proposal } = dialect;
  const arms = Object.entries(ARMS).flatMap(([name, scalar]) => {
    const pattern = isBaseline(proposal) ? `0x${hex(scalar)}` : spellIn(scalar, dialect);
    return pattern ? `  | ${pattern} -> \`${name}\`` : [];
  });
  // Quotes make chars, views and extractors look at strings, and the rest match the integers of `string-explode`.
  let input = `(string-explode \`${textOf(INPUT)}\`)`;
  if (isQuoted(proposal)) input = `[${spelled(INPUT, dialect).join("; ")}]`;
  if (isPatternOnly(proposal)) input = `[${INPUT.map((scalar) => `\`${textOf([scalar])}\``).join("; ")}]`;
  return [
    "let describe c =",
    "  match c with",
    ...arms,
    "  | _ -> `other`",
    "",
    "let kinds =",
    `  List.map describe ${input}`,
  ];
}

/** A small program that runs without a problem. Null under `all`, which has no host language. */
export function starterProgram(dialect: Dialect): string | null {
  const { host } = dialect.proposal;
  return host && `${(host === "ocaml" ? ocamlStarter(dialect) : satysfiStarter(dialect)).join("\n")}\n`;
}
