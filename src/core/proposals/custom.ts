// Checks a proposal that a user defined. It may come from a form, a link or untyped JavaScript.

import { isInvisible } from "../unicode/properties.ts";
import { codePoints, isSurrogate } from "../unicode/scalar.ts";
import type { CustomProposal, Escape, Host, Proposal } from "./proposal.ts";
import { baselineOf, proposalsOf } from "./registry.ts";

export const CUSTOM_ID = "custom";

const MAX_TITLE = 60;
const MAX_DELIMITER = 8;
const MAX_DIGITS = 64;
const COMMENT_OPENERS: Record<Host, string> = { ocaml: "(*", satysfi: "%" };

export type CustomField = "title" | "host" | "open" | "close" | "unescaped" | keyof Escape;

/** What is wrong, by field. Empty for a good definition. */
export type CustomErrors = Partial<Record<CustomField, string>>;

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === "object" && value ? { ...value } : {});

const isUnprintable = (text: string) => codePoints(text).some((value) => isInvisible(value) || isSurrogate(value));

function delimiterError(text: unknown, mayBeEmpty = false): string | undefined {
  if (typeof text !== "string" || (text === "" && !mayBeEmpty)) return "Give at least one character.";
  if (text.length > MAX_DELIMITER) return `Use at most ${MAX_DELIMITER} characters.`;
  return text.includes(" ") || isUnprintable(text) ? "Use no spaces or invisible characters." : undefined;
}

function openError(open: string, host: Host): string | undefined {
  if (/^\w+$/.test(open)) return "Add a quote or another symbol: letters and digits alone read as a name.";
  if (/^\d/.test(open)) return "It cannot start with a digit, which starts a number.";
  return open.startsWith(COMMENT_OPENERS[host]) ? `${COMMENT_OPENERS[host]} opens a comment.` : undefined;
}

const closeError = (close: string) =>
  /^[\w\\]/.test(close) ? "Start with a quote or another symbol: this would read as part of the content." : undefined;

function escapeErrors({ prefix, suffix, radix, minDigits, maxDigits }: Record<string, unknown>, close: unknown) {
  const isCount = (count: unknown): count is number =>
    Number.isInteger(count) && Number(count) >= 1 && Number(count) <= MAX_DIGITS;
  const countError = `Give a whole number from 1 to ${MAX_DIGITS}.`;
  const errors: CustomErrors = { prefix: delimiterError(prefix), suffix: delimiterError(suffix, true) };
  if (String(prefix)[0] === String(close)[0]) errors.prefix ??= "It cannot start like the closing delimiter.";
  if (/^[\da-f]/i.test(String(suffix))) errors.suffix ??= "It cannot start with what could be a digit.";
  if (radix !== 8 && radix !== 10 && radix !== 16) errors.radix = "Choose 8, 10 or 16.";
  if (!isCount(minDigits)) errors.minDigits = countError;
  if (!isCount(maxDigits)) errors.maxDigits = countError;
  else if (isCount(minDigits) && maxDigits < minDigits) errors.maxDigits = "It cannot be less than the fewest digits.";
  return errors;
}

export function customErrors(definition: unknown): CustomErrors {
  const { title, host, notation } = fieldsOf(definition);
  const { open, close, escape: numeric, unescaped } = fieldsOf(notation);
  const errors: CustomErrors = numeric === null ? {} : escapeErrors(fieldsOf(numeric), close);
  if (typeof title !== "string" || title.trim() === "") errors.title = "Give it a name.";
  else if (title.length > MAX_TITLE) errors.title = `Use at most ${MAX_TITLE} characters.`;
  else if (isUnprintable(title)) errors.title = "Use no invisible characters.";
  if (host !== "ocaml" && host !== "satysfi") errors.host = "Choose ocaml or satysfi.";
  else errors.open = delimiterError(open) ?? openError(String(open), host);
  errors.close = delimiterError(close) ?? closeError(String(close));
  if (typeof unescaped !== "boolean") errors.unescaped = "Say true or false.";
  else if (!unescaped && numeric === null) errors.unescaped = "Allow an escape, unescaped scalars, or both.";
  return Object.fromEntries(Object.entries(errors).filter(([, message]) => message));
}

/** A copy with the known fields only. Throws, naming each bad field. */
export function checkedCustom(definition: unknown): CustomProposal {
  const errors = Object.entries(customErrors(definition)).map(([field, message]) => `${field}: ${message}`);
  if (errors.length > 0) throw new RangeError(`Bad custom proposal. ${errors.join(" ")}`);
  const { title, host, notation } = definition as CustomProposal;
  const { open, close, escape: numeric, unescaped } = notation;
  const copied = numeric && {
    prefix: numeric.prefix,
    suffix: numeric.suffix,
    radix: numeric.radix,
    minDigits: numeric.minDigits,
    maxDigits: numeric.maxDigits,
  };
  return { title, host, notation: { form: "quoted", open, close, escape: copied, unescaped } };
}

export function proposalFromCustom(definition: unknown): Proposal {
  const custom = checkedCustom(definition);
  const { conversion, uncheckedConversion } = baselineOf(custom.host);
  const summary = "A notation defined in this page. It travels in the link.";
  return { ...custom, id: CUSTOM_ID, conversion, uncheckedConversion, summary, pros: [], cons: [], sources: [] };
}

/** The proposals of one host, or with null of both, as lists show them: the designs, the user's own, and then the variants. */
export function rivalsOf(host: Host | null, custom: CustomProposal | null): Proposal[] {
  if (!host) return [...rivalsOf("ocaml", custom), ...rivalsOf("satysfi", custom)];
  const all = [...proposalsOf(host), ...(custom?.host === host ? [proposalFromCustom(custom)] : [])];
  return [...all.filter(({ variantOf }) => !variantOf), ...all.filter(({ variantOf }) => variantOf)];
}
