// What JSX compiles to under the development server.

import { jsx, jsxs } from "./jsx-runtime.ts";

export { Fragment, type JSX } from "./jsx-runtime.ts";

export const jsxDEV = (...[type, props, key, isStatic]: [...Required<Parameters<typeof jsx>>, boolean]) =>
  (isStatic ? jsxs : jsx)(type, props, key);
