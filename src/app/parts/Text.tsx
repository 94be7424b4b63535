// Text that may hold anything. All of a user's text is drawn through these.
import { glyphOf, type Segment, segmentsOf } from "../../core/unicode/display.ts";
import { shortened } from "../../core/unicode/scalar.ts";

const LONGEST_CODE = 200;

/** Keys for a list whose items have no identity but their place. */
export const keyed = <Item,>(items: readonly Item[]): [key: number, item: Item][] => [...items.entries()];

const Part = ({ segment: { style, text } }: { segment: Segment }) =>
  style === "plain" ? text : <bdi className={`text-${style}`}>{text}</bdi>;

export const SafeText = ({ text }: { text: string }) =>
  keyed(segmentsOf(text)).map(([key, segment]) => <Part key={key} segment={segment} />);

export const Code = ({ text, longest = LONGEST_CODE }: { text: string; longest?: number }) => (
  <code className="code">
    <SafeText text={shortened(text, longest)} />
  </code>
);

export const Glyph = ({ scalar }: { scalar: number }) => (
  <bdi className="glyph">
    <Part segment={glyphOf(scalar)} />
  </bdi>
);

/** The project's own sentences, in which backticks mark code. */
export const Prose = ({ text }: { text: string }) =>
  keyed(text.split("`")).map(([index, part]) => (index % 2 ? <code key={index}>{part}</code> : part));
