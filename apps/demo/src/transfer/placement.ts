import { basename, parse } from 'node:path';
import type { PageRow } from '../database/schema.js';
import { type Address, numbered, pathOf, slugify } from '../wiki/address.js';
import type { Wiki } from '../wiki/wiki.js';

/** A file that needs a page. */
export interface Candidate {
  file: string;
  title: string;
  space: string;
  /** The slug that it asks for, or empty. */
  slug: string;
}

/** Where a file goes: a page that exists, or a free address. */
export interface Place extends Address {
  page?: PageRow;
}

/** Decides which page each imported file becomes. No two files of a run get the same one. */
export class Placement {
  readonly #places = new Map<string, Place>();
  /** The pages that earlier runs made, by file and by the space that was asked for. */
  readonly #earlier = new Map<string, Map<string, PageRow>>();
  readonly #taken = new Set<string>();

  constructor(private readonly wiki: Wiki) {}

  /** Files that were imported before come first, so that no newcomer takes the page of one. */
  async decide(candidates: readonly Candidate[]): Promise<void> {
    const rows = await this.wiki.db
      .selectFrom('wiki_sources as s')
      .innerJoin('wiki_pages as p', 'p.id', 's.page')
      .selectAll('p')
      .select(['s.file', 's.space as asked'])
      .execute();
    for (const { file, asked, ...page } of rows) {
      this.#earlier.set(file, (this.#earlier.get(file) ?? new Map()).set(asked, page));
    }
    for (const { file, space } of candidates) {
      const page = this.#earlier.get(file)?.get(space);
      if (page && !this.#isTaken(page)) this.#take(file, { ...page, page });
    }
    for (const candidate of candidates) {
      if (!this.#places.has(candidate.file)) this.#take(candidate.file, await this.#choose(candidate));
    }
  }

  /** The place of a file of this run. */
  of(file: string): Place | undefined {
    return this.#places.get(file);
  }

  /** The address of a file of this run, or of an earlier one into `space`. */
  addressOf(file: string, space: string): Address | undefined {
    return this.of(file) ?? this.#earlier.get(file)?.get(space);
  }

  /** Notes a file's page for later runs. The page need not exist yet. */
  async record({ file, space }: Candidate, page: string): Promise<void> {
    await this.wiki.db
      .insertInto('wiki_sources')
      .values({ space, file, page })
      .onConflict((conflict) => conflict.columns(['space', 'file']).doUpdateSet({ page }))
      .execute();
  }

  /**
   * A page that exists is updated if the file asks for its slug, or has its title and either its slug or
   * its source's name for a name. Any other is left alone, and the file gets a numbered slug.
   */
  async #choose({ file, title, space, slug: asked }: Candidate): Promise<Place> {
    const stem = slugify(parse(file).name);
    const wanted = asked || slugify(title) || stem || 'page';
    for (const slug of asked ? [asked] : new Set([wanted, stem])) {
      const page = await this.wiki.find({ space, slug });
      if (!page || this.#isTaken(page)) continue;
      const same = page.title === title && (slug === stem || this.#cameFrom(page, basename(file)));
      if (asked || same) return { ...page, page };
    }
    for (let number = 1; ; number++) {
      const slug = numbered(wanted, number);
      if (!this.#isTaken({ space, slug }) && !(await this.wiki.find({ space, slug }))) return { space, slug };
    }
  }

  #cameFrom({ id }: PageRow, name: string): boolean {
    return [...this.#earlier].some(
      ([file, pages]) => basename(file) === name && [...pages.values()].some((page) => page.id === id),
    );
  }

  #isTaken(address: Address): boolean {
    return this.#taken.has(pathOf(address));
  }

  #take(file: string, place: Place): void {
    this.#places.set(file, place);
    this.#taken.add(pathOf(place));
  }
}
