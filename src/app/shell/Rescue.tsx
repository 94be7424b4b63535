import type { ReactNode } from "react";
import { Boundary } from "../parts/Boundary.tsx";
import { Editor } from "./Editor.tsx";

/** The last boundary. Whatever fails inside it, the editor and its text stay on the page. */
export const Rescue = ({ children }: { children: ReactNode }) => (
  <Boundary name="The page" loading={null} remains={<Editor />}>
    {children}
  </Boundary>
);
