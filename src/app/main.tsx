import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { setLastResort } from "./parts/on-demand.tsx";
import { acceptDrops } from "./shell/drop.ts";
import { Rescue } from "./shell/Rescue.tsx";
import { reloadIfReachable, startSession } from "./state/page-session.ts";
import { showProposalInTitle } from "./state/title.ts";
import { followVerdict } from "./state/verdict.ts";
import { loadExtras, loadSquiggles } from "./state/workspace.ts";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/problems.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/dialogs.css";

/** Prefetching waits, so that what the first screen needs, such as the names of its characters, loads first. */
const PREFETCH_DELAY = 500;

// Top-level await would deadlock, because the chunks that `startSession` loads import this module.
startSession().then(() => {
  followVerdict();
  showProposalInTitle();
  acceptDrops();
  setLastResort(reloadIfReachable);
  createRoot(document.getElementById("root") as HTMLElement).render(
    <Rescue>
      <App />
    </Rescue>,
  );

  void loadSquiggles();
  requestAnimationFrame(() => setTimeout(loadExtras));
  setTimeout(
    () =>
      import("./prefetch.ts").then(
        ({ prefetch }) => prefetch(),
        () => {},
      ),
    PREFETCH_DELAY,
  );
});
