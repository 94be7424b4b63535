// An embed is short until its frame loads, so after a reload or Back the browser would return to a pixel where other
// text now stands. Each embed's height is therefore remembered for the tab, and reserved as soon as it is connected.

/** An embed is known by its page and its number there, since its text may not have been parsed yet. */
export function nameOf(element: Element): string {
  const index = [...(element.getRootNode() as ParentNode).querySelectorAll(element.localName)].indexOf(element);
  return `uchar-playground.height.v1 ${location.pathname}${location.search} ${index}`;
}

/** Stores `height` if it is given. Returns the height for this width of the window, or "" if none is known. */
export function remembered(name: string, height?: string): string {
  const key = `${name} ${innerWidth}`;
  try {
    if (height) sessionStorage.setItem(key, height);
    return sessionStorage.getItem(key) ?? "";
  } catch {
    // The page's storage is blocked or full, and the embed just starts short.
    return "";
  }
}
