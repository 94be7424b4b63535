import { realpathSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";

export function realPathOf(path: string): string | null {
  try {
    // The non-native `realpathSync` removes `..` before it follows links, which can give the wrong place.
    return realpathSync.native(path);
  } catch {
    return null;
  }
}

/** The way from a folder to a path inside it, with `/` between the names. Null if the path is outside. */
export function pathInside(folder: string, path: string): string | null {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? null : way.split(sep).join("/");
}
