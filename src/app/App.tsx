import { Dialogs } from "./dialogs/Dialogs.tsx";
import { Panels } from "./panels/Panels.tsx";
import { Boundary } from "./parts/Boundary.tsx";
import { DocumentNotices, RespellOffer } from "./shell/DocumentNotices.tsx";
import { Editor } from "./shell/Editor.tsx";
import { Header } from "./shell/Header.tsx";
import { Notices } from "./shell/Notices.tsx";
import { OpenClaim } from "./shell/OpenClaim.tsx";
import { Edge, Panes } from "./shell/Panes.tsx";
import { Problems } from "./shell/Problems.tsx";
import { ProposalCard } from "./shell/ProposalCard.tsx";

export function App() {
  return (
    <div className="app">
      <Header />
      <main>
        <Panes>
          <div className="top-bar">
            <Notices />
            <RespellOffer />
            <OpenClaim />
            <ProposalCard />
          </div>
          <section className="source" aria-label="Editor">
            <Editor />
            <Boundary name="The list of problems">
              <Problems>
                <Edge label="Room for the problems" orientation="horizontal" setting="problemsHeight" />
              </Problems>
            </Boundary>
          </section>
          <DocumentNotices />
          <Panels />
        </Panes>
      </main>
      <Dialogs />
    </div>
  );
}
