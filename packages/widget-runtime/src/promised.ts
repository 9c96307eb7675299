// Markup passes through templates and authors' code as a string, and at once. Where a part of it is only
// promised, the string has a comment in its place, which is filled in when the whole is awaited.
import { randomUUID } from 'node:crypto';

/** A part of some markup that is still to come. It can be filled in for as long as something refers to it. */
export interface Promised {
  readonly mark: string;
  readonly markup: Promise<string>;
}

const OPENING = '<!--promised ';
const MARKS = new RegExp(`${OPENING}[\\da-f-]{36}-->`, 'g');

const parts = new Map<string, WeakRef<Promised>>();
const collected = new FinalizationRegistry<string>((mark) => parts.delete(mark));

/** The mark is random, so no text can name the part of another request. */
export function promise(markup: Promise<string>): Promised {
  const part = { mark: `${OPENING}${randomUUID()}-->`, markup };
  // A failure is for whoever awaits the markup, and there may be nobody.
  markup.catch(() => {});
  parts.set(part.mark, new WeakRef(part));
  collected.register(part, part.mark);
  return part;
}

/** Undefined if the text has none. */
export function promisedIn(text: string): Promised[] | undefined {
  if (parts.size === 0 || !text.includes(OPENING)) return undefined;
  const found = text.match(MARKS)?.flatMap((mark) => parts.get(mark)?.deref() ?? []);
  return found?.length ? found : undefined;
}

/** The text with each promised part in place of its mark, as `encode` spells it. */
export async function fillIn(text: string, encode: (markup: string) => string = String): Promise<string> {
  const found = promisedIn(text);
  if (!found) return text;
  const filled = new Map(
    await Promise.all(found.map(async ({ mark, markup }) => [mark, encode(await markup)] as const)),
  );
  return text.replace(MARKS, (mark) => filled.get(mark) ?? mark);
}
