import { counted } from "../../../core/base/wording.ts";
import type { Literal } from "../../../core/lexer/lexed.ts";
import type { Subject } from "../../../core/lexer/subject.ts";
import { hexUnits, utf8Bytes, utf16Units } from "../../../core/unicode/encodings.ts";
import { categoryOf } from "../../../core/unicode/properties.ts";
import { codePoints, hex, isScalar, uPlus } from "../../../core/unicode/scalar.ts";
import { Tiles } from "../../parts/Scalars.tsx";
import { Code, Glyph, keyed } from "../../parts/Text.tsx";
import { useIdentity } from "../../parts/use-identity.ts";
import { update } from "../../state/store.ts";

const LISTED_SCALARS = 8;

/** The bytes, with the scalar's own bits set off from the ones that UTF-8 adds. */
function Utf8Bits({ bytes }: { bytes: number[] }) {
  return keyed(bytes).map(([index, byte]) => {
    const bits = byte.toString(2).padStart(8, "0");
    const marker = bits.indexOf("0") + 1;
    return (
      <span key={index} className="byte">
        {bits.slice(0, marker)}
        <b>{bits.slice(marker)}</b>
      </span>
    );
  });
}

function ScalarFacts({ scalar }: { scalar: number }) {
  const identity = useIdentity(scalar);
  const text = String.fromCodePoint(scalar);
  const facts = [
    ["Category", categoryOf(scalar), "Decimal", scalar],
    ["Script", identity?.script, "UTF-32", hex(scalar, 8)],
    ["Block", identity?.block, "UTF-16", hexUnits(utf16Units(text), 4)],
  ];
  return (
    <>
      <div className="specimen">
        <Glyph scalar={scalar} />
      </div>
      <h2 translate="no">
        <code>{uPlus(scalar)}</code> {identity?.name}
      </h2>
      <dl className="facts">
        {facts.map(([property, value, encoding, units]) => (
          <div key={property}>
            <dt>{property}</dt>
            <dd>{value}</dd>
            <dt>{encoding}</dt>
            <dd>
              <code>{units}</code>
            </dd>
          </div>
        ))}
        <div>
          <dt>UTF-8</dt>
          <dd className="wide">
            <code>{hexUnits(utf8Bytes(text), 2)}</code>{" "}
            <span className="bits">
              <Utf8Bits bytes={utf8Bytes(text)} />
            </span>
          </dd>
        </div>
      </dl>
    </>
  );
}

function StringFacts({ text, fault }: { text: string; fault: string | null }) {
  const scalars = codePoints(text);
  return (
    <div className="whole">
      <h2>
        String <Code text={text.slice(0, 60)} />
      </h2>
      <p className="muted">
        {fault
          ? `Its bytes are not valid UTF-8 (${fault}).`
          : `${counted(scalars.length, "scalar value")} in ${counted(utf8Bytes(text).length, "byte")}.`}{" "}
        <button type="button" className="link" onClick={() => update({ panel: "text" })}>
          Take it apart
        </button>
      </p>
      <Tiles scalars={scalars.slice(0, LISTED_SCALARS)} joiner="" />
    </div>
  );
}

function RejectedFacts({ literal: { pieces, rejection } }: { literal: Literal }) {
  const scalars = pieces
    .slice(0, LISTED_SCALARS)
    .flatMap(({ value, written }) => (isScalar(value) && written !== "malformed" ? value : []));
  return (
    <div className="whole">
      <h2>
        Rejected: <code className="severity-error">{rejection}</code>
      </h2>
      <p className="muted">This literal has no value. The list of problems says why.</p>
      <Tiles scalars={scalars} joiner="+" />
    </div>
  );
}

export const SubjectCard = ({ subject }: { subject: Subject }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
  <section className="subject" aria-label="Selected value" tabIndex={0}>
    {typeof subject.scalar === "number" && <ScalarFacts scalar={subject.scalar} />}
    {subject.kind === "string" && <StringFacts text={subject.text} fault={subject.fault} />}
    {subject.kind === "literal" && subject.scalar === null && <RejectedFacts literal={subject.literal} />}
  </section>
);
