// A draft merged with what its page has become.
import { hash } from 'node:crypto';
import { WidgetError } from '../errors.js';
import { type Conflict, ConflictError } from '../history/conflict.js';
import { type Change, diff } from '../history/diff.js';
import type { Choice } from '../history/disputes.js';
import { layoutOf } from '../history/layout.js';
import { without } from '../history/rewrite.js';
import { type Chooser, type SettledMerge, settledMerge } from '../history/settled-merge.js';
import { groupsOf, linesAt, tiesIn } from '../history/ties.js';
import type { Workbench } from '../history/trial-tree.js';
import { unerased } from '../history/unerased.js';
import { Edit } from '../page/edit.js';
import { nameOtherAuthors } from '../page/other-authors.js';
import type { PageAccess, Snapshot } from '../page/page-access.js';
import { isErased } from '../state/erased.js';
import type { Attachments } from '../state/format.js';
import type { State } from '../state/state.js';
import type { DraftRecord, Revision, StoreReader } from '../store/store.js';
import type { Widget } from '../tree/widget.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { branchReader } from './branch-store.js';

/** By the id of a passage, where `mine` is the draft's version. That under `*` holds for all others. */
export type DraftChoices = Readonly<Record<string, Choice>>;

/** What publishing a draft would do to its page today. */
export interface Review<Root extends Widget = Widget> {
  /** Give it to `publish`, which refuses if it would do anything else by then. */
  seen: string;
  /** From `before` to `after`. */
  changes: Change[];
  /** Each has passages. Publishing needs a choice for each, and until then `after` has the draft's version. */
  conflicts: Conflict[];
  /** Groups of keys that are accepted or declined as one, such as two widgets between which words have moved. */
  together: string[][];
  /** Whether an erasure has taken widgets out of the draft. They count as unchanged. */
  erased: boolean;
  /** Read-only trees. Before a new page there is an empty one. */
  before: Root;
  after: Root;
}

type Outline = Pick<Review, 'seen' | 'changes' | 'conflicts'>;

/** What a page that does not exist yet counts as. */
function emptyPage(types: WidgetTypes): State {
  const { type, version } = types.root;
  return types.format.write({ type, version, fields: { ...new types.root() } }, []);
}

/** What an erasure has taken out of a draft is no change of its author's. */
function withoutErasures(draft: State, base: State, types: WidgetTypes): State {
  const root = unerased(draft, base, types);
  const erased = [...layoutOf(root).values()].filter(({ state }) => isErased(state) && state.count === 0);
  if (erased.length === 0) return root;
  const [keys, old] = [new Set(erased.map(({ key }) => key)), layoutOf(base)];
  return without(root, (key) => keys.has(key) && !old.has(key), types);
}

export function chooserOf(choices: DraftChoices = {}, declined: readonly string[] = []): Chooser {
  const keys = new Set(declined);
  return ({ id }, { key }) => choices[id] ?? choices['*'] ?? (keys.has(key) ? 'theirs' : undefined);
}

export class Combination {
  /** Those that merging has made. */
  readonly attachments: Attachments = new Map();
  readonly #merges = new Map<Chooser | undefined, SettledMerge>();
  #ours: State | undefined;
  #outline: Outline | undefined;

  private constructor(
    private readonly access: PageAccess,
    private readonly base: Snapshot | undefined,
    readonly draft: Snapshot,
    /** The page's head. */
    readonly head: Snapshot | undefined,
  ) {}

  /** Gives `earlier` back if it still holds, so that a merge is made before other writers have to wait. */
  static async read(
    access: PageAccess,
    record: DraftRecord,
    reader: StoreReader = access.site.store,
    earlier?: Combination,
  ): Promise<Combination> {
    const { page } = record;
    // The base may have been hidden since. It is only merged from, and never shown.
    const [base] = await reader.revisions(page, { before: record.base + 1, limit: 1 });
    const [draft] = await branchReader(reader, record).revisions(page, { limit: 1 });
    if (!draft || (base?.number ?? 0) !== record.base)
      throw new WidgetError(500, 'A revision that this draft needs is missing.');
    const revisions = [base, draft, await access.head(reader)];
    const isSame = (known: Snapshot | undefined, at: number): boolean =>
      known?.revision.number === revisions[at]?.number && known?.root.id === revisions[at]?.root;
    if (earlier && [earlier.base, earlier.draft, earlier.head].every(isSame)) return earlier;
    const load = async (revision: Revision | undefined): Promise<Snapshot | undefined> =>
      revision && access.load(revision, reader);
    return new Combination(
      access,
      await load(base),
      await access.load(draft, reader),
      await load(revisions[2]),
    );
  }

  /** The page's tree. */
  get before(): State {
    return this.head?.root ?? emptyPage(this.access.site.types);
  }

  get bench(): Workbench {
    return Edit.from(this.access, this.head ?? this.draft).bench;
  }

  get #sides(): { base: State; ours: State } {
    const { types } = this.access.site;
    const base = this.base?.root ?? emptyPage(types);
    this.#ours ??= withoutErasures(this.draft.root, base, types);
    return { base, ours: this.#ours };
  }

  get #isErased(): boolean {
    return this.#sides.ours.id !== this.draft.root.id;
  }

  /** Whether it takes text out of the page, which it may have moved into a widget that is now erased. */
  mayLoseWords(): boolean {
    if (!this.#isErased) return false;
    const [old, now] = [layoutOf(this.before), layoutOf(this.merge().root)];
    const { types } = this.access.site;
    return this.outline().changes.some(
      ({ key }) => linesAt(now, key, types).length < linesAt(old, key, types).length,
    );
  }

  merge(choose?: Chooser): SettledMerge {
    const plain = this.#merges.get(undefined);
    if (plain?.conflicts.length === 0) return plain;
    let merged = this.#merges.get(choose);
    if (!merged) {
      merged = settledMerge(
        { ...this.#sides, theirs: this.before },
        this.bench,
        choose ?? (() => undefined),
        this.attachments,
      );
      this.#merges.set(choose, merged);
    }
    return merged;
  }

  /** The merged tree. Throws a `ConflictError` if a choice is missing. */
  settled(choose: Chooser): State {
    const { root, conflicts, isSettled } = this.merge(choose);
    if (isSettled) return root;
    throw new ConflictError(conflicts, this.base?.revision.number ?? 0, this.head?.revision.number ?? 0);
  }

  /** `seen` stays the same while the page changes only where the draft does not. */
  outline(): Outline {
    this.#outline ??= this.#drawOutline();
    return this.#outline;
  }

  #drawOutline(): Outline {
    const { types } = this.access.site;
    const { root, conflicts } = this.merge();
    const { changes } = diff(this.before, root, types);
    const layouts = [layoutOf(this.before), layoutOf(root)];
    const ownId = (state: State | undefined): string | undefined =>
      (state?.count ? types.withChildren(state, []) : state)?.id;
    const shown = [
      this.draft.root.id,
      changes.map(({ kind, key, parent }) => [
        kind,
        key,
        parent,
        layouts.map((each) => ownId(each.get(key)?.state)),
      ]),
      conflicts.map(({ passages = [] }) => passages.map(({ id }) => id)),
    ];
    return { seen: hash('sha256', JSON.stringify(shown)).slice(0, 32), changes, conflicts };
  }

  /** `inDraft` is the draft's own page, below whose address its pictures are. */
  async review(inDraft: PageAccess): Promise<Review> {
    const { revision } = this.head ?? this.draft;
    const outline = this.outline();
    await this.explain(
      new ConflictError(outline.conflicts, this.base?.revision.number ?? 0, revision.number),
      inDraft,
    );
    return {
      ...outline,
      together: groupsOf(
        tiesIn(this.before, this.merge().root, outline.changes, this.access.site.types),
        outline.changes,
      ),
      erased: this.#isErased,
      before: this.access.thaw({ revision, root: this.before }, true).widget,
      after: inDraft.thaw({ revision: this.draft.revision, root: this.merge().root }, true).widget,
    };
  }

  /** Names the page's side of each passage, and shows both versions of a widget that is in dispute as a whole. */
  async explain(error: ConflictError, inDraft: PageAccess): Promise<void> {
    if (!this.head || error.conflicts.length === 0) return;
    error.details.authors = await nameOtherAuthors(this.access, error);
    const trees = [inDraft.thaw(this.draft, true), this.access.thaw(this.head, true)];
    const render = async (widget: Widget | undefined): Promise<string> =>
      widget?.parent && [...widget].length === 0 ? String(await widget.render()) : '';
    for (const { key, reason, passages = [] } of error.conflicts) {
      for (const passage of passages.filter(({ whole }) => whole && reason !== 'moved')) {
        const markup = trees.map((tree) => render(tree.find(key)?.widget).catch(() => ''));
        const [mine = '', theirs = ''] = await Promise.all(markup);
        passage.html = { mine, theirs };
      }
    }
  }
}
