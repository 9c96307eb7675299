// The list of spaces, and who may do what in one.
import { Hono, type MiddlewareHandler } from 'hono';
import * as v from 'valibot';
import type { WidgetError } from 'widget-runtime';
import { listMembers, setMember, setPrivate } from '../access/policy.js';
import { ROLES } from '../access/rights.js';
import { template } from '../template.js';
import { spacesFor } from './browse-routes.js';
import { check, formLimit, orAgain, readForm, slugField } from './forms.js';
import { show } from './screen.js';
import { administrator, demand, type Env, type Exchange, spaceIn } from './visit.js';

const list = template('spaces');
const members = template('members');

type Form = Record<string, string>;

/** So many addresses are offered to an administrator who adds a member. */
const MOST_OFFERED = 500;

const NewSpace = v.object({ space: slugField('name') });
const Access = v.object({ access: v.picklist(['open', 'private']) });
const Membership = v.object({ role: v.picklist(ROLES) });
const ByEmail = v.object({
  email: v.pipe(v.string(), v.trim(), v.rfcEmail('That is not an email address.')),
});
const ById = v.object({ account: v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/)) });

const manager: MiddlewareHandler<Env> = (c, next) => {
  demand(c.var.visit, 'manage', spaceIn(c));
  return next();
};

async function showSpaces(c: Exchange, form: Form = {}, error?: WidgetError): Promise<Response> {
  const { rights } = c.var.visit;
  const spaces = (await spacesFor(c.var.visit, 'read')).map((name) => ({
    name,
    role: rights.roleIn(name),
    isPrivate: rights.policy.spaces.get(name)?.isPrivate,
  }));
  return show(c, { title: 'Spaces', status: error?.status }, list, { spaces, form, error });
}

async function showMembers(c: Exchange, form: Form = {}, error?: WidgetError): Promise<Response> {
  const { wiki, accounts, user, settings } = c.var.visit;
  const space = spaceIn(c);
  return show(c, { title: `Members of ${space}`, space, status: error?.status }, members, {
    space,
    form,
    error,
    isClosed: settings.read === 'users',
    members: await listMembers(wiki.db, space),
    people: user?.administrator ? await accounts.list(0, MOST_OFFERED) : [],
  });
}

function goToMembers(c: Exchange, space: string): Response {
  return c.redirect(`${c.var.visit.wiki.basePath}/-/spaces/${encodeURIComponent(space)}`, 303);
}

export const spaceRoutes = new Hono<Env>()
  .get('/spaces', (c) => showSpaces(c))

  .post('/spaces', administrator, formLimit, async (c) => {
    const form = await readForm(c);
    const create = async (): Promise<Response> => {
      const { space } = check(NewSpace, form);
      // One that has readers is closed on its own screen, and not by a slip of the name.
      if (!(await spacesFor(c.var.visit, 'read')).includes(space))
        await setPrivate(c.var.visit.wiki.db, space, true);
      return goToMembers(c, space);
    };
    return orAgain(create, (error) => showSpaces(c, form, error));
  })

  .get('/spaces/:space', manager, (c) => showMembers(c))

  .post('/spaces/:space/access', manager, formLimit, async (c) => {
    const { access } = check(Access, await readForm(c));
    await setPrivate(c.var.visit.wiki.db, spaceIn(c), access === 'private');
    return goToMembers(c, spaceIn(c));
  })

  .post('/spaces/:space/members', manager, formLimit, async (c) => {
    const { wiki, user } = c.var.visit;
    const [space, form] = [spaceIn(c), await readForm(c)];
    const apply = async (): Promise<Response> => {
      const { role } = check(Membership, form);
      const account = await setMember(wiki.db, space, check(form.account ? ById : ByEmail, form), role);
      const hasLeft = account === user?.id && role !== 'manage' && !user.administrator;
      return hasLeft ? c.redirect(`${wiki.basePath}/-/spaces`, 303) : goToMembers(c, space);
    };
    return orAgain(apply, (error) => showMembers(c, form, error));
  });
