import { firstReaching } from "../../../core/base/span.ts";
import { counted } from "../../../core/base/wording.ts";
import type { Literal } from "../../../core/lexer/lexed.ts";
import { Chip, Name } from "../../parts/Scalars.tsx";
import { Code } from "../../parts/Text.tsx";
import { useSubject } from "../../parts/use-subject.ts";
import { WindowedList } from "../../parts/WindowedList.tsx";
import { useStore } from "../../state/store.ts";
import { select } from "../../state/workspace.ts";
import { AcceptedBy } from "./AcceptedBy.tsx";
import { SubjectCard } from "./SubjectCard.tsx";
import "./literals.css";

function Row({ literal, isCurrent }: { literal: Literal; isCurrent: boolean }) {
  const { source, dialect } = useStore("analysis");
  const { from, to, scalar, rejection } = literal;
  const text = source.slice(from, to);
  return (
    <button type="button" className="row literal-row" aria-current={isCurrent} onClick={() => select(literal)}>
      <span className="position">{useStore("lines").label(from)}</span>
      <Code text={text} />
      {scalar === null ? <span className="severity-error">rejected</span> : <Chip scalar={scalar} />}
      <span className="detail">
        {scalar === null ? (
          <span className="name" translate="no">
            {rejection}
          </span>
        ) : (
          <Name scalar={scalar} />
        )}
        {scalar !== null && !dialect.proposal.host && (
          <AcceptedBy text={text} scalar={scalar} latin1={dialect.latin1} />
        )}
      </span>
    </button>
  );
}

export default function Literals() {
  const { literals } = useStore("analysis");
  const subject = useSubject();
  const current = subject?.kind === "literal" ? firstReaching(literals, subject.to) : undefined;
  return (
    <div className="filling">
      {subject && <SubjectCard subject={subject} />}
      {literals.length === 0 ? (
        <p className="empty">
          No literals here. Type one, open an example from the debate, or put the cursor in a string or on a hex number.
        </p>
      ) : (
        <>
          <div className="bar">
            <h2>{counted(literals.length, "literal")}</h2>
            <span>The cursor also inspects strings and hex numbers</span>
          </div>
          <WindowedList label="Literals" count={literals.length} rowHeight={34} current={current}>
            {(index) => <Row literal={literals[index] as Literal} isCurrent={index === current} />}
          </WindowedList>
        </>
      )}
    </div>
  );
}
