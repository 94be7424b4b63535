// Random programs that handle characters as today's code does. Each ends with `r`, the results on many inputs.
import { oneOf, random, several } from "./templates.ts";

const SCALARS = [
  0, 0xa, 0x20, 0x22, 0x27, 0x3c, 0x41, 0x5c, 0x60, 0x61, 0x7f, 0xe9, 0x301, 0x5d0, 0x200b, 0x2713, 0xd7ff, 0xe000,
  0x1f60e, 0x10ffff,
];
const inHex = (value: number) => `0x${value.toString(16).toUpperCase().padStart(4, "0")}`;
/** Each bound has its neighbours among the inputs, so that an error by one shows. */
const INPUTS = SCALARS.flatMap((value) => [value - 1, value, value + 1])
  .filter((value) => value >= 0 && value <= 0x10ffff && (value < 0xd800 || value > 0xdfff))
  .join("; ");

const scalar = oneOf(...SCALARS.map(inHex));
const number = oneOf(scalar, scalar, scalar, scalar, scalar, oneOf("97", "0xD800", "0xDFFF", "0x110000"));
const result = oneOf("1", "2", "3", "4", "5", "6");

const ocamlOperator = oneOf("=", "<>", "<", "<=", ">", ">=");
function guardOn(value: string) {
  const name = oneOf(value);
  const bound = oneOf(random`${name} ${ocamlOperator} ${number}`, random`${number} ${ocamlOperator} ${name}`);
  return oneOf(
    bound,
    random`${bound} && ${bound}`,
    random`${bound} && ${bound} || ${bound}`,
    random`(${bound} || ${bound}) && ${bound}`,
  );
}
const constant = oneOf(
  random`(Uchar.of_int ${scalar})`,
  random`(Uchar.unsafe_of_int ${scalar})`,
  "(Uchar.of_char 'a')",
  "(Uchar.of_char '\\xE9')",
);
const integerUse = oneOf(
  "n",
  "n - 0x30",
  "abs n",
  "n * n + n",
  "if Uchar.is_valid n then Uchar.to_int (Uchar.of_int n) else 0",
  random`if ${guardOn("n")} then n else 0`,
);
const scalarTest = oneOf(
  random`Uchar.equal c ${constant}`,
  random`${constant} = c || c = ${constant}`,
  random`c >= ${constant} && c <= ${constant}`,
  random`(${guardOn("Uchar.to_int c")})`,
  random`Uchar.equal d ${constant}`,
  "Uchar.is_char d",
  "(incr count; true)",
);
const nestedArm = random`${oneOf("Some c, d", "Some (c), d", "(Some c as o), d", "Some d, c")} when ${several(scalarTest, " && ")} -> ${oneOf(result, "Uchar.to_int c")}`;
const integerArm = oneOf(
  random`${several(number, " | ")}${oneOf("", " (* A *)", " (* ✓ *)")} -> ${result}`,
  random`n when ${guardOn("n")} -> ${oneOf(result, result, integerUse)}`,
  random`n when ${guardOn("n")} && n mod 2 = 0 -> ${oneOf(result, integerUse)}`,
  random`(${several(number, " | ")}) as n -> ${integerUse}`,
  random`${number} as n when ${guardOn("Uchar.to_int u")} -> ${result}`,
);
const scalarArm = random`c when ${guardOn("Uchar.to_int c")} -> ${oneOf(result, "Uchar.to_int c")}`;
const converted = oneOf("Uchar.to_int u", "Uchar.(to_int u)", "Uchar.to_int (max u u)", "(u |> Uchar.to_int)");
const byte = oneOf("'a'", "'\\''", "'\\xE9'", "'A' .. 'a'", "'\\000' .. ' '");
const ocamlBody = oneOf(
  random`let count = ref 0 in let n = (match Some u, u with\n| ${several(nestedArm, "\n| ")}\n| _ -> 0) in n + 1000 * !count`,
  random`match ${converted} with ${several(integerArm, " | ")} | n -> ${integerUse}`,
  random`if u = Uchar.min then 0 else begin let n = ${converted} in if ${guardOn("n")} then 1 else 2 end`,
  random`let ${oneOf("n", "n", "n = 1 and u")} = ${converted} in ${oneOf("", "", "let u = Uchar.min in ")}if ${guardOn("n")} then ${oneOf(result, "n")} else 0`,
  random`let n = ${converted} in\n  match n with ${several(integerArm, " | ")} | _ -> ${oneOf("0", "n")}`,
  random`let u = Uchar.to_int u in if ${guardOn("u")} then ${oneOf(result, "u")} else 0`,
  random`let ( ~: ) = Uchar.of_int in let code = Uchar.to_int in if u = ~:${scalar} || ${guardOn("code u")} then 1 else 0`,
  random`let ${oneOf("open Uchar", "module U = Uchar in let open U")} in if ${guardOn("to_int u")} then 1 else 0`,
  random`if List.mem u (List.map Uchar.of_int [${several(scalar, "; ")}]) || ${converted} = Char.code 'a' then 1 else 0`,
  random`match ${converted}, ${converted} with ${number}, ${oneOf(number, "_", "n when n > 0x41")} -> 1 | _ -> 0`,
  random`${converted} |> function ${several(integerArm, " | ")} | _ -> 0`,
  random`if Uchar.is_char u then match Uchar.to_char u with ${several(byte, " | ")} -> 1 | _ -> 0 else ${oneOf("0", "0", "2")}`,
  random`match ${oneOf("Uchar.to_int u", "u |> Uchar.to_int", "Uchar.to_int @@ max u u")} with\n| ${several(integerArm, "\n| ")}\n| _ -> 0`,
  random`match u with\n| ${several(scalarArm, "\n| ")}\n| _ -> 0`,
  random`if ${guardOn("Uchar.to_int u")} || u = ${constant} then Uchar.compare ${constant} u else 7`,
);
export const todaysOcaml = random`${oneOf("", "", "", "open List\n", "module Uchar = struct include Uchar let to_int u = 1 + to_int u end\n")}let f u = ${ocamlBody}
let r = List.map (fun n -> f (Uchar.of_int n)) [${oneOf(INPUTS)}]`;

const satysfiTest = random`c ${oneOf("==", "<>", "<", ">=")} ${number}`;
const satysfiArm = oneOf(
  random`${number} -> ${result}${oneOf("", " % A")}`,
  random`c when ${satysfiTest} && ${satysfiTest} -> c`,
  random`${number} -> string-length (string-unexplode [${several(scalar, ";")}])`,
);
const satysfiBody = oneOf(
  random`match [c; c] with | ${several(number, " :: ")} :: ${oneOf("_", "_", "rest")} -> 1 | [] -> 2 | _ -> 0`,
  random`match c with\n| ${several(satysfiArm, "\n| ", 2)}\n| _ -> (if ${satysfiTest} then 8 else 9)`,
  random`match [c; c] with [${number}; ${oneOf(number, "_")}]${oneOf("", random` when (${satysfiTest})`)} -> 1 | other -> 0`,
  random`match c with ${number} -> 1 | d -> (match d with ${number} -> 2 | ${oneOf("_", "e")} -> 0)`,
  random`match (if c == ${number} then 0 - 1 else c) with ${number} -> 1 | _ -> 0`,
  random`match c + 0 with ${number} -> 1 | other -> (if c >= ${number} && c <= ${number} then other - 48 else 0)`,
);
export const todaysSatysfi = random`let f c = ${satysfiBody}
let r = List.map f (string-explode (string-unexplode [${oneOf(INPUTS)}]))`;
