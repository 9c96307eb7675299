import { basename } from 'node:path';
import type { Liquid, Template } from 'liquidjs';
import type { Folder } from './folder.js';
import { NamespacingParser } from './namespacing.js';
import { locating } from './template-error.js';

/** Compiles one template and the files that it includes, each of them once. */
export class Compiler {
  readonly sources = new Map<string, string>();
  readonly #files = new Map<string, Template[]>();

  constructor(
    private readonly liquid: Liquid,
    private readonly folder: Folder,
  ) {}

  source(source: string, file: string): Template[] {
    const parser = new NamespacingParser(this.liquid, source, basename(file), (name) =>
      this.file(name, file),
    );
    this.sources.set(file, source);
    return locating(this.sources, () => parser.parse(source, file));
  }

  file(name: string, from?: string): Template[] {
    const path = this.folder.find(name, from);
    let parts = this.#files.get(path);
    if (!parts) {
      // Listed before it is filled, since a file may include itself.
      parts = [];
      this.#files.set(path, parts);
      parts.push(...this.source(this.folder.read(path), path));
    }
    return parts;
  }
}
