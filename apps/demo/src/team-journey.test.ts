import { describeWith, findChromium } from 'test-rig';
import { expect, it } from 'vitest';
import { suiteBrowser, type Tab } from './browser.fixture.js';
import { PASSWORD } from './client.fixture.js';
import { ENGINES, freshDatabase } from './databases.fixture.js';
import { serveWith } from './process.fixture.js';

const press = (tab: Tab, name: string) => tab.getByRole('button', { name, exact: true }).click();
const follow = (tab: Tab, name: string) => tab.getByRole('link', { name, exact: true }).first().click();
const sees = (tab: Tab, name: string) => tab.getByRole('heading', { name, exact: true }).waitFor();

async function createAccount(tab: Tab, name: string) {
  await tab.getByLabel('Name').fill(name);
  await tab.getByLabel('Email').fill(`${name.toLowerCase()}@example.com`);
  await tab.getByLabel('Password').fill(PASSWORD);
  await press(tab, 'Create the account');
  await tab.waitForURL(/\/main\/welcome$/);
}

async function found(tab: Tab, origin: string) {
  await tab.goto(`${origin}/-/search?q=raise`);
  return tab.locator('main .title').allTextContents();
}

describeWith(findChromium(), 'a team with nothing but the command', () => {
  const openTab = suiteBrowser();

  it.each(ENGINES)(
    'sets up a private wiki, invites a colleague and restricts a space, on %s',
    async (engine) => {
      const { url, guest } = await serveWith([
        '--db',
        await freshDatabase(engine),
        '--port',
        '0',
        '--read',
        'users',
      ]);
      const [ada, bob] = [await openTab(), await openTab({ viewport: { width: 390, height: 800 } })];
      await ada.goto(url.href);
      await createAccount(ada, 'Ada');
      await bob.goto(`${url.origin}/-/sign-up`);
      await bob.getByText('Sign-up is closed').waitFor();

      await follow(ada, 'Ada');
      await follow(ada, 'People');
      await ada.getByLabel('For whom').fill('Bob');
      await press(ada, 'Make a link');
      const link = await ada.getByLabel('Send this link').inputValue();
      await bob.goto(link);
      await createAccount(bob, 'Bob');
      expect((await guest.get(new URL(link).pathname)).status).toBe(410);

      await follow(ada, 'New page');
      await ada.getByLabel('Title').fill('Salaries');
      await ada.getByLabel('Space').fill('Board');
      await press(ada, 'Create the page');
      await ada.waitForURL(`${url.origin}/board/salaries`);
      await ada.keyboard.type('Bob gets a raise.');
      await ada.keyboard.press('Control+s');
      await ada.locator('.pw-writer-status', { hasText: 'Published' }).waitFor();
      expect(await found(bob, url.origin)).toEqual(['Salaries']);

      await follow(ada, 'Pages');
      await follow(ada, 'Members');
      await press(ada, 'Make it private');
      await sees(ada, 'This space is private');
      expect(await found(bob, url.origin)).toEqual([]);
      await bob.goto(`${url.origin}/board/salaries`);
      await sees(bob, 'Not allowed');

      await ada.getByLabel('Email').fill('bob@example.com');
      await ada.getByLabel('Role').selectOption('Reads');
      await press(ada, 'Add');
      await ada.getByLabel('Role of Bob').waitFor();
      await bob.reload();
      await bob.getByText('Bob gets a raise.').waitFor();
      expect(await bob.getByRole('button', { name: 'Edit page' }).count()).toBe(0);

      const setRole = async (role: string) => {
        await ada.getByLabel('Role of Bob').selectOption(role);
        await Promise.all([ada.waitForEvent('load'), press(ada, 'Save')]);
      };
      await setRole('Edits');
      await bob.reload();
      await press(bob, 'Edit page');
      await bob.locator('.pw-writer .ProseMirror p').click();
      await bob.keyboard.press('End');
      await bob.keyboard.type(' Twice.');
      await bob.getByText('Draft saved').waitFor();
      await setRole('Reads');
      await bob.keyboard.type(' Thrice.');
      await bob.getByText('You may only read this page').first().waitFor();
      expect(await bob.getByRole('button', { name: 'Continue in a new draft' }).count()).toBe(0);
      await setRole('Edits');
      await bob.keyboard.press('Control+s');
      await bob.locator('.pw-writer-status', { hasText: 'Published' }).waitFor();
      await ada.goto(`${url.origin}/board/salaries`);
      await ada.getByText('Bob gets a raise. Twice. Thrice.').waitFor();

      await ada.goto(`${url.origin}/-/people`);
      await press(ada, 'Deactivate');
      await ada.getByText('Deactivated', { exact: true }).waitFor();
      await bob.reload();
      await sees(bob, 'Sign in');
    },
  );
});
