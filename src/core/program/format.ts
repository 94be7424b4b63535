// OCaml's format strings, for their types and for printing.

export interface Directive {
  flags: string;
  width: number;
  precision: number | null;
  letter: string;
  takes: "int" | "string" | "char" | "bool";
}

const TAKEN: Record<string, Directive["takes"]> = {
  ...Object.fromEntries([..."diuxXo"].map((letter) => [letter, "int"] as const)),
  s: "string",
  S: "string",
  c: "char",
  C: "char",
  b: "bool",
  B: "bool",
};

/** The directives that take no argument, with the text that each one prints. */
const LITERAL: Record<string, string> = { "%%": "%", "%@": "@", "%!": "", "%,": "" };

/** OCaml takes the flags in any order, but refuses one that is repeated or has no effect, as in `%+x` or `%05s`. */
function isSound({ flags, width, precision, letter, takes }: Directive): boolean {
  const placing = flags.replace(/[^-0]/g, "");
  const marks = flags.replace(/[-0]/g, "");
  const allowedMarks = "di".includes(letter) ? "+ #" : takes === "int" ? "#" : "";
  if (placing.length > 1 || marks.length > 1 || !allowedMarks.includes(marks)) return false;
  if (placing !== "" && width === 0) return false;
  if (takes === "int") return placing !== "0" || precision === null;
  return placing !== "0" && precision === null && (takes !== "char" || width === 0);
}

/** The texts and the directives in turn, or the first directive that the subset lacks. */
export function parseFormat(format: string): { parts: (string | Directive)[] } | { unknown: string } {
  const parts: (string | Directive)[] = [];
  for (const [text, flags = "", width = "", precision, letter] of format.matchAll(
    /[^%]+|%([-+0# ]*)(\d{0,6})(?:\.(\d{1,6}))?(.?)/gs,
  )) {
    const takes = TAKEN[letter ?? ""];
    const directive = letter &&
      takes && { flags, width: Number(width), precision: precision ? Number(precision) : null, letter, takes };
    if (letter === undefined) parts.push(text);
    else if (directive && isSound(directive)) parts.push(directive);
    else if (text in LITERAL) parts.push(LITERAL[text] as string);
    else return { unknown: text };
  }
  return { parts };
}
