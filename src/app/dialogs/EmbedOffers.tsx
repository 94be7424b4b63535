import { useState } from "react";
import { type Embed, iframeHtml } from "../../share/embeds.ts";
import { SITE_FORMATS, type SiteFormatName } from "../../share/site-formats.ts";
import type { SharedState } from "../../share/state.ts";
import { checkedView } from "../../share/view.ts";
import { claimOf } from "../panels/debate/claims.ts";
import { Choice } from "../parts/Choice.tsx";
import { siteUrl } from "../state/permalink.ts";
import { snapshot } from "../state/workspace.ts";
import { Offer } from "./Offer.tsx";

const THEMES: Embed["theme"][] = ["auto", "light", "dark"];
const FORMAT_NAMES = Object.keys(SITE_FORMATS) as SiteFormatName[];

/** A view needs the `link` attribute, which the author cannot edit, so only what the embed would show goes along. */
function embedded(state: SharedState, hasPanel: boolean): SharedState {
  const { selection, comparison, rivals, custom, probes, claim, ...ofText } = state.view ?? {};
  const panel = hasPanel ? state.panel : undefined;
  const ofPanel = { compare: { comparison, rivals, custom }, run: { probes }, text: ofText }[panel ?? ""];
  const followsCursor = panel === "compare" ? comparison === "same-value" : panel !== undefined && panel !== "run";
  const isShown = followsCursor || selection?.from !== selection?.to;
  return {
    ...state,
    panel,
    view: checkedView({ ...ofPanel, claim: claimOf(state)?.id, selection: isShown ? selection : undefined }),
  };
}

export function EmbedOffers() {
  const [state] = useState(snapshot);
  const [theme, setTheme] = useState<Embed["theme"]>("auto");
  const [readonly, setReadonly] = useState(false);
  // Literals is open unless the user chose otherwise, and the editor already shows each value.
  const [hasPanel, setHasPanel] = useState(state.panel !== "literals");
  const [format, setFormat] = useState<SiteFormatName>("HTML");
  const embed = { site: siteUrl(), state: embedded(state, hasPanel), theme, readonly };
  const setUp = SITE_FORMATS[format].setUp?.(embed.site);
  return (
    <>
      <div className="toolbar start embed-options">
        <span>Embed with theme</span>
        <Choice label="Theme" values={THEMES} value={theme} onChange={setTheme} />
        <label>
          <input type="checkbox" checked={readonly} onChange={({ target }) => setReadonly(target.checked)} /> Read-only
        </label>
        <label>
          <input type="checkbox" checked={hasPanel} onChange={({ target }) => setHasPanel(target.checked)} /> With the
          open panel
        </label>
      </div>
      <Offer name="Element" text={SITE_FORMATS[format].snippet(embed)} rows={4}>
        <Choice label="Kind of site" values={FORMAT_NAMES} value={format} onChange={setFormat} />
      </Offer>
      {setUp && (
        <Offer name="Set-up" text={setUp.text} rows={2}>
          <span className="muted where">{setUp.where}</span>
        </Offer>
      )}
      <Offer name="Iframe" text={iframeHtml(embed)} rows={2} />
    </>
  );
}
