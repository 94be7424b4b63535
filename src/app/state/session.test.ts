import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as links from "../../share/link.ts";
import { Session } from "./session.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function storage() {
  const items = new Map();
  const area = {
    refuses: false,
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      if (area.refuses) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, value);
    },
  };
  return area;
}

/** One browser tab. `refusal` is how its history refuses a write: by throwing as Safari does, or silently. */
class Tab {
  entries = [];
  index = -1;
  writes = 0;
  refusal = null;
  session = storage();

  constructor(local = storage()) {
    this.local = local;
  }

  get entry() {
    return this.entries[this.index];
  }

  get draft() {
    return JSON.parse(this.local.getItem("uchar-playground.draft.v1"))?.source;
  }

  push(entry) {
    this.entries.splice(++this.index, Number.POSITIVE_INFINITY, entry);
  }

  write(isPush, state, address) {
    this.writes++;
    if (this.refusal === "throws") throw new DOMException("Too frequent", "SecurityError");
    if (this.refusal) return;
    const entry = { state: structuredClone(state), hash: address?.replace(/^\/$/, "") ?? this.entry.hash };
    if (isPush) this.push(entry);
    else this.entries[this.index] = entry;
  }

  async reload() {
    this.page?.keepElsewhere();
    vi.clearAllTimers();
    const tab = this;
    const browser = {
      history: {
        get state() {
          return tab.entry.state;
        },
        pushState: (state, _, address) => tab.write(true, state, address),
        replaceState: (state, _, address) => tab.write(false, state, address),
      },
      location: {
        get hash() {
          return tab.entry.hash;
        },
        pathname: "/",
        search: "",
      },
      local: () => tab.local,
      session: () => tab.session,
      loadLinks: async () => links,
    };
    this.notices = {};
    this.page = new Session(browser, {
      document: () => ({ proposal: "all", source: tab.source }),
      show: ({ source }) => Object.assign(tab, { source }),
      isExample: () => false,
      showOrigin: (origin, hasOtherVersion) => Object.assign(tab, { origin, hasOtherVersion }),
      notify: (topic, notice) => Object.assign(tab.notices, { [topic]: notice?.text }),
    });
    await this.page.followAddress();
    return this;
  }

  async open(source) {
    this.push({ state: null, hash: source === undefined ? "" : `#proposal=all&code=${source}` });
    await (this.page ? this.page.followAddress() : this.reload());
    return this;
  }

  async type(source, pause = 300) {
    this.source = source;
    this.page.edited();
    await vi.advanceTimersByTimeAsync(pause);
  }

  async go(steps) {
    this.index += steps;
    await this.page.followAddress();
    return this.source;
  }
}

async function linkBesideDraft(refusal = null) {
  const tab = await new Tab().open();
  await tab.type("mine");
  tab.refusal = refusal;
  return tab.open("theirs");
}

test("a burst of keys writes the history once, with the address and the draft", async () => {
  const tab = await new Tab().open();
  for (const source of ["a", "ab"]) await tab.type(source, 100);
  await tab.type("abc");
  expect([tab.writes, tab.draft, links.decodeLink(tab.entry.hash).state.source]).toEqual([1, "abc", "abc"]);
});

test("an edited link leaves the draft alone, until the user lets it replace that", async () => {
  const tab = await linkBesideDraft();
  await tab.type("edited");
  expect([tab.draft, tab.origin]).toEqual(["mine", "a link"]);
  await tab.page.keepAsDraft();
  expect([tab.draft, tab.origin]).toEqual(["edited", null]);
});

test("an edited link becomes the draft if there is none", async () => {
  const tab = await new Tab().open("theirs");
  await tab.type("edited");
  expect([tab.draft, tab.origin]).toEqual(["edited", null]);
});

test("with two tabs, the latest edit opens, and the other tab's text is kept until it is discarded", async () => {
  const first = await new Tab().open();
  await first.type("one");
  const second = await new Tab(first.local).open();
  await second.type("two");
  await first.type("one more");
  expect([first.draft, first.hasOtherVersion]).toEqual(["one more", true]);
  await second.type("two more");

  const later = await new Tab(first.local).open();
  expect([later.source, later.hasOtherVersion]).toEqual(["two more", true]);
  await later.page.openOtherVersion();
  expect([later.source, later.draft, later.origin]).toEqual([
    "one more",
    "two more",
    expect.stringContaining("another tab"),
  ]);
  later.page.discardOtherVersion();
  expect(later.hasOtherVersion).toBe(false);
});

test("an edit made a moment before Back is there after Forward", async () => {
  const tab = await linkBesideDraft();
  await tab.type("edited", 0);
  expect([await tab.go(-1), await tab.go(1)]).toEqual(["mine", "edited"]);
});

test.each(["throws", "ignores"])("when the history %s, an edit to a link survives a reload", async (refusal) => {
  const tab = await linkBesideDraft(refusal);
  await tab.type("edited");
  expect(tab.notices.unsaved).toBeUndefined();
  expect((await tab.reload()).source).toBe("edited");
  expect(tab.draft).toBe("mine");
});

test("refused edits to several entries are all kept", async () => {
  const tab = await linkBesideDraft("throws");
  await tab.type("first");
  await tab.open("another");
  await tab.type("second");
  await tab.reload();
  expect([tab.source, await tab.go(-1)]).toEqual(["second", "first"]);
});

test("when everything refuses, a notice says so until a retry succeeds", async () => {
  const tab = await linkBesideDraft("throws");
  tab.session.refuses = true;
  await tab.type("edited");
  expect(tab.notices.unsaved).toContain("a reload would lose them");
  tab.refusal = null;
  await vi.advanceTimersByTimeAsync(2000);
  expect([tab.notices.unsaved, tab.entry.state.document.source]).toEqual([undefined, "edited"]);
});

test("without a new history entry, a file opens over the draft but not over other edits", async () => {
  const tab = await linkBesideDraft("throws");
  const openFile = () => tab.page.visit({ proposal: "all", source: "file" }, { kind: "file", name: "a.ml" });
  await tab.type("edited");
  expect([await openFile(), tab.source]).toEqual([false, "edited"]);
  expect(tab.notices.opened).toContain("nothing was opened");
  await tab.go(-1);
  expect([await openFile(), tab.source, tab.draft, tab.origin]).toEqual([true, "file", "mine", "a.ml"]);
});

test("an edit that was kept as unsaved.v1 opens, and only until it is saved", async () => {
  const tab = new Tab();
  const entry = (source) => ({ id: 0.5, document: { proposal: "all", source }, origin: "a link" });
  tab.local.setItem("uchar-playground.draft.v1", '{"proposal":"all","source":"mine"}');
  tab.session.setItem("uchar-playground.unsaved.v1", JSON.stringify(entry("edited")));
  tab.push({ state: entry("theirs"), hash: "" });
  await tab.reload();
  expect([tab.source, tab.origin]).toEqual(["edited", "a link"]);
  await tab.type("edited again");
  expect((await tab.reload()).source).toBe("edited again");
});

test("an edit survives a slow reload, which restores the entry as it was when the reload began", async () => {
  const tab = await linkBesideDraft();
  await tab.type("edited", 0);
  const atStart = tab.entry;
  tab.page.beforeLeaving();
  await vi.advanceTimersByTimeAsync(1000);
  tab.entries[tab.index] = atStart;
  expect((await tab.reload()).source).toBe("edited");
});
