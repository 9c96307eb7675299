import { damageOf, readOutline, referencesOf } from '../state/outline.js';
import type { DraftRecord, StoreReader } from './store.js';
import { historyOf, logsOf } from './walk.js';

/** A stored thing that is not as it was written, with a revision that needs it. */
export interface Damage {
  page: string;
  /** The id of the draft, if the revision is a draft's. */
  draft?: string;
  revision: number;
  /** The key of the widget that is spoiled. Empty for the root, and for a missing revision. */
  key: string;
  /** The id of the damaged pickle. Null for a missing revision. */
  state: string | null;
  reason: string;
}

export interface Verification {
  pages: number;
  /** Missing if there are none. Their revisions are checked, and not counted. */
  drafts?: number;
  revisions: number;
  /** Distinct pickles: states, chunks and attachments. */
  states: number;
  /** Each damaged pickle once. Empty if all is whole. */
  damage: Damage[];
}

const BATCH = 200;

/** A pickle to look at, and where it was met. */
interface Visit extends Omit<Damage, 'state' | 'reason'> {
  state: string;
  attachment?: true;
}

async function follow(
  store: StoreReader,
  pending: Visit[],
  seen: Set<string>,
  damage: Damage[],
): Promise<void> {
  while (pending.length > 0) {
    // Attachments are large, so each is read alone.
    const next = pending.splice(0, BATCH).filter(({ state }) => !seen.has(state) && seen.add(state));
    const pickles = await store.states(next.filter((visit) => !visit.attachment).map(({ state }) => state));
    for (const { attachment, ...visit } of next) {
      const id = visit.state;
      if (attachment) {
        const reason = damageOf(id, (await store.states([id])).get(id));
        if (reason) damage.push({ ...visit, reason: `an attachment is damaged: ${reason}` });
        continue;
      }
      const outline = readOutline(id, pickles.get(id));
      if ('damage' in outline) {
        damage.push({ ...visit, reason: outline.damage });
        continue;
      }
      const keys = new Map(outline.children.map(([key, state]) => [state, key]));
      for (const state of referencesOf(outline))
        pending.push({ ...visit, state, key: keys.get(state) ?? visit.key });
      for (const state of outline.attachments) pending.push({ ...visit, state, attachment: true });
    }
  }
}

/** The page's revisions that a draft reads or merges from, and that are not there. */
async function lostFooting(store: StoreReader, { id, page, start, base }: DraftRecord): Promise<Damage[]> {
  const [head] = await store.revisions(page, { limit: 1 });
  const revision = Math.max(start, base);
  if (revision <= (head?.number ?? 0)) return [];
  return [{ page, draft: id, revision, key: '', state: null, reason: "it is missing from the draft's page" }];
}

/** Rehashes every pickle that any revision of a page or a draft refers to, and checks that no history has a gap. */
export async function verify(store: StoreReader): Promise<Verification> {
  const result: Verification = { pages: 0, revisions: 0, states: 0, damage: [] };
  const seen = new Set<string>();
  for await (const { name, draft } of logsOf(store)) {
    const place = draft ? { page: draft.page, draft: draft.id, key: '' } : { page: name, key: '' };
    const start = draft?.start ?? 0;
    let expected = draft?.head;
    const expect = (number: number): void => {
      if (expected !== undefined && number < expected) {
        const reason =
          expected === number + 1 ? 'it is missing' : `revisions ${number + 1} to ${expected} are missing`;
        result.damage.push({ ...place, revision: expected, state: null, reason });
      }
      expected = number - 1;
    };
    for await (const revisions of historyOf(store, name)) {
      const roots = revisions.map(({ number, root }) => ({
        ...place,
        revision: start + number,
        state: root,
      }));
      for (const { revision } of roots) expect(revision);
      await follow(store, roots, seen, result.damage);
      if (!draft) result.revisions += revisions.length;
    }
    expect(start);
    if (draft) {
      result.damage.push(...(await lostFooting(store, draft)));
      result.drafts = (result.drafts ?? 0) + 1;
    } else result.pages++;
  }
  return { ...result, states: seen.size };
}
