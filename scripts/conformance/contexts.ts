// Random programs whose characters stand where a rewrite can go wrong: under opens, beside mutation, in overlapping
// guards. Most of this does not run here, so only the real compiler can judge them. Each ends with `r`.
import { oneOf, random, several } from "../../src/testing/templates.ts";

const INPUTS = "[0x09; 0x0A; 0x0D; 0x20; 0x41; 0x61; 0x7A; 0x7F; 0x80; 0x3BB; 0x10FFFF; 0x110000]";

const number = oneOf("0x09", "0x0A", "0x0D", "0x20", "0x41", "0x61", "0x7A", "0x80", "0x3BB");
const letter = oneOf("'a'", "'z'", "'A'", "'\\n'");
const comment = oneOf("", "", " (* one *)");
const gap = oneOf(" ", "\n    ");

function testOn(name: string) {
  const value = oneOf(name);
  const test = oneOf(
    random`${value} = ${number}${comment}`,
    random`${value} ${oneOf("<", "<=", ">", ">=")} ${number}`,
    random`${value} >= ${number} && ${value} <= ${number}`,
  );
  return oneOf(test, random`${test} ||${gap}${test}`);
}

const isLetter = oneOf(
  random`Uchar.equal c (Uchar.of_char ${letter})`,
  random`Uchar.(equal c (of_char ${letter}))`,
  random`(${testOn("Uchar.to_int c")})`,
);
const integerArm = oneOf(random`${number} -> 1`, random`n${gap}when ${testOn("n")} -> ${oneOf("2", "n")}`);
const keyArm = random`${oneOf("Some c, true", "Some c, false", "Some c, _")} when ${isLetter}${oneOf("", " && on")} -> ${oneOf("1", "2")}`;

const definitions = oneOf(
  random`let f u = match Uchar.to_int u with\n  | ${several(integerArm, "\n  | ")}\n  | _ -> 0`,
  random`let f u = let on = Uchar.is_char u in match Some u, on with\n  | ${several(keyArm, "\n  | ")}\n  | _ -> 0`,
  random`let f u = match Uchar.to_int u, Uchar.to_int Uchar.rep with x, y when (${testOn("x")}) && y <> ${number} -> 1 | _ -> 0`,
  random`let f u = match u, lazy (print_string "forced ") with c, lazy () when ${isLetter} -> 1 | _ -> 0`,
  random`let f u = (object val mutable u = u method get = let n = Uchar.to_int u in u <- Uchar.rep; if ${testOn("n")} then 1 else 0 end)#get`,
  random`let f u = let module A = struct let c = u end in let n = Uchar.to_int A.c in
  let module A = struct let c = Uchar.rep end in if ${testOn("n")} then Uchar.to_int A.c else 0`,
  random`let f u = let r = ref u in let n = Uchar.to_int !r in r := Uchar.rep; if ${testOn("n")} then 1 else 0`,
  random`let f u = ${oneOf("let open Char in", "let module C = Char in let open C in", "let open Stdlib.Char in")} if Uchar.to_int u = code ${letter} then 1 else 0`,
  random`let f u = let module ${oneOf("C = Char in if Uchar.to_int u = C.code", "U = Uchar in if u = U.of_char")} ${letter} then 1 else 0`,
  random`let f u = if ${oneOf("Char.(Uchar.to_int u = code", "Uchar.(equal u @@ of_char", "Uchar.(hash u = hash @@ of_char")} ${letter}) then 1 else 0`,
  random`let f u = match Uchar.to_int u with ${number} -> 1 | ${oneOf("zero", "n")} as one -> one + Int.(zero + one)`,
  random`module Make () = struct let ( = ) = Int.equal end module Only = Make ()\nlet f u = if Only.(Uchar.to_int u = ${number}) then 1 else 0`,
  random`type _ k = U : Uchar.t k | I : int k
let g : type a. a k -> a -> int = fun k v -> ${oneOf("match k, v with U, c", "match k, v with I, _ -> 2 | U, c")} when ${isLetter} -> 1 | _ -> 0
let f u = g U u + g I 3`,
  random`type key = private Uchar.t\nlet f u = match Uchar.to_int ((Obj.magic u : key) :> Uchar.t) with ${number} -> 1 | _ -> 0`,
);

/** The last input is no scalar value, as a sentinel for the end of input is not. */
export const ocamlInContexts = random`${definitions}\nlet r = List.map (fun n -> f (Uchar.unsafe_of_int n)) ${oneOf(INPUTS)}`;
