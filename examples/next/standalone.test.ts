// Runs the output of `build:standalone` away from the checkout, as a deployment would.
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWith, findChromium, launchChromium, scratchFolder, startScript, watchedTab } from 'test-rig';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

const here = (path) => join(import.meta.dirname, path);
const deployed = mkdtempSync(join(tmpdir(), 'pickled-next-'));
const app = join(deployed, 'examples/next');

beforeAll(() => {
  cpSync(here('.next/standalone'), deployed, { recursive: true, verbatimSymlinks: true });
  cpSync(here('.next/static'), join(app, '.next/static'), { recursive: true });
});
afterAll(() => rmSync(deployed, { recursive: true }));

/** Next.js takes port 0 for 3000. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

async function serve(EDITOR_PASSWORD = 'gibbous') {
  const DATABASE = join(scratchFolder(), 'site.db');
  const env = { PORT: await freePort(), HOSTNAME: '127.0.0.1', DATABASE, EDITOR_PASSWORD };
  return startScript([join(app, 'server.js')], { env: { ...env, NEXT_TELEMETRY_DISABLED: '1' }, cwd: app });
}

it.each(['hero', 'faq'])('widgets/%s.ts takes at most 15 lines', (name) => {
  expect(
    readFileSync(here(`widgets/${name}.ts`), 'utf8')
      .trimEnd()
      .split('\n').length,
  ).toBeLessThanOrEqual(15);
});

it('gives a visitor the content, and no record of it or way to change it', async () => {
  const origin = await serve();
  const document = await (await fetch(origin)).text();
  expect(document).toContain('Why do we always see the same side?');
  expect(document).not.toMatch(/pw-tools|pw-chrome|pw-byline|editor\.js|\/history/);
  for (const path of ['history', 'json', 'content', 'r/1', 'r/1/json', 'diff/0/1'])
    expect([401, 403, 404], path).toContain((await fetch(`${origin}/pages/home/${path}`)).status);
  const save = { method: 'POST', body: new URLSearchParams({ title: 'Mine' }) };
  for (const cookie of ['', `editor=${Date.now() + 60_000}.forged`])
    expect((await fetch(`${origin}/pages/home/_ajax/save`, { ...save, headers: { cookie } })).status).toBe(
      401,
    );
});

it('answers a route that a decorator declares, with no setting for decorators', async () => {
  const origin = await serve();
  const document = await (await fetch(origin)).text();
  const [, key] = /data-key="(\w+)"><div class="pw-content"><section class="guides"/.exec(document);
  const guides = await (await fetch(`${origin}/pages/home/_${key}/list`)).json();
  expect(guides.map(({ path }) => path)).toEqual(['/phases', '/observing']);
});

describeWith(findChromium(), 'in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function visit(url, options) {
    const { tab, faults } = await watchedTab(browser, options);
    onTestFinished(async () => {
      await tab.context().close();
      expect(faults).toEqual([]);
    });
    await tab.goto(url, { waitUntil: 'networkidle' });
    return tab;
  }

  async function signIn(origin, password = 'gibbous') {
    const tab = await visit(`${origin}/sign-in`);
    await tab.getByLabel('Password').fill(password);
    await tab.keyboard.press('Enter');
    await tab.waitForURL((url) => url.pathname === '/' || url.search !== '');
    return tab;
  }

  /** Fails if the link makes the browser load a new document. */
  async function follow(tab, name, heading) {
    const loaded = await tab.evaluate(() => performance.timeOrigin);
    await tab.locator('.masthead').getByRole('link', { name }).click();
    await tab.getByRole('heading', { level: 1, name: heading }).waitFor();
    expect(await tab.evaluate(() => performance.timeOrigin)).toBe(loaded);
  }

  async function save(tab) {
    await tab.getByRole('button', { name: 'Save' }).click();
    await tab.locator('.pw-editor').waitFor({ state: 'detached' });
  }

  it.each([
    ['gibbous', 'crescent'],
    ['', 'anything'],
  ])('with the password %j, refuses %j', async (password, given) => {
    const tab = await signIn(await serve(password), given);
    await tab.getByText('That is not the password').waitFor();
    expect(await tab.context().cookies()).toEqual([]);
  });

  it.each([1280, 360])("keeps the site's own look in a dark colour scheme, at %i pixels", async (width) => {
    const origin = await serve();
    for (const path of ['/', '/phases', '/observing']) {
      const tab = await visit(origin + path, { colorScheme: 'dark', viewport: { width, height: 800 } });
      const lookOf = (selector) =>
        tab.locator(selector).evaluate((element) => {
          const style = getComputedStyle(element);
          return [style.color, style.fontFamily, style.getPropertyValue('--pw-text')];
        });
      expect(await lookOf('main .pw-page')).toEqual(['rgb(30, 33, 66)', 'system-ui, sans-serif', '']);
      expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await tab.evaluate(createRequire(import.meta.url)('axe-core').source);
      expect((await tab.evaluate(() => globalThis.axe.run())).violations).toEqual([]);
    }
  });

  it('loads the tabs only where they are used, and works them by keyboard after a link', async () => {
    const tab = await visit(await serve());
    expect(await tab.evaluate(() => customElements.get('site-tabs')?.name)).toBeUndefined();
    await follow(tab, 'Phases', 'The phases');
    await tab.getByRole('tab', { name: 'New', selected: true }).focus();
    for (const [key, name] of [
      ['ArrowLeft', 'Last quarter'],
      ['Home', 'New'],
      ['ArrowRight', 'First quarter'],
    ]) {
      await tab.keyboard.press(key);
      expect(await tab.getByRole('tabpanel').and(tab.getByLabel(name)).count()).toBe(1);
      expect(await tab.getByRole('tabpanel').count()).toBe(1);
    }
  });

  it('edits the FAQ after a full load, and lists that in the history', async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await tab.reload();
    await tab.getByLabel('Edit faq').click();
    await tab.getByRole('button', { name: /^Add (an )?item/i }).click();
    await tab.getByRole('textbox', { name: 'Question' }).last().fill('Is it <cheese>?');
    await tab.getByRole('textbox', { name: 'Answer' }).nth(3).fill('No.');
    await save(tab);
    expect(await (await fetch(origin)).text()).toMatch(/<summary>Is it &lt;cheese&gt;\?<\/summary>.*?No\./);
    await tab.goto(`${origin}/pages/home/history`);
    expect(await tab.locator('.pw-revisions li').first().textContent()).toContain('Editor');
  });

  it('edits a Hero and its picture after a link, which the live widget and Back then show', async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await follow(tab, 'Observing', 'Your first evening');
    await tab.getByLabel('Edit hero').click();
    await tab.getByRole('textbox', { name: 'Title' }).fill('Tonight');
    await tab.locator('input[type="file"]').setInputFiles(here('site/moon.webp'));
    await save(tab);
    await follow(tab, 'Moonwatch', 'Look up');
    await tab.locator('.guides').getByRole('link', { name: 'Tonight' }).waitFor();
    await tab.goBack();
    await tab.getByRole('heading', { level: 1, name: 'Tonight' }).waitFor();

    const visitor = await visit(`${origin}/observing`);
    expect(await visitor.locator('.hero img').evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);
  });

  it('adds a tab and a widget in it, whose unsaved text survives a link', async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await follow(tab, 'Phases', 'The phases');
    await tab.locator('site-tabs > .pw-append').click();
    await tab.locator('.pw-choice').click();
    await tab.getByRole('tab', { name: 'New tab', selected: true }).waitFor();
    await tab.getByRole('tabpanel').getByRole('button', { name: 'Add a widget', exact: true }).click();
    await tab.getByRole('button', { name: /^Heading/ }).click();
    await tab.getByLabel('Heading text').fill('Eclipses');
    await follow(tab, 'Observing', 'Your first evening');
    await follow(tab, 'Phases', 'The phases');
    await save(tab);

    const visitor = await visit(`${origin}/phases`);
    await visitor.getByRole('tab', { name: 'New tab' }).click();
    await visitor.getByRole('heading', { name: 'Eclipses' }).waitFor();
  });

  it('edits a Hero and its picture in a draft, shows that by a preview link, and publishes it', async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await follow(tab, 'Observing', 'Your first evening');
    await tab.locator('main').getByRole('button', { name: 'Start a draft' }).click();
    await tab.getByText('Your draft', { exact: true }).waitFor();
    await tab.getByLabel('Edit hero').click();
    await tab.getByRole('textbox', { name: 'Title' }).fill('Tomorrow night');
    await tab.locator('input[type="file"]').setInputFiles(here('site/moon.webp'));
    await save(tab);
    expect(await (await fetch(`${origin}/observing`)).text()).not.toContain('Tomorrow night');
    expect((await fetch(tab.url())).status).toBe(404);

    const heroOf = async (url) => {
      const hero = (await visit(url)).locator('.hero');
      return [
        await hero.locator('h1').textContent(),
        await hero.locator('img').evaluate((img) => img.naturalWidth > 0),
      ];
    };
    await tab.getByRole('button', { name: 'Get a preview link' }).click();
    expect(await heroOf(await tab.getByLabel('Preview link').inputValue())).toEqual(['Tomorrow night', true]);

    await tab.getByRole('button', { name: 'Publish' }).click();
    await tab.waitForURL(`${origin}/observing`);
    await tab.getByRole('heading', { level: 1, name: 'Tomorrow night' }).waitFor();
    expect(await heroOf(`${origin}/observing`)).toEqual(['Tomorrow night', true]);
  });

  const writer = (tab) => tab.getByRole('textbox', { name: 'Page' });

  async function editPage(tab) {
    await tab.locator('main').getByRole('button', { name: 'Edit page' }).click();
    await tab.locator('.ProseMirror:focus').waitFor();
    await tab.keyboard.press('Control+End');
  }

  it("writes a page as one document, with one of the site's own widgets, and publishes it", async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await follow(tab, 'Observing', 'Your first evening');
    await editPage(tab);
    await tab.keyboard.type('\n## Afterwards\nWrite down what you **saw**.\n/faq\n');
    await tab.getByRole('textbox', { name: 'Title' }).fill('Still unsure?');
    await save(tab);
    await tab.keyboard.type('Clear skies.');
    expect(await (await fetch(`${origin}/observing`)).text()).not.toContain('Afterwards');
    await tab.getByRole('button', { name: 'Publish' }).click();
    await writer(tab).waitFor({ state: 'detached' });

    const visitor = await visit(`${origin}/observing`);
    for (const each of [tab, visitor]) {
      expect(await each.locator('main').innerText()).toMatch(
        /Afterwards.*Write down what you saw\..*Still unsure\?.*Clear skies\./s,
      );
      expect(await each.locator('.faq h2').last().textContent()).toBe('Still unsure?');
    }
  });

  it.each(['Back', 'a link'])(
    'has the unsaved text of a whole page after leaving it and coming back by %s',
    async (way) => {
      const origin = await serve();
      const tab = await signIn(origin);
      await follow(tab, 'Observing', 'Your first evening');
      await editPage(tab);
      await tab.route('**/write-page', (route) => route.abort());
      await tab.keyboard.type('\nBring a torch');
      await follow(tab, 'Phases', 'The phases');
      await (way === 'Back' ? tab.goBack() : follow(tab, 'Observing', 'Your first evening'));
      await writer(tab).getByText('Bring a torch').waitFor();
      await tab.unroute('**/write-page');
      await tab.getByRole('button', { name: 'Publish' }).click();
      await writer(tab).waitFor({ state: 'detached' });
      const visitor = await visit(`${origin}/observing`);
      expect(await visitor.getByText('Bring a torch').count()).toBe(1);
    },
  );

  it('edits the footer once for all pages, and stops editing on signing out', async () => {
    const origin = await serve();
    const tab = await signIn(origin);
    await follow(tab, 'Phases', 'The phases');
    await tab.locator('footer .pw-children .pw-tool-edit').click();
    await tab.locator('footer').getByRole('textbox').fill('Clear skies.');
    await save(tab);
    for (const path of ['/', '/observing'])
      expect(await (await fetch(origin + path)).text()).toContain('Clear skies.');
    await tab.getByRole('button', { name: 'Sign out' }).click();
    await tab.getByRole('link', { name: 'Sign in' }).waitFor();
    expect(await tab.locator('.pw-tools, .pw-append').count()).toBe(0);
  });
});
