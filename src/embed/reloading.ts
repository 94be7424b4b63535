// After a reload the browser goes back to the same pixel, but the embeds above it are short again until they load. So
// the place is kept as a heading and its distance from the top.

import { whenStill } from "./stillness.ts";

const KEY = "uchar-playground.place.v1";

function keep(): void {
  const headings = [...document.querySelectorAll(":is(h1, h2, h3, h4, h5, h6)[id]")];
  const places = headings.map((heading) => ({ id: heading.id, top: heading.getBoundingClientRect().top }));
  const [nearest] = places.sort((a, b) => Math.abs(a.top) - Math.abs(b.top));
  sessionStorage.setItem(KEY, JSON.stringify({ ...nearest, address: location.href }));
}

function restore(): void {
  const { id, top, address } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
  sessionStorage.removeItem(KEY);
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "navigate" || address !== location.href) return;
  let hasMoved = false;
  for (const type of ["wheel", "touchmove", "keydown", "pointerdown"])
    addEventListener(
      type,
      () => {
        hasMoved = true;
      },
      { once: true, passive: true },
    );
  function goBack(): void {
    const heading = hasMoved ? null : document.getElementById(id);
    if (heading) scrollBy({ top: heading.getBoundingClientRect().top - top, behavior: "instant" });
  }
  // The browser, or the site's own script, may scroll until a moment after the page has loaded.
  const settle = () => {
    goBack();
    requestAnimationFrame(() => whenStill(document.body, goBack));
  };
  if (document.readyState === "complete") settle();
  else addEventListener("load", settle);
}

/** The page's storage may be blocked, and then the browser's own place stands. */
function unlessBlocked(action: () => void): void {
  try {
    action();
  } catch {}
}

export function keepPlaceThroughReload(tag: string): void {
  addEventListener("pagehide", () => document.querySelector(tag) && unlessBlocked(keep));
  unlessBlocked(restore);
}
