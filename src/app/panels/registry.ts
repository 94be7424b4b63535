import type { ComponentType } from "react";
import { onDemand } from "../parts/on-demand.tsx";
import Literals from "./literals/Literals.tsx";

export interface Panel {
  /** Goes into links and embeds, so it never changes. */
  id: string;
  title: string;
  /** What the menu calls a panel that has a tab only while it is open. */
  inMenu?: string;
  Content: ComponentType;
}

export const PANELS: readonly Panel[] = [
  { id: "literals", title: "Literals", Content: Literals },
  { id: "compare", title: "Compare", Content: onDemand(() => import("./compare/Compare.tsx")) },
  { id: "run", title: "Run", Content: onDemand(() => import("./run/Run.tsx")) },
  { id: "debate", title: "Debate", Content: onDemand(() => import("./debate/Debate.tsx")) },
  {
    id: "text",
    title: "Text",
    inMenu: "Inspect a text's characters",
    Content: onDemand(() => import("./text/TextPanel.tsx")),
  },
  { id: "tokens", title: "Tokens", inMenu: "List the tokens", Content: onDemand(() => import("./Tokens.tsx")) },
  {
    id: "survey",
    title: "Survey",
    inMenu: "Survey a folder of code",
    Content: onDemand(() => import("./survey/Survey.tsx")),
  },
  { id: "dependencies", title: "Dependencies", Content: onDemand(() => import("./Dependencies.tsx")) },
];
