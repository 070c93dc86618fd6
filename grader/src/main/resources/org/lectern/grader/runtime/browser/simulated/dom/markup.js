// From markup to nodes and back. Java's jsoup does the parsing, by the HTML standard.

import { host } from "../browser/host.js";
import { Comment, Text, isElement } from "./node.js";

const VOID_TAGS = "area base br col embed hr img input link meta source track wbr".split(" ");

/** @type {Record<string, string>} */
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\u00a0": "&nbsp;" };

/**
 * The class of each tag. `*` is for any other HTML tag, and `#xml` for XML.
 * @type {Map<string, new (tag: string) => import("./element.js").Element>}
 */
export const elementClasses = new Map();

/** No tree need be searched for any other tag. @type {Set<string>} */
export const tagsInUse = new Set();

/** @type {(tag: string, xml?: boolean) => import("./element.js").Element} */
export function makeElement(tag, xml = false) {
  tagsInUse.add(tag);
  const type = elementClasses.get(xml ? "#xml" : tag) ?? elementClasses.get("*");
  return Reflect.construct(/** @type {Function} */ (type), [tag]);
}

/**
 * @param {string} markup
 * @param {string} context the tag that the nodes are for, or `#html` or `#xml` for a document
 */
export function parseNodes(markup, context) {
  if (context[0] !== "#" && !/[<&\r]/.test(markup)) {
    return markup === "" ? [] : [new Text(markup)];
  }
  return nodesFrom(outlineOf(markup, context), context === "#xml");
}

/** @type {(markup: string, context: string) => unknown[]} */
export const outlineOf = (markup, context) => JSON.parse(host.parse(markup, context));

/** @type {(outline: unknown[], xml: boolean) => import("./node.js").Node[]} */
export const nodesFrom = (outline, xml) => outline.map((node) => built(node, xml));

/** @type {(node: any, xml: boolean) => import("./node.js").Node} */
function built(node, xml) {
  if (typeof node === "string") {
    return new Text(node);
  }
  if (node.comment !== undefined) {
    return new Comment(node.comment);
  }
  const element = makeElement(node.tag, xml);
  for (const name of Object.keys(node.attributes)) {
    element._setAttribute(name, node.attributes[name]);
  }
  const holder = element._contentHolder();
  for (let i = 0; i < node.children.length; i++) {
    holder._children[i] = built(node.children[i], xml);
    holder._children[i]._parent = holder;
  }
  return element;
}

/** @type {(node: import("./node.js").Node) => string} */
export function markupOf(node) {
  if (!isElement(node)) {
    const text = node.nodeValue ?? "";
    if (node instanceof Comment) {
      return `<!--${text}-->`;
    }
    const raw = ["script", "style"].includes(node.parentElement?._tag ?? "");
    return raw ? text : text.replace(/[&<>\u00a0]/g, (sign) => ENTITIES[sign]);
  }
  let start = `<${node._tag}`;
  for (const [name, value] of node._attributes) {
    start += ` ${name}="${value.replace(/[&<>"\u00a0]/g, (sign) => ENTITIES[sign])}"`;
  }
  if (!node._isXml() && VOID_TAGS.includes(node._tag)) {
    return `${start}>`;
  }
  return `${start}>${node._contentHolder()._children.map(markupOf).join("")}</${node._tag}>`;
}
