import { existsSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, extname, join, parse, resolve } from 'node:path';
import type { DocumentFormat } from 'widget-pages/documents';
import { type Address, slugify } from '../wiki/address.js';

/** The file by which import knows a folder for an export. */
export const EXPORT_MARKER = '.pickled-wiki';

/** The folder in each space of an export that has the pages' files. None of them is a page. */
export const FILES = 'files';

const FORMATS: Record<string, DocumentFormat> = {
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.mdown': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.xhtml': 'html',
};

const LARGEST_FILE = 25 * 1024 * 1024;

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EACCES: 'Permission to read it is denied.',
};

export function isDocument(path: string): boolean {
  return extname(path).toLowerCase() in FORMATS;
}

/** A file of any other name is taken for Markdown, which plain text is too. */
export function formatOf(path: string): DocumentFormat {
  return FORMATS[extname(path).toLowerCase()] ?? 'markdown';
}

/** Rejects with a sentence that is fit to follow the file's name. */
export async function readSmallFile(path: string): Promise<Uint8Array> {
  try {
    const facts = await stat(path);
    if (!facts.isFile()) throw new Error('It is not a regular file.');
    if (facts.size > LARGEST_FILE)
      throw new Error(`It has ${facts.size} bytes, and the limit is ${LARGEST_FILE}.`);
    return await readFile(path);
  } catch (error) {
    throw new Error(REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message);
  }
}

/** The one name of a file, by which it is known again. */
export function identityOf(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

/** In an export, a file is named for its address. */
export function exportedAddress(file: string): Address | undefined {
  const { dir, name } = parse(file);
  const address = { space: slugify(basename(dir)), slug: slugify(name) };
  return address.space && existsSync(join(dir, '..', EXPORT_MARKER)) ? address : undefined;
}

async function documentsIn(folder: string): Promise<string[]> {
  const found: string[] = [];
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.name === FILES && existsSync(join(folder, '..', EXPORT_MARKER))) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(...(await documentsIn(path)));
    else if (isDocument(path)) found.push(path);
  }
  return found;
}

/** Each named file, and the documents at any depth in each named folder. */
export async function findDocuments(paths: readonly string[]): Promise<string[]> {
  const found: string[] = [];
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
    const documents = isFolder ? await documentsIn(path) : [path];
    if (documents.length === 0) throw new Error(`${path} holds no Markdown or HTML file.`);
    found.push(...documents);
  }
  return found;
}
