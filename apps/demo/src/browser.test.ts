import { sql } from 'kysely';
import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { startProxy, suiteBrowser, type Tab } from './browser.fixture.js';
import { PASSWORD } from './client.fixture.js';
import { freshDatabase, query } from './databases.fixture.js';
import { serve } from './process.fixture.js';
import { picture } from './site.fixture.js';

const button = (tab: Tab, name: string) => tab.getByRole('button', { name, exact: true });
const link = (tab: Tab, name: string) => tab.getByRole('link', { name, exact: true });
const heading = (tab: Tab, name: string) => tab.getByRole('heading', { name, exact: true });

async function edit(tab: Tab, text: string) {
  const widget = tab.locator('.pw-children > .pw-widget', { hasText: text }).last();
  await widget.hover();
  await widget.getByRole('button', { name: 'Edit heading' }).click();
}

async function addWidget(tab: Tab, type: string) {
  await button(tab, 'Add a widget').last().click();
  await tab.locator(`.pw-choice[data-type="widgets.${type}"]`).click();
}

async function save(tab: Tab) {
  await button(tab, 'Save').click();
  await button(tab, 'Save').waitFor({ state: 'detached' });
}

async function signIn(tab: Tab, action: 'Sign in' | 'Create the account') {
  if (action !== 'Sign in') await tab.getByLabel('Name').fill('Ada');
  await tab.getByLabel('Email').fill('ada@example.com');
  await tab.getByLabel('Password').fill(PASSWORD);
  await button(tab, action).click();
  await link(tab, 'Ada').waitFor();
}

describeWith(findChromium(), 'the wiki in Chromium', () => {
  const openTab = suiteBrowser();

  it('keeps an edit through a reload and a restart, and reverts it', async () => {
    const db = await freshDatabase('sqlite');
    const [first, tab] = [await serve(db), await openTab()];
    const typed = '__init__ <script> {{ 1 }}';
    await tab.goto(first.url.href);
    await edit(tab, 'Three things to try');
    await tab.getByLabel('Heading text').fill(typed);
    await tab.keyboard.press('Enter');
    await heading(tab, typed).waitFor();
    await tab.reload();
    await heading(tab, typed).waitFor();

    expect((await first.stop()).code).toBe(0);
    await tab.goto((await serve(db)).url.href);
    await heading(tab, typed).waitFor();
    await tab.getByLabel('This page').getByRole('link', { name: 'History' }).click();
    await tab.getByRole('link', { name: 'Created the page' }).click();
    await heading(tab, 'Three things to try').waitFor();
    expect(await button(tab, 'Edit heading').count()).toBe(0);
    await button(tab, 'Revert to this revision').click();
    await link(tab, 'Revision 3').waitFor();
    await heading(tab, 'Three things to try').hover();
    await tab.getByLabel('Heading options').first().click();
    await link(tab, 'Stored pickle').click();
    await tab.locator('pre', { hasText: "'Three things to try'" }).waitFor();
  });

  it('asks someone whose login has expired to sign in, then saves the same text', async () => {
    const db = await freshDatabase('postgres');
    const [server, tab] = [await serve(db, ['--edit', 'users']), await openTab()];
    await tab.goto(server.url.href);
    await link(tab, 'Sign in').click();
    await signIn(tab, 'Create the account');
    await edit(tab, 'Where next');
    await tab.getByLabel('Heading text').fill('Typed before lunch');
    await query(db, sql`update auth_sessions set "expiresAt" = '2001-01-01T00:00:00.000Z'`);
    await button(tab, 'Save').click();

    const [other] = await Promise.all([tab.context().waitForEvent('page'), link(tab, 'Sign in').click()]);
    await signIn(other, 'Sign in');
    await other.getByText('Close this tab').waitFor();
    await other.close();
    await heading(tab, 'Typed before lunch').waitFor();
    expect(await server.guest.read('/main/welcome')).toContain('Typed before lunch');
  });

  it('does everything under a base path behind a proxy', async () => {
    const flags = ['--base-path', '/team/wiki', '--trust-proxy', '--edit', 'users'];
    const [server, tab] = [await serve(await freshDatabase('sqlite'), flags), await openTab()];
    const { origin, failures } = await startProxy(server.url.origin, '/team/wiki');
    await tab.goto(`${origin}/team/wiki`);
    await link(tab, 'sign in').click();
    await signIn(tab, 'Create the account');

    await tab.getByRole('button', { name: 'Dill' }).click();
    await tab.getByRole('button', { name: 'Dill 1', pressed: true }).waitFor();
    await tab.getByRole('button', { name: 'Lime' }).click();
    await tab.getByRole('button', { name: 'Dill 0', pressed: false }).waitFor();

    await tab.locator('.pw-missing').click();
    await tab.getByLabel('Title').fill('Мой лист');
    await button(tab, 'Create this page').click();
    await tab.locator('.ProseMirror:focus').waitFor();
    await tab.keyboard.type('Pickled herring, see ');
    await tab.keyboard.press('Control+k');
    await tab.getByLabel('Link address').fill('under');
    await tab.locator('[role="option"][aria-selected="true"]', { hasText: 'Under the lid' }).click();
    await button(tab, 'Publish').click();
    await addWidget(tab, 'Picture');
    await tab
      .locator('input[type="file"]')
      .setInputFiles({ name: 'jar.png', mimeType: 'image/png', buffer: await picture('green') });
    await save(tab);
    await tab.reload();
    await tab.locator('article img').evaluate((image: HTMLImageElement) => image.decode());

    await tab.locator('main').getByRole('link', { name: 'Under the lid' }).click();
    await link(tab, 'Backlinks').click();
    await tab.locator('main').getByRole('link', { name: 'Мой лист' }).click();
    await link(tab, 'Settings').click();
    await tab.getByLabel('Address').fill('Селёдка');
    await button(tab, 'Rename').click();
    await tab.waitForURL(`${origin}/team/wiki/main/${encodeURIComponent('селёдка')}`);
    await link(tab, 'Settings').click();
    await button(tab, 'Delete this page').click();
    await button(tab, 'Restore the page').click();
    await heading(tab, 'Мой лист').waitFor();
    await tab.getByLabel('Search the wiki').fill('herring');
    await tab.keyboard.press('Enter');
    await tab.locator('mark').waitFor();
    await link(tab, 'Changes').click();
    await link(tab, 'Added picture').click();
    await tab.locator('main img').evaluate((image: HTMLImageElement) => image.decode());
    await link(tab, 'Inspector').click();
    await button(tab, 'Try a sample').click();
    await tab.locator('[data-state="done"]').waitFor();
    await link(tab, 'Ada').click();
    await button(tab, 'Sign out').click();
    await link(tab, 'Sign in').waitFor();
    // A draft's stream of events ends with the draft, and may be asked for once more.
    expect(
      failures.filter((failure) => !/^404 .*\/_drafts\/\w+\/_events/.test(failure)).map(decodeURI),
    ).toEqual(['404 /team/wiki/main/my-first-page', '404 /team/wiki/main/селёдка']);
  });

  it("groups recent changes by the reader's days, and without JavaScript by those of UTC", async () => {
    const db = await freshDatabase('sqlite');
    const server = await serve(db);
    const [evening, night] = [Date.parse('2031-03-01T10:00Z'), Date.parse('2031-03-01T20:00Z')];
    await query(db, sql`update wiki_events set time = ${evening}`);
    await query(
      db,
      sql`update wiki_events set time = ${night} where page = (select min(id) from wiki_pages)`,
    );
    await query(db, sql`update wiki_pages set updated = ${night}`);
    const read = async (javaScriptEnabled: boolean) => {
      const tab = await openTab({ javaScriptEnabled, timezoneId: 'Asia/Tokyo' });
      await tab.goto(new URL('/-/changes', server.url).href);
      const times = await tab.locator('time:visible').allTextContents();
      await tab.goto(new URL('/main', server.url).href);
      return [...new Set(times), await tab.locator('time').first().textContent()];
    };
    expect(await read(false)).toEqual(['1 March 2031', '20:00 UTC', '10:00 UTC', '1 Mar 2031 UTC']);
    expect(await read(true)).toEqual(['2 March 2031', '05:00', '1 March 2031', '19:00', '2 Mar 2031']);
  });

  it('sends a reader no script, and reads the same without JavaScript', async () => {
    const server = await serve(await freshDatabase('sqlite'), ['--edit', 'users']);
    const read = async (javaScriptEnabled: boolean) => {
      const tab = await openTab({ javaScriptEnabled });
      const files: string[] = [];
      tab.on('request', (request) => files.push(request.url()));
      await tab.goto(server.url.href);
      const text = await tab.locator('article').innerText();
      await tab.getByLabel('Search the wiki').fill('freezes');
      await tab.keyboard.press('Enter');
      await tab.locator('.rows').getByRole('link', { name: 'Under the lid' }).click();
      await heading(tab, 'Reading a state in Python').waitFor();
      expect(files.filter((url) => /\.js|editor/.test(url))).toEqual([]);
      return text;
    };
    const text = await read(false);
    expect(text).toMatch(/Three things to try.*Which is the best pickle\?/s);
    expect(await read(true)).toBe(text);
  });
});
