// The shape of a proposal. Lexers, checks and panels read these records and know no proposal by name.

export type Host = "ocaml" | "satysfi";

export const HOST_NAMES: Record<Host, string> = { ocaml: "OCaml", satysfi: "SATySFi" };

/** 1: escaped literals only. 2: also unescaped ones. 3: also range patterns. Only OCaml has levels. */
export type Level = 1 | 2 | 3;

export const LEVELS: readonly Level[] = [1, 2, 3];

/** A number between two fixed texts: `\u{2080}`. */
export interface Escape {
  prefix: string;
  /** May be empty, as in `U+2080`. */
  suffix: string;
  radix: 8 | 10 | 16;
  minDigits: number;
  maxDigits: number;
}

/** One scalar between two delimiters: `u'😎'`. */
export interface QuotedNotation {
  form: "quoted";
  open: string;
  close: string;
  /** Null if there is no numeric escape. The host's own escapes, such as `\n`, always work. */
  escape: Escape | null;
  /** Whether a scalar may be written as itself. */
  unescaped: boolean;
}

/** What some built-in notations have beyond what a user can define. */
interface Quirks {
  /** A scalar may stand in place of the escape's digits: `'\u{😎}'`. */
  scalarInEscape?: true;
  /** The escape as SATySFi writes integers: `0X` for `0x`, upper-case digits only, and decimal without either. */
  integerEscape?: { decimalPrefix: string };
  /** Marks a string that must be valid UTF-8: `u"…"`. */
  utf8Strings?: { prefix: string; suffix: string };
}

/** A SATySFi string that a general mechanism turns into a character: ``Char(`a`)``. */
export interface WrappedNotation {
  form: "wrapped";
  mechanism: "macro" | "tag" | "view" | "extractor";
  /** The predefined function, tag or extractor. */
  name: string;
  /** The text in front of the string and after it. */
  open: string;
  close: string;
}

type Notation = (QuotedNotation & Quirks) | WrappedNotation;

/** A proposal that a user defines. */
export interface CustomProposal {
  title: string;
  host: Host;
  notation: QuotedNotation;
}

export interface Proposal {
  /** Goes into links, so it never changes. */
  id: string;
  title: string;
  /** Null for the proposal that reads all notations at once. */
  host: Host | null;
  /** Null where nothing new is proposed. */
  notation: Notation | null;
  /** The id of the design that this one differs from only in its escape. */
  variantOf?: string;
  /** A function that counts as a literal when it is applied to a number. */
  conversion?: string;
  /** Another that counts, though nothing here ever writes it. */
  uncheckedConversion?: string;
  /** Backticks mark code in this and the next two. */
  summary: string;
  pros: readonly string[];
  cons: readonly string[];
  sources: readonly { title: string; url: string }[];
}

/** For a list of titles: a design stands for its variants. */
export const withoutVariants = <Each extends Pick<Proposal, "id" | "variantOf">>(proposals: readonly Each[]): Each[] =>
  proposals.filter(({ variantOf }) => !proposals.some(({ id }) => id === variantOf));

export type QuotedProposal = Proposal & { host: Host; notation: QuotedNotation & Quirks };

export const isQuoted = (proposal: Proposal): proposal is QuotedProposal => proposal.notation?.form === "quoted";

/** The host as it is today. */
export const isBaseline = ({ host, notation }: Proposal): boolean => host !== null && notation === null;

/** Whether the notation shares the delimiters of OCaml's `char`, so that only types tell the two apart. */
export const isOverloaded = ({ host, notation }: Proposal): boolean =>
  host === "ocaml" && notation?.open === "'" && notation.close === "'";

export const mechanismOf = ({ notation }: Proposal): WrappedNotation["mechanism"] | null =>
  notation?.form === "wrapped" ? notation.mechanism : null;

/** Whether the notation can stand only where a pattern is expected. */
export const isPatternOnly = (proposal: Proposal): boolean =>
  mechanismOf(proposal) === "view" || mechanismOf(proposal) === "extractor";

/** What marks a string as UTF-8 under the proposal, if anything does. */
export const utf8MarksOf = ({ notation }: Proposal): Quirks["utf8Strings"] =>
  notation?.form === "quoted" ? notation.utf8Strings : undefined;
