// SATySFi's primitives, those that the proposals add, and the one name that each mechanism predefines.

import { fail } from "../../../base/attempt.ts";
import type { Proposal, WrappedNotation } from "../../../proposals/proposal.ts";
import { utf8Bytes } from "../../../unicode/encodings.ts";
import { codePoints, isScalar, soleCodePoint, textOf } from "../../../unicode/scalar.ts";
import { asData, listOf, mismatch, NONE, some, tuple, type Value } from "../values.ts";
import { COMMON, checkedScalar, comparison, ordered } from "./common.ts";
import { SATYSFI_LISTS } from "./lists.ts";
import {
  anyValue,
  type Call,
  code,
  count,
  integer,
  list,
  type Names,
  native,
  type Predefined,
  pair,
  plainString,
  reserve,
  wholeString,
} from "./predefined.ts";

const LONGEST_MESSAGE = 300;
/** A text in the editor has no file name. */
const FILE_NAME = "input.saty";

const scalars = (value: Value, call: Call) => codePoints(wholeString(value, call));

function substring(text: number[], from: number, width: number, { at, caller }: Call): string {
  const to = from + width;
  if (from < 0 || to < from || to > text.length)
    fail("aborted", at, `string-sub is asked for ${from} to ${to} of ${text.length} scalars.`);
  caller.fuel.spend(at, width >> 2);
  return textOf(text.slice(from, to));
}

function inputPosition(position: Value, { at }: Call): Value {
  const { parts, contentColumn } = asData(position, "a tuple of 2", at);
  if (contentColumn === undefined) return mismatch(at, "the position of a positioned string", position);
  return tuple([FILE_NAME, parts[0] as Value, BigInt(contentColumn)]);
}

const TODAY: Names = {
  ...COMMON,
  ...SATYSFI_LISTS,
  "==": comparison((order) => order === 0),
  arabic: native([integer], (value) => String(value)),
  "abort-with-message": native([plainString], (message, { at }) =>
    fail("aborted", at, message.slice(0, LONGEST_MESSAGE) || "Aborted."),
  ),
  "get-input-position": native([anyValue], inputPosition),
  "string-same": native([plainString, plainString], (left, right, call) => ordered(left, right, call) === 0),
  "string-length": native([scalars], (text) => BigInt(text.length)),
  "string-byte-length": native([wholeString], (text) => BigInt(utf8Bytes(text).length)),
  "string-sub": native([scalars, count, count], substring),
  "string-explode": native([scalars], (text, { at, caller }) => {
    caller.fuel.spend(at, text.length);
    return listOf(text.map(BigInt));
  }),
  "string-unexplode": native([list], (items, call) => {
    const text = textOf(items.map((item) => checkedScalar(integer(item, call), call).code));
    reserve(text.length, call);
    return text;
  }),
};

const IS_NO_SCALAR = "n < 0 || n > 0x10FFFF || (n >= 0xD800 && n <= 0xDFFF)";

const toInteger = { ...native([code], (value) => BigInt(value)), today: "(fun c -> c)" };
const ofInteger = {
  ...native([integer], checkedScalar),
  today: `(fun n -> (if ${IS_NO_SCALAR} then abort-with-message \`not a scalar value\` else n))`,
};
const same = { ...native([code, code], (left, right) => left === right), today: "(fun c d -> c == d)" };

const CHAR_TYPE: Names = {
  "char-to-string": {
    ...native([code], (value) => String.fromCodePoint(value)),
    today: "(fun c -> string-unexplode [c])",
  },
  "char-to-unicode-point": toInteger,
  "char-to-unicode-scalar-value": toInteger,
  "char-of-unicode-point": ofInteger,
  "char-of-unicode-scalar-value": ofInteger,
  "char-same": same,
  "char-equal": same,
};

/** The pull request gives `char` no order, and `==` stays a function on integers. */
function refusingChars(name: string): [string, Predefined] {
  const { arity, run } = TODAY[name] as Predefined;
  const checked: Predefined["run"] = (operands, at, caller) => {
    if (operands.some((each) => typeof each === "object" && each.kind === "char"))
      fail(
        "type-mismatch",
        at,
        `${name} compares integers, and this is a char. Use char-same, or char-to-unicode-point.`,
      );
    return run(operands, at, caller);
  };
  return [name, { arity, run: checked }];
}

const INTEGER_COMPARISONS: Names = Object.fromEntries(["==", "<>", "<", ">", "<=", ">="].map(refusingChars));

const charMacro: Predefined = {
  ...native([anyValue], (value, call): Value => {
    const text = plainString(typeof value === "object" ? pair(value, call)[1] : value, call);
    const only = soleCodePoint(text) ?? fail("aborted", call.at, "char needs a string of exactly one scalar value.");
    return { kind: "char", code: only, type: "either" };
  }),
  today: "(fun s -> (match string-explode s with [c] -> c | _ -> abort-with-message `not one scalar value`))",
};

/** The one-scalar string that a string or an integer is, or null. `string-explode` gives integers. */
function soleCharacter(value: Value, call: Call): string | null {
  if (typeof value === "string") return soleCodePoint(value) === null ? null : value;
  const number = count(value, call);
  return isScalar(number) ? String.fromCodePoint(number) : null;
}

const MECHANISMS: Record<WrappedNotation["mechanism"], Predefined> = {
  macro: charMacro,
  tag: charMacro,
  view: {
    ...native([soleCharacter], (text) => text ?? ""),
    today: "(fun s -> (if string-length s == 1 then s else ` `))",
    todayOnInteger: `(fun n -> (if ${IS_NO_SCALAR} then \` \` else string-unexplode [n]))`,
  },
  extractor: {
    namespace: "extractor",
    ...native([soleCharacter], (text) => (text === null ? NONE : some(text))),
    today: "(fun s -> (if string-length s == 1 then Some(s) else None))",
    todayOnInteger: `(fun n -> (if ${IS_NO_SCALAR} then None else Some(string-unexplode [n])))`,
  },
};

export function satysfiNames({ notation }: Proposal): Names {
  if (notation?.form !== "wrapped") return notation ? { ...TODAY, ...CHAR_TYPE, ...INTEGER_COMPARISONS } : TODAY;
  const { mechanism, name } = notation;
  return { ...TODAY, ...CHAR_TYPE, [name]: { ...MECHANISMS[mechanism], isMechanism: true } };
}
