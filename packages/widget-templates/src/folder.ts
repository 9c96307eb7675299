import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where a template and its includes come from. */
export interface Folder {
  /** The full name of the file that `from` calls `name`. */
  find(name: string, from?: string): string;
  read(file: string): string;
}

/** Goes by the URL's text, since a bundler may put a class of its own in the place of URL. */
export function pathOf({ href }: URL): string {
  if (href.startsWith('file:')) return fileURLToPath(href);
  throw new TypeError(`${href} is not a file: URL. If a bundler has rewritten it, use Template.fromSources.`);
}

// Without the turbopackIgnore comments, Next.js copies a whole project into its output, in case it is read.
export const disk: Folder = {
  find: (name, from = '.') => resolve(/* turbopackIgnore: true */ dirname(from), name),
  read(file) {
    const bytes = readFileSync(/* turbopackIgnore: true */ file);
    if (!isUtf8(bytes)) throw new Error(`${file} is not UTF-8`);
    // TextDecoder drops a byte-order mark, which would otherwise end up in the page.
    return new TextDecoder().decode(bytes);
  },
};

/** Files that are held as text, by path. `./a.html` and `a.html` are the same. */
export function inMemory(sources: Readonly<Record<string, string>>): Folder {
  const files = new Map(Object.entries(sources).map(([name, text]) => [posix.normalize(name), text]));
  return {
    find: (name, from = '.') =>
      posix.isAbsolute(name) ? posix.normalize(name) : posix.join(posix.dirname(from), name),
    read(file) {
      if (!files.has(file))
        throw new Error(`${file} is not among the sources: ${[...files.keys()].join(', ')}`);
      const text = files.get(file);
      if (typeof text !== 'string')
        throw new TypeError(`The source of ${file} is not a string. Does the bundler import it as text?`);
      return text.replace(/^\ufeff/, '');
    },
  };
}
