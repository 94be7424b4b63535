// What the sender of a link had in front of them, besides the document and the open panel.

import type { Span } from "../core/base/span.ts";
import { COMPARISON_TABS, type ComparisonTab } from "../core/compare/tabs.ts";
import { checkedCustom, customErrors } from "../core/proposals/custom.ts";
import type { CustomProposal } from "../core/proposals/proposal.ts";
import type { Encoding } from "../core/unicode/encodings.ts";

export interface View {
  selection?: Span;
  /** Compare's tab, and the ids of the proposals that it is narrowed to. */
  comparison?: ComparisonTab;
  rivals?: string[];
  /** The user's own proposal, if it is compared while another is chosen. */
  custom?: CustomProposal;
  /** The Text panel: whether it decodes units or inspects text, and what was typed or chosen for each. */
  decodes?: boolean;
  text?: string;
  /** The start of the string that the cursor was in when `text` was typed. Another string takes its place. */
  textOver?: string;
  units?: string;
  encoding?: Encoding;
  lenient?: boolean;
  /** What was typed into each match of the Run panel. */
  probes?: string[];
  /** The id of the point in the debate whose program this is. It counts only while the program is unedited. */
  claim?: string;
}

const isString = (value: unknown): value is string => typeof value === "string";
const isOffset = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

const text = (value: unknown) => (isString(value) ? value : undefined);
const texts = (value: unknown) => (Array.isArray(value) && value.every(isString) ? [...value] : undefined);
const flag = (value: unknown) => (value === true ? value : undefined);

/** Each gives a clean copy of a field, or undefined. */
const READERS: { [Field in keyof Required<View>]: (value: unknown) => View[Field] } = {
  selection(value) {
    const { from, to } = Object(value);
    return isOffset(from) && isOffset(to) && from <= to ? { from, to } : undefined;
  },
  comparison: (value) => COMPARISON_TABS.find((tab) => tab === value),
  rivals: texts,
  custom: (value) => (Object.keys(customErrors(value)).length === 0 ? checkedCustom(value) : undefined),
  decodes: flag,
  text,
  textOver: text,
  units: text,
  encoding: (value) => (value === "UTF-8" || value === "UTF-16" ? value : undefined),
  lenient: flag,
  probes: texts,
  claim: text,
};

/** The fields that are sound, or undefined if none is. A bad view is never a reason not to open the source. */
export function checkedView(value: unknown): View | undefined {
  const fields = Object.entries(READERS)
    .map(([name, read]) => [name, read(Object(value)[name])])
    .filter(([, field]) => field !== undefined);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}
