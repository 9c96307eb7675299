import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { suiteBrowser, type Tab } from './browser.fixture.js';
import { Client, PASSWORD } from './client.fixture.js';
import { ENGINES, freshDatabase } from './databases.fixture.js';
import { run, serve } from './process.fixture.js';

const button = (tab: Tab, name: string) => tab.getByRole('button', { name, exact: true });
const heading = (tab: Tab, name: string) => tab.getByRole('heading', { name, exact: true });
const change = (tab: Tab, text: string) => tab.locator('.pw-change', { hasText: text });

async function retitle(tab: Tab, from: string, to: string) {
  const widget = tab.locator('.pw-children > .pw-widget', { hasText: from });
  await widget.hover();
  await widget.getByRole('button', { name: 'Edit heading' }).click();
  await tab.getByLabel('Heading text').fill(to);
  await tab.keyboard.press('Enter');
  await heading(tab, to).waitFor();
}

describeWith(findChromium(), 'two people on two servers', () => {
  const openTab = suiteBrowser();

  it.each(ENGINES)('suggest, review and publish while the page changes, on %s', async (engine) => {
    const db = await freshDatabase(engine);
    const options = ['--edit', 'users', '--suggest', 'anyone'];
    const [one, two] = [await serve(db, options), await serve(db, options)];
    await new Client(two.url.origin).signUp('Bob');
    const cy = await new Client(one.url.origin).signUp('Cy');
    const page = await cy.createPage('Brine');
    const widgets = [];
    for (const contents of ['Boil the water', 'Add the salt', 'Wait three days', 'Serve cold'])
      widgets.push(await cy.add(page, 'Heading', { contents }));
    const meanwhile = (index: number, contents: string) => cy.ask(widgets[index], 'save', { contents });

    const [visitor, bob] = [await openTab(), await openTab()];
    await bob.goto(`${two.url.origin}/-/sign-in?next=${page}`);
    await bob.getByLabel('Email').fill('bob@example.com');
    await bob.getByLabel('Password').fill(PASSWORD);
    await button(bob, 'Sign in').click();
    await heading(bob, 'Serve cold').waitFor();

    await visitor.goto(one.url.origin + page);
    await button(visitor, 'Suggest an edit').click();
    await visitor.waitForURL(/_drafts/);
    await retitle(visitor, 'Boil the water', 'Boil the water twice');
    await retitle(visitor, 'Add the salt', 'Add the sugar');
    await retitle(visitor, 'Wait three days', 'Wait five days');
    await meanwhile(3, 'Serve with bread');
    // The other server's save arrives by itself, and the draft's does not.
    await heading(bob, 'Serve with bread').waitFor();
    expect(await heading(bob, 'Boil the water').count()).toBe(1);
    await visitor.getByLabel('Note').fill('From my <grandmother>');
    await button(visitor, 'Submit for review').click();
    await button(visitor, 'Withdraw from review').waitFor();

    const review = async () => {
      await bob.goto(`${two.url.origin}/-/review`);
      await bob.getByRole('link', { name: 'Brine' }).click();
      await change(bob, 'sugar').waitFor();
    };
    await review();
    await bob.getByText('From my <grandmother>').waitFor();
    await bob.getByLabel('Note').fill('How hot?');
    await button(bob, 'Send back').click();
    await bob.waitForURL(two.url.origin + page);
    await visitor.getByText('How hot?').waitFor();
    await retitle(visitor, 'Boil the water twice', 'Boil the water hard');
    await button(visitor, 'Submit for review').click();
    await button(visitor, 'Withdraw from review').waitFor();

    await review();
    expect(await bob.locator('.pw-change').count()).toBe(3);
    await change(bob, 'sugar').getByLabel('Decline').check();
    await bob.getByLabel('Note').fill('A better brine');
    await meanwhile(0, 'First boil the water');
    await meanwhile(2, 'Wait two days');
    await button(bob, 'Publish').click();
    await bob.getByText('Nothing was published').waitFor();
    await button(bob, "Keep the draft's").click();
    await meanwhile(3, 'Serve with rye bread');
    await button(bob, 'Publish').click();
    await bob.waitForURL(two.url.origin + page);

    const result = ['First boil the water hard', 'Add the salt', 'Wait five days', 'Serve with rye bread'];
    await heading(bob, result[0]).waitFor();
    await visitor.getByText('closed, with 1 of its changes declined.').first().waitFor();
    expect((await cy.outline(page)).children.map(({ fields }) => fields.contents)).toEqual(result);
    const { revisions } = JSON.parse((await cy.get(`${page}/history`, { accept: 'application/json' })).text);
    expect(revisions.slice(0, 2)).toMatchObject([
      { author: null, summary: 'A better brine, approved by Bob' },
      { author: 'Cy' },
    ]);
    expect(await run(['prune', '--db', db])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Freed 1 draft'),
    });
    expect(await run(['verify', '--db', db])).toMatchObject({ code: 0 });
  });

  it('offers text that was unsaved when its draft was published, after a reload', async () => {
    const server = await serve(await freshDatabase('sqlite'), ['--edit', 'users', '--suggest', 'anyone']);
    const bob = await new Client(server.url.origin).signUp('Bob');
    const page = await bob.createPage('Brine');
    await bob.add(page, 'Heading', { contents: 'Boil' });
    const visitor = await openTab();
    await visitor.goto(server.url.origin + page);
    await button(visitor, 'Suggest an edit').click();
    await visitor.waitForURL(/_drafts/);
    await retitle(visitor, 'Boil', 'Boil hard');
    await button(visitor, 'Submit for review').click();
    await button(visitor, 'Withdraw from review').waitFor();
    await heading(visitor, 'Boil hard').dblclick();
    await visitor.getByLabel('Heading text').fill('Boil hard, and skim');
    expect((await bob.post(`${new URL(visitor.url()).pathname}/_publish`)).status).toBe(200);
    await visitor.getByText('This draft has been published.').first().waitFor();
    await visitor.reload();
    await button(visitor, 'Continue in a new draft').click({ timeout: 20_000 });
    await visitor.waitForURL(/_drafts/);
    await expect
      .poll(() => visitor.getByLabel('Heading text').inputValue(), { timeout: 20_000 })
      .toBe('Boil hard, and skim');
  });
});
