(* satysfi-view *)
let f u = match Uchar.to_int u with 0x41 -> 1 | _ -> 0
