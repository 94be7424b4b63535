// Starting points for a proposal of your own.

import { STRING_ESCAPE } from "./ocaml.ts";
import type { CustomProposal, Host } from "./proposal.ts";

const preset = (title: string, host: Host, open: string, close: string): CustomProposal => ({
  title,
  host,
  notation: { form: "quoted", open, close, escape: STRING_ESCAPE, unescaped: true },
});

export const PRESETS: readonly [CustomProposal, ...CustomProposal[]] = [
  preset("Hash prefix", "ocaml", "#'", "'"),
  preset("Quoted string", "ocaml", "{u|", "|u}"),
  preset("Double quotes", "satysfi", '"', '"'),
];
