import { parse } from 'parse5';
import { calloutKind } from '../blocks/callout-kind.js';
import { LimitError, type Limits, Meter } from '../rich-text/limits.js';
import { boundedAdapter } from '../rich-text/parse.js';
import {
  attribute,
  type Element,
  element,
  elementsIn,
  isElement,
  isFormula,
  isText,
  type Node,
  text,
  textOf,
  withChildren,
} from '../rich-text/tree.js';
import { codeLanguage, FORMULA, HEADINGS } from '../rich-text/vocabulary.js';
import { rebuildLists } from './word-processor-lists.js';

/** The sum of all nodes' depths, which is what taking their wrappers off costs. */
const MAX_DEPTHS = 3_000_000;
/** XHTML and MDX close these with a slash. To HTML they would stay open, and hide the rest of the file. */
const SELF_CLOSED = /<(iframe|script|textarea|title)\b([^<>]*)\/>/gi;

/** The `<title>` of an HTML page or fragment, and its body with what rich text lacks put in other terms. */
export function readHtml(source: string, limits: Limits): { title: string | undefined; body: Node[] } {
  const nodes = parseBounded(source.replace(SELF_CLOSED, '<$1$2></$1>'), limits);
  const title = elementsIn(nodes).find(
    (node) => node.tagName === 'title' && !node.namespaceURI.endsWith('svg'),
  );
  return { title: title && textOf(title), body: translateAll(nodes) };
}

/** Many exports mark every element as left to right, which says nothing unless some text is right to left. */
export function dropIdleDirections(nodes: Node[]): void {
  const elements = elementsIn(nodes);
  if (elements.some((node) => attribute(node, 'dir')?.toLowerCase() === 'rtl')) return;
  for (const node of elements) node.attrs = node.attrs.filter(({ name }) => name !== 'dir');
}

function parseBounded(source: string, limits: Limits): Node[] {
  const { childNodes } = parse(source, { treeAdapter: boundedAdapter(limits), scriptingEnabled: false });
  const meter = new Meter(limits);
  let depths = 0;
  const visit = (nodes: Node[], depth: number): void => {
    meter.checkDepth(depth);
    depths += depth * nodes.length;
    if (depths > MAX_DEPTHS)
      throw new LimitError(
        `The document has too many elements nested ${depth} deep. Look for tags left unclosed.`,
      );
    for (const node of nodes) if (isElement(node)) visit(node.childNodes, depth + 1);
  };
  visit(childNodes, 0);
  return childNodes;
}

function translateAll(nodes: Node[]): Node[] {
  return rebuildLists(nodes).flatMap((node) => {
    if (isElement(node)) return translate(node);
    return isText(node) ? [node] : [];
  });
}

function translate(node: Element): Node[] {
  const children = (): Node[] => translateAll(node.childNodes);
  const renamed = (tagName: string): Element => ({
    ...node,
    tagName,
    nodeName: tagName,
    childNodes: children(),
  });
  switch (node.tagName) {
    case 'head':
    case 'title':
    case 'script':
    case 'style':
    case 'template':
      return [];
    case 'html':
    case 'body':
      return [renamed('div')];
    case 'textarea':
    case 'xmp':
    case 'plaintext':
      return [renamed('pre')];
    case 'button':
    case 'label':
    case 'option':
      return [text(' '), ...children(), text(' ')];
    case 'rp':
      return [];
    case 'rt':
      return [text('('), ...children(), text(')')];
    case 'svg':
      return inside(node, 'text', 'foreignObject').map((label) => text(` ${textOf(label)} `));
    case 'math':
      return [sourceOfMath(node)];
    case 'iframe':
      return linkToMedia(node);
    case 'video':
    case 'audio':
    case 'embed':
    case 'object':
      return [...linkToMedia(node), ...children()];
    case 'table':
      return isLayout(node)
        ? translateAll(cellsOf(node).map((cell) => element('div', cell.childNodes)))
        : [renamed('table')];
    default:
      return [byAppearance(renamed(node.tagName))];
  }
}

function inside(node: Element, ...tags: string[]): Element[] {
  return elementsIn(node.childNodes).filter((inner) => tags.includes(inner.tagName));
}

/** MathML that brings its TeX along is a formula. Any other is kept as code. */
function sourceOfMath(math: Element): Element {
  const annotations = inside(math, 'annotation');
  const tex = annotations.find((node) => attribute(node, 'encoding') === 'application/x-tex');
  const source = text(tex ? textOf(tex) : (attribute(math, 'alttext') ?? textOf(annotations[0] ?? math)));
  if (!tex && !isFormula(math)) return element('code', [source]);
  const formula = element('code', [source], { [FORMULA]: '' });
  return attribute(math, 'display') === 'block' ? element('pre', [formula]) : formula;
}

function linkToMedia(node: Element): Node[] {
  const [href] = elementsIn([node]).flatMap(
    (inner) => attribute(inner, 'src') ?? attribute(inner, 'data') ?? [],
  );
  return href ? [element('a', [text(attribute(node, 'title') || href)], { href }), text(' ')] : [];
}

function cellsOf(parent: Element): Element[] {
  return parent.childNodes.flatMap((child) => {
    if (isElement(child, 'td', 'th', 'caption')) return [child];
    return isElement(child) ? cellsOf(child) : [];
  });
}

/** Whether a table arranges a page rather than holds data. */
function isLayout(table: Element): boolean {
  if (attribute(table, 'role') === 'presentation') return true;
  return inside(table, 'th').length === 0 && inside(table, ...HEADINGS.slice(0, 2)).length > 0;
}

/** Reads the styles and classes that stand for emphasis, a callout or the language of code. */
function byAppearance(node: Element): Element {
  const style = attribute(node, 'style') ?? '';
  const classes = attribute(node, 'class')?.split(/\s+/) ?? [];
  if (isElement(node, 'b') && /font-weight:\s*normal/.test(style)) return element('span', node.childNodes);
  if (node.tagName === 'span') {
    const marks = STYLED_MARKS.filter(([, form]) => form.test(style));
    return withChildren(
      node,
      marks.reduce((inner: Node[], [tag]) => [element(tag, inner)], node.childNodes),
    );
  }
  if (classes.some((name) => /^(admonition|markdown-alert|custom-block)-title$/.test(name))) {
    return withChildren(node, [element('strong', node.childNodes)]);
  }
  if (node.tagName !== 'div') return node;
  if (classes.some((name) => /^(admonition|markdown-alert|custom-block)$/.test(name))) {
    const kind = calloutKind(...classes.map((name) => name.replace('markdown-alert-', '')));
    return element('blockquote', node.childNodes, { 'data-callout': kind });
  }
  const language = codeLanguage(classes.join(' '));
  if (language)
    for (const pre of inside(node, 'pre')) pre.attrs = [{ name: 'class', value: `language-${language}` }];
  return node;
}

const STYLED_MARKS = Object.entries({
  strong: /(^|[;\s])font-weight:\s*(bold|[6-9]00)/,
  em: /(^|[;\s])font-style:\s*italic/,
  s: /text-decoration[\w-]{0,20}:[^;:]*line-through/,
  sub: /vertical-align:\s*sub/,
  sup: /vertical-align:\s*super/,
});
