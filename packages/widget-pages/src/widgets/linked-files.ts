// The files that a Section's text links to. It holds them as it does its pictures, and names them by `pathOf`.
import { richTextLinks } from 'widget-prose';
import { WidgetError } from 'widget-runtime';
import type { Values } from '../fields/kind.js';
import { pathIn, pathOf, plainName, type StoredFile, storeFile, storeUpload } from '../files/stored-file.js';
import type { Section } from './section.js';

/** The field that lists them. It exists only once there are some, and no author's has such a name. */
export const LINKED = 'linked files';

/** Begins the name of a form's file, which is also the address of its links in the text that is sent with it. */
const UPLOAD = 'upload:';

export function linkedFiles(holder: object): StoredFile[] {
  return Reflect.get(holder, LINKED) ?? [];
}

/** Those of `files` that a text links to, each once. */
export function linkedIn(markup: string, files: StoredFile[]): StoredFile[] {
  const paths = new Set(files.length > 0 ? richTextLinks(markup).map(pathIn) : []);
  return files.filter((file) => paths.delete(pathOf(file))).map((file) => ({ ...file }));
}

export function hold(section: Section, files: StoredFile[]): void {
  if (files.length > 0) Reflect.set(section, LINKED, files);
  else Reflect.deleteProperty(section, LINKED);
}

/** Leaves a section holding only the files that `markup` links to. */
export function holdLinked(section: Section, markup: string): void {
  hold(section, linkedIn(markup, linkedFiles(section)));
}

/** Tells which of a section's files a URL leads to. It gives the link as it is stored, with any `#page=2`. */
export function ownLinks(section: Section): (url: string) => string | undefined {
  const paths = new Set<unknown>(linkedFiles(section).map(pathOf));
  return (url) => {
    const path = paths.size > 0 ? pathIn(url) : undefined;
    return paths.has(path) ? url.slice(url.indexOf(path as string)) : undefined;
  };
}

/** Splits a save's arguments into the files that came with its text, and the rest, whose text links to them. */
export async function takeUploads(args: Values): Promise<{ files: StoredFile[]; rest: Values }> {
  const sent = Object.entries(args).filter(
    ([name, value]) => name.startsWith(UPLOAD) && value instanceof Blob,
  );
  if (sent.length === 0 || typeof args.contents !== 'string') return { files: [], rest: args };
  const files = new Map<string, StoredFile>();
  for (const [address, upload] of sent as [string, File][]) {
    if (upload.size === 0) throw new WidgetError(422, `The file ${plainName(upload.name)} is empty.`);
    files.set(address, await storeUpload(upload));
  }
  const contents = args.contents.replace(/(?<= href=")upload:[^"\s]*(?=")/g, (address) => {
    const file = files.get(address);
    return file ? pathOf(file) : address;
  });
  const others = Object.entries(args).filter(([name]) => !files.has(name));
  return { files: [...files.values()], rest: { ...Object.fromEntries(others), contents } };
}

/**
 * For scripts: makes a section hold a file, and returns the address that its text is to link to. It does not freeze.
 * Throws a `WidgetError` if the file is empty.
 *
 * @example section.contents = `<p><a href="${attachFile(section, 'plan.pdf', bytes)}">The plan</a></p>`;
 */
export function attachFile(section: Section, name: string, bytes: Uint8Array): string {
  const file = storeFile(name, bytes);
  const path = pathOf(file);
  hold(section, [...linkedFiles(section).filter((held) => pathOf(held) !== path), file]);
  return path;
}
