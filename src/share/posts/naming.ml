(* ocaml-overload *)
let is_comma u = Uchar.equal u ','

let separator = ','
let is_separator u = Uchar.equal u separator
