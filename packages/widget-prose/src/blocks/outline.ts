import type { Meter } from '../rich-text/limits.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isBlank,
  isElement,
  mergeRuns,
  type Node,
  text,
  textOf,
  withChildren,
} from '../rich-text/tree.js';
import { BLOCKS, HEADINGS } from '../rich-text/vocabulary.js';

export interface Heading {
  level: number;
  contents: string;
  /** The ids that the source gave it, the best first. */
  ids: string[];
}

/** A heading and all up to the next. What comes before the first heading is a chapter without one. */
export interface Chapter {
  heading: Heading | undefined;
  body: Node[];
}

/** Blocks that would fall apart if a heading were taken out of them. */
const SEALED = ['blockquote', 'ul', 'ol', 'dl', 'table', 'details', 'pre'];

/** `<div data-section>` holds exactly one section, whatever is in it. Export writes it where that is in doubt. */
export function isSealedSection(node: Node): boolean {
  return isElement(node, 'div') && attribute(node, 'data-section') !== undefined;
}

export function isSealed(node: Element): boolean {
  return SEALED.includes(node.tagName) || isSealedSection(node);
}

/** Cuts a document at its headings, however deep in wrappers they lie. `meter` counts the copies of those. */
export function outline(nodes: Node[], meter: Meter): Chapter[] {
  let current: Chapter = { heading: undefined, body: [] };
  const chapters = [current];
  const linked = new Set(elementsIn(nodes).map(fragmentOf));
  for (const node of nodes.flatMap((each) => liftHeadings(each, meter))) {
    if (!isHeading(node)) {
      current.body.push(node);
      continue;
    }
    // The id of a mere layout box, such as "content", is no name for a heading.
    const before = takeTrailingEmpties(current.body).filter(
      (empty) => isElement(empty, 'a', 'section') || linked.has(idOf(empty)),
    );
    const ids = [...elementsIn([node]), ...before].flatMap((named) => idOf(named) || []);
    const content = withoutPermalinks(node, new Set(ids));
    const heading = { level: Number(node.tagName[1]), contents: headingText(content), ids };
    current = { heading, body: [element('p', extras(content))] };
    chapters.push(current);
  }
  return chapters;
}

/** The name by which links can point at `node`. */
export function idOf(node: Element): string | undefined {
  return attribute(node, 'id') || (node.tagName === 'a' ? attribute(node, 'name') : undefined);
}

/** The id within the page that `node` links to. */
export function fragmentOf(node: Element): string | undefined {
  const href = attribute(node, 'href');
  if (!href?.startsWith('#')) return undefined;
  try {
    return decodeURIComponent(href.slice(1));
  } catch {
    return href.slice(1);
  }
}

export function oneLine(value: string): string {
  return value.replace(/\s+/g, (space) => (/^[\u3000\u202f]$/.test(space) ? space : ' ')).trim();
}

/** Each wrapper around a heading asks again. */
const hasText = new WeakMap<Element, boolean>();

function isHeading(node: Node): node is Element & { tagName: `h${number}` } {
  if (!isElement(node) || !HEADINGS.includes(node.tagName)) return false;
  if (!hasText.has(node)) hasText.set(node, headingText(node) !== '');
  return hasText.get(node) as boolean;
}

/** What a wrapper or link can still say once it is sanitised. */
const LASTING = ['dir', 'align', 'style', 'href', 'title'];

/** Splits a wrapper around each heading in it. Its id is left on an empty copy in front. */
function liftHeadings(node: Node, meter: Meter): Node[] {
  if (!isElement(node) || isSealed(node) || isHeading(node)) return [node];
  const parts = node.childNodes.flatMap((child) => liftHeadings(child, meter));
  if (!parts.some(isHeading)) return [node];
  const id = idOf(node);
  const shell = { ...node, attrs: node.attrs.filter(({ name }) => LASTING.includes(name)) };
  const wrapped = (children: Node[]): Element => {
    meter.addElement(shell);
    return withChildren(shell, children);
  };
  const linked = attribute(node, 'href')
    ? parts.map((part) => (isHeading(part) ? withChildren(part, [wrapped(part.childNodes)]) : part))
    : parts;
  const addsNothing =
    node.tagName === 'div' && !['dir', 'align', 'style'].some((name) => attribute(node, name));
  const split = mergeRuns(
    linked,
    (part) => !isHeading(part),
    (run) => (addsNothing && run.length === 1 && isElement(run[0], 'div') ? run : [wrapped(run)]),
  );
  return id ? [element(node.tagName, [], { id }), ...split] : split;
}

/** Takes the empty elements off the end of `body`, last first. Their ids point at the heading that follows. */
function takeTrailingEmpties(body: Node[]): Element[] {
  const taken = elementsIn(body.splice(body.findLastIndex((node) => !showsNothing(node)) + 1)).reverse();
  const last = body.at(-1);
  if (!isElement(last) || isSealed(last)) return taken;
  return [...taken, ...takeTrailingEmpties(last.childNodes)];
}

function showsNothing(node: Node): boolean {
  if (!isElement(node)) return isBlank(node);
  if (isSealed(node) || ['img', 'hr', 'br', 'input'].includes(node.tagName)) return false;
  return node.childNodes.every(showsNothing);
}

/** Site generators add a link from each heading to itself, often just a ¶ or #. */
function withoutPermalinks(parent: Element, ids: Set<string>): Element {
  const children = parent.childNodes.flatMap((node) => {
    if (!isElement(node)) return [node];
    const href = attribute(node, 'href');
    if (href?.startsWith('#') && !/[\p{L}\p{N}]/u.test(textOf(node))) return [];
    const inner = withoutPermalinks(node, ids);
    return href?.startsWith('#') && ids.has(href.slice(1)) ? inner.childNodes : [inner];
  });
  return withChildren(parent, children);
}

/** A heading that is only a logo reads as its alternative text. */
function headingText(heading: Element): string {
  const spaced = (node: Node): string => {
    if (!isElement(node) || node.tagName === 'br') return textOf(node);
    const inner = node.childNodes.map(spaced).join('');
    return BLOCKS.has(node.tagName) ? ` ${inner} ` : inner;
  };
  const alternatives = elementsIn([heading]).flatMap((node) => attribute(node, 'alt') ?? []);
  return oneLine(spaced(heading).replaceAll('\u200b', '')) || oneLine(alternatives.join(' '));
}

/** A heading block is plain text, so its links and pictures go on a line below it. */
function extras(parent: Element): Node[] {
  return parent.childNodes.flatMap((node) => {
    if (!isElement(node)) return [];
    if (node.tagName !== 'img' && !attribute(node, 'href')) return extras(node);
    return [{ ...node, attrs: node.attrs.filter(({ name }) => name !== 'id' && name !== 'name') }, text(' ')];
  });
}
