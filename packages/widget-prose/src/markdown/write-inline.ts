import { isDollarFormula } from '../rich-text/dollars.js';
import {
  attribute,
  type Element,
  isElement,
  isFormula,
  isText,
  type Node,
  textOf,
  toHtml,
} from '../rich-text/tree.js';

const DELIMITERS: Record<string, string> = { strong: '**', em: '*', s: '~~' };
const PUNCTUATION = /[\p{P}\p{S}]/u;

/** Characters that could be markup, and the colon or at sign by which an address would become a link. */
const SPECIAL =
  /[\\`*[\]<~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|:(?=\/\/)|(?<=mailto):|(?<=\S)@(?=\S)|(?<=(?:^|[^:])\/)\/(?=\w)|\{(?=:? *#)/gu;

/** Plain text as Markdown that shows exactly that text, anywhere but at the start of a line. */
export function escapeText(value: string): string {
  return value.replace(SPECIAL, '\\$&');
}

/** Keeps the start of each line from opening a block, and its odd spaces from being trimmed. */
export function escapeLineStarts(markdown: string): string {
  return markdown
    .replace(/^(?:[#>+=:|-]|!(?=!!)|\?(?=\?\?))/gm, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/gm, '$1\\$2')
    .replace(/^\s|\s$/g, characterReference);
}

/** A heading's `{#id}`, which most readers show as text. */
export function writeAnchor(anchor: string): string {
  return `{#${anchor.replace(/[\s{}<>&\\`*[\]~]/g, characterReference)}}`;
}

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** Inline rich text as Markdown. `lineBreak` is what stands for a `<br>` with text after it. */
export function writeInline(nodes: Node[], lineBreak: string): string {
  const parts: string[] = [];
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    if (!isElement(node)) {
      const written = escapeText(textOf(node));
      parts.push(isElement(next, 'a') ? written.replace(/!$/, '\\!') : written);
    } else if (node.tagName === 'br') {
      parts.push(next && index > 0 ? lineBreak : '<br>');
    } else {
      const after = isText(next) ? next.value.charAt(0) : next ? '<' : ' ';
      parts.push(writeElement(node, lineBreak, parts.at(-1)?.at(-1) ?? ' ', after));
    }
  });
  return parts.join('');
}

export function writeImage(src: string, alt: string, title: string | undefined): string {
  return `![${escapeText(alt).replace(/[\n\r]/g, characterReference)}](${destination(src, title)})`;
}

function writeElement(node: Element, lineBreak: string, before: string, after: string): string {
  const { tagName, childNodes } = node;
  const [href, src, title] = ['href', 'src', 'title'].map((name) => attribute(node, name));
  if (src && survivesAsDestination(src) && !attribute(node, 'width') && !attribute(node, 'height')) {
    return writeImage(src, attribute(node, 'alt') ?? '', title);
  }
  if (childNodes.length === 0) return toHtml([node]);
  if (tagName === 'code' && childNodes.every(isText)) {
    const code = textOf(node);
    if (isFormula(node) && !code.includes('`')) return formula(code, before, after);
    if (!isFormula(node) && before !== '`') return codeSpan(code);
  }

  const inner = writeInline(childNodes, lineBreak);
  if (href && survivesAsDestination(href)) {
    const bare =
      !title && childNodes.every(isText) && textOf(node) === href && /^https?:[^\s<>%]+$/.test(href);
    return bare ? `<${href}>` : `[${inner}](${destination(href, title)})`;
  }
  const delimiter = DELIMITERS[tagName];
  if (
    delimiter &&
    before !== delimiter[0] &&
    flanks(inner.charAt(0), before) &&
    flanks(inner.slice(-1), after)
  ) {
    return delimiter + inner + delimiter;
  }
  return `${toHtml([{ ...node, childNodes: [] }]).slice(0, -`</${tagName}>`.length)}${inner}</${tagName}>`;
}

/** Whether a delimiter between these characters would be read as emphasis on the `inside` one. */
function flanks(inside: string, outside: string): boolean {
  if (/\s/.test(inside)) return false;
  return !PUNCTUATION.test(inside) || /\s/.test(outside) || PUNCTUATION.test(outside);
}

/** A run of at least `least` backticks, longer than any in `code`. */
export function fenceFor(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Where plain dollar signs would be taken for text, GitHub's other form has backticks inside them. */
function formula(tex: string, before: string, after: string): string {
  const isPlain = isDollarFormula(before, tex, after) && !/[$\\]/.test(tex.replace(/\\./g, ''));
  return isPlain ? `$${tex}$` : `$\`${tex}\`$`;
}

function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = /^`|`$|^ .+ $/.test(code) ? ' ' : '';
  return fence + padding + code + padding + fence;
}

function survivesAsDestination(url: string): boolean {
  return !/[\p{Cc}]|^\s|\s$/u.test(url);
}

function destination(url: string, title: string | undefined): string {
  const quote = (value: string, special: RegExp): string =>
    value.replace(special, '\\$&').replace(/[\n\r]/g, characterReference);
  const escaped = quote(url, /[\\<>]|&(?=#?\w+;)/g);
  const target = /^$|[\s()]/.test(url) ? `<${escaped}>` : escaped;
  // A reader that refuses the address shows the title as text.
  return title ? `${target} "${quote(title, /[\\"<[`]|&(?=#?\w+;)/g)}"` : target;
}
