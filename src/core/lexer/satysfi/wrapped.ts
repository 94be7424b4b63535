// Literals that are several ordinary tokens around a string: ``~(char `a`)``, ``@char`a` ``, ``Char(`a`)``.
import { mechanismOf, type Proposal, type WrappedNotation } from "../../proposals/proposal.ts";
import { proposalsOf } from "../../proposals/registry.ts";
import { type Lexed, type Literal, rejected } from "../lexed.ts";
import { literalOf, rawPieces } from "../quoted.ts";
import { Kind, type Tokens } from "../tokens.ts";
import { fencedValue, readFenced } from "./strings.ts";

const DEFINING_WORDS = new Set(["let", "let-rec", "let-literal", "val", "rec", "and", "match"]);

const tokenTexts = (text: string): string[] => text.match(/->|@?\w+|\S/g) ?? [];

/** Whether the file defines the name itself, as in `let char s = …`, `val ~char s = …` or `val match Char s = …`. */
function defines(tokens: Tokens, name: string): boolean {
  return tokens.find(name).some((index) => {
    let before = tokens.previous(index);
    if (tokens.is(before, "~")) before = tokens.previous(before);
    const isScrutinee = tokens.is(before, "match") && !/^(?:val|let)$/.test(tokens.text(tokens.previous(before)));
    return DEFINING_WORDS.has(tokens.text(before)) && !isScrutinee;
  });
}

/** Whether the name is a constructor of the file's, as in `type t = | Char of int`. */
const declaresConstructor = (tokens: Tokens, name: string) =>
  tokens.find(name).some((index) => tokens.is(tokens.next(index), "of"));

function findWrapped({ source, tokens }: Lexed, proposal: Proposal, notation: WrappedNotation): Literal[] {
  const opening = tokenTexts(notation.open);
  const nameOffset = opening.findIndex((text) => text.endsWith(notation.name));
  const name = opening[nameOffset] ?? "";
  if (notation.mechanism === "extractor" && declaresConstructor(tokens, name)) return [];
  const literals = tokens.find(name).flatMap((nameIndex) => {
    let first = nameIndex;
    for (let count = 0; count < nameOffset; count++) first = tokens.previous(first);
    const opened = tokens.match(first, opening);
    if (opened === null) return [];
    const string = tokens.next(opened);
    const isTag = notation.mechanism === "tag";
    if (tokens.kind(string) !== Kind.String || (isTag && string !== opened + 1)) return [];
    const last = tokens.match(string + 1, tokenTexts(notation.close));
    const token = tokens.text(string);
    if (last === null || !/^[#@]?`/.test(token)) return [];
    const { content, closing } = readFenced(source, tokens.from(string));
    if (closing !== "exact") return [];
    const value = fencedValue(token, isTag);
    const pieces = rawPieces(value, 0, value.length).map((piece) => ({ ...piece, ...content }));
    return [literalOf(tokens.from(first), tokens.to(last), "notation", proposal, pieces)];
  });
  const isRedefined = literals.some(({ rejection }) => rejection) && defines(tokens, name);
  return isRedefined ? literals.filter(({ rejection }) => !rejection) : literals;
}

export function wrappedLiterals(lexed: Lexed): Literal[] {
  const { proposal: own } = lexed.dialect;
  return proposalsOf("satysfi").flatMap((proposal) => {
    if (proposal.notation?.form !== "wrapped") return [];
    if (proposal === own || own.host === null) return findWrapped(lexed, proposal, proposal.notation);
    // Under a rival proposal, the other wrapped notations are ordinary tokens. Only a tag cannot be lexed there.
    if (mechanismOf(proposal) !== "tag") return [];
    const tagged = findWrapped(lexed, proposal, proposal.notation);
    return tagged.map((literal) => (literal.rejection ? literal : rejected(literal, "other-notation")));
  });
}
