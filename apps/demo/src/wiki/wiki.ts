import { stockWidgets } from 'widget-pages';
import { type Draft, type Page, Site, type User, WidgetError } from 'widget-runtime';
import { openStore, type SqlStore } from 'widget-sql';
import { openAsItIs } from '../database/open.js';
import { type Db, type PageRow, SCHEMAS, type Tables } from '../database/schema.js';
import { Poll } from '../widgets/poll.js';
import { compileGrammar } from '../widgets/weighed-code.js';
import { type WikiDelegate, WikiPage } from '../widgets/wiki-page.js';
import { type Address, pathOf, targetOf } from './address.js';
import {
  amend,
  claim,
  type Entry,
  newId,
  pageById,
  pageFinder,
  reserve,
  reservedAddress,
} from './catalog.js';
import { draftOnlyAt, type Place } from './draft-addresses.js';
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
  /** False refuses a database that does not exist yet, and leaves an older one in its format. */
  create?: boolean;
}

export interface Creation {
  /** From `idFor`, for a caller that must know it beforehand. */
  id?: string;
  user?: User | undefined;
  summary?: string;
}

/** Rolls back the start of a page as a draft, where someone else has just started one. */
class Outrun extends Error {}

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
    const opening =
      create === false ? openAsItIs(location) : openStore<Tables>(location, { schemas: SCHEMAS });
    return new Wiki(await opening, location, basePath);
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

  /**
   * A page whose commits keep the indexes in step. Unless `viewer` says otherwise, editing is allowed. One
   * that is only a draft gives way, when it is published, to a page that has taken its address.
   */
  page(entry: Place, viewer: Partial<WikiDelegate<Db>> = {}): Page<WikiPage> {
    const { basePath } = this;
    let published: Address | undefined;
    let spent = 0;
    // A request that is given up must store nothing, and one that has stored must not be given up.
    const commitToStoring = (): void => {
      expectLight(spent);
      spent = -Infinity;
    };
    const delegate: WikiDelegate<Db> = {
      canRead: true,
      canEdit: true,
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
        const { revision, connection } = event;
        commitToStoring();
        if (revision.number === 1) {
          if (entry.isDraftOnly) published = await reservedAddress(connection, entry);
          await claim(connection, entry.id, published ?? entry);
        }
        await indexRevision(event, published ?? entry, basePath);
      },
      async onDraftChange({ connection }) {
        commitToStoring();
        // The page may have been deleted, or even erased, since its request looked it up.
        const page = connection.selectFrom('wiki_pages').select('deleted').where('id', '=', entry.id);
        const { deleted = !entry.isDraftOnly } = (await page.executeTakeFirst()) ?? {};
        if (deleted) throw new WidgetError(404, 'This page has been deleted.');
      },
      ...viewer,
      reverse: () => (!published && viewer.reverse?.()) || this.urlOf(published ?? entry),
    };
    return this.site.page(entry.id, delegate);
  }

  /** The id for a new page. Where a page is only a draft it is that one's, so that its drafts merge with it. */
  async idFor(address: Address): Promise<string> {
    return (await draftOnlyAt(this.db, address)) ?? newId();
  }

  /** Rejects with 409 if the address is taken. */
  async create(address: Address, root: WikiPage, { id, user, summary }: Creation = {}): Promise<void> {
    id ??= await this.idFor(address);
    await this.page({ ...address, id }, { user }).create(root, { summary });
  }

  /**
   * Starts a page as a draft only. Rejects with 409 if the address is taken. Without a key, an untouched draft of the
   * viewer's with that title counts as the one that is meant, since a form may be sent twice.
   */
  async startPage(
    { address, title, idempotencyKey }: { address: Address; title: string; idempotencyKey?: string },
    viewer: Partial<WikiDelegate<Db>>,
  ): Promise<Draft<WikiPage>> {
    for (let used = 0; ; ) {
      const place = { ...address, id: await this.idFor(address) };
      const { drafts } = this.page(place, {
        ...viewer,
        async onDraftChange({ connection }) {
          if (!(await reserve(connection, place))) throw new Outrun();
        },
      });
      try {
        const root = Object.assign(new WikiPage(), { title });
        const draft = await drafts.start({ root, idempotencyKey: idempotencyKey ?? `${used++} ${title}` });
        if (idempotencyKey || (draft.info.status === 'open' && draft.info.saves === 1)) return draft;
      } catch (error) {
        if (!(error instanceof Outrun)) throw error;
      }
    }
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
