// Every route of the wiki and its widgets. `access.test.ts` fails while one has no row here.
import { type Client, PASSWORD } from '../client.fixture.js';
import { picture } from '../site.fixture.js';

type Statuses = [visitor: number, editor: number, administrator: number];

/** A route as it is declared, who gets what from it, a URL for it unless the route is one, and a form or JSON. */
export type Row = [route: string, statuses: Statuses, url?: string, form?: Record<string, string> | string];

const OPEN: Statuses = [200, 200, 200];
const EDITORS: Statuses = [401, 200, 200];
const EDITORS_FORM: Statuses = [401, 303, 303];
const MODERATORS: Statuses = [401, 403, 200];
/** The administrator owns the sample's drafts. */
const OWNER: Statuses = [404, 404, 200];
const REVIEWERS: Statuses = [404, 200, 200];
/** For who may not draft, there is nothing there. */
const WRITERS: Statuses = [404, 200, 200];
const REDIRECT: Statuses = [302, 302, 302];
const MODERATORS_FORM: Statuses = [401, 403, 303];

const WRITING = JSON.stringify({ blocks: [{ kind: 'divider' }] });

/** Words in capitals stand for parts of a sample page, and WHO for the person asking. */
export const ROWS: Row[] = [
  ['GET /', REDIRECT],
  ['GET /-/health', OPEN],
  ['GET /-/assets/:name{.+}', OPEN, '/-/assets/wiki.css'],
  ['GET /-/page-assets/:name', OPEN, '/-/page-assets/page.css'],
  ['GET /-/inspector', OPEN],
  ['GET /-/changes', OPEN],
  ['GET /-/changes.atom', OPEN],
  ['GET /-/search', OPEN, '/-/search?q=sample'],
  ['GET /-/suggest', OPEN],
  ['GET /-/new', EDITORS],
  ['GET /-/drafts', EDITORS],
  ['GET /-/review', EDITORS],
  ['GET /-/pages/:id/links', OPEN, 'MANAGING/links'],
  ['GET /-/pages/:id/settings', OPEN, 'MANAGING/settings'],
  ['GET /-/pages/:id/markdown', OPEN, 'MANAGING/markdown'],
  ['GET /-/sign-in', OPEN],
  ['GET /-/sign-up', OPEN],
  ['GET /-/account', EDITORS],
  ['GET /-/erase', MODERATORS],
  ['GET /-/people', MODERATORS],
  ['GET /-/join/:invitation', OPEN, 'JOINING'],
  ['GET /-/join/:invitation', [410, 410, 410], '/-/join/guessed'],
  ['GET /-/spaces', OPEN],
  ['GET /-/spaces/:space', MODERATORS, '/-/spaces/main'],
  ['GET /-/tree/:space', OPEN, '/-/tree/main'],
  ['GET /-/tree/:space', OPEN, '/-/tree/main?parent=PAGEID'],
  ['GET /-/new', EDITORS, '/-/new?parent=PAGEID'],
  ['GET /:space', OPEN, '/main'],
  ['GET /:space', EDITORS, '/main?sort=deleted'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent'],
  ['GET view ', OPEN, 'PAGE'],
  ['GET view ', OPEN, 'HEADING'],
  ['GET view ', OPEN, 'PAGE/r/1'],
  ['GET view ', [403, 403, 200], 'PAGE/r/2'],
  ['GET view ', REDIRECT, 'PAGE/-1'],
  ['GET view json', OPEN, 'HEADING/json'],
  ['GET view content', OPEN, 'PAGE/content'],
  ['GET view embed', OPEN, 'PAGE/embed'],
  ['GET view history', OPEN, 'PAGE/history'],
  ['GET view compare', REDIRECT, 'PAGE/compare?a=1&b=3'],
  ['GET view diff', OPEN, 'PAGE/diff/1/3'],
  ['GET view blame', OPEN, 'PAGE/blame'],
  ['GET view blame', OPEN, 'PAGE/r/3/blame'],
  ['GET view blame', [403, 403, 200], 'PAGE/r/2/blame'],
  ['GET view page-document', WRITERS, 'PAGE/page-document'],
  ['GET view page-document', WRITERS, 'PAGE/page-document?since=2'],
  ['GET view page-document', WRITERS, 'PAGE/r/3/page-document'],
  ['GET view page-document', [403, 403, 200], 'PAGE/r/2/page-document'],
  ['GET view page-document', OWNER, 'PRIVATE/page-document'],
  ['GET view page-document', OWNER, 'UNPUBLISHED/page-document'],
  ['GET view page-document', REVIEWERS, 'SUBMITTED/page-document'],
  ['GET view page-document', [404, 404, 404], 'PREVIEW/page-document'],
  ['GET view assets', OPEN, 'PAGE/assets/page.css'],
  ['GET view pickle', OPEN, 'PAGE/pickle'],
  ['GET view image', OPEN, 'IMAGE'],
  ['GET view file', OPEN, 'FILE'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent/_drafts'],
  ['GET /:space/:slug/*', OPEN, 'PAGE/_drafts'],
  ['GET /:space/:slug/*', [404, 404, 404], '/main/absent/_events'],
  ['GET /:space/:slug/*', OPEN, 'PAGE/_events?after=1'],
  ['GET view ', OWNER, 'PRIVATE'],
  ['GET view ', OWNER, 'UNPUBLISHED'],
  ['GET view json', OWNER, 'PRIVATE/json'],
  ['GET view blame', OWNER, 'PRIVATE/blame'],
  ['GET /:space/:slug/*', OWNER, 'PRIVATE/_review'],
  ['GET view ', REVIEWERS, 'SUBMITTED'],
  ['GET /:space/:slug/*', REVIEWERS, 'SUBMITTED/_review'],
  ['GET view draft-list', [404, 200, 200], 'PAGE/draft-list'],
  ['GET view draft-bar', OWNER, 'PRIVATE/draft-bar'],
  ['GET view draft-review', OWNER, 'UNPUBLISHED/draft-review'],
  ['GET view draft-review', REVIEWERS, 'SUBMITTED/draft-review'],
  ['GET view draft-review', [404, 404, 404], 'PREVIEW/draft-review'],
  ['GET view ', OPEN, 'PREVIEW'],
  ['GET view history', [404, 404, 404], 'PREVIEW/history'],
  ['POST ajax add', OWNER, 'PRIVATE/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax add', [405, 405, 405], 'PREVIEW/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax write-page', OWNER, 'PRIVATE/_ajax/write-page', WRITING],
  ['POST ajax write-page', [405, 405, 405], 'PREVIEW/_ajax/write-page', WRITING],
  ['POST /:space/:slug/*', EDITORS, 'PAGE/_drafts'],
  ['POST /:space/:slug/*', [401, 204, 204], 'PAGE/_events?after=1', { tab: 'first-tab' }],
  ['POST /:space/:slug/*', EDITORS, '/main/absent-for-WHO/_drafts'],
  ...['_share', '_preview', '_submit', '_return', '_catch-up', '_discard', '_reopen', '_publish'].map(
    (action): Row => ['POST /:space/:slug/*', OWNER, `UNPUBLISHED/${action}`],
  ),
  ['POST /:space/:slug/*', REVIEWERS, 'SUBMITTED/_publish'],
  ['POST ajax edit', EDITORS, 'HEADING/_ajax/edit'],
  ['POST ajax save', EDITORS, 'HEADING/_ajax/save', { contents: 'By WHO' }],
  ['POST ajax vote', EDITORS, 'POLL/_ajax/vote', { option: 'Yes' }],
  ['POST ajax add', EDITORS, 'PAGE/_ajax/add', { type: 'widgets.Divider' }],
  ['POST ajax move', EDITORS, 'PAGE/_ajax/move', { key: 'KEY' }],
  ['POST ajax remove', EDITORS, 'PAGE/_ajax/remove', { key: 'KEY' }],
  ['POST ajax restore', EDITORS, 'PAGE/_ajax/restore', { key: 'KEY', revision: '3' }],
  ['POST ajax undo', EDITORS, 'PAGE/_ajax/undo', { revision: '7' }],
  ['POST ajax write-page', EDITORS, 'PAGE/_ajax/write-page', WRITING],
  ['POST ajax write-page', [405, 405, 405], 'PAGE/r/3/_ajax/write-page', WRITING],
  ['POST ajax revert', EDITORS, 'PAGE/_ajax/revert', { revision: '1' }],
  ['POST ajax hide', MODERATORS, 'PAGE/_ajax/hide', { revision: '3' }],
  ['POST ajax unhide', MODERATORS, 'PAGE/_ajax/unhide', { revision: '3' }],
  ['POST /-/new', EDITORS_FORM, '/-/new', { title: 'New by WHO' }],
  ['POST /-/new', EDITORS_FORM, '/-/new', { title: 'Drafted by WHO', draft: 'yes' }],
  ['POST /-/pages/:id/move', EDITORS_FORM, 'MANAGING/move', { where: 'top' }],
  ['POST /-/pages/:id/duplicate', EDITORS_FORM, 'MANAGING/duplicate'],
  ['POST /-/pages/:id/rename', EDITORS_FORM, 'MANAGING/rename', { space: 'moved', slug: 'WHO' }],
  ['POST /-/pages/:id/:action{(?:delete|restore)}', EDITORS_FORM, 'MANAGING/delete'],
  ['POST /-/pages/:id/:action{(?:delete|restore)}', EDITORS_FORM, 'MANAGING/restore'],
  ['POST /-/erase', MODERATORS, '/-/erase', { text: 'never written', confirm: 'yes' }],
  ['POST /-/invitations', MODERATORS],
  ['POST /-/invitations/:id/withdraw', MODERATORS_FORM, '/-/invitations/none/withdraw'],
  [
    'POST /-/join/:invitation',
    [410, 410, 410],
    '/-/join/guessed',
    { name: 'WHO', email: 'new@example.com', password: PASSWORD },
  ],
  [
    'POST /-/people/:id/:change{(?:promote|demote|deactivate|activate)}',
    [401, 403, 404],
    '/-/people/nobody/promote',
  ],
  ['POST /-/spaces', MODERATORS_FORM, '/-/spaces', { space: 'vault' }],
  ['POST /-/spaces/:space/access', MODERATORS_FORM, '/-/spaces/main/access', { access: 'open' }],
  [
    'POST /-/spaces/:space/members',
    MODERATORS_FORM,
    '/-/spaces/main/members',
    { email: 'editor@example.com', role: 'edit' },
  ],
  ['POST /-/account/sign-up', MODERATORS_FORM, '/-/account/sign-up', { state: 'closed' }],
  [
    'POST /-/sign-up',
    [403, 403, 403],
    '/-/sign-up',
    { name: 'WHO', email: 'new@example.com', password: PASSWORD },
  ],
  ['POST /-/account/password', EDITORS_FORM, undefined, { currentPassword: PASSWORD, newPassword: PASSWORD }],
  ['POST /-/sign-out', [303, 303, 303]],
  ['POST /-/sign-in', [303, 303, 303], '/-/sign-in', { email: 'editor@example.com', password: PASSWORD }],
];

export const [READS, WRITES] = ['GET', 'POST'].map((method) =>
  ROWS.filter(([route]) => route.startsWith(method)),
) as [Row[], Row[]];

/** Its revision 2 is hidden. */
export async function sample(administrator: Client, WHO: string) {
  const PAGE = await administrator.createPage(`Sample of ${WHO}`);
  const HEADING = await administrator.add(PAGE, 'Heading', { contents: 'Heading' });
  const POLL = await administrator.add(PAGE, 'wiki.Poll');
  const { text } = await administrator.upload(await administrator.add(PAGE, 'Picture'), await picture('red'));
  await administrator.add(PAGE, 'Divider');
  await administrator.ask(PAGE, 'hide', { revision: 2 });
  const IMAGE = /src="([^"]+)/.exec(JSON.parse(text))?.[1] as string;
  const attached = await administrator.upload(
    await administrator.add(PAGE, 'File'),
    Buffer.from(`For ${WHO}`),
  );
  const FILE = /href="([^"]+)/.exec(JSON.parse(attached.text))?.[1] as string;
  const [PRIVATE, SUBMITTED] = [await administrator.startDraft(PAGE), await administrator.startDraft(PAGE)];
  await administrator.act(SUBMITTED, '_submit');
  const MANAGING = await administrator.managing(PAGE);
  return {
    PRIVATE,
    SUBMITTED,
    PREVIEW: (await administrator.act(PRIVATE, '_preview')).previewUrl,
    UNPUBLISHED: await administrator.startDraft(`/main/unpublished-${WHO}`),
    WHO,
    PAGE,
    HEADING,
    POLL,
    IMAGE,
    FILE,
    KEY: HEADING.slice(-8),
    MANAGING,
    PAGEID: MANAGING.split('/').at(-1) as string,
    JOINING: await administrator.invite(),
  };
}

export function pathIn([route, , url]: Row) {
  return url ?? (route.split(' ')[1] as string);
}

/** Sends a row's request, about the sample that `words` describe. */
export function send(
  client: Client,
  words: Record<string, string>,
  row: Row,
  headers?: Record<string, string>,
) {
  const [route, , , form = {}] = row;
  const fill = (text: string) => text.replace(/[A-Z]{3,}/g, (word) => words[word] ?? word);
  const path = fill(pathIn(row));
  // A poll, since a stream would not end.
  if (route.startsWith('GET'))
    return client.get(path, path.includes('/_events') ? { accept: 'application/json' } : {});
  if (typeof form === 'string')
    return client.send('POST', path, { 'content-type': 'application/json', ...headers }, form);
  return client.post(
    path,
    Object.fromEntries(Object.entries(form).map(([name, value]) => [name, fill(value)])),
    headers,
  );
}
