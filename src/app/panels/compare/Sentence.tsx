import type { Phrase, Piece } from "../../../core/compare/phrase.ts";
import { Code, keyed, SafeText, Words } from "../../parts/Text.tsx";

function PieceText({ piece }: { piece: Piece }) {
  if (typeof piece === "string") return <Words text={piece} />;
  if ("code" in piece) return <Code text={piece.code} longest={piece.code.length} />;
  if ("text" in piece) return <SafeText text={piece.text} />;
  return (
    <b>
      <SafeText text={piece.strong} />
    </b>
  );
}

export const Sentence = ({ phrase }: { phrase: Phrase }) =>
  keyed(phrase).map(([key, piece]) => <PieceText key={key} piece={piece} />);

export const Paragraphs = ({ phrases, className }: { phrases: Phrase[]; className: string }) =>
  keyed(phrases).map(([key, phrase]) => (
    <p key={key} className={className}>
      <Sentence phrase={phrase} />
    </p>
  ));
