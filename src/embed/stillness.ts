// Lets an element change its height without moving what the reader is looking at, or where a link is taking them.

/** Milliseconds without an event after which the page counts as still: after a click, and in the middle of a scroll. */
const AFTER_CLICK = 150;
const WITHOUT_END = "onscrollend" in window ? 1000 : 200;
/** A scroll this soon after the wheel or a finger has moved is the reader's own, and aims at no particular place. */
const AFTER_GESTURE = 1000;

const waiting = new Set<() => void>();
let timer = 0;
let gestureAt = -AFTER_GESTURE;

function stillAfter(delay: number): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    timer = 0;
    for (const change of waiting) change();
    waiting.clear();
  }, delay);
}

const listen = (type: string, listener: () => void) =>
  addEventListener(type, listener, { capture: true, passive: true });

listen("scroll", () => stillAfter(WITHOUT_END));
// The browser is about to scroll to the heading that the address names.
if (location.hash) stillAfter(WITHOUT_END);
listen("scrollend", () => stillAfter(30));
for (const type of ["click", "hashchange"])
  listen(type, () => {
    gestureAt = -AFTER_GESTURE;
    stillAfter(AFTER_CLICK);
  });
for (const type of ["wheel", "touchmove"])
  listen(type, () => {
    gestureAt = performance.now();
  });

/**
 * Delays a change until the page is still, since a smooth scroll aims at where its target was when it started. A box
 * below the viewport changes at once while the reader scrolls by hand, so that it is ready when it appears.
 */
export function whenStill(box: Element, change: () => void): void {
  const isAhead = () => performance.now() - gestureAt < AFTER_GESTURE && box.getBoundingClientRect().top > innerHeight;
  if (!timer || isAhead()) change();
  else waiting.add(change);
}

const heldBottoms = new WeakMap<Element, number>();

function scrollerOf(element: Element): Element | Window {
  for (let outer = element.parentElement; outer && outer !== document.body; outer = outer.parentElement)
    if (outer.scrollTop > 0 && outer !== document.scrollingElement) return outer;
  return window;
}

/**
 * Resizes the box without moving the text below it, if the box starts above the viewport or a link's target is visible
 * below it. Otherwise the text above the box stays in place.
 */
export function inPlace(element: Element, box: Element, resize: () => void): void {
  const before = box.getBoundingClientRect();
  // `:target` is not set where a site's own script follows the link.
  const target = [...document.querySelectorAll("[id]")].find(({ id }) => `#${encodeURI(id)}` === location.hash);
  const targetTop = target?.getBoundingClientRect().top ?? -1;
  // A box that has shrunk into view from above grows back upwards, unless the reader has scrolled since.
  const isAbove =
    before.top < -1 ||
    (targetTop >= before.bottom && targetTop < innerHeight) ||
    Math.abs(before.bottom - (heldBottoms.get(box) ?? Number.NaN)) < 2;
  const edge = isAbove && document.activeElement !== element ? "bottom" : "top";
  heldBottoms.set(box, edge === "bottom" ? before.bottom : Number.NaN);
  resize();
  // Some browsers have already scrolled to make up for the resize, so only the remaining shift is corrected.
  const top = box.getBoundingClientRect()[edge] - before[edge];
  if (Math.abs(top) >= 1) scrollerOf(element).scrollBy({ top, behavior: "instant" });
}
