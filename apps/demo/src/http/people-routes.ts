// What administrators do with people: list, invite, promote and deactivate them.
import { Hono } from 'hono';
import * as v from 'valibot';
import type { WidgetError } from 'widget-runtime';
import type { Account, PersonChange } from '../accounts/accounts.js';
import { invite, listInvitations, withdraw } from '../accounts/invitations.js';
import { template } from '../template.js';
import { check, formLimit, orAgain, readForm } from './forms.js';
import { show, wantsJson, withLocalTimes } from './screen.js';
import { administrator, type Env, type Exchange } from './visit.js';

const screen = template('people');

const PER_PAGE = 200;
const DAYS = 'An invitation lasts 1 to 30 days.';

const PeopleQuery = v.object({
  skip: v.pipe(v.optional(v.string(), '0'), v.regex(/^\d{1,7}$/), v.transform(Number)),
});
const NewInvitation = v.object({
  note: v.pipe(
    v.optional(v.string(), ''),
    v.transform((text) => text.replace(/\p{Cc}/gu, ' ').trim()),
    v.maxLength(200, 'Keep the note to 200 characters.'),
  ),
  days: v.pipe(
    v.optional(v.string(), '7'),
    v.regex(/^\d+$/, DAYS),
    v.transform(Number),
    v.minValue(1, DAYS),
    v.maxValue(30, DAYS),
  ),
});

async function showPeople(
  c: Exchange,
  { link, error }: { link?: string; error?: WidgetError } = {},
): Promise<Response> {
  const { visit } = c.var;
  const { accounts, wiki } = visit;
  const { skip } = check(PeopleQuery, c.req.query());
  const people = await accounts.list(skip, PER_PAGE + 1);
  const invitations = await listInvitations(wiki.db);
  const response = show(c, { title: 'People', head: withLocalTimes(visit), status: error?.status }, screen, {
    link,
    error,
    people: people.slice(0, PER_PAGE),
    next: people.length > PER_PAGE && skip + PER_PAGE,
    invitations: invitations.map((each) => ({ ...each, time: new Date(each.expires) })),
  });
  response.headers.set('cache-control', 'no-store');
  return response;
}

function back(c: Exchange): Response {
  return c.redirect(`${c.var.visit.wiki.basePath}/-/people`, 303);
}

export const peopleRoutes = new Hono<Env>()
  .get('/people', administrator, (c) => showPeople(c))

  .post('/invitations', administrator, formLimit, (c) => {
    const { wiki, origin, user } = c.var.visit;
    const create = async (): Promise<Response> => {
      const token = await invite(wiki.db, (user as Account).id, check(NewInvitation, await readForm(c)));
      const link = `${origin}${wiki.basePath}/-/join/${token}`;
      return wantsJson(c) ? c.json({ link }, 200, { 'cache-control': 'no-store' }) : showPeople(c, { link });
    };
    return orAgain(create, (error) => showPeople(c, { error }));
  })

  .post('/invitations/:id/withdraw', administrator, async (c) => {
    await withdraw(c.var.visit.wiki.db, 'id', c.req.param('id'));
    return back(c);
  })

  .post('/people/:id/:change{(?:promote|demote|deactivate|activate)}', administrator, (c) => {
    const { accounts, user } = c.var.visit;
    const { id, change } = c.req.param();
    const apply = async (): Promise<Response> => {
      await accounts.change(user as Account, c.req.header('cookie') ?? '', id, change as PersonChange);
      return back(c);
    };
    return orAgain(apply, (error) => showPeople(c, { error }));
  });
