// The parts of the page that load after the first screen.

export const NOT_LOADED =
  "A part of the page could not be loaded. The connection may be lost, or the site may have been updated.";

/** Gives a failed import a helpful message, since the browser's own message names only an address. */
export const explained = <Part>(loading: Promise<Part>): Promise<Part> =>
  loading.catch((cause) => {
    throw new Error(NOT_LOADED, { cause });
  });
