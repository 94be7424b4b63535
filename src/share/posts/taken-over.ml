(* ocaml-today *)
let u' = 'z'
let later = max u' 'a'
let lambda = Uchar.of_int 0x03BB
