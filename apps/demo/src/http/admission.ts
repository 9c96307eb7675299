// Gives each request its rights.
import { unescape as percentDecode } from 'node:querystring';
import type { MiddlewareHandler } from 'hono';
import { policyAt } from '../access/policy.js';
import { Rights } from '../access/rights.js';
import { readSetting } from '../database/settings.js';
import { slugIn, slugify } from '../wiki/address.js';
import type { Wiki } from '../wiki/wiki.js';
import { sharedByTurn } from './shared-by-turn.js';
import type { Env, Location } from './visit.js';

function locator(wiki: Wiki): (path: string) => Promise<Location | undefined> {
  return async (path) => {
    const [first, second = ''] = path.split('/');
    const [space, slug] = [slugIn(first), slugify(percentDecode(second))];
    return space && slug ? { address: { space, slug }, entry: await wiki.find({ space, slug }) } : undefined;
  };
}

/** Every request asks the database for the version of the rights. That of a page gets it with the page. */
export function admitted(wiki: Wiki): MiddlewareHandler<Env> {
  const locate = sharedByTurn(locator(wiki));
  return async (c, next) => {
    const { visit } = c.var;
    const depth = wiki.basePath.split('/').length;
    const [first = '', second = ''] = new URL(c.req.url).pathname.split('/').slice(depth);
    visit.location = first === '-' ? undefined : await locate(`${first}/${second}`);
    const entry = visit.location?.entry;
    const policy = await policyAt(wiki.db, entry ? entry.rights : await readSetting(wiki.db, 'rights'));
    visit.rights = new Rights(policy, visit.settings, visit.user);
    await next();
  };
}
