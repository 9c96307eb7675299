import { stockWidgets } from 'widget-pages';
import { type Draft, type Page, Site, type User, WidgetError } from 'widget-runtime';
import { openStore, type SqlStore } from 'widget-sql';
import { openAsItIs } from '../database/open.js';
import { type Db, type PageRow, SCHEMAS, type Tables } from '../database/schema.js';
import { holdAddresses } from '../database/settings.js';
import { Poll } from '../widgets/poll.js';
import { compileGrammar } from '../widgets/weighed-code.js';
import { type WikiDelegate, WikiPage } from '../widgets/wiki-page.js';
import { type Address, pathOf, targetOf } from './address.js';
import {
  amend,
  announce,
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
import { setDraftParent } from './tree/draft-parents.js';
import {
  expectRoomAt,
  liftChildren,
  memberOf,
  movePage,
  nearestParent,
  noSuchMember,
  placeNew,
  placeRestored,
  type Spot,
  TOP,
} from './tree/placing.js';
import { expectLight, LIGHT, TooHeavy } from './weight.js';

/** The bytes of a call's body, and of one with files. */
export const LIMITS = { body: 4 * 1024 * 1024, upload: 25 * 1024 * 1024 };

/** A change to a tree may read or write every page of its space. In a larger one it is work for the pool. */
const LIGHT_SPACE = 2000;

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
  /** The id of a page of the same space, under which it goes last. By default it goes last at the top. */
  parent?: string | undefined;
}

/** A page that is to be started as a draft. */
export interface Start extends Pick<Creation, 'parent'> {
  address: Address;
  title: string;
  idempotencyKey?: string;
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
    let published: (Address & Pick<Place, 'spot'>) | undefined;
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
          if (entry.isDraftOnly) {
            const address = await reservedAddress(connection, entry);
            const parent = await nearestParent(connection, address.space, entry.spot?.page ?? '');
            published = { ...address, spot: { where: 'into', page: parent } };
          }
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

  /** Rejects with 409 if the address is taken, 404 if the space has no such parent, and 422 if that is too deep. */
  async create(
    address: Address,
    root: WikiPage,
    { id, user, summary, parent = '' }: Creation = {},
  ): Promise<void> {
    id ??= await this.idFor(address);
    await this.page({ ...address, id, spot: { where: 'into', page: parent } }, { user }).create(root, {
      summary,
    });
  }

  /**
   * Starts a page as a draft only. Rejects with 409 if the address is taken. Without a key, an untouched draft of the
   * viewer's with that title counts as the one that is meant, since a form may be sent twice.
   */
  async startPage(
    { address, title, idempotencyKey, parent = '' }: Start,
    viewer: Partial<WikiDelegate<Db>>,
  ): Promise<Draft<WikiPage>> {
    await expectRoomAt(this.db, address.space, { where: 'into', page: parent });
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
        const draft = await drafts.start({
          root,
          idempotencyKey: idempotencyKey ?? `${used++} ${parent} ${title}`,
        });
        if (!idempotencyKey && (draft.info.status !== 'open' || draft.info.saves !== 1)) continue;
        if (parent) await setDraftParent(this.db, draft.info.id, parent);
        return draft;
      } catch (error) {
        if (!(error instanceof Outrun)) throw error;
      }
    }
  }

  /** Moves a page within its space's tree, with all that is under it. */
  async move({ id, space }: PageRow, spot: Spot): Promise<void> {
    await this.#affordTree(space);
    await this.store.write(id, async ({ connection }) => {
      await announce(connection);
      // Whoever asks was allowed to edit this space, which the page may have left since.
      const page = await memberOf(connection, space, id);
      if (!page) throw noSuchMember();
      await movePage(connection, page, spot);
    });
  }

  /** The old address goes on leading to the page. In another space it goes to the top, and its children stay. */
  async rename(id: string, { space, slug }: Address, user?: User): Promise<void> {
    const linksIn = async (page: PageRow): Promise<Map<string, string[]>> =>
      relativeLinks(await this.page(page).open());
    // Reading a long page takes time, in which its other writers need not wait.
    const seen = await pageById(this.db, id);
    if (seen.space !== space) await this.#affordTree(seen.space);
    const links = await linksIn(seen);
    await this.store.write(id, async ({ connection }) => {
      await holdAddresses(connection);
      const page = await pageById(connection, id);
      if (page.space === space && page.slug === slug) return;
      await claim(connection, id, { space, slug });
      const leaves = page.space !== space;
      if (leaves) await liftChildren(connection, page);
      const place = leaves && { ...(await placeNew(connection, space, TOP)), lifted_from: '' };
      await amend(
        connection,
        page,
        { space, slug, ...place },
        { kind: 'renamed', author: user?.name ?? null },
      );
      const current = page.revision === seen.revision ? links : await linksIn(page);
      await indexLinks(connection, { id, space, slug }, current, this.basePath);
    });
  }

  /** A deleted page keeps its address and its history, and can be restored. Its children take its place. */
  async setDeleted(id: string, deleted: boolean, user?: User): Promise<void> {
    await this.#affordTree((await pageById(this.db, id)).space);
    await this.store.write(id, async ({ connection }) => {
      await holdAddresses(connection);
      const page = await pageById(connection, id);
      if (Boolean(page.deleted) === deleted) return;
      if (deleted) await liftChildren(connection, page);
      const place = !deleted && (await placeRestored(connection, page));
      const event = { kind: deleted ? 'deleted' : 'restored', author: user?.name ?? null } as const;
      await amend(connection, page, { deleted: deleted ? 1 : 0, ...place }, event);
    });
  }

  async #affordTree(space: string): Promise<void> {
    if (!this.isLight) return;
    const pages = this.db.selectFrom('wiki_pages').select('id').where('space', '=', space);
    if (await pages.offset(LIGHT_SPACE).limit(1).executeTakeFirst()) throw new TooHeavy();
  }
}
