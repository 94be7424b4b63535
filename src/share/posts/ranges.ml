(* ocaml-today *)
let ( ~: ) = Uchar.of_int

let digit c =
  let code = Uchar.to_int c in
  match code with
  | 0x03C0 (* π *) -> 3
  | 0x0A | 0x7C -> 2
  | n when 0x2080 <= n && n <= 0x2089 -> 1
  | _ -> 0

let () = Printf.printf "%d\n%d\n" (digit (~: 0x2083)) (digit (~: 0x03C0))
