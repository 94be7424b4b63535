// Writes the messages for what the host's lexer rejects outside literals.
import { type Diagnostic, diagnostic } from "../base/diagnostic.ts";
import type { Flaw, Lexed } from "../lexer/lexed.ts";
import { escapeText } from "../lexer/spell.ts";
import { STRING_ESCAPE } from "../proposals/ocaml.ts";
import { isScalar, isSurrogate, uPlus } from "../unicode/scalar.ts";
import { illegalCharacter } from "./illegal.ts";
import { whyNotScalar } from "./rejections.ts";

const UNCLOSED: Record<Extract<Flaw, { reason: "unclosed" }>["what"], string> = {
  comment: "This comment is not closed. Comments nest, so each (* needs its own *).",
  string: "This string is not closed.",
  "string in comment": "This comment holds a string that is not closed. OCaml lexes strings inside comments too.",
  fence: "This string is not closed: it needs as many backticks as opened it.",
  program: "This bracket is not closed.",
  block: "This block text is not closed: > is missing.",
  inline: "This inline text is not closed: } is missing.",
  math: "This formula is not closed: } is missing.",
  active: "This command is not ended: it needs a ; or a text argument.",
};

const ADJACENT_BACKTICKS =
  " Two adjacent backticks open a longer fence. The empty string is backtick, space, backtick.";

const MALFORMED = {
  number: "This is not a valid number: letters or a quote run into its digits.",
  reserved: "OCaml reserves .~ for MetaOCaml.",
  label: "A label can be neither a keyword nor capitalized.",
  "raw identifier": "A raw identifier cannot be capitalized.",
  "string delimiter": "The delimiter of a quoted string may hold only lower-case letters and _.",
  directive: "The line number of this directive is out of range.",
  header: "SATySFi has no such header. It knows @require:, @import: and @stage:.",
  stage: "The stage must be persistent, 0 or 1.",
  closer: "This closes nothing.",
  "surplus backticks": "This string is closed with more backticks than opened it.",
};

const PROPOSED_HEADER =
  "This header is only proposed (SATySFi#275). It would name a data file up front, so that a build tool can list a " +
  "document's dependencies without running it. SATySFi rejects it today.";

function stringEscape(source: string, flaw: Flaw, value: number): Diagnostic {
  const { from, to } = flaw;
  const text = source.slice(from, to);
  const insert = escapeText(value, STRING_ESCAPE);
  const fix = (label: string) => (isScalar(value) ? [{ from, to, insert, label }] : []);
  if (text.includes("}\\")) {
    const message = `These are surrogates, not scalar values. In UTF-16 the pair stands for ${uPlus(value)}.`;
    return diagnostic("not-a-scalar", flaw, { message, scalars: [value], fixes: fix("Join the pair") });
  }
  if (!text.startsWith("\\u")) {
    return diagnostic("bad-escape", flaw, {
      message: `${text} is above 255, so it is no byte.`,
      fixes: fix(`Write ${insert}`),
    });
  }
  if (text.length > "\\u{}".length + STRING_ESCAPE.maxDigits) {
    return diagnostic("bad-escape", flaw, {
      message: "\\u{…} takes 1 to 6 hex digits.",
      fixes: fix(`Write ${insert}`),
    });
  }
  return diagnostic("not-a-scalar", flaw, { message: whyNotScalar(value), scalars: isSurrogate(value) ? [value] : [] });
}

export function flawError(lexed: Lexed, flaw: Flaw): Diagnostic {
  const { source } = lexed;
  switch (flaw.reason) {
    case "unclosed": {
      const isLongFence = flaw.what === "fence" && source.slice(flaw.from, flaw.to).endsWith("``");
      return diagnostic("unterminated", flaw, UNCLOSED[flaw.what] + (isLongFence ? ADJACENT_BACKTICKS : ""));
    }
    case "illegal":
      return diagnostic("illegal-character", flaw, () => illegalCharacter(lexed, flaw, flaw.area));
    case "string escape":
      return stringEscape(source, flaw, flaw.value);
    case "not utf-8": {
      const plain = source.slice(source.indexOf('"', flaw.from), source.lastIndexOf('"', flaw.to - 1) + 1);
      const fix = { from: flaw.from, to: flaw.to, insert: plain, label: "Use a string of bytes" };
      return diagnostic("bad-escape", flaw, {
        message: `This string must be valid UTF-8, and its bytes are not (${flaw.fault}).`,
        fixes: [fix],
      });
    }
    case "lower-case hex": {
      const text = source.slice(flaw.from, flaw.to);
      const insert = `0x${text.slice(2).toUpperCase()}`;
      const message = `SATySFi's hex digits are upper case. It reads ${text} as ${text[1] === "x" ? `a length with the unknown unit ${text.slice(1)}` : "two tokens"}.`;
      return diagnostic("bad-number", flaw, {
        message,
        fixes: [{ from: flaw.from, to: flaw.to, insert, label: `Write ${insert}` }],
      });
    }
    case "curly closer":
      return diagnostic("unterminated", flaw, {
        message: "This curly quote, U+201D, does not close the string, which runs on to the next straight quote.",
        scalars: [0x201d, 0x22],
        fixes: [{ from: flaw.from, to: flaw.to, insert: '"', label: "Use a straight quote" }],
      });
    case "rival tag":
      return diagnostic("other-notation", flaw, `Tags in front of strings exist only under ${flaw.proposal.title}.`);
    case "proposed header":
      return diagnostic("proposed-header", flaw, PROPOSED_HEADER);
    default:
      return diagnostic("illegal-character", flaw, MALFORMED[flaw.reason]);
  }
}
