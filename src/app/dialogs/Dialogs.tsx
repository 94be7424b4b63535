import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { update, useStore } from "../state/store.ts";

const DIALOGS = {
  share: { title: "Share", Content: onDemand(() => import("./Share.tsx")) },
  insert: { title: "Insert a character", Content: onDemand(() => import("./Insert.tsx")) },
  adopt: { title: "Rewrite today's code with literals", Content: onDemand(() => import("./Adopt.tsx")) },
  custom: { title: "Your own notation", Content: onDemand(() => import("./CustomForm.tsx")) },
  help: { title: "About Uchar Playground", Content: onDemand(() => import("./Help.tsx")) },
};

const showModal = (dialog: HTMLDialogElement | null) => dialog?.showModal();

export function Dialogs() {
  const name = useStore("dialog");
  if (!name) return null;
  const { title, Content } = DIALOGS[name];
  return (
    <dialog key={name} ref={showModal} aria-labelledby="dialog-title" onClose={() => update({ dialog: null })}>
      <form method="dialog" className="toolbar">
        <h2 id="dialog-title">{title}</h2>
        <button type="submit">Close</button>
      </form>
      <Boundary name="This dialog">
        <Content />
      </Boundary>
    </dialog>
  );
}
