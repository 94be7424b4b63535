import { useMemo } from "react";
import type { Diagnostic } from "../../core/base/diagnostic.ts";
import { explain } from "../../core/base/diagnostic.ts";
import { edit, view } from "../state/workspace.ts";
import { GoTo } from "./GoTo.tsx";
import { Tiles } from "./Scalars.tsx";
import { SeverityIcon } from "./SeverityIcon.tsx";
import { keyed, SafeText } from "./Text.tsx";

const JOINERS: Record<string, string> = {
  "grapheme-cluster": "+",
  confusable: "≈",
  "comment-mismatch": "≠",
  "not-nfc": "→",
};

export function ProblemRow({ problem }: { problem: Diagnostic }) {
  const { severity, code, message, scalars, fixes } = useMemo(() => explain(problem), [problem]);
  return (
    <div className="problem">
      <SeverityIcon severity={severity} />
      <GoTo span={problem} />
      <div>
        <p>
          <code className={`severity-${severity}`}>{code}</code> <SafeText text={message} />
        </p>
        <div className="evidence">
          {scalars.length > 0 && <Tiles scalars={scalars} joiner={JOINERS[code] ?? ""} />}
          {keyed(view.state.readOnly ? [] : fixes).map(([key, fix]) => (
            <button key={key} type="button" className="fix" onClick={() => edit([fix])}>
              <SafeText text={fix.label} />
            </button>
          ))}
        </div>
      </div>
    </div>
  );
}
