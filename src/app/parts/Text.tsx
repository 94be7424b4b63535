// Text that may hold anything. All of a user's text is drawn through these.
import { glyphOf, type Segment, segmentsOf } from "../../core/unicode/display.ts";
import { shortened } from "../../core/unicode/scalar.ts";

const LONGEST_CODE = 200;

/** Keys for a list whose items have no identity but their place. */
export const keyed = <Item,>(items: readonly Item[]): [key: number, item: Item][] => [...items.entries()];

/** In a message, a word such as `u'a'`, `Uchar.t`, `U+0061` or `λ`, which must not be translated. */
const CODE_WORD = /(\S*(?:['"`]\S*['"`]|[\\_@~{<[|`]|\w\.\w|U\+|0x|[^ -~…\s])\S*)/;

/** A component must give this and not a bare string, which `jsx/` would not see. */
export const Words = ({ text }: { text: string }) => <>{text}</>;

const Part = ({ segment: { style, text } }: { segment: Segment }) =>
  style === "plain" ? <Words text={text} /> : <bdi className={`text-${style}`}>{text}</bdi>;

/** For text inside an element that is not translated. */
export const Verbatim = ({ text }: { text: string }) =>
  keyed(segmentsOf(text)).map(([key, segment]) => <Part key={key} segment={segment} />);

/** Keeps each of the `pattern`'s matches from being translated. The pattern is one group. */
export const Guarded = ({ text, pattern }: { text: string; pattern: RegExp }) =>
  keyed(text.split(pattern)).map(([index, piece]) =>
    index % 2 ? (
      <span key={index} translate="no">
        {piece}
      </span>
    ) : (
      <Words key={index} text={piece} />
    ),
  );

export const SafeText = ({ text }: { text: string }) =>
  keyed(segmentsOf(text)).map(([key, segment]) =>
    segment.style === "plain" ? (
      <Guarded key={key} text={segment.text} pattern={CODE_WORD} />
    ) : (
      <Part key={key} segment={segment} />
    ),
  );

export const Code = ({ text, longest = LONGEST_CODE }: { text: string; longest?: number }) => (
  <code className="code">
    <Verbatim text={shortened(text, longest)} />
  </code>
);

export const Glyph = ({ scalar }: { scalar: number }) => (
  <bdi className="glyph">
    <Part segment={glyphOf(scalar)} />
  </bdi>
);

/** The project's own sentences, in which backticks mark code. `names` finds the people in them. */
export const Prose = ({ text, names = /(?!)/ }: { text: string; names?: RegExp }) =>
  keyed(text.split("`")).map(([index, part]) =>
    index % 2 ? <code key={index}>{part}</code> : <Guarded key={index} text={part} pattern={names} />,
  );
