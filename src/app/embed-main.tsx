// The compact page that iframes and the custom element show. It never touches the history, the draft or the focus.

import { createRoot } from "react-dom/client";
import { Embedded } from "./Embedded.tsx";
import { Rescue } from "./shell/Rescue.tsx";
import { followHost, reportHeight } from "./state/frame.ts";
import { followPrinting } from "./state/printing.ts";
import { showProposalInTitle } from "./state/title.ts";
import { followVerdict } from "./state/verdict.ts";
import { loadExtras, loadSquiggles, view } from "./state/workspace.ts";
import { stopWorkerWhenIdle } from "./workers/client.ts";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/problems.css";
import "./styles/panels.css";
import "./styles/embed.css";
import "./styles/printout.css";

/** Long enough to span the pauses of someone who is typing. */
const LONGEST_IDLE = 1500;

const root = document.getElementById("root") as HTMLElement;

stopWorkerWhenIdle(LONGEST_IDLE);
followHost();
followPrinting();
followVerdict();
showProposalInTitle();
reportHeight(root);
void loadSquiggles();
// Most readers of an embed never type in it.
view.dom.addEventListener("focusin", loadExtras, { once: true });
createRoot(root).render(
  <Rescue>
    <Embedded />
  </Rescue>,
);
