import { damageOf, readOutline, referencesOf } from '../state/outline.js';
import type { StoreReader } from './store.js';
import { historyOf, pagesOf } from './walk.js';

/** A stored thing that is not as it was written, with a revision that needs it. */
export interface Damage {
  page: string;
  revision: number;
  /** The key of the widget that is spoiled. Empty for the root, and for a missing revision. */
  key: string;
  /** The id of the damaged pickle. Null for a missing revision. */
  state: string | null;
  reason: string;
}

export interface Verification {
  pages: number;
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

/** Rehashes every pickle that any revision refers to, and checks that no history has a gap. */
export async function verify(store: StoreReader): Promise<Verification> {
  const result: Verification = { pages: 0, revisions: 0, states: 0, damage: [] };
  const seen = new Set<string>();
  for await (const page of pagesOf(store)) {
    let expected: number | undefined;
    const expect = (number: number): void => {
      if (expected !== undefined && number !== expected) {
        const reason =
          expected === number + 1 ? 'it is missing' : `revisions ${number + 1} to ${expected} are missing`;
        result.damage.push({ page, revision: expected, key: '', state: null, reason });
      }
      expected = number - 1;
    };
    for await (const revisions of historyOf(store, page)) {
      for (const { number } of revisions) expect(number);
      const roots = revisions.map(({ number, root }) => ({ page, revision: number, key: '', state: root }));
      await follow(store, roots, seen, result.damage);
      result.revisions += revisions.length;
    }
    expect(0);
    result.pages++;
  }
  return { ...result, states: seen.size };
}
