import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, findChromium, launchChromium, scratchFolder, startScript, watchedTab } from 'test-rig';
import { expect, it, onTestFinished } from 'vitest';

const script = join(import.meta.dirname, 'server.js');
const start = () =>
  startScript([script], { env: { ...process.env, PORT: '0', PASSWORD: 'gherkin' }, cwd: scratchFolder() });

it('takes under 60 lines', () => {
  expect(readFileSync(script, 'utf8').trimEnd().split('\n').length).toBeLessThan(60);
});

it('lets a visitor read and not edit', async () => {
  const origin = await start();
  expect((await fetch(`${origin}/notes`)).status).toBe(200);
  const body = new URLSearchParams({ title: 'Mine' });
  expect((await fetch(`${origin}/notes/_ajax/save`, { method: 'POST', body })).status).toBe(401);
});

it('streams a save to a visitor who follows the page', async () => {
  const origin = await start();
  const events = (await fetch(`${origin}/notes/_events`)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  expect((await events.read()).value).toContain('event: ready');
  const post = (path, form, headers) =>
    fetch(origin + path, { method: 'POST', body: new URLSearchParams(form), headers, redirect: 'manual' });
  const { headers } = await post('/login', { password: 'gherkin' });
  const cookie = headers.getSetCookie().map((each) => each.split(';')[0]);
  await post('/notes/_ajax/save', { title: 'New' }, { cookie: cookie.join('; ') });
  expect((await events.read()).value).toContain('event: revision');
  await events.cancel();
});

describeWith(findChromium(), 'in a browser', () => {
  it('signs in, adds the custom widget and finds it in the history', async () => {
    const origin = await start();
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const { tab, faults } = await watchedTab(browser);
    await tab.goto(`${origin}/login`);
    await tab.getByLabel('Password').fill('gherkin');
    await tab.keyboard.press('Enter');
    await tab.getByRole('button', { name: 'Edit page' }).click();
    await tab.locator('.ProseMirror:focus').waitFor();
    await tab.keyboard.type('/quote');
    await tab.getByRole('option', { name: 'Quote' }).last().click();
    await tab.getByRole('textbox', { name: 'Quote' }).fill('Less <is> more');
    await tab.keyboard.press('Enter');
    await tab.getByRole('button', { name: 'Publish' }).click();
    await tab.getByRole('link', { name: 'Revision 2' }).click();
    await tab.getByText('Added quote Less <is> more').waitFor();
    expect(await tab.locator('.pw-revisions li').first().textContent()).toContain('Owner');
    expect(faults).toEqual([]);
  });
});
