import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { openStore } from 'widget-sql';
import { Accounts } from '../accounts/accounts.js';
import { SCHEMAS, type Tables } from '../database/schema.js';
import { say, tell } from './terminal.js';

async function withAccounts(db: string, work: (accounts: Accounts) => Promise<void>): Promise<void> {
  const store = await openStore<Tables>(db, { schemas: SCHEMAS, create: false });
  try {
    await work(await Accounts.open(store.db));
  } finally {
    await store.close();
  }
}

export async function setSignUp(state: 'open' | 'close', { db }: { db: string }): Promise<void> {
  await withAccounts(db, (accounts) => accounts.setSignUp(state === 'open' ? 'open' : 'closed'));
  tell(state === 'open' ? 'Sign-up is open.' : 'Sign-up is closed.');
}

/** A password is never an argument, where other users of the machine could read it. */
export async function resetPassword(email: string, options: { db: string; stdin?: boolean }): Promise<void> {
  const password = options.stdin
    ? (await text(process.stdin)).replace(/\r?\n$/, '')
    : randomBytes(12).toString('base64url');
  await withAccounts(options.db, (accounts) => accounts.resetPassword({ email, password }));
  tell(`${email} has a new password, and is signed out everywhere.`);
  if (!options.stdin) say(password);
}
