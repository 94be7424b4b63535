(* ocaml-doubled *)
| ''('' -> push Open
| '')'' -> push Close
| ...
