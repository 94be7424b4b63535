import { memo, useState } from "react";
import type { Rival } from "../../../core/compare/rivals.ts";
import { type Answer, QUESTION_TITLES, type TradeOffs } from "../../../core/compare/trade-offs.ts";
import { CodeBlock } from "../../parts/CodeBlock.tsx";
import { Scroller } from "../../parts/Scroller.tsx";
import { Code, keyed } from "../../parts/Text.tsx";
import { current } from "../../state/store.ts";
import { openExample } from "../../state/switching.ts";
import { proposalFor } from "../../state/workspace.ts";
import { SwitchButton } from "./SwitchButton.tsx";

const VERDICTS: Record<Answer["verdict"], string> = { yes: "Yes", no: "No", could: "Could" };

function Rows({ rival, row: { spelling, length, answers } }: { rival: Rival; row: TradeOffs }) {
  const [opened, setOpened] = useState<number | null>(null);
  const shown = opened === null ? undefined : answers[opened];
  function tryExample({ example, shownBy }: Answer) {
    const { level } = current().options;
    const view = shownBy === "compare" ? ({ comparison: "same-source" } as const) : undefined;
    void openExample({ proposal: proposalFor(rival.id), level, source: example, panel: shownBy, view });
  }
  return (
    <>
      <tr>
        <th scope="row">
          <SwitchButton {...rival} /> <Code text={spelling} />
        </th>
        <td data-title="Length">{length}</td>
        {keyed(answers).map(([index, { verdict, isCost, except }]) => (
          <td key={index} data-title={QUESTION_TITLES[index]}>
            <button
              type="button"
              className={isCost ? "answer drawback" : "answer"}
              aria-expanded={index === opened}
              onClick={() => setOpened(index === opened ? null : index)}
            >
              {VERDICTS[verdict]}
              {isCost && (
                <span role="img" aria-label="a cost">
                  {" "}
                  ▲
                </span>
              )}
              {except && <small>{except}</small>}
            </button>
          </td>
        ))}
      </tr>
      {shown && opened !== null && (
        <tr className="explanation">
          <td colSpan={answers.length + 2}>
            <p>
              <strong>
                {QUESTION_TITLES[opened]}: {shown.verdict}.
              </strong>{" "}
              {shown.note}
            </p>
            <CodeBlock label="Example" text={shown.example} />
            <button type="button" onClick={() => tryExample(shown)}>
              Try this example
            </button>
          </td>
        </tr>
      )}
    </>
  );
}

export const TradeOffTable = memo(({ rows, rivals }: { rows: TradeOffs[]; rivals: Rival[] }) => (
  <>
    <Scroller label="Trade-offs">
      <table className="trade-offs">
        <thead>
          <tr>
            {["Proposal", "Length", ...QUESTION_TITLES].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {keyed(rivals).map(([index, rival]) => (
            <Rows key={rival.id} rival={rival} row={rows[index] as TradeOffs} />
          ))}
        </tbody>
      </table>
    </Scroller>
    <p className="muted">
      ▲ marks a cost, and “Could” what the language would first have to add. Each answer is worked out from the
      notation, and opens an example. Length counts the characters of λ as itself / escaped.
    </p>
  </>
));
