// The functions that JSX compiles to, made safe for a browser's translator.
//
// A translator replaces each text node with one of its own. React then fails to remove the old node, or updates it
// where nobody sees it. The only text of an element is safe, since React replaces the element's whole content. So each
// text that stands beside something else gets an element to itself.

import { type ElementType, Fragment, type Key, type ReactElement } from "react";
import * as react from "react/jsx-runtime";

export type { JSX } from "react/jsx-runtime";
export { Fragment };

type Props = { children?: unknown };

/** The elements whose content is code or a character, which must not be translated. */
const VERBATIM = new Set<ElementType>(["code", "pre", "kbd", "bdi", "textarea", "option"]);

const isText = (child: unknown) => typeof child === "string" || typeof child === "number";

const wrapped = (text: unknown, key?: Key) =>
  text !== "" && react.jsx("span", { className: "words", children: text }, key);

/** Adjacent texts become one, so that a translator sees whole phrases. The other children keep their positions. */
function protectedChildren(children: unknown[]): unknown {
  if (children.length > 0 && children.every(isText)) return children.join("");
  let run = "";
  return children.map((child, index) => {
    if (!isText(child)) return Array.isArray(child) ? child.map(protectedItem) : child;
    run += child;
    if (isText(children[index + 1])) return null;
    const text = run;
    run = "";
    return wrapped(text, `text ${index}`);
  });
}

const protectedItem = (item: unknown, index: number) => (isText(item) ? wrapped(item, `text ${index}`) : item);

function protectedProps(type: ElementType, props: Props): object {
  if (typeof type !== "string" && type !== Fragment) return props;
  const children = Array.isArray(props.children) ? protectedChildren(props.children) : props.children;
  // A fragment has no element of its own, so even its only text stands beside something else.
  if (type === Fragment) return { children: isText(children) ? wrapped(children) : children };
  return { ...(VERBATIM.has(type) && { translate: "no" }), ...props, children };
}

export const jsx = (type: ElementType, props: Props, key?: Key): ReactElement =>
  react.jsx(type, protectedProps(type, props), key);

export const jsxs = (type: ElementType, props: Props, key?: Key): ReactElement => {
  const safe: Props = protectedProps(type, props);
  return (Array.isArray(safe.children) ? react.jsxs : react.jsx)(type, safe, key);
};
