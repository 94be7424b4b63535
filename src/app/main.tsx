import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { setLastResort } from "./parts/on-demand.tsx";
import { acceptDrops } from "./shell/drop.ts";
import { reloadIfReachable, startSession } from "./state/page-session.ts";
import { showProposalInTitle } from "./state/title.ts";
import { followVerdict } from "./state/verdict.ts";
import { loadExtras } from "./state/workspace.ts";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/problems.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/dialogs.css";

// No top-level await: the chunks that this loads import this one.
startSession().then(() => {
  followVerdict();
  showProposalInTitle();
  acceptDrops();
  setLastResort(reloadIfReachable);
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);

  requestAnimationFrame(() => setTimeout(loadExtras));
});
