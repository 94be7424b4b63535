import { useMemo } from "react";
import { DataPaths } from "../../core/files/data-paths.ts";
import type { Reference } from "../../core/files/references.ts";
import { GoTo } from "../parts/GoTo.tsx";
import { More } from "../parts/More.tsx";
import { Code } from "../parts/Text.tsx";
import { useStore } from "../state/store.ts";

const LISTED = 100;

const WHERE: Record<Reference["kind"], string> = {
  import: ".satyh or .satyg, beside this file",
  require: ".satyh or .satyg, in a library",
  data: "beside the main document",
};

export default function Dependencies() {
  const analysis = useStore("analysis");
  const references = useMemo(() => new DataPaths().referencesIn(analysis), [analysis]);
  return (
    <div className="padded">
      <table>
        <thead>
          <tr>
            <th>At</th>
            <th>File</th>
            <th>Named by</th>
          </tr>
        </thead>
        <tbody>
          {references.slice(0, LISTED).map((reference) => (
            <tr key={`${reference.from} ${reference.path}`}>
              <td>
                <GoTo span={reference} />
              </td>
              <td>
                {reference.path === null ? (
                  <span className="severity-warning">A computed path, which cannot be listed</span>
                ) : (
                  <>
                    <Code text={reference.path} /> <span className="muted">{WHERE[reference.kind]}</span>
                  </>
                )}
              </td>
              <td>
                <code>{reference.via}</code> {reference.proposed && <span className="tag">proposed</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <More shown={LISTED} count={references.length} />
      <p>
        <code>uchar deps FILE</code> follows the imports, and prints this list as a rule for Make.
      </p>
      <h2>The proposed headers</h2>
      <p>
        A path that a program computes is known only by running it, so a build tool cannot tell when to rebuild.{" "}
        <a href="https://github.com/gfngfn/SATySFi/issues/275" target="_blank" rel="noreferrer">
          SATySFi#275
        </a>{" "}
        proposes to name data files up front, as in <Code text="@load-pdf-image: `in.pdf` 1 as mypic" />. SATySFi
        rejects these headers today.
      </p>
    </div>
  );
}
