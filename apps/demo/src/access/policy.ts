// The spaces' rules as the database keeps them.
import { WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { announceRights, readSetting } from '../database/settings.js';
import type { Policy, Role } from './rights.js';

async function load(db: Db, version: string): Promise<Policy> {
  const rows = await db
    .selectFrom('wiki_spaces as s')
    .leftJoin('wiki_members as m', 'm.space', 's.space')
    .select(['s.space', 's.private', 'm.account', 'm.role'])
    .execute();
  const spaces = new Map<string, { isPrivate: boolean; members: Map<string, Role> }>();
  for (const row of rows) {
    const rules = spaces.get(row.space) ?? { isPrivate: row.private === 1, members: new Map() };
    if (row.account !== null) rules.members.set(row.account, row.role as Role);
    spaces.set(row.space, rules);
  }
  return { version, spaces, isSignUpClosed: (await readSetting(db, 'sign-up')) === 'closed' };
}

const latest = new WeakMap<Db, { version: string; policy: Promise<Policy> }>();

/**
 * The policy of the version that the setting `rights` has just been seen to have, or of a later one. It is read
 * again only after a change, whichever process made that.
 */
export function policyAt(db: Db, seen: string | null | undefined): Promise<Policy> {
  const version = seen ?? '';
  const known = latest.get(db);
  if (known?.version === version) return known.policy;
  const policy = load(db, version);
  latest.set(db, { version, policy });
  policy.catch(() => latest.delete(db));
  return policy;
}

function change<T>(db: Db, space: string, work: (db: Db) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (transaction) => {
    await announceRights(transaction);
    await transaction
      .insertInto('wiki_spaces')
      .values({ space, private: 0 })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return work(transaction);
  });
}

export async function setPrivate(db: Db, space: string, isPrivate: boolean): Promise<void> {
  await change(db, space, (transaction) =>
    transaction
      .updateTable('wiki_spaces')
      .set({ private: isPrivate ? 1 : 0 })
      .where('space', '=', space)
      .execute(),
  );
}

/** The role `none` ends a membership. Resolves to the account's id. */
export function setMember(
  db: Db,
  space: string,
  who: { account: string } | { email: string },
  role: Role,
): Promise<string> {
  return change(db, space, async (transaction) => {
    const accounts = transaction.selectFrom('auth_users').select('id');
    const found = await ('email' in who
      ? accounts.where('email', '=', who.email.toLowerCase())
      : accounts.where('id', '=', who.account)
    ).executeTakeFirst();
    if (!found) {
      const which = 'email' in who ? `has the address ${who.email}` : 'has that id';
      throw new WidgetError(404, `No account ${which}. An administrator can invite its owner.`);
    }
    const account = found.id;
    await transaction
      .deleteFrom('wiki_members')
      .where('space', '=', space)
      .where('account', '=', account)
      .execute();
    if (role !== 'none')
      await transaction.insertInto('wiki_members').values({ space, account, role }).execute();
    return account;
  });
}

export interface Member {
  id: string;
  name: string;
  email: string;
  role: Role;
  deactivated: boolean;
}

export async function listMembers(db: Db, space: string): Promise<Member[]> {
  const rows = await db
    .selectFrom('wiki_members as m')
    .innerJoin('auth_users as u', 'u.id', 'm.account')
    .select(['u.id', 'u.name', 'u.email', 'u.banned', 'm.role'])
    .where('m.space', '=', space)
    .execute();
  return rows
    .map(({ banned, ...member }) => ({ ...member, deactivated: Boolean(banned) }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
