import { stockWidgets } from 'widget-pages';
import { type Page, Site, type User } from 'widget-runtime';
import { openStore, type SqlStore } from 'widget-sql';
import { type Db, type PageRow, SCHEMAS, type Tables } from '../database/schema.js';
import { Poll } from '../widgets/poll.js';
import { compileGrammar } from '../widgets/weighed-code.js';
import { type WikiDelegate, WikiPage } from '../widgets/wiki-page.js';
import { type Address, pathOf, targetOf } from './address.js';
import { amend, claim, type Entry, newId, pageById, pageFinder } from './catalog.js';
import { indexRevision, relativeLinks } from './indexer.js';
import { lightStore } from './light-store.js';
import { LIGHT_WIDGETS } from './light-widgets.js';
import { indexLinks } from './links.js';
import { expectLight, LIGHT, TooHeavy } from './weight.js';

/** The bytes of a call's body, and of one with files. */
export const LIMITS = { body: 4 * 1024 * 1024, upload: 25 * 1024 * 1024 };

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
  readonly site: Site<WikiPage, Db>;

  private constructor(
    readonly store: SqlStore<Tables>,
    readonly location: string,
    readonly basePath: string,
    readonly isLight = false,
  ) {
    this.db = store.db;
    this.find = pageFinder(store.db);
    const widgets = [...stockWidgets, Poll].map((type) => (isLight && LIGHT_WIDGETS.get(type)) || type);
    this.site = new Site({
      store: isLight ? lightStore(store) : store,
      root: WikiPage,
      widgets,
      limits: LIMITS,
    });
  }

  static async open(location: string, { basePath = '', create }: WikiOptions = {}): Promise<Wiki> {
    return new Wiki(await openStore<Tables>(location, { schemas: SCHEMAS, create }), location, basePath);
  }

  /** The same wiki for a thread that must not be held up. It rejects with `TooHeavy` what could take long. */
  light(): Wiki {
    // The first takes ten times as long as another.
    compileGrammar('xml');
    return new Wiki(this.store, this.location, this.basePath, true);
  }

  /** Call it before work that grows with what is stored. */
  afford(weight: number): void {
    if (this.isLight) expectLight(weight);
  }

  urlOf(address: Address): string {
    return this.basePath + pathOf(address);
  }

  /** A page whose commits keep the indexes in step. Unless `viewer` says otherwise, editing is allowed. */
  page(entry: Address & { id: string }, viewer: Partial<WikiDelegate<Db>> = {}): Page<WikiPage> {
    const { basePath } = this;
    let spent = 0;
    const delegate: WikiDelegate<Db> = {
      canRead: true,
      canEdit: true,
      reverse: () => this.urlOf(entry),
      resolveLink(href) {
        const target = targetOf(href, entry, basePath);
        return target ? basePath + target.path + target.suffix : href;
      },
      afford(weight) {
        spent += weight;
        if (spent <= LIGHT) return;
        // A fault in rendering may be caught, and shown as a notice.
        viewer.onError?.(new TooHeavy());
        throw new TooHeavy();
      },
      async onCommit(event) {
        // A request that is given up must store nothing, and one that has stored must not be given up.
        expectLight(spent);
        spent = -Infinity;
        if (event.revision.number === 1) await claim(event.connection, entry.id, entry);
        await indexRevision(event, entry, basePath);
      },
      ...viewer,
    };
    return this.site.page(entry.id, delegate);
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
  async rename(id: string, { space, slug }: Address, user?: User): Promise<void> {
    const linksIn = async (page: PageRow): Promise<Map<string, string[]>> =>
      relativeLinks(await this.page(page).open());
    // Reading a long page takes time, in which its other writers need not wait.
    const seen = await pageById(this.db, id);
    const links = await linksIn(seen);
    await this.store.write(id, async ({ connection }) => {
      const page = await pageById(connection, id);
      if (page.space === space && page.slug === slug) return;
      await claim(connection, id, { space, slug });
      await amend(connection, page, { space, slug }, { kind: 'renamed', author: user?.name ?? null });
      const current = page.revision === seen.revision ? links : await linksIn(page);
      await indexLinks(connection, { id, space, slug }, current, this.basePath);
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
