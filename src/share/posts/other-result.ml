(* ocaml-today *)
let u text = text ^ "!"
let greeting = u"hello"
let size = String.length greeting
