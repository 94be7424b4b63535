import { type FormEvent, useId, useState } from "react";
import { likelyHost } from "../../core/compare/origin.ts";
import { spellingsOf } from "../../core/compare/same-value.ts";
import { codeTakenBy } from "../../core/compare/trade-offs.ts";
import { type CustomErrors, type CustomField, checkedCustom, customErrors } from "../../core/proposals/custom.ts";
import { resolveDialect } from "../../core/proposals/dialect.ts";
import { STRING_ESCAPE } from "../../core/proposals/ocaml.ts";
import { PRESETS } from "../../core/proposals/presets.ts";
import { type CustomProposal, HOST_NAMES } from "../../core/proposals/proposal.ts";
import { Code } from "../parts/Text.tsx";
import { storedCustom } from "../state/storage.ts";
import { current } from "../state/store.ts";
import { switchTo } from "../state/switching.ts";
import { closeDialog, takeFocus } from "./modal.ts";

const SAMPLE = 0x1f60e;
const RADIXES = { 16: "Hexadecimal", 10: "Decimal", 8: "Octal" };

/** The form's fields, flat and as typed. */
type Fields = Record<Exclude<CustomField, "unescaped">, string | number> & { unescaped: boolean; hasEscape: boolean };

const fieldsOf = ({ title, host, notation: { open, close, unescaped, escape: numeric } }: CustomProposal): Fields => ({
  ...(numeric ?? STRING_ESCAPE),
  ...{ title, host, open, close, unescaped, hasEscape: numeric !== null },
});

function definitionOf({
  title,
  host,
  open,
  close,
  unescaped,
  hasEscape,
  prefix,
  suffix,
  radix,
  minDigits,
  maxDigits,
}: Fields) {
  const numeric = { prefix, suffix, radix: Number(radix), minDigits: Number(minDigits), maxDigits: Number(maxDigits) };
  return { title, host, notation: { form: "quoted", open, close, unescaped, escape: hasEscape ? numeric : null } };
}

interface FieldProps {
  name: Exclude<CustomField, "unescaped">;
  label: string;
  choices?: Record<string, string>;
  form: { fields: Fields; errors: CustomErrors; set: (changes: Partial<Fields>) => void };
}

function Field({ name, label, choices, form: { fields, errors, set } }: FieldProps) {
  const id = useId();
  const common = {
    id,
    value: fields[name],
    "aria-invalid": name in errors,
    "aria-describedby": `${id}-error`,
    onChange: ({ target }: { target: { value: string } }) => set({ [name]: target.value }),
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {choices ? (
        <select {...common}>
          {Object.entries(choices).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...common}
          type="text"
          ref={name === "title" ? takeFocus : undefined}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
      )}
      <span id={`${id}-error`} className="severity-error" aria-live="polite">
        {errors[name]}
      </span>
    </div>
  );
}

function Preview({ definition }: { definition: unknown }) {
  const dialect = resolveDialect({ proposal: checkedCustom(definition) });
  const spellings = Object.values(spellingsOf(SAMPLE, dialect)).filter((text) => text !== null);
  const taken = codeTakenBy(dialect);
  return (
    <div>
      <p>
        U+1F60E is {spellings.length === 0 && "beyond this notation"}
        {spellings.map((text) => (
          <Code key={text} text={text} />
        ))}
      </p>
      {taken ? (
        <p className="severity-warning">
          It would take over code that has another meaning today: <Code text={taken.trim()} />
        </p>
      ) : (
        <p className="muted">No code of today was found that it would take over.</p>
      )}
    </div>
  );
}

/** The user's own proposal, unless the open text is in the other language. */
function startingPoint(): CustomProposal {
  const { custom, analysis } = current();
  const host = analysis.dialect.proposal.host ?? likelyHost(analysis.source) ?? custom?.host;
  return [custom, ...PRESETS].find((each) => each?.host === host) ?? PRESETS[0];
}

export default function CustomForm() {
  const [fields, setFields] = useState(() => fieldsOf(startingPoint()));
  const definition = definitionOf(fields);
  const errors = customErrors(definition);
  const isValid = Object.keys(errors).length === 0;
  const form = { fields, errors, set: (changes: Partial<Fields>) => setFields({ ...fields, ...changes }) };

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!isValid) return event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    const proposal = checkedCustom(definition);
    storedCustom.write(proposal);
    switchTo({ proposal });
    closeDialog();
  }

  return (
    <form className="custom" onSubmit={submit}>
      <p className="muted">
        A scalar between two delimiters. It is lexed, compared and shared like the built-in proposals.
      </p>
      <div className="toolbar start presets">
        <span>Start from</span>
        {PRESETS.map((preset) => (
          <button key={preset.title} type="button" onClick={() => setFields(fieldsOf(preset))}>
            <code>{`${preset.notation.open}λ${preset.notation.close}`}</code> {HOST_NAMES[preset.host]}
          </button>
        ))}
      </div>
      <div className="fields">
        <Field form={form} name="title" label="Name" />
        <Field form={form} name="host" label="Language" choices={HOST_NAMES} />
        <Field form={form} name="open" label="Opening delimiter" />
        <Field form={form} name="close" label="Closing delimiter" />
      </div>
      <label>
        <input
          type="checkbox"
          checked={fields.unescaped}
          aria-invalid={"unescaped" in errors}
          aria-describedby="unescaped-error"
          onChange={({ target }) => form.set({ unescaped: target.checked })}
        />{" "}
        A scalar may stand unescaped
      </label>
      <span id="unescaped-error" className="severity-error" aria-live="polite">
        {errors.unescaped}
      </span>
      <label>
        <input
          type="checkbox"
          checked={fields.hasEscape}
          onChange={({ target }) => form.set({ hasEscape: target.checked })}
        />{" "}
        It has a numeric escape
      </label>
      {fields.hasEscape && (
        <div className="fields narrow">
          <Field form={form} name="prefix" label="Before the digits" />
          <Field form={form} name="suffix" label="After the digits" />
          <Field form={form} name="radix" label="Radix" choices={RADIXES} />
          <Field form={form} name="minDigits" label="Fewest digits" />
          <Field form={form} name="maxDigits" label="Most digits" />
        </div>
      )}
      <div className="toolbar">
        {isValid ? (
          <Preview definition={definition} />
        ) : (
          <p className="muted">Mend the marked fields to see a sample.</p>
        )}
        <button type="submit" className="primary">
          Use this proposal
        </button>
      </div>
    </form>
  );
}
