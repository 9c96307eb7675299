import { randomUUID } from 'node:crypto';
import type { Db } from './schema.js';

/**
 * `addresses` changes whenever a page is created, retitled, moved, renamed, deleted or restored. It tells caches that
 * links or the tree may differ, and writing it first makes such changes take turns. `erasure` changes
 * whenever something is erased, and `rights` with every change of who may do what. `administrator` is the id of
 * the first account.
 */
type Name = 'addresses' | 'administrator' | 'erasure' | 'rights' | 'secret' | 'sign-up';

export async function readSetting(db: Db, name: Name): Promise<string | undefined> {
  return (await db.selectFrom('wiki_settings').select('value').where('name', '=', name).executeTakeFirst())
    ?.value;
}

export async function writeSetting(db: Db, name: Name, value: string): Promise<void> {
  await db
    .insertInto('wiki_settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

/** Sets a value unless some process has done so before, and returns the one that holds. */
export async function settleSetting(db: Db, name: Name, value: string): Promise<string> {
  await db
    .insertInto('wiki_settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await readSetting(db, name)) as string;
}

/** Takes the turn that writing `addresses` takes, inside a transaction, and leaves the caches as they are. */
export async function holdAddresses(db: Db): Promise<void> {
  await db
    .insertInto('wiki_settings')
    .values({ name: 'addresses', value: '' })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ name: 'addresses' }))
    .execute();
}

/** Call it first in a transaction that changes who may do what. Such changes then take turns. */
export function announceRights(db: Db): Promise<void> {
  return writeSetting(db, 'rights', randomUUID());
}
