import { compare, type Difference } from '../history/compare.js';
import { ownChange } from '../history/fields.js';
import type { Place } from '../history/layout.js';
import { readDifferences } from '../history/read-differences.js';
import { readPath } from '../history/read-path.js';
import type { Assembly } from '../state/assembly.js';
import { ROOT_KEY, type State } from '../state/state.js';
import { recentStates } from '../store/recent-states.js';
import type { Revision, StoreReader } from '../store/store.js';
import type { Widget } from '../tree/widget.js';
import { earliest } from './earliest.js';
import type { PageAccess } from './page-access.js';

/** How a page's widgets differ between a revision and an earlier one that the viewer may read. */
export interface Step {
  revision: Revision;
  /** The number of the earlier one. At 0, which is the empty page, every widget is new and none is listed. */
  previous: number;
  /** One that is not `edited` has the same fields on both sides: it was moved, or what it holds has changed. */
  changes: { key: string; before?: Widget; after?: Widget; edited: boolean }[];
  /** Who wrote what is new in a widget: `revision`, a hidden one since `previous`, or either of the two. */
  writer(key: string): 'revision' | 'hidden' | 'either';
}

/**
 * Follows single widgets back through a page's history, and reads no more of it than that takes. It gives them
 * read-only and without their children, and never from a revision that the viewer may not read.
 */
export class Past {
  readonly #access: PageAccess;
  readonly #reader: StoreReader;
  /** What a query needs to leave out the revisions that are closed to the viewer. */
  readonly #open: { hidden?: false };
  /** The keys that lead to each widget that was thawed here. */
  readonly #paths = new WeakMap<Widget, string[]>();

  /** @internal */
  constructor(access: PageAccess) {
    access.demandRecords();
    this.#access = access;
    this.#reader = recentStates(access.site.store);
    this.#open = access.delegate.canModerate ? {} : { hidden: false };
  }

  /** The number of the first revision that shows the widget in its state, however often it has left it since. */
  async arrival(widget: Widget): Promise<number> {
    const { key, stateId: state, context } = widget;
    const { number } = context.revision as Revision;
    if (number === 1) return 1;
    const { id } = this.#access.page;
    const before = number + 1;
    const first = await earliest(this.#reader, id, { key, state, before, ...this.#open });
    if (first) return first;
    // The state came in a hidden revision. Earlier ones are not asked for it: that would confirm a guess.
    const [touch] = await this.#reader.revisions(id, { key, before, limit: 1 });
    return (await earliest(this.#reader, id, { before, ...this.#open }, touch?.number)) ?? number;
  }

  /** The widget as it was at this revision, or at the last readable one before, if it had the same parents then. */
  async earlier(widget: Widget, number: number): Promise<Widget | undefined> {
    const [revision] = await this.#readable(number, 1);
    if (!revision) return undefined;
    const path = this.#pathOf(widget);
    const state = await readPath(this.#assembly(), revision.root, path);
    return state && this.#thaw(state, path, revision);
  }

  /** From revision `since` to revision `number`. In place of a hidden one it takes the last readable one before. */
  async step(number: number, since = number - 1): Promise<Step | undefined> {
    const [revision, preceding] = await this.#readable(number, 2);
    if (!revision) return undefined;
    const older = preceding && preceding.number > since ? (await this.#readable(since, 1))[0] : preceding;
    const thaw = (place: Place | undefined, at: Revision): Widget | undefined =>
      place && this.#thaw(place.state, pathTo(place), at);
    const changes = older
      ? (await this.#compare(older, revision)).map((edit) => ({
          key: keyOf(edit),
          edited: this.#isEdit(edit),
          before: thaw(edit.old, older),
          after: thaw(edit.now, revision),
        }))
      : [];
    const skips = (preceding?.number ?? 0) < revision.number - 1;
    const writer = skips ? await this.#writerAfterHidden(preceding, revision) : () => 'revision' as const;
    return { revision, previous: older?.number ?? 0, changes, writer };
  }

  /** Only the keys of the widgets that the hidden revisions changed are used, as the history of each tells too. */
  async #writerAfterHidden(older: Revision | undefined, revision: Revision): Promise<Step['writer']> {
    const query = { before: revision.number, limit: 1 };
    const [hidden] = (await this.#reader.revisions(revision.page, query)) as [Revision];
    const inHidden = older && new Set((await this.#edits(older, hidden)).map(keyOf));
    const own = await this.#edits(hidden, revision);
    const keys = new Set(own.map(keyOf));
    // Words may have gone from such a widget to any other that the revision changed.
    const overlaps = own.some(({ old }) => old && (inHidden?.has(old.key) ?? true));
    return (key) => {
      if (!keys.has(key)) return 'hidden';
      return overlaps ? 'either' : 'revision';
    };
  }

  async #compare(older: Revision, newer: Revision): Promise<Difference[]> {
    return compare(...(await readDifferences(this.#assembly(), older.root, newer.root)));
  }

  async #edits(older: Revision, newer: Revision): Promise<Difference[]> {
    return (await this.#compare(older, newer)).filter((difference) => this.#isEdit(difference));
  }

  #isEdit({ old, now }: Difference): boolean {
    return !old || !now || ownChange(old.state, now.state, this.#access.site.types) !== undefined;
  }

  #readable(from: number, limit: number): Promise<Revision[]> {
    return this.#reader.revisions(this.#access.page.id, { before: from + 1, limit, ...this.#open });
  }

  /** An assembly keeps all that it has read, so none is used twice. */
  #assembly(): Assembly {
    return this.#access.site.cache.assembly(this.#reader);
  }

  #pathOf(widget: Widget): string[] {
    return this.#paths.get(widget) ?? (widget.parent ? [...this.#pathOf(widget.parent), widget.key] : []);
  }

  #thaw(state: State, path: string[], revision: Revision): Widget {
    const { types, limits } = this.#access.site;
    const node = types.thaw({ key: path.at(-1) ?? ROOT_KEY, state: { ...state, children: [], chunks: [] } });
    node.ownTree = { context: this.#access.context(revision, true), types, renderLimit: limits.render };
    this.#paths.set(node.widget, path);
    return node.widget;
  }
}

function keyOf({ old, now }: Difference): string {
  return ((now ?? old) as Place).key;
}

function pathTo({ key, parent }: Place): string[] {
  return parent ? [...pathTo(parent), key] : [];
}
