import { parseHtml } from '../rich-text/parse.js';
import { element, isElement, isText, type Node, toHtml, withChildren } from '../rich-text/tree.js';
import { InlineRun, isInline, type Piece } from './inline-run.js';
import { ATOMS, UNSEEN } from './markable.js';
import { splitWords } from './words.js';

/** Notes go before these and not inside, since they scroll sideways or can hold no link. */
const UNITS = new Set(['pre', 'table', 'a', 'button']);
const CONTROLS = new Set(['a', 'button']);
/** Their text is no markup. */
const RAW = new Set(['title', 'xmp', 'noembed', 'noframes', 'plaintext', 'datalist', 'option', 'canvas']);

/** How to say where words come from. The markup is trusted. */
export interface Labels<Source> {
  /** The markup that goes before a paragraph, a table or the like, which has words from these sources. */
  notes(sources: Source[]): string;
  /** The attributes of the `span` around a passage, and the markup that ends it. Asked after its `notes`. */
  passage(source: Source): { attributes: Record<string, string>; end: string };
}

/** The words and signs of a plain text by line, as {@link Passages} finds them in markup. A tab ends a line too. */
export function wordsOfText(text: string): string[][] {
  return text
    .split(/[\n\t]/)
    .map((line) => splitWords(line).filter((word) => word.trim() !== ''))
    .filter((line) => line.length > 0);
}

/** An element's children, with each run of text and inline elements as one. */
type Part = InlineRun | { node: Node; parts?: Part[] };

/** The words of some trusted HTML, and a way to wrap those that come from one source where they stand. */
export class Passages {
  /** A picture is a word too: `<img `, followed by its `src`. */
  readonly lines: string[][] = [];
  readonly #parts: Part[];
  #count = 0;

  constructor(html: string) {
    this.#parts = this.#read(parseHtml(html), false);
  }

  /** The markup with its passages wrapped and labelled. `sources` has one for each word, or none. */
  label<Source>(sources: readonly (Source | undefined)[], labels: Labels<Source>): string {
    const parsed = new Map<string, Node[]>();
    const nodesOf = (html: string): Node[] =>
      parsed.get(html) ?? (parsed.set(html, html ? parseHtml(html) : []).get(html) as Node[]);

    const wrap = ({ source, nodes }: Piece<Source>, linked: boolean): Node[] => {
      if (source === undefined) return nodes;
      const { attributes, end } = labels.passage(source);
      return [
        element('span', [...nodes, ...nodesOf(end).map(linked ? (node) => node : unlinked)], attributes),
      ];
    };
    const write = (part: Part, noted = false, linked = true): Node[] => {
      const begins =
        !noted && (part instanceof InlineRun || (isElement(part.node) && UNITS.has(part.node.tagName)));
      if (begins) {
        const among = [...sourcesIn(part, sources, new Set())];
        return [...(among.length > 0 ? nodesOf(labels.notes(among)) : []), ...write(part, true)];
      }
      if (part instanceof InlineRun) return part.cut(sources).flatMap((piece) => wrap(piece, linked));
      const { node, parts } = part;
      if (!parts || !isElement(node)) return [node];
      const mayLink = linked && !CONTROLS.has(node.tagName);
      return [
        withChildren(
          node,
          parts.flatMap((inner) => write(inner, noted, mayLink)),
        ),
      ];
    };
    return toHtml(this.#parts.flatMap((part) => write(part)));
  }

  #read(nodes: Node[], inCode: boolean): Part[] {
    const parts: Part[] = [];
    let inline: Node[] = [];
    const endRun = (): void => {
      if (inline.length === 0) return;
      const run = new InlineRun(inline, this.#count, inCode);
      this.#count = run.end;
      for (const line of run.lines) this.lines.push(line);
      parts.push(run);
      inline = [];
    };
    for (const node of nodes) {
      if (isText(node) || isInline(node, inCode)) {
        inline.push(node);
        continue;
      }
      endRun();
      const open = isElement(node) && ![ATOMS, UNSEEN, RAW].some((tags) => tags.has(node.tagName));
      parts.push(
        open ? { node, parts: this.#read(node.childNodes, inCode || node.tagName === 'pre') } : { node },
      );
    }
    endRun();
    return parts;
  }
}

function sourcesIn<Source>(
  part: Part,
  sources: readonly (Source | undefined)[],
  found: Set<Source>,
): Set<Source> {
  if (part instanceof InlineRun) {
    for (const source of sources.slice(part.start, part.end)) if (source !== undefined) found.add(source);
  } else for (const inner of part.parts ?? []) sourcesIn(inner, sources, found);
  return found;
}

function unlinked(node: Node): Node {
  if (!isElement(node, 'a')) return node;
  const attributes = node.attrs.filter(({ name }) => name !== 'href').map(({ name, value }) => [name, value]);
  return element('span', node.childNodes, Object.fromEntries(attributes));
}
