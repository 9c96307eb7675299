import { unescape as percentDecoded } from 'node:querystring';
import { WidgetError } from '../errors.js';
import { Attachment } from '../state/attachment.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** A shorter beginning of the text could be that of any other. */
const SHORTEST_BEGINNING = 6;

function evened(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

function unescaped(markup: string): string {
  return markup.replace(/&(?:([a-z]{2,4})|#(\d{1,5})|#x([\da-f]{1,4}));/gi, (entity, name, decimal, hex) =>
    name
      ? (ENTITIES[name] ?? entity)
      : String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}

/** A text that is to be erased, in whichever form it was stored. Case matters; the kind of white space does not. */
export class Secret {
  /** As given, composed and decomposed. Normalizing what is searched could take quadratic time. */
  readonly #spellings: string[];
  readonly #encodings: Buffer[];

  constructor(readonly text: string) {
    const even = evened(text).trim();
    this.#spellings = [...new Set([even, even.normalize('NFC'), even.normalize('NFD')])];
    if (!even) throw new WidgetError(400, 'The text to erase is empty.', { field: 'text' });
    this.#encodings = [Buffer.from(text.trim()), Buffer.from(text.trim(), 'utf16le')];
  }

  /** Also finds it escaped, split by tags, or percent-encoded in a URL. */
  isInText(text: string): boolean {
    const escaped = unescaped(text);
    const readings = [text, escaped, unescaped(text.replace(/<[^<>]*>/g, '')), percentDecoded(escaped)];
    return [...new Set(readings)]
      .map(evened)
      .some((reading) => this.#spellings.some((spelling) => reading.includes(spelling)));
  }

  isInBytes({ buffer, byteOffset, length }: Uint8Array): boolean {
    return this.#encodings.some((bytes) => Buffer.from(buffer, byteOffset, length).includes(bytes));
  }

  /** Looks through values of any shape, and the keys inside them. */
  isInValues(values: Iterable<unknown>): boolean {
    const pending = new Set(values);
    for (const value of pending) {
      if (typeof value === 'string') {
        if (this.isInText(value)) return true;
      } else if (value instanceof Uint8Array) {
        if (this.isInBytes(value)) return true;
      } else if (typeof value === 'number' || typeof value === 'bigint') {
        if (this.#spellings.includes(String(value))) return true;
      } else if (value instanceof Object && !(value instanceof Attachment)) {
        for (const part of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.entries(value))
          pending.add(part);
      }
    }
    return false;
  }

  /** One line without the text, and without a beginning of it that was cut short. */
  struckFrom(line: string): string {
    const struck = this.#spellings
      .reduce((rest, spelling) => rest.replaceAll(spelling, '[erased]'), evened(line))
      .replace(/[^…]*…/g, (part) => {
        for (let at = 0; at < part.length - SHORTEST_BEGINNING; at++) {
          const beginning = part.slice(at, -1);
          if (this.#spellings.some((spelling) => spelling.startsWith(beginning)))
            return `${part.slice(0, at)}[erased]`;
        }
        return part;
      });
    if (this.isInText(struck.replaceAll('[erased]', '…'))) return '[erased]';
    return struck === evened(line) ? line : struck;
  }
}
