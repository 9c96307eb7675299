import { stockWidgets } from 'widget-pages';
import { type Page, Site, type User } from 'widget-runtime';
import { openStore, type SqlStore } from 'widget-sql';
import { type Db, SCHEMAS, type Tables } from '../database/schema.js';
import { Poll } from '../widgets/poll.js';
import { type WikiDelegate, WikiPage } from '../widgets/wiki-page.js';
import { type Address, pathOf, targetOf } from './address.js';
import { amend, claim, type Entry, newId, pageById, pageFinder } from './catalog.js';
import { indexRevision, reindexLinks } from './indexer.js';

export interface WikiOptions {
  /** What every URL starts with, such as `/wiki`. */
  basePath?: string;
  /** False refuses a database that does not exist yet. */
  create?: boolean;
}

export interface Creation {
  /** For a caller that must know the id beforehand. */
  id?: string;
  user?: User | undefined;
  summary?: string;
}

/** The pages of one database, with their addresses and indexes. It checks no permissions of its own. */
export class Wiki {
  readonly db: Db;
  /** The page that has, or once had, an address. */
  readonly find: (address: Address) => Promise<Entry | undefined>;
  readonly #site: Site<WikiPage, Db>;

  private constructor(
    readonly store: SqlStore<Tables>,
    readonly basePath: string,
  ) {
    this.db = store.db;
    this.find = pageFinder(store.db);
    this.#site = new Site({ store, root: WikiPage, widgets: [...stockWidgets, Poll] });
  }

  static async open(location: string, { basePath = '', create }: WikiOptions = {}): Promise<Wiki> {
    return new Wiki(await openStore<Tables>(location, { schemas: SCHEMAS, create }), basePath);
  }

  urlOf(address: Address): string {
    return this.basePath + pathOf(address);
  }

  /** A page whose commits keep the indexes in step. Unless `viewer` says otherwise, editing is allowed. */
  page(entry: Address & { id: string }, viewer: Partial<WikiDelegate<Db>> = {}): Page<WikiPage> {
    const { basePath } = this;
    const delegate: WikiDelegate<Db> = {
      canRead: true,
      canEdit: true,
      reverse: () => this.urlOf(entry),
      resolveLink(href) {
        const target = targetOf(href, entry, basePath);
        return target ? basePath + target.path + target.suffix : href;
      },
      async onCommit(event) {
        if (event.revision.number === 1) await claim(event.connection, entry.id, entry);
        await indexRevision(event, entry, basePath);
      },
      ...viewer,
    };
    return this.#site.page(entry.id, delegate);
  }

  /** Rejects with 409 if the address is taken. */
  async create(
    address: Address,
    root: WikiPage,
    { id = newId(), user, summary }: Creation = {},
  ): Promise<void> {
    await this.page({ ...address, id }, { user }).create(root, { summary });
  }

  /** The old address goes on leading to the page. */
  rename(id: string, { space, slug }: Address, user?: User): Promise<void> {
    return this.store.write(id, async ({ connection }) => {
      const page = await pageById(connection, id);
      if (page.space === space && page.slug === slug) return;
      await claim(connection, id, { space, slug });
      await amend(connection, page, { space, slug }, { kind: 'renamed', author: user?.name ?? null });
      // Read in the page's turn, so that no edit comes in between.
      await reindexLinks(connection, { id, space, slug }, await this.page(page).open(), this.basePath);
    });
  }

  /** A deleted page keeps its address and its history, and can be restored. */
  setDeleted(id: string, deleted: boolean, user?: User): Promise<void> {
    return this.store.write(id, async ({ connection }) => {
      const page = await pageById(connection, id);
      if (Boolean(page.deleted) === deleted) return;
      const event = { kind: deleted ? 'deleted' : 'restored', author: user?.name ?? null } as const;
      await amend(connection, page, { deleted: deleted ? 1 : 0 }, event);
    });
  }
}
