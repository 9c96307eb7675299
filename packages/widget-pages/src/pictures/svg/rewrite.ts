// An SVG file is never stored as it came. It is parsed, and written again from what the allow-list keeps.
import { setImmediate } from 'node:timers/promises';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { UNKNOWN_TYPE } from '../format.js';
import { PictureError } from '../picture-error.js';
import { allowedAttributes, isAllowed, SVG, XLINK } from './allow-list.js';
import { Copies } from './copies.js';
import { withoutFetches } from './css.js';
import { declareEntities } from './entities.js';
import { fixSize, type Size } from './size.js';
import { decodeXml } from './text.js';

const MOST_BYTES = 10 * 1024 * 1024;
const MOST_ELEMENTS = 300_000;
const DEEPEST = 200;
/** Other requests are served after each piece of so many characters. */
const PIECE = 50_000;

function escaped(text: string, special = /[&<>\r]/g): string {
  return text.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element that is being written. */
interface Open {
  tag: SaxesTagNS;
  leave(): void;
  /** The text of a `<style>` so far. Comments and CDATA may cut it anywhere, so it is judged whole. */
  css?: string | undefined;
}

class Rewriter {
  markup = '';
  size: Size | undefined;
  /** Whether the file has neither a size nor anything inside its root. */
  isBlank = true;
  #elements = 0;
  readonly copies = new Copies();
  /** Undefined for one that is left out, with all that it holds. */
  readonly #open: (Open | undefined)[] = [];

  open(tag: SaxesTagNS): void {
    const [parent, isRoot] = [this.#open.at(-1), this.#open.length === 0];
    if (isRoot && (tag.uri !== SVG || tag.local !== 'svg')) throw new PictureError(UNKNOWN_TYPE);
    if (this.#open.length >= DEEPEST) throw new PictureError(`The SVG file nests over ${DEEPEST} deep.`);
    if (++this.#elements > MOST_ELEMENTS)
      throw new PictureError(`The SVG file has over ${MOST_ELEMENTS} elements. Export the drawing as PNG.`);
    this.isBlank &&= isRoot && !tag.attributes.width && !tag.attributes.viewBox;
    if (!isRoot && (!parent || parent.css !== undefined || !isAllowed(tag))) {
      this.#open.push(undefined);
      return;
    }
    const attributes = allowedAttributes(tag);
    if (isRoot) {
      this.size = fixSize(attributes);
      attributes.set('xmlns:xlink', XLINK);
    }
    this.markup += `<${tag.local}${tag.uri === parent?.tag.uri ? '' : ` xmlns="${tag.uri}"`}`;
    for (const [name, value] of attributes) this.markup += ` ${name}="${escaped(value, /[&<>"\t\n\r]/g)}"`;
    this.markup += tag.isSelfClosing ? '/>' : '>';
    const leave = this.copies.enter(tag.local, attributes);
    this.#open.push({ tag, leave, css: tag.local === 'style' ? '' : undefined });
  }

  text(text: string): void {
    const parent = this.#open.at(-1);
    if (parent?.css !== undefined) parent.css += text;
    else if (parent) this.markup += escaped(text);
  }

  close(): void {
    const element = this.#open.pop();
    element?.leave();
    if (element && !element.tag.isSelfClosing)
      this.markup += `${escaped(withoutFetches(element.css ?? ''))}</${element.tag.local}>`;
  }
}

/**
 * The same drawing in UTF-8, without scripts, links, anything that would be fetched, or its editor's own data.
 * Rejects with a `PictureError` if the file is no SVG, is malformed, or would grow absurdly.
 */
export async function rewriteSvg(bytes: Uint8Array): Promise<Size & { bytes: Uint8Array }> {
  if (bytes.length > MOST_BYTES)
    throw new PictureError(`The file has ${bytes.length} bytes, and the limit for SVG is ${MOST_BYTES}.`);
  const source = decodeXml(bytes).trimStart();
  if (!/<([\w.-]+:)?svg[\s/>]/.test(source)) throw new PictureError(UNKNOWN_TYPE);
  const rewriter = new Rewriter();
  // A drawing that was copied out of a web page declares no namespaces.
  const additionalNamespaces = { '': SVG, xlink: XLINK };
  const parser = new SaxesParser({
    xmlns: true,
    additionalNamespaces,
    defaultXMLVersion: '1.0',
    forceXMLVersion: true,
  });
  parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES));
  parser.on('opentag', (tag) => rewriter.open(tag));
  parser.on('text', (text) => rewriter.text(text));
  parser.on('cdata', (text) => rewriter.text(text));
  parser.on('closetag', () => rewriter.close());
  parser.on('error', ({ message }) => {
    const problem = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new PictureError(`The SVG file is damaged at line ${parser.line}: ${problem.slice(0, 100)}.`);
  });
  for (let at = 0; at < source.length; at += PIECE) {
    parser.write(source.slice(at, at + PIECE));
    if (rewriter.markup.length > 2 * MOST_BYTES)
      throw new PictureError(`Written out, the SVG file would have over ${2 * MOST_BYTES} bytes.`);
    await setImmediate();
  }
  parser.close();
  if (rewriter.isBlank) throw new PictureError('The SVG file has no drawing in it.');
  rewriter.copies.expectFew();
  return { ...(rewriter.size as Size), bytes: new TextEncoder().encode(rewriter.markup) };
}
