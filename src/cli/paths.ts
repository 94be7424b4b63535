import { lstatSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, normalize, relative, sep } from "node:path";

export function realPathOf(path: string): string | null {
  try {
    // The non-native `realpathSync` removes `..` before it follows links, which can give the wrong place.
    return realpathSync.native(path);
  } catch {
    return null;
  }
}

/** A broken link is not absent, and neither is a path that we may not look at. */
export function isAbsent(path: string): boolean {
  try {
    return !lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOTDIR";
  }
}

/** An absolute path as the user would type it in the working folder. */
export const shownPath = (path: string): string => relative(".", path) || ".";

/** The way from a folder to a path inside it, with `/` between the names. Null if the path is outside. */
export function pathInside(folder: string, path: string): string | null {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? null : way.split(sep).join("/");
}

/**
 * Resolves `path` from `folder`. It is normalized only if it still names the same place: if `a` is a link, `a/..` is
 * not `.`.
 */
export function pathFrom(folder: string, path: string): string {
  const written = isAbsolute(path) || folder === "." ? path : `${folder}${sep}${path}`;
  const real = written.includes("..") ? realPathOf(dirname(written)) : null;
  return real === null || real === realPathOf(dirname(normalize(written))) ? normalize(written) : written;
}
