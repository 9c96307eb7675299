import sharp from 'sharp';
import { launchChromium, watchedTab } from 'test-rig';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { blamedPage } from '../blame/blame.fixture.js';
import { Code, Divider, List, Picture } from '../index.js';
import { columns, heading, listen, make, section } from '../site.fixture.js';
import { violations } from './browser.fixture.js';

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

const text = (salt, link, days) =>
  `<p>Salt draws water out of ${salt}cucumbers, and the brine that forms keeps all but the right bacteria away. ` +
  `See <a href="/wiki/jars">the page on ${link}jars</a> for sizes.</p><p>Keep them cool.</p><p>Taste daily.</p>` +
  `<table><thead><tr><th>Kind</th><th>Days</th></tr></thead><tbody><tr><td>Half sour</td><td>${days}</td></tr></tbody></table>` +
  '<blockquote data-callout="tip"><p>A vine leaf keeps them crisp.</p></blockquote><p dir="rtl">מלפפונים חמוצים</p>';
const items = (...texts) => texts.map((each) => ({ text: each, description: '', items: [] }));

async function pickles(extras) {
  const { add, set, by, page, handle } = await blamedPage([heading('Brine')], extras);
  const body = await add('Ann Author', section(text('', '', 'three')));
  await set('Bob', body, { contents: text('<strong>small, firm</strong> ', 'glass ', 'three') });
  await set('Mallory', body, { contents: text('<strong>small, firm</strong> ', 'glass ', 'four') });
  const list = await add('Ann Author', make(List, { title: 'Spices', items: items('Dill', 'Garlic') }));
  await set('Maximiliane von Hohenberg-Lichtenstein', list, {
    items: items('Dill', 'Mustard seed', 'Garlic'),
  });
  const code = await add(
    'Bob',
    make(Code, { language: 'js', contents: 'function salt(water) {\n  return water * 0.03;\n}' }),
  );
  await set('Cy', code, { contents: 'function salt(water) {\n  // By weight\n  return water * 0.035;\n}' });
  await add('Cy', new Divider());
  const picture = make(Picture, { caption: 'A jar', alt: 'Green' });
  await picture.setImage(
    await sharp({ create: { width: 240, height: 80, channels: 3, background: '#6a5' } })
      .png()
      .toBuffer(),
  );
  await by('Ann Author').edit((root) =>
    root.append(columns([section('<p>On the left, a few words.</p>')], [picture])),
  );
  await page.hide(4);
  return `${await listen(handle)}/blame`;
}

it.each([
  ['wiki', 1100, 'light'],
  ['wiki', 1100, 'dark'],
  ['wiki', 390, 'light'],
  ['wiki', 390, 'dark'],
  ['site', 1100, 'light'],
  ['site', 390, 'light'],
])('reads well in a %s at %i pixels, %s', async (look, width, colorScheme) => {
  const url = await pickles({ contentOnly: look === 'site' });
  const { tab, faults } = await watchedTab(browser, { viewport: { width, height: 900 }, colorScheme });
  await tab.goto(url);

  const passage = tab.locator('.pw-passage', { hasText: 'small, firm' });
  const tag = passage.getByRole('link', { name: 'Bob #3' });
  expect(await tag.getAttribute('href')).toBe('/wiki/home/diff/2/3');
  const note = await tab.locator('.pw-section .pw-credit').first().boundingBox();
  const paragraph = await tab.locator('.pw-section p').first().boundingBox();
  expect(note.x >= paragraph.x + paragraph.width).toBe(width === 1100);
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect([...faults, ...(await violations(tab))]).toEqual([]);
  await tab.context().close();
});
