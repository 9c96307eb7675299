import { sql } from 'kysely';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WidgetError } from 'widget-runtime';
import { openStore } from 'widget-sql';
import { PASSWORD } from '../client.fixture.js';
import { SCHEMAS } from '../database/schema.js';
import { contentsOf, ENGINES, freshDatabase } from '../databases.fixture.js';
import { openSite } from '../site.fixture.js';
import { Accounts } from './accounts.js';

const ADA = { name: 'Ada', email: 'ada@example.com', password: PASSWORD };
const RENEWED = { ...ADA, password: 'vinegar and salt' };

const cookieOf = (cookies: string[]) => cookies.map((cookie) => cookie.split(';')[0]).join('; ');

async function openDatabase(location: string) {
  const store = await openStore(location, { schemas: SCHEMAS });
  onTestFinished(() => store.close());
  return store.db;
}

async function faultyAccounts(engine) {
  const location = await freshDatabase(engine);
  let countdown = 0;
  // Kysely shows a plugin the same statement again for each query that is nested in it.
  const seen = new WeakSet();
  const db = (await openDatabase(location)).withPlugin({
    transformQuery({ node, queryId }) {
      if (!seen.has(queryId) && seen.add(queryId) && --countdown === 0)
        throw new WidgetError(507, 'The disk is full.');
      return node;
    },
    transformResult: async ({ result }) => result,
  });
  const accounts = await Accounts.open(db);
  const contents = async () => ({ ...(await contentsOf(location)), wiki_attempts: [] });

  /** Fails the first statement of `work`, then the second and so on, until it says that it has succeeded. */
  async function untilSuccess<T>(work: () => Promise<T>): Promise<T> {
    const before = await contents();
    for (let failing = 1; ; failing++) {
      await db.deleteFrom('wiki_attempts').execute();
      countdown = failing;
      const [outcome] = await Promise.allSettled([work()]);
      countdown = 0;
      if (outcome.status === 'fulfilled') {
        expect(failing).toBeGreaterThan(1);
        return outcome.value;
      }
      expect(outcome.reason, `statement ${failing}`).toMatchObject({ status: 507 });
      expect(await contents(), `statement ${failing}`).toEqual(before);
    }
  }
  return { accounts, untilSuccess };
}

describe.each(ENGINES)('whichever statement fails on %s, the answer is true of', (engine) => {
  it('signing up', async () => {
    const { accounts, untilSuccess } = await faultyAccounts(engine);
    const cookie = cookieOf(await untilSuccess(() => accounts.signUp(ADA)));
    expect(await accounts.identify(cookie)).toMatchObject({ name: 'Ada', administrator: true });
  });

  it('signing in, and being recognised', async () => {
    const { accounts, untilSuccess } = await faultyAccounts(engine);
    await accounts.signUp(ADA);
    const cookie = cookieOf(await untilSuccess(() => accounts.signIn(ADA, 'client')));
    expect(await untilSuccess(() => accounts.identify(cookie))).toMatchObject({ name: 'Ada' });
  });

  it('signing out', async () => {
    const { accounts, untilSuccess } = await faultyAccounts(engine);
    const cookie = cookieOf(await accounts.signUp(ADA));
    await untilSuccess(() => accounts.signOut(cookie));
    expect(await accounts.identify(cookie)).toBeUndefined();
  });

  it('changing a password', async () => {
    const { accounts, untilSuccess } = await faultyAccounts(engine);
    const other = cookieOf(await accounts.signUp(ADA));
    const cookie = cookieOf(await accounts.signIn(ADA, 'client'));
    const user = await accounts.identify(cookie);
    const change = { currentPassword: PASSWORD, newPassword: RENEWED.password };
    const renewed = cookieOf(await untilSuccess(() => accounts.changePassword(user, cookie, change)));
    expect([await accounts.identify(other), await accounts.identify(renewed)]).toEqual([undefined, user]);
    await accounts.signIn(RENEWED, 'client');
  });

  it('resetting a password', async () => {
    const { accounts, untilSuccess } = await faultyAccounts(engine);
    const cookie = cookieOf(await accounts.signUp(ADA));
    await untilSuccess(() => accounts.resetPassword(RENEWED));
    expect(await accounts.identify(cookie)).toBeUndefined();
    await accounts.signIn(RENEWED, 'client');
  });
});

it.each(ENGINES)(
  'tells the later of two sign-ups with one address that it is taken, on %s',
  async (engine) => {
    const { accounts } = await faultyAccounts(engine);
    const outcomes = await Promise.allSettled([accounts.signUp(ADA), accounts.signUp(ADA)]);
    expect(outcomes.flatMap((outcome) => outcome.reason ?? [])).toMatchObject([
      { status: 422, message: expect.stringContaining('already') },
    ]);
  },
);

it('starts and reads on a read-only PostgreSQL, refuses the rest with 503, and recovers', async () => {
  const location = await freshDatabase('postgres');
  const first = await openSite(location);
  const { cookie } = await first.client().signUp('Ada');
  const page = await first.guest.createPage('Kept');
  const name = sql.id(new URL(location).pathname.slice(1));
  const setReadOnly = (value: boolean) =>
    sql`alter database ${name} set default_transaction_read_only = ${sql.lit(value)}`.execute(first.wiki.db);
  await setReadOnly(true);

  const ada = Object.assign((await openSite(location)).client(), { cookie });
  for (const path of [page, '/-/account', '/-/health']) await ada.read(path);
  const answers = [
    await ada.call(page, 'save', { title: 'Changed' }),
    await ada.post('/-/sign-in', ADA),
    await ada.post('/-/sign-up', { ...ADA, email: 'other@example.com' }),
    await ada.post('/-/account/password', { currentPassword: PASSWORD, newPassword: RENEWED.password }),
    await ada.post('/-/sign-out'),
  ];
  for (const { status, text } of answers)
    expect([status, text]).toEqual([503, expect.stringContaining('read-only')]);
  expect([ada.cookie, answers.at(-1)?.text]).toEqual([cookie, expect.stringContaining('still signed in')]);

  await setReadOnly(false);
  expect((await ada.post('/-/sign-out')).status).toBe(303);
  expect((await ada.get('/-/account', { cookie })).status).toBe(401);
});
