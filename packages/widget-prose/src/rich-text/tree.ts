import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, serialize } from 'parse5';
import { FORMULA } from './vocabulary.js';

export type Node = DefaultTreeAdapterTypes.ChildNode;
export type Element = DefaultTreeAdapterTypes.Element;
export type Text = DefaultTreeAdapterTypes.TextNode;

/** Whether `node` is an element and, if any `tags` are given, one of those. */
export function isElement<Tag extends string>(
  node: Node | undefined,
  ...tags: Tag[]
): node is Element & { tagName: Tag } {
  return !!node && 'tagName' in node && (tags.length === 0 || tags.includes(node.tagName as Tag));
}

export function isText(node: Node | undefined): node is Text {
  return node?.nodeName === '#text';
}

/** Whether `node` is nothing but the white space that HTML collapses. */
export function isBlank(node: Node): boolean {
  return isText(node) && !/[^ \t\n\r\f]/.test(node.value);
}

export function attribute(node: Element, name: string): string | undefined {
  return node.attrs.find((attr) => attr.name === name)?.value;
}

/** Whether `node` is a formula, as it is stored or as it is shown. */
export function isFormula(node: Node | undefined): boolean {
  return isElement(node, 'code', 'math') && attribute(node, FORMULA) !== undefined;
}

export function element(
  tag: string,
  children: Node[] = [],
  attributes: Record<string, string> = {},
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return {
    nodeName: tag,
    tagName: tag,
    attrs,
    namespaceURI: html.NS.HTML,
    childNodes: children,
    parentNode: null,
  };
}

export function text(value: string): Text {
  return defaultTreeAdapter.createTextNode(value);
}

/** A copy of `node` that holds other children. Links to parents are not kept up. */
export function withChildren(node: Element, childNodes: Node[]): Element {
  const { nodeName, tagName, attrs, namespaceURI } = node;
  return { nodeName, tagName, attrs, namespaceURI, childNodes, parentNode: null };
}

/** Every element in and under `nodes`, in document order. */
export function elementsIn(nodes: Node[], found: Element[] = []): Element[] {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    found.push(node);
    elementsIn(node.childNodes, found);
  }
  return found;
}

/** The text of `node` as written, with a newline for each `<br>`. */
export function textOf(node: Node): string {
  if (isText(node)) return node.value;
  if (!isElement(node)) return '';
  return node.tagName === 'br' ? '\n' : node.childNodes.map(textOf).join('');
}

/** Replaces NUL and lone surrogates, which neither HTML nor a database can hold and which make parse5 throw. */
export function wellFormed(value: string): string {
  return value.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

export function toHtml(nodes: Node[]): string {
  return serialize(element('div', nodes));
}

/** Replaces each unbroken run of nodes that pass `belongs` by what `merge` makes of it. */
export function mergeRuns(
  nodes: Node[],
  belongs: (node: Node) => boolean,
  merge: (run: Node[]) => Node[],
): Node[] {
  const merged: Node[] = [];
  let run: Node[] = [];
  const endRun = (): void => {
    if (run.length === 0) return;
    for (const node of merge(run)) merged.push(node);
    run = [];
  };
  for (const node of nodes) {
    if (belongs(node)) {
      run.push(node);
    } else {
      endRun();
      merged.push(node);
    }
  }
  endRun();
  return merged;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes `value` fit to be text, or an attribute in double quotes. */
export function escapeHtml(value: string): string {
  return value.replace(/[&<>"]/g, (character) => ESCAPES[character] as string);
}

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>', nbsp: '\u00a0' };

/** For a text or an attribute of sanitised markup, which has only these entities. */
export function unescapeHtml(markup: string): string {
  return markup.replace(/&(amp|quot|lt|gt|nbsp);/g, (_, name: string) => ENTITIES[name] as string);
}
