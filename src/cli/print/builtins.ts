import { createRequire } from "node:module";

/**
 * Loads one of Node's own modules. An `import` would load all of its parts, such as the streams of `node:fs`, and slow
 * the start. `getBuiltinModule` is missing from Node 21, and from 22 before 22.3.
 */
export const builtin: typeof process.getBuiltinModule = process.getBuiltinModule ?? createRequire(import.meta.url);
