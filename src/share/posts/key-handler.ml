(* ocaml-suffix *)
let handle state = function
  | `Uchar 'q'u -> Editor.quit state
  | `Uchar 'a'u -> Editor.append state
  | `Uchar '‘'u -> state
  | _ -> state
