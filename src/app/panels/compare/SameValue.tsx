import type { Comparison } from "../../../core/compare/comparison.ts";
import type { Rival } from "../../../core/compare/rivals.ts";
import { Tiles } from "../../parts/Scalars.tsx";
import { Code, keyed } from "../../parts/Text.tsx";
import { SwitchButton } from "./SwitchButton.tsx";

export function SameValue({ scalar, spellings, rivals }: Comparison & { tab: "same-value" }) {
  if (scalar === null) return <p className="empty">Put the cursor on an accepted literal or a hex number.</p>;
  return (
    <>
      <Tiles scalars={[scalar]} joiner="" />
      <table>
        <thead>
          <tr>
            <th>Proposal</th>
            <th>Spelling</th>
            <th>Escaped</th>
          </tr>
        </thead>
        <tbody>
          {keyed(spellings).map(([index, { plain, escaped, whyNot }]) => (
            <tr key={index}>
              <th scope="row">
                <SwitchButton {...(rivals[index] as Rival)} />
              </th>
              {plain === null ? (
                <td colSpan={2} className="muted">
                  ✕ {whyNot}
                </td>
              ) : (
                <>
                  <td>
                    <Code text={plain} />
                  </td>
                  <td>{escaped && <Code text={escaped} />}</td>
                </>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
