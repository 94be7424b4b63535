// What an empty editor suggests, in the notation that is chosen.

import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { placeholder } from "@codemirror/view";
import { type Options, resolveDialect } from "../core/proposals/dialect.ts";
import { typicalSpelling } from "../core/spelling/samples.ts";
import { withStandIns } from "../core/unicode/display.ts";
import { setOptions } from "./document-field.ts";

const slot = new Compartment();

function hintFor(options: Options): Extension {
  const sample = withStandIns(typicalSpelling(resolveDialect(options)));
  return placeholder(`Type a scalar value, such as ${sample}, or drop a file here.`);
}

export const hint = (options: Options): Extension => [
  slot.of(hintFor(options)),
  EditorState.transactionExtender.of(({ effects }) => {
    const chosen = effects.findLast((effect) => effect.is(setOptions));
    return chosen ? { effects: slot.reconfigure(hintFor(chosen.value)) } : null;
  }),
];
