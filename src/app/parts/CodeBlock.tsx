import { More } from "./More.tsx";
import { Scroller } from "./Scroller.tsx";
import { keyed, Verbatim } from "./Text.tsx";

const SHOWN_LINES = 200;
const SHOWN_COLUMNS = 2000;

export function CodeBlock({ label, text }: { label: string; text: string }) {
  const lines = text.trimEnd().split("\n");
  return (
    <Scroller label={label}>
      <pre>
        {keyed(lines.slice(0, SHOWN_LINES)).map(([key, line]) => (
          <span key={key}>
            <Verbatim text={line.slice(0, SHOWN_COLUMNS).replaceAll("\t", "  ")} />
            {line.length > SHOWN_COLUMNS ? "…\n" : "\n"}
          </span>
        ))}
      </pre>
      <More shown={SHOWN_LINES} count={lines.length} />
    </Scroller>
  );
}
