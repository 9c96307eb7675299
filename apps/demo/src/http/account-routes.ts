import { Hono, type MiddlewareHandler } from 'hono';
import * as v from 'valibot';
import { WidgetError } from 'widget-runtime';
import type { Account, Accounts } from '../accounts/accounts.js';
import { countAttempt } from '../accounts/attempts.js';
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from '../accounts/auth.js';
import { expectInvitation } from '../accounts/invitations.js';
import { template } from '../template.js';
import { check, formLimit, orAgain, readForm } from './forms.js';
import { show, wantsJson } from './screen.js';
import { administrator, type Env, type Exchange } from './visit.js';

const signIn = template('sign-in');
const account = template('account');

const SIGN_UPS_PER_CLIENT = 30;

const Password = v.pipe(
  v.string(),
  v.maxLength(LONGEST_PASSWORD, `A password has at most ${LONGEST_PASSWORD} characters.`),
);
const NewPassword = v.pipe(
  Password,
  v.minLength(SHORTEST_PASSWORD, `A password has at least ${SHORTEST_PASSWORD} characters.`),
);
const Credentials = v.object({
  email: v.pipe(v.string(), v.trim(), v.maxLength(254), v.rfcEmail('That is not an email address.')),
  password: Password,
});
const NewAccount = v.object({
  name: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty('Give a name to show beside your edits.'),
    v.maxLength(80, 'Keep the name to 80 characters.'),
  ),
  email: Credentials.entries.email,
  password: NewPassword,
});
const PasswordChange = v.object({ currentPassword: Password, newPassword: NewPassword });

/** Sets the session's cookies and goes on to `next`, if that is a path of this wiki. */
function proceed(c: Exchange, cookies: string[], next = ''): Response {
  const { wiki, origin } = c.var.visit;
  const home = `${wiki.basePath}/`;
  for (const cookie of cookies) {
    c.header('set-cookie', origin.startsWith('https:') ? `${cookie}; Secure` : cookie, { append: true });
  }
  return c.redirect(/^\/(?![/\\])[!-~]*$/.test(next) && next.startsWith(home) ? next : home, 303);
}

function isClosed(c: Exchange): boolean {
  return c.var.visit.settings.read === 'users';
}

function signUpState(c: Exchange): ReturnType<Accounts['signUpState']> {
  return c.var.visit.accounts.signUpState(isClosed(c));
}

async function showForm(
  c: Exchange,
  joining: boolean,
  form: Record<string, string>,
  error?: WidgetError,
  status = error?.status,
): Promise<Response> {
  const state = await signUpState(c);
  const invitation = c.req.param('invitation');
  // Until there is an account, there is none to sign in to.
  const creating = state === 'first' || (joining && (state === 'open' || invitation !== undefined));
  const title = creating ? 'Create an account' : 'Sign in';
  return show(c, { title, view: 'sign-in', status }, signIn, {
    form,
    error,
    state,
    creating,
    joining,
    invitation: joining && invitation,
  });
}

async function join(c: Exchange): Promise<Response> {
  const { accounts, client, settings, wiki } = c.var.visit;
  const form = await readForm(c);
  const create = async (): Promise<Response> => {
    const person = check(NewAccount, form);
    const invitation = c.req.param('invitation');
    if (settings.rateLimit) await countAttempt(wiki.db, { [`sign-up from ${client}`]: SIGN_UPS_PER_CLIENT });
    return proceed(c, await accounts.signUp(person, { invitation, isClosed: isClosed(c) }), form.next);
  };
  return orAgain(create, (error) => showForm(c, true, form, error));
}

const invited: MiddlewareHandler<Env> = async (c, next) => {
  await expectInvitation(c.var.visit.wiki.db, c.req.param('invitation') ?? '');
  await next();
  c.res.headers.set('cache-control', 'no-store');
};

/** No route that is added after this answers someone whom the site is closed to. A browser gets the way in. */
export const inside: MiddlewareHandler<Env> = async (c, next) => {
  if (c.var.visit.rights.may('read')) return next();
  const refusal = new WidgetError(401, 'Sign in to read this wiki.', { signIn: true });
  if (c.req.method !== 'GET' || wantsJson(c)) throw refusal;
  const { pathname, search } = new URL(c.req.url);
  return showForm(c, false, { next: pathname + search }, undefined, refusal.status);
};

function signedInUser(c: Exchange): Account {
  const { user } = c.var.visit;
  if (!user) throw new WidgetError(401, 'Sign in to see your account.');
  return user;
}

/** `done` names what has just succeeded. */
async function showAccount(c: Exchange, done?: string, error?: WidgetError): Promise<Response> {
  signedInUser(c);
  const state = await signUpState(c);
  return show(c, { title: 'Account', view: 'account', status: error?.status }, account, {
    done,
    error,
    state,
    isClosed: isClosed(c),
  });
}

export const accountRoutes = new Hono<Env>()
  .get('/sign-in', (c) => showForm(c, false, c.req.query()))
  .get('/sign-up', (c) => showForm(c, true, c.req.query()))
  .get('/join/:invitation', invited, (c) => showForm(c, true, {}))
  .get('/account', (c) => showAccount(c, c.req.query('done')))

  .post('/sign-in', formLimit, async (c) => {
    const { accounts, client } = c.var.visit;
    const form = await readForm(c);
    const enter = async (): Promise<Response> =>
      proceed(c, await accounts.signIn(check(Credentials, form), client), form.next);
    return orAgain(enter, (error) => showForm(c, false, form, error));
  })

  .post('/sign-up', formLimit, join)
  .post('/join/:invitation', invited, formLimit, join)
  .post('/sign-out', async (c) => proceed(c, await c.var.visit.accounts.signOut(c.req.header('cookie'))))

  .post('/account/password', formLimit, async (c) => {
    const { accounts, wiki } = c.var.visit;
    const user = signedInUser(c);
    const change = async (): Promise<Response> => {
      const passwords = check(PasswordChange, await readForm(c));
      const cookies = await accounts.changePassword(user, c.req.header('cookie') ?? '', passwords);
      return proceed(c, cookies, `${wiki.basePath}/-/account?done=password`);
    };
    return orAgain(change, (error) => showAccount(c, undefined, error));
  })

  .post('/account/sign-up', administrator, formLimit, async (c) => {
    const { accounts, wiki } = c.var.visit;
    await accounts.setSignUp(
      check(v.object({ state: v.picklist(['open', 'closed']) }), await readForm(c)).state,
    );
    return c.redirect(`${wiki.basePath}/-/account`, 303);
  });
