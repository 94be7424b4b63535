(* ocaml-prefix *)
let pair = u'ab'
let f = function u'λ' -> 1 | _ -> "none"
