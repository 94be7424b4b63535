// Keeps the open document in the history, the address bar and the draft. Each history entry has a document of its own.
//
//   saved ──edit──▶ waiting ──pause──▶ writing ──▶ saved
//                                        ▲   └───▶ refused
//                                        └──pause────┘
//
// An edit leads to `waiting` from any state. Outside `saved`, leaving the entry keeps its text in `UnsavedEdits`.

import { messageOf } from "../../core/base/errors.ts";
import type { FileForm } from "../../core/files/file-form.ts";
import type { SharedState } from "../../share/state.ts";
import { Draft } from "./draft.ts";
import { checkedEntry, type Entry, labelOf, type Origin } from "./entry.ts";
import type { Area } from "./storage.ts";
import type { Notice, NoticeTopic } from "./store.ts";
import { placeOf, UnsavedEdits } from "./unsaved.ts";
import { WELCOME } from "./welcome.ts";

export interface Browser {
  history: Pick<History, "state" | "pushState" | "replaceState">;
  location: Pick<Location, "hash" | "pathname" | "search">;
  local: Area;
  session: Area;
  loadLinks(): Promise<typeof import("../../share/link.ts")>;
}

export interface Page {
  document(): SharedState;
  show(document: SharedState, file?: FileForm): void;
  isExample(document: SharedState): boolean;
  /** Shows a label for the document while a different draft is kept. Null removes the label. */
  showOrigin(label: string | null, hasOtherVersion: boolean): void;
  notify(topic: NoticeTopic, notice?: Notice): void;
}

type Saving = { step: "saved" | "writing" } | { step: "waiting" | "refused"; timer: ReturnType<typeof setTimeout> };

/** Compressing a megabyte delays a keystroke, so a longer text is saved only after a longer pause. */
const saveDelay = (source: string) => 250 + Math.min(source.length / 250, 1500);
/** Safari allows a hundred writes in ten seconds. */
const RETRY_DELAY = 2000;

/** If the page is still open this long after `beforeunload`, the user has chosen to stay. */
const LONGEST_LEAVING = 10_000;
const RELOAD_LAG = 1000;

const STORED_NOWHERE =
  "The browser refuses to store your latest edits, so a reload would lose them. Copy your text, or a link from Share.";
const NO_NEW_ENTRY =
  "The browser refuses a new history entry, and this text would be lost, so nothing was opened. Try again shortly.";
const DRAFT_TOO_LARGE = "This text is too large for the browser to keep as a draft. Copy it before you close the tab.";

const entryOf = (document: SharedState, origin: Origin): Entry => ({ id: Math.random(), document, origin });

export class Session {
  private readonly browser: Browser;
  private readonly page: Page;
  private readonly draft: Draft;
  private readonly unsaved: UnsavedEdits;
  /** The entry that is shown, with its document as it was opened. */
  private shown = entryOf(WELCOME, { kind: "draft" });
  /**
   * The shown entry's place in the history. It is recorded because `popstate` fires only after the browser has moved
   * on.
   */
  private place = "";
  private saving: Saving = { step: "saved" };
  private savedAt = Number.NEGATIVE_INFINITY;

  constructor(browser: Browser, page: Page) {
    this.browser = browser;
    this.page = page;
    this.draft = new Draft(browser.local);
    this.unsaved = new UnsavedEdits(browser.session);
  }

  get isSaved(): boolean {
    return this.saving.step === "saved";
  }

  edited(): void {
    this.saveAfter("waiting", saveDelay(this.page.document().source));
  }

  async save(): Promise<void> {
    const writing = this.enter({ step: "writing" });
    this.writeDraft();
    const links = await this.browser.loadLinks().catch(() => null);
    // This save is outdated. A later edit gets its own save, and the text of an entry that was left is already kept.
    if (this.saving !== writing) return;
    if (this.writeHistory("replaceState", this.latest(), this.addressBy(links))) {
      this.enter({ step: "saved" });
      this.savedAt = Date.now();
      this.page.notify("unsaved");
      return;
    }
    this.saveAfter("refused", RETRY_DELAY);
    this.page.notify("unsaved", this.keepElsewhere() ? undefined : { severity: "error", text: STORED_NOWHERE });
  }

  /**
   * Stores the text outside the history, when that cannot be written in time. Returns whether it will survive a reload.
   */
  keepElsewhere(): boolean {
    if (this.isSaved) return true;
    this.writeDraft();
    return this.unsaved.keep(this.place, this.latest()) || this.isInDraft();
  }

  /**
   * A reload uses the history entry as it was when the user asked to reload, so it may miss a write made around then.
   */
  beforeLeaving(): void {
    if (this.isSaved && Date.now() - this.savedAt > RELOAD_LAG) return;
    this.saveAfter("waiting", LONGEST_LEAVING);
    this.keepElsewhere();
  }

  /** Opens a document in a new history entry, so Back returns to the one before. Says whether it did. */
  async visit(document: SharedState, origin: Origin, file?: FileForm): Promise<boolean> {
    if (!this.isSaved) await this.save();
    this.keepElsewhere();
    const { pathname, search } = this.browser.location;
    const entry = { ...entryOf(document, origin), ...(file && { file }) };
    const isUneditedExample = this.page.isExample(this.page.document());
    // Going from one unedited example to the next reuses the history entry, so Back returns to the debate's list.
    const isLeafing =
      origin.kind === "example" &&
      this.shown.origin.kind === "example" &&
      isUneditedExample &&
      this.page.document().panel !== "debate";
    const hasOwnEntry = !isLeafing && this.writeHistory("pushState", entry, pathname + search);
    if (!hasOwnEntry && !isUneditedExample && !this.isInDraft()) {
      this.page.notify("opened", { severity: "error", text: NO_NEW_ENTRY });
      return false;
    }
    this.show(entry);
    await this.save();
    return true;
  }

  returnToDraft(): Promise<boolean> {
    return this.visit(this.draft.read() ?? WELCOME, { kind: "draft" });
  }

  async openOtherVersion(): Promise<void> {
    const other = this.draft.otherVersion();
    if (other) await this.visit(other, { kind: "outdated" });
  }

  discardOtherVersion(): void {
    this.draft.discard(this.draft.otherVersion()?.source);
    this.showOrigin();
  }

  keepAsDraft(): Promise<void> {
    this.shown.origin = this.draft.claim();
    return this.save();
  }

  /** Shows what the browser's current entry holds: at the start, and after Back, Forward or a pasted link. */
  async followAddress(): Promise<void> {
    const isStart = this.place === "";
    this.keepElsewhere();
    this.enter({ step: "saved" });
    const { hash } = this.browser.location;
    const stored = this.readHistory();
    this.place = placeOf(stored, hash);
    const unsaved = this.unsaved.at(this.place);
    if (unsaved) {
      this.show(unsaved);
      void this.save();
    } else if (stored) this.show(stored);
    else if (hash.length > 1) await this.followLink(hash, isStart);
    else this.showDraft();
  }

  private async followLink(hash: string, isStart: boolean): Promise<void> {
    const link = await this.browser.loadLinks().then(
      ({ decodeLink }) => decodeLink(hash),
      (error) => {
        const cause = `This link cannot be read. ${messageOf(error)}`;
        return { ok: false, error: cause } as const;
      },
    );
    // The address has changed meanwhile, so this link is dropped, except at the start, when some document must be
    // shown.
    if (hash !== this.browser.location.hash && !isStart) return;
    if (link.ok) {
      const isDraft = link.state.source === this.draft.read()?.source;
      this.show(entryOf(link.state, { kind: isDraft ? "draft" : "link" }));
      // The entry is stored with its own id, so its edits are not confused with those of another visit to the same
      // link.
      this.writeHistory("replaceState", this.shown);
      return;
    }
    if (isStart) this.showDraft();
    this.page.notify("opened", { severity: "error", text: `${link.error} The editor does not show its text.` });
  }

  private enter(saving: Saving): Saving {
    if ("timer" in this.saving) clearTimeout(this.saving.timer);
    this.saving = saving;
    return saving;
  }

  private saveAfter(step: "waiting" | "refused", delay: number): void {
    this.enter({ step, timer: setTimeout(() => this.save(), delay) });
  }

  private latest(): Entry {
    return { ...this.shown, document: this.page.document() };
  }

  private isInDraft(): boolean {
    return this.draft.read()?.source === this.page.document().source;
  }

  private show(entry: Entry): void {
    this.shown = { ...entry, origin: this.draft.originOnOpening(entry) };
    this.page.show(entry.document, entry.file);
    this.showOrigin();
    // The page has reported the new text as an edit, but there is nothing to save.
    this.enter({ step: "saved" });
  }

  private showDraft(): void {
    this.show(entryOf(this.draft.read() ?? WELCOME, { kind: "draft" }));
  }

  private showOrigin(): void {
    const isDraftApart = Boolean(this.draft.read()?.source) && !this.isInDraft();
    this.page.showOrigin(isDraftApart ? labelOf(this.shown.origin) : null, this.draft.otherVersion() !== undefined);
  }

  private writeDraft(): void {
    const document = this.page.document();
    this.shown.origin = this.draft.originOnSaving(this.shown, document.source);
    if (this.shown.origin.kind === "draft") {
      const isFull = this.draft.write(document) === "full";
      this.page.notify("draft", isFull ? { severity: "warning", text: DRAFT_TOO_LARGE } : undefined);
    }
    this.showOrigin();
  }

  /** Returns undefined if no link can be made. The address bar then stays as it is, and a notice says why. */
  private addressBy(links: Awaited<ReturnType<Browser["loadLinks"]>> | null): string | undefined {
    try {
      if (!links) throw new Error("The code that writes links did not load.");
      const address = `#${links.encodeLink(this.page.document())}`;
      this.page.notify("address");
      return address;
    } catch (error) {
      const text = `${messageOf(error)} The address bar does not have your latest text.`;
      this.page.notify("address", { severity: "warning", text });
      return undefined;
    }
  }

  private readHistory(): Entry | null {
    try {
      return checkedEntry(this.browser.history.state);
    } catch {
      return null;
    }
  }

  /** Browsers limit how large and how frequent these writes are. Safari then throws, and Chromium does nothing. */
  private writeHistory(method: "pushState" | "replaceState", entry: Entry, address?: string): boolean {
    const { history } = this.browser;
    const before = history.state;
    try {
      history[method](entry, "", address);
    } catch {
      return false;
    }
    if (history.state === before) return false;
    if (method === "replaceState") this.unsaved.forget(this.place);
    this.place = placeOf(entry, "");
    return true;
  }
}
