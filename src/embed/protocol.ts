// The messages between the element and its frame. Old copies of the element's script stay in use, so the messages must
// not change.

/** Pixels that fit across A4 and Letter paper. */
export const PRINT_WIDTH = 640;

/** From the frame, with its `height` in pixels, and the `printHeight` that it has at `PRINT_WIDTH`. */
export const HEIGHT_MESSAGE = "uchar-playground:height";

/**
 * Sent to the frame with its `settings` whenever they change. Changing its address instead would lose the reader's
 * edits.
 */
export const SETTINGS_MESSAGE = "uchar-playground:settings";

/** The settings that the address of `embed.html` carries. */
export interface Settings {
  /** Without its `?`: `theme`, `readonly`, `panel`, and the origin of the `host` page. */
  query: string;
  /** Any link, without its `#`. */
  fragment: string;
}
