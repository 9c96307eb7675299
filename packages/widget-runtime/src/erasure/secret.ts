import { unescape as percentDecoded } from 'node:querystring';
import { WidgetError } from '../errors.js';
import { Attachment } from '../state/attachment.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** A shorter beginning of the text could be that of any other. */
const SHORTEST_BEGINNING = 6;

function evened(text: string): string {
  return text.normalize('NFC').replace(/[\s\p{Cc}]+/gu, ' ');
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
  readonly #text: string;
  readonly #encodings: Buffer[];

  constructor(text: string) {
    this.#text = evened(text).trim();
    if (!this.#text) throw new WidgetError(400, 'The text to erase is empty.', { field: 'text' });
    this.#encodings = [Buffer.from(text.trim()), Buffer.from(text.trim(), 'utf16le')];
  }

  /** Also finds it escaped, split by tags, or percent-encoded in a URL. */
  isInText(text: string): boolean {
    const escaped = unescaped(text);
    const readings = [text, escaped, unescaped(text.replace(/<[^<>]*>/g, '')), percentDecoded(escaped)];
    return [...new Set(readings)].some((reading) => evened(reading).includes(this.#text));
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
        if (String(value) === this.#text) return true;
      } else if (value instanceof Object && !(value instanceof Attachment)) {
        for (const part of Symbol.iterator in value ? (value as Iterable<unknown>) : Object.entries(value))
          pending.add(part);
      }
    }
    return false;
  }

  /** One line without the text, and without a beginning of it that was cut short. */
  struckFrom(line: string): string {
    const struck = evened(line)
      .replaceAll(this.#text, '[erased]')
      .replace(/[^…]*…/g, (part) => {
        for (let at = 0; at < part.length - SHORTEST_BEGINNING; at++) {
          if (this.#text.startsWith(part.slice(at, -1))) return `${part.slice(0, at)}[erased]`;
        }
        return part;
      });
    if (this.isInText(struck.replaceAll('[erased]', '…'))) return '[erased]';
    return struck === evened(line) ? line : struck;
  }
}
