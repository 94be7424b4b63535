(* ocaml-prefix *)
let precedence u =
  match u with
  | u'|' -> 1
  | u'+' | u'-' -> 2
  | u'*' | u'/' | u'×' -> 3
  | _ -> 0

let all = List.map precedence [u'|'; u'-'; u'×'; u'\n']
