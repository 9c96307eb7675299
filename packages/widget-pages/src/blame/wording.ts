// A widget's words, as they are followed through the history. Old versions are never rendered for this.
import { LRUCache } from 'lru-cache';
import { wordsOfText } from 'widget-prose';
import { Attachment, Widget } from 'widget-runtime';
import { classOf } from '../page/hints.js';

export type Lines = readonly (readonly string[])[];

export interface Wording {
  lines: Lines;
  /** The number of its words. */
  count: number;
}

/** As opposed to a sign. */
export function isWord(token: string): boolean {
  return /[\p{L}\p{N}]/u.test(token);
}

/** Stands for a picture or a file. No text is cut into such a word. */
export function fileWord(id: string): string {
  return `<file ${id}`;
}

/** What `plainText` leaves out and a widget may show: files, numbers and, unless its class has a say, inner texts. */
function furtherValues(widget: Widget): { texts: string[]; files: string[] } {
  const listsShown = classOf(widget).shownFields !== undefined;
  const hasOwnText = Object.getPrototypeOf(widget).plainText !== Widget.prototype.plainText;
  const [texts, files] = [[] as string[], [] as string[]];
  const seen = new Set<object>();
  const visit = (value: unknown): void => {
    if (value instanceof Attachment) files.push(fileWord(value.id));
    else if (typeof value === 'string' ? !hasOwnText : typeof value === 'number' && !listsShown)
      texts.push(String(value));
    else if (typeof value === 'object' && value && !ArrayBuffer.isView(value) && !seen.has(value)) {
      seen.add(value);
      for (const inner of value instanceof Map || value instanceof Set ? value : Object.values(value))
        visit(inner);
    }
  };
  for (const value of Object.values(widget)) if (typeof value !== 'string') visit(value);
  return { texts, files };
}

/** Finds the words of widgets for one request. Versions share most of their lines, which are cut only once. */
export class Wordings {
  /** The characters that have been read, which stand for the work done. */
  read = 0;
  readonly #states = new LRUCache<string, Wording>({
    maxSize: 1_000_000,
    sizeCalculation: ({ count }) => count + 20,
  });
  readonly #lines = new LRUCache<string, Lines>({
    maxSize: 2_000_000,
    sizeCalculation: (_, line) => line.length + 50,
  });

  /** Undefined if they cannot be known, as those of an erased widget. */
  of(widget: Widget): Wording | undefined {
    if (widget.thawError) return undefined;
    const state = widget.stateId as string;
    try {
      const wording = this.#states.get(state) ?? this.#find(widget);
      this.#states.set(state, wording);
      return wording;
    } catch {
      // Today's code may fail on the fields of an old version.
      return undefined;
    }
  }

  #find(widget: Widget): Wording {
    const { texts, files } = furtherValues(widget);
    const text = [widget.plainText(), ...texts].join('\n');
    this.read += text.length;
    const lines = [...text.split('\n').flatMap((line) => this.#cut(line)), ...files.map((file) => [file])];
    return { lines, count: lines.reduce((sum, line) => sum + line.length, 0) };
  }

  #cut(line: string): Lines {
    const known = this.#lines.get(line);
    if (known) return known;
    // A part of a string would keep all of that in memory, for each version that has one new line.
    const copy = structuredClone(line);
    const lines = wordsOfText(copy);
    this.#lines.set(copy, lines);
    return lines;
  }
}
