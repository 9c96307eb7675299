import { PictureError } from '../picture-error.js';

/** What all uses of entities may add to a file, in characters. */
const MOST_EXPANDED = 1_000_000;

const DECLARATION = /<!ENTITY\s+(?:([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')\s*>)?/g;

function withCharacters(value: string): string {
  return value.replace(/&#(x[\da-f]{1,6}|\d{1,7});/gi, (reference, digits) => {
    const code = Number(`0${digits}`);
    const isAllowed = (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe) || code === 10;
    return isAllowed ? String.fromCodePoint(code) : reference;
  });
}

/** Adds a doctype's entities to a parser's. Illustrator names namespaces and styles so, which takes plain text only. */
export function declareEntities(doctype: string, entities: Record<string, string>): void {
  let expanded = 0;
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    const value = withCharacters(double ?? single ?? '');
    if (!name || value.includes('&'))
      throw new PictureError(
        'The SVG file declares an entity that is more than plain text. Save it without.',
      );
    if (name in entities) continue;
    const get = (): string => {
      expanded += value.length;
      if (expanded <= MOST_EXPANDED) return value;
      throw new PictureError(`The entities of the SVG file expand to over ${MOST_EXPANDED} characters.`);
    };
    Object.defineProperty(entities, name, { get });
  }
}
