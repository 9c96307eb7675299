// The wiki's part in `PAGE/_events`.
import { WidgetError } from 'widget-runtime';
import { policyAt } from '../access/policy.js';
import { Rights } from '../access/rights.js';
import { COOKIE_PREFIX, isAdministrator } from '../accounts/auth.js';
import type { Db } from '../database/schema.js';
import { readSetting } from '../database/settings.js';
import type { Place } from '../wiki/draft-addresses.js';
import { sharedByTurn } from './shared-by-turn.js';
import type { Exchange } from './visit.js';

/** The streams that one client may hold on one server. A browser takes two, and polls if it is refused. */
export const MOST_STREAMS = 200;
const KEYS_IN_QUERY = 500;
const SESSION_TOKEN = new RegExp(`(?:^|;\\s*)${COOKIE_PREFIX}\\.session_token=(\\w+)`);

export function isEvents({ req }: Exchange): boolean {
  return /\/_events\/*$/.test(req.path);
}

export function isStream({ headers }: Response): boolean {
  return headers.get('content-type')?.startsWith('text/event-stream') === true;
}

/** Returns a function that counts an answer against its client until it has ended, or refuses it. */
export function streamCounter(): (c: Exchange) => Promise<void> {
  const counts = new Map<string, number>();
  const count = (client: string, step: number): void => {
    const sum = (counts.get(client) ?? 0) + step;
    if (sum > 0) counts.set(client, sum);
    else counts.delete(client);
  };
  return async (c) => {
    const { client } = c.var.visit;
    const { socket } = c.env.incoming;
    if (socket.destroyed || (counts.get(client) ?? 0) >= MOST_STREAMS) {
      await c.res.body?.cancel();
      // Hono would give the refusal the stream's headers.
      c.res = undefined;
      throw new WidgetError(429, 'Too many streams are open from this address.', { retryAfter: 60 });
    }
    count(client, 1);
    // A stream is the last answer on its connection.
    socket.setMaxListeners(0).once('close', () => count(client, -1));
  };
}

/** All the streams that a save wakes ask in one turn of the event loop, and share a query. */
function batched<Row>(
  select: (keys: string[]) => Promise<(Row & { key: string })[]>,
): (key: string) => Promise<Row | undefined> {
  const asked = new Set<string>();
  const lookUp = sharedByTurn(async () => {
    const keys = [...asked];
    asked.clear();
    const rows = new Map<string, Row>();
    while (keys.length > 0)
      for (const row of await select(keys.splice(0, KEYS_IN_QUERY))) rows.set(row.key, row);
    return rows;
  });
  return async (key) => {
    asked.add(key);
    return (await lookUp('')).get(key);
  };
}

interface LookUps {
  page(id: string): Promise<{ space: string; deleted: 0 | 1 } | undefined>;
  session(token: string): Promise<{ userId: string; expiresAt: string; role: string } | undefined>;
  version(setting: 'rights'): Promise<string | undefined>;
}

const lookUps = new WeakMap<Db, LookUps>();

function lookUpsIn(db: Db): LookUps {
  const found = lookUps.get(db) ?? {
    page: batched((ids) =>
      db.selectFrom('wiki_pages').select(['id as key', 'space', 'deleted']).where('id', 'in', ids).execute(),
    ),
    session: batched((tokens) =>
      db
        .selectFrom('auth_sessions as s')
        .innerJoin('auth_users as u', 'u.id', 's.userId')
        .select(['s.token as key', 's.userId', 's.expiresAt', 'u.role'])
        .where('s.token', 'in', tokens)
        .where('u.banned', '=', 0)
        .execute(),
    ),
    version: sharedByTurn(() => readSetting(db, 'rights')),
  };
  lookUps.set(db, found);
  return found;
}

/** Whether a request's rights to a page still hold. They end with its session or its role, or with the page. */
export async function isStillValid(c: Exchange, place: Place): Promise<boolean> {
  const { wiki, user, rights, settings } = c.var.visit;
  const ask = lookUpsIn(wiki.db);
  const token = SESSION_TOKEN.exec(c.req.header('cookie') ?? '')?.[1] ?? '';
  const [page, session, version] = await Promise.all([
    ask.page(place.id),
    user && ask.session(token),
    ask.version('rights'),
  ]);
  if (page?.deleted) return false;
  if (user && !(session?.userId === user.id && Date.parse(session.expiresAt) > Date.now())) return false;
  if (user?.administrator && !isAdministrator(session?.role)) return false;
  const now = new Rights(await policyAt(wiki.db, version), settings, user);
  return now.may(rights.roleIn(place.space), (page ?? place).space);
}
