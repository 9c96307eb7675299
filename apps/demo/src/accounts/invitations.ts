// Links by which one person can join. The database has only a hash of each, so a backup lets nobody in.
import { hash, randomBytes } from 'node:crypto';
import { WidgetError } from 'widget-runtime';
import type { Db, Tables } from '../database/schema.js';

const DAY_MS = 24 * 60 * 60 * 1000;

export type Invitation = Tables['wiki_invitations'];

function idOf(token: string): string {
  return hash('sha256', token).slice(0, 32);
}

function spent(): WidgetError {
  return new WidgetError(
    410,
    'This invitation has been used, has expired or was withdrawn. Ask an administrator for a new one.',
  );
}

/** Resolves to the link's token, which cannot be had again. */
export async function invite(
  db: Db,
  inviter: string,
  { note, days }: { note: string; days: number },
): Promise<string> {
  const [token, now] = [randomBytes(24).toString('hex'), Date.now()];
  await db.deleteFrom('wiki_invitations').where('expires', '<=', now).execute();
  await db
    .insertInto('wiki_invitations')
    .values({ id: idOf(token), note, inviter, expires: now + days * DAY_MS })
    .execute();
  return token;
}

/** Those that can still be used, the first to expire first. */
export function listInvitations(db: Db): Promise<Invitation[]> {
  return db
    .selectFrom('wiki_invitations')
    .selectAll()
    .where('expires', '>', Date.now())
    .orderBy('expires')
    .execute();
}

export async function withdraw(db: Db, by: 'id' | 'inviter', value: string): Promise<void> {
  await db.deleteFrom('wiki_invitations').where(by, '=', value).execute();
}

/** Rejects with 410 unless a token can still be used. Asking does not use it, as a chat's link preview would. */
export async function expectInvitation(db: Db, token: string): Promise<void> {
  const found = db.selectFrom('wiki_invitations').select('id').where('id', '=', idOf(token));
  if (!(await found.where('expires', '>', Date.now()).executeTakeFirst())) throw spent();
}

/** Uses it up, in the transaction that creates the account. Of two people at once, one is refused. */
export async function useInvitation(db: Db, token: string): Promise<void> {
  const removal = db.deleteFrom('wiki_invitations').where('id', '=', idOf(token));
  if (!(await removal.where('expires', '>', Date.now()).returning('id').executeTakeFirst())) throw spent();
}
