// `<uchar-playground>`: shows its own code block until it is scrolled near, and then a frame that fits its content.

import { nameOf, remembered } from "./heights.ts";
import { hostTheme, watchHostTheme } from "./host-theme.ts";
import { HEIGHT_MESSAGE, PRINT_WIDTH, SETTINGS_MESSAGE, type Settings } from "./protocol.ts";
import { sourceOf } from "./source.ts";
import { inPlace, whenStill } from "./stillness.ts";

const TAG = "uchar-playground";
const TALLEST = 4000;
/** Milliseconds to wait for the frame's first message: in total, and after the frame's `load` event. */
const PATIENCE = 10_000;
const PATIENCE_AFTER_LOAD = 2000;
/** Milliseconds in which a new frame is expected to reach its whole height. */
const TIME_TO_GROW = 4000;

/** A module has no `currentScript`. */
const script = (document.currentScript ??
  document.querySelector('script[type=module][src*="embed.js"]')) as HTMLScriptElement;
const page = new URL("embed.html", script.src);

const EMPTY = `This example is empty: <${TAG}> holds no code block.`;
const NOT_LOADED = `The live example did not load from ${page.href}.`;

/**
 * In print, the frame gets the height that it has asked for. In a narrower column it is scaled down,
 * where `tan(atan2(a, b))` is how CSS divides two lengths. Until a frame exists, the code is printed with wrapped lines.
 */
const printStyle = new CSSStyleSheet();
printStyle.replaceSync(
  "@media print{div{height:auto!important;break-inside:avoid;container-type:inline-size}div:has(pre) slot{display:none!important}" +
    `iframe{width:${PRINT_WIDTH}px!important;height:var(--print,0)!important;` +
    `transform-origin:0 0;scale:min(1,tan(atan2(100cqw,${PRINT_WIDTH}px)))}}`,
);

/** Sets the style through the CSS object model, which the host page's content security policy does not block. */
function styled<Name extends keyof HTMLElementTagNameMap>(name: Name, style: string): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.style.cssText = style;
  return element;
}

class UcharPlayground extends HTMLElement {
  static observedAttributes = ["proposal", "level", "link", "final-newline", "panel", "theme", "readonly"];

  readonly #box = styled("div", "margin:1em 0;position:relative");
  readonly #plain = styled("slot", "display:block");
  readonly #printed = styled("pre", "white-space:pre-wrap;overflow-wrap:anywhere");
  readonly #status = styled("div", "font-size:.85em;font-style:italic");
  #frame: HTMLIFrameElement | null = null;
  #heights = { height: 0, printHeight: 0 };
  #name = "";
  /** The reserved height, which a new frame keeps while its panels load. */
  #leastHeight = 0;
  #isNear = false;
  #connection = new AbortController();
  #timer: number | undefined;

  constructor() {
    super();
    this.#status.role = "status";
    this.#box.append(this.#plain, this.#status);
    const shadow = this.attachShadow({ mode: "open" });
    shadow.append(this.#box);
    shadow.adoptedStyleSheets = [printStyle];
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#name = nameOf(this);
    this.#keepHeight();
    addEventListener("resize", this.#keepHeight, { signal });
    const start = () => this.#watch(signal);
    // While the page is being parsed, the element's text may not be whole yet.
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start, { signal });
    else start();
  }

  disconnectedCallback(): void {
    this.#connection.abort();
    this.#isNear = false;
    this.#showPlain();
  }

  attributeChangedCallback(): void {
    // The refresh is deferred, since a framework may set several attributes and the text in one go.
    queueMicrotask(this.#refresh);
  }

  /** Remembers the height of a frame that is shown, and until then reserves the height that it had. */
  readonly #keepHeight = (): void => {
    const height = remembered(this.#name, this.#isShown ? this.#frame?.style.height : "");
    const reserved = this.#isShown ? "" : height;
    this.#box.style.height = reserved;
    // This also keeps the margins of the code block inside, so that the box takes just the room that the frame will.
    this.#box.style.overflow = reserved && "auto";
  };

  #watch(signal: AbortSignal): void {
    let isPassing = false;
    // The frame is not loaded if the page only scrolls past the element on its way to a heading.
    const arrive = () => {
      if (!isPassing || signal.aborted) return;
      nearness.disconnect();
      this.#isNear = true;
      this.#refresh();
    };
    const nearness = new IntersectionObserver(
      (entries) => {
        isPassing = entries.at(-1)?.isIntersecting === true;
        whenStill(this.#box, arrive);
      },
      { rootMargin: "800px" },
    );
    const text = new MutationObserver(this.#refresh);
    nearness.observe(this.#box);
    text.observe(this, { childList: true, characterData: true, subtree: true });
    signal.addEventListener("abort", () => {
      nearness.disconnect();
      text.disconnect();
    });
    watchHostTheme(this, this.#refresh, signal);
    addEventListener("message", this.#receive, { signal });
    addEventListener("beforeprint", this.#print, { signal });
    addEventListener("afterprint", () => this.#printed.remove(), { signal });
    this.#refresh();
  }

  /** Null if there is nothing to show. */
  #fragment(): string | null {
    const source = sourceOf(this);
    const link = this.getAttribute("link")?.replace(/^#/, "");
    if (link) return link;
    if (source === null) return null;
    const fields = {
      proposal: this.getAttribute("proposal") ?? "all",
      level: this.getAttribute("level") ?? "3",
      code: this.hasAttribute("final-newline") ? `${source}\n` : source,
    };
    return Object.entries(fields)
      .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
      .join("&");
  }

  #query(): string {
    const theme = this.getAttribute("theme");
    const query = new URLSearchParams({
      host: /^https?:/.test(origin) ? origin : "*",
      theme: theme === "light" || theme === "dark" ? theme : hostTheme(this, this.#box),
    });
    for (const name of ["readonly", "panel"]) {
      if (this.hasAttribute(name)) query.set(name, this.getAttribute(name) ?? "");
    }
    return query.toString();
  }

  readonly #refresh = (): void => {
    // Text that is not inside an element such as `<pre>` needs these styles to keep its line breaks.
    const isBare = this.childElementCount === 0;
    this.#plain.style.whiteSpace = isBare ? "pre-wrap" : "";
    this.#plain.style.fontFamily = isBare ? "monospace" : "";
    if (!this.#isNear) return;

    const fragment = this.#fragment();
    if (fragment === null) {
      this.#showPlain(EMPTY);
      return;
    }
    const settings = { query: this.#query(), fragment };
    if (!this.#frame) this.#load(settings);
    else if (this.#isShown) this.#frame.contentWindow?.postMessage({ type: SETTINGS_MESSAGE, settings }, page.origin);
  };

  readonly #print = (): void => {
    this.#printed.textContent = sourceOf(this);
    if (!this.#isShown) this.#box.append(this.#printed);
  };

  get #isShown(): boolean {
    return this.#plain.style.display === "none";
  }

  #showPlain(status = ""): void {
    clearTimeout(this.#timer);
    this.#frame?.remove();
    this.#frame = null;
    this.#plain.style.display = "block";
    this.#status.textContent = status;
  }

  #load({ query, fragment }: Settings): void {
    // Even without a height, a frame in the flow would keep the margins around it from collapsing.
    const frame = styled(
      "iframe",
      "display:block;width:100%;height:0;border:0;border-radius:8px;visibility:hidden;position:absolute",
    );
    const complainAfter = (delay: number) => {
      clearTimeout(this.#timer);
      if (this.#heights.height === 0)
        this.#timer = window.setTimeout(() => this.#status.replaceChildren(NOT_LOADED), delay);
    };
    this.#heights = { height: 0, printHeight: 0 };
    frame.title = "Uchar Playground";
    frame.src = `${page.href}?${query}#${fragment}`;
    frame.onload = () => complainAfter(PATIENCE_AFTER_LOAD);
    complainAfter(PATIENCE);
    this.#status.textContent = "";
    this.#frame = frame;
    this.#box.append(frame);
  }

  readonly #receive = ({ origin, source, data }: MessageEvent): void => {
    const frame = this.#frame;
    const isOwn = origin === page.origin && source === frame?.contentWindow;
    if (!frame || !isOwn || data?.type !== HEIGHT_MESSAGE || !(data.height > 0)) return;
    clearTimeout(this.#timer);
    this.#heights = data;
    whenStill(this.#box, this.#fit);
  };

  readonly #fit = (): void => {
    const frame = this.#frame;
    const { height, printHeight } = this.#heights;
    const wasShown = this.#isShown;
    if (!frame || height === 0) return;
    // A frame starts without its panels, and should not shrink only to grow again.
    if (!wasShown) {
      this.#leastHeight = Number.parseFloat(this.#box.style.height) || 0;
      setTimeout(() => {
        this.#leastHeight = 0;
        whenStill(this.#box, this.#fit);
      }, TIME_TO_GROW);
    }
    inPlace(this, this.#box, () => {
      frame.style.height = `${Math.min(Math.max(height, this.#leastHeight), TALLEST)}px`;
      frame.style.setProperty("--print", `${printHeight || height}px`);
      frame.style.visibility = frame.style.position = "";
      this.#plain.style.display = "none";
      this.#status.textContent = "";
      this.#keepHeight();
    });
    // The settings may have changed while the frame was loading.
    if (!wasShown) this.#refresh();
  };
}

if (!customElements.get(TAG)) customElements.define(TAG, UcharPlayground);
