// Ways to draw a scalar. A glyph always comes with its U+ value, since a font may lack it.
import { uPlus } from "../../core/unicode/scalar.ts";
import { Glyph, keyed } from "./Text.tsx";
import { useIdentity } from "./use-identity.ts";

export const Name = ({ scalar }: { scalar: number }) => (
  <span className="name" translate="no">
    {useIdentity(scalar)?.name}
  </span>
);

export const Chip = ({ scalar }: { scalar: number }) => (
  <span className="chip">
    <Glyph scalar={scalar} /> <code>{uPlus(scalar)}</code>
  </span>
);

/** Large, with names: a cluster taken apart, or look-alikes side by side. */
export const Tiles = ({ scalars, joiner }: { scalars: readonly number[]; joiner: string }) => (
  <div className="tiles">
    {keyed(scalars).map(([index, scalar]) => (
      <span key={index} className="tile" data-joiner={index > 0 ? joiner : undefined}>
        <Glyph scalar={scalar} />
        <span>
          <code>{uPlus(scalar)}</code> <Name scalar={scalar} />
        </span>
      </span>
    ))}
  </div>
);
