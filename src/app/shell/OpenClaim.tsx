import { Boundary } from "../parts/Boundary.tsx";
import { onDemand } from "../parts/on-demand.tsx";
import { useSelected } from "../state/store.ts";

const ClaimBar = onDemand(() => import("../panels/debate/ClaimBar.tsx"));

/** The debate's code is loaded only for a document that names one of its claims. */
export const OpenClaim = () =>
  useSelected(({ view }) => view.claim !== undefined) && (
    <Boundary name="The point from the debate" loading={null}>
      <ClaimBar />
    </Boundary>
  );
