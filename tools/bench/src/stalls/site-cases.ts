// The wiki's own routes, with the longest URLs and forms.
import { han, times } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

const ACCOUNT = { name: 'n'.repeat(80), email: 'ada@example.com', password: 'p'.repeat(128) };
/** Node takes 16 KiB of headers. */
const LONG = 'a'.repeat(15_000);

/** Comes first, and leaves the client signed in as the administrator. */
export async function accountCases({ client, measure }: Trial): Promise<void> {
  const post = (path: string, form?: Record<string, string>) =>
    measure(`POST ${path}`, [`POST ${path}`], () => client.post(path, form), [303]);
  await post('/-/sign-up', ACCOUNT);
  await post('/-/sign-out');
  await measure(
    'Eight sign-ins at once',
    ['POST /-/sign-in'],
    () => Promise.all(times(8, () => client.post('/-/sign-in', ACCOUNT))),
    [303],
  );
  await post('/-/account/password', { currentPassword: ACCOUNT.password, newPassword: ACCOUNT.password });
  await post('/-/account/sign-up', { state: 'open' });
  await post('/-/new', { title: han(300, 0) });
}

/** Follows `accountCases`, and leaves the client as it was, with a private space in the wiki. */
export async function teamCases({ client, measure }: Trial): Promise<void> {
  const post = (route: string, path: string, form: Record<string, string>, status = 303) =>
    measure(`POST ${route}`, [`POST ${route}`], () => client.post(path, form), [status]);
  const space = `/-/spaces/${encodeURIComponent(han(80, 0))}`;
  await post('/-/spaces', '/-/spaces', { space: han(80, 0) });
  await post('/-/spaces/:space/access', `${space}/access`, { access: 'private' });
  await post('/-/spaces/:space/members', `${space}/members`, { email: ACCOUNT.email, role: 'manage' });
  await post('/-/invitations', '/-/invitations', { note: han(200, 0) }, 200);
  await post('/-/invitations/:id/withdraw', `/-/invitations/${LONG}/withdraw`, {});
  await post('/-/join/:invitation', `/-/join/${LONG}`, ACCOUNT, 410);
  await post(
    '/-/people/:id/:change{(?:promote|demote|deactivate|activate)}',
    `/-/people/${LONG}/promote`,
    {},
    404,
  );
  const urls = {
    '/-/people': '/-/people',
    '/-/spaces': '/-/spaces',
    '/-/spaces/:space': space,
    '/-/join/:invitation': `/-/join/${LONG}`,
  };
  await measure(
    'The screens of people and spaces, at once',
    Object.keys(urls).map((route) => `GET ${route}`),
    () => Promise.all(Object.values(urls).map((url) => client.get(url))),
    [200, 410],
  );
}

/** Comes last, when the wiki holds all the large pages. */
export async function browsingCases({ client, measure }: Trial): Promise<void> {
  const plain = [
    '/',
    '/-/health',
    '/-/inspector',
    '/-/changes',
    '/-/changes.atom',
    '/-/new',
    '/-/sign-in',
    '/-/sign-up',
    '/-/account',
    '/-/erase',
  ];
  const urls: Record<string, string> = {
    ...Object.fromEntries(plain.map((path) => [path, path])),
    '/:space': '/main',
    '/-/assets/:name{.+}': '/-/assets/inspector/worker.js',
    '/-/page-assets/:name': '/-/page-assets/editor.js',
  };
  await measure(
    'The other screens and the assets, at once',
    Object.keys(urls).map((route) => `GET ${route}`),
    () =>
      Promise.all(
        Object.values(urls).map((url) =>
          client.get(`${url}?category=${LONG}`, { 'accept-encoding': 'gzip' }),
        ),
      ),
    [200, 302],
  );
  await measure(
    'A missing page with a long address',
    [],
    () => client.get(`/main/${'%CC%A3%D7%81'.repeat(1200)}`),
    [404],
  );

  const queries = [
    han(690_000, 1).slice(-300),
    'heading',
    'ж'.repeat(299),
    'a b c d e f g h i j',
    'v149999',
    'الله',
  ];
  for (const route of ['/-/search', '/-/suggest']) {
    await measure(`${route} in all these pages`, [`GET ${route}`], () =>
      inTurn(queries.map((query) => () => client.get(`${route}?q=${encodeURIComponent(query)}`))),
    );
  }
  await measure('Erasing from all these pages', ['POST /-/erase'], () =>
    client.post('/-/erase', { text: `never ${LONG}`, confirm: 'yes' }),
  );
}
