import { Boundary } from "../parts/Boundary.tsx";
import type { Panel } from "./registry.ts";

export const PanelContent = ({ panel: { title, Content } }: { panel: Panel }) => (
  <Boundary name={`The ${title} panel`}>
    <Content />
  </Boundary>
);
