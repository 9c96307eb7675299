import { describe, expect, it } from 'vitest';
import { createPage, heading } from '../site.fixture.js';
import { write } from './history.fixture.js';

/** The diff that each folded row links to. */
const runsIn = (body) => [...body.matchAll(/diff\/(\d+\/\d+)">All changes/g)].map((match) => match[1]);
const foldedRow = (body) =>
  /<summary>(.*?)<\/summary>/s
    .exec(body)[1]
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');

async function written(authors, extras) {
  const [first, second] = [heading('a'), heading('b')];
  const site = await createPage([first, second], extras);
  await write(site, authors);
  return { ...site, first, second };
}

describe('a run', () => {
  it.each([
    ['is by one person', ['Ann', 'Ann', 'Bob', 'Ann', 'Bob', 'Bob'], ['5/7', '1/3']],
    ['ends at a long pause', ['Ann', 50, 'Ann', 70, 'Ann', 'Ann'], ['3/5', '1/3']],
    ['is never anonymous', [null, null, null], []],
  ])('%s', async (_title, authors, runs) => {
    expect(runsIn(await (await written(authors)).text('/history'))).toEqual(runs);
  });

  it('says who did what and when', async () => {
    const { text } = await written(['Ann', 'Ann', 'Ann', 20, 'Ann']);
    const row = foldedRow(await text('/history'));
    expect(row).toMatch(/2–5 4 edits.*Take 5 · Edited heading Take 4 · Edited heading Take 3 · and 1 more/);
    expect(row).toContain('Ann · 1 Mar 2031, 23:51 UTC – 2 Mar 2031, 00:14 UTC');
  });

  it('reads the same whoever made a hidden revision inside it', async () => {
    const bodies = [];
    for (const author of ['Ann', 'Bob', null]) {
      const { page, text } = await written(['Ann', 'Ann', author, 'Ann', 'Ann']);
      await page.hide(4);
      bodies.push(/<form.*?value="1"/s.exec(await text('/history'))[0]);
    }
    expect(runsIn(bodies[0])).toEqual(['3/6', '1/3']);
    expect(new Set(bodies).size).toBe(1);
  });

  it('is told whole on both pages that list a part of it', async () => {
    const { text, get } = await written(Array(60).fill('Ann'));
    const [first, second] = [await text('/history'), await text('/history?before=12')];
    expect([runsIn(first), runsIn(second)]).toEqual([['1/61'], ['1/61']]);
    expect(first).toMatch(/>60 edits.*before=12">10 older edits/s);
    expect(second).toMatch(/>60 edits.*before=62">50 newer edits/s);
    const listing = await (await get('/history', { accept: 'application/json' })).json();
    expect([Object.keys(listing), listing.revisions.length]).toEqual([['revisions', 'next'], 50]);
  });

  it('is not followed without end', async () => {
    const { text } = await written(Array(560).fill('Ann'));
    expect(await text('/history')).toContain('At least 550 edits');
  });

  it("in a widget's history spans nobody else's edit", async () => {
    const site = await written(['Ann', 'Ann']);
    await site.call(`/_${site.second.key}/_ajax/save`, { contents: 'other' });
    await write(site, ['Ann', 'Ann']);
    expect(runsIn(await site.text(`/history?widget=${site.first.key}`))).toEqual(['4/6', '1/3']);
  });
});
