import { Dialogs } from "./dialogs/Dialogs.tsx";
import { Panels } from "./panels/Panels.tsx";
import { Boundary } from "./parts/Boundary.tsx";
import { DocumentNotices } from "./shell/DocumentNotices.tsx";
import { Editor } from "./shell/Editor.tsx";
import { EditorBar } from "./shell/EditorBar.tsx";
import { Header } from "./shell/Header.tsx";
import { Notices } from "./shell/Notices.tsx";
import { OpenClaim } from "./shell/OpenClaim.tsx";
import { Panes } from "./shell/Panes.tsx";
import { Problems } from "./shell/Problems.tsx";
import { ProposalCard } from "./shell/ProposalCard.tsx";

export function App() {
  return (
    <div className="app">
      <Header />
      <main>
        <div className="notices">
          <OpenClaim />
          <DocumentNotices />
          <Notices />
        </div>
        <Panes>
          <section className="source" aria-label="Editor">
            <ProposalCard />
            <EditorBar />
            <Editor />
          </section>
          <Boundary name="The list of problems">
            <Problems />
          </Boundary>
          <Panels />
        </Panes>
      </main>
      <Dialogs />
    </div>
  );
}
