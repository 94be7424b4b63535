(* ocaml-prefix, level 1 *)
let is_zero = function u'\u{2080}' -> true | _ -> false
let failing = if is_zero u'\u{2080}' then failwith "see #12, @someone" else 0
