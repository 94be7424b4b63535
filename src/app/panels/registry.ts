import type { ComponentType } from "react";
import { onDemand } from "../parts/on-demand.tsx";

export interface Panel {
  /** Goes into links and embeds, so it never changes. */
  id: string;
  title: string;
  Content: ComponentType;
}

export const PANELS: readonly Panel[] = [
  { id: "literals", title: "Literals", Content: onDemand(() => import("./literals/Literals.tsx")) },
  { id: "compare", title: "Compare", Content: onDemand(() => import("./compare/Compare.tsx")) },
  { id: "run", title: "Run", Content: onDemand(() => import("./run/Run.tsx")) },
  { id: "text", title: "Text", Content: onDemand(() => import("./text/TextPanel.tsx")) },
  { id: "tokens", title: "Tokens", Content: onDemand(() => import("./Tokens.tsx")) },
  { id: "survey", title: "Survey", Content: onDemand(() => import("./survey/Survey.tsx")) },
  { id: "debate", title: "Debate", Content: onDemand(() => import("./debate/Debate.tsx")) },
  { id: "dependencies", title: "Dependencies", Content: onDemand(() => import("./Dependencies.tsx")) },
];
