// The messages between the element and its frame. Copies of the element's script stay in use, so neither may change.

/** Pixels that fit across A4 and Letter paper. */
export const PRINT_WIDTH = 640;

/** From the frame, with its `height` in pixels, and the `printHeight` that it has at `PRINT_WIDTH`. */
export const HEIGHT_MESSAGE = "uchar-playground:height";

/** To the frame, with its `settings`, whenever they change. A new address would cost the reader their edits. */
export const SETTINGS_MESSAGE = "uchar-playground:settings";

/** What an address of `embed.html` says. */
export interface Settings {
  /** Without its `?`: `theme`, `readonly`, `panel`, and the origin of the `host` page. */
  query: string;
  /** Any link, without its `#`. */
  fragment: string;
}
