import { describe, expect, test } from 'vitest';
import { memoryStore } from '../index.js';
import { box, note, pageIn, shapeOf, start } from '../site.fixture.js';

describe('a page that is created from another', () => {
  test('starts its own history with that head and a change', async () => {
    const { site, page, shape } = await start(box('a'));
    await page.edit((root) => root.append(note('b')));
    const copy = site.page('copy');
    const revision = await copy.createFrom(page, (root) => root.append(note('c')), { summary: 'Copied' });
    expect(revision).toMatchObject({ page: 'copy', number: 1, summary: 'Copied' });
    expect([shapeOf(await copy.open()), await shape()]).toEqual([
      ['a', 'b', 'c'],
      ['a', 'b'],
    ]);
    await expect(copy.createFrom(page)).rejects.toMatchObject({ status: 409 });
  });

  test('needs the right to read that one and to edit this one, in one site', async () => {
    const { site, page, as } = await start(box('a'));
    const closed = site.page('copy', { reverse: () => '/copy', canRead: true, canEdit: false });
    await expect(closed.createFrom(page)).rejects.toMatchObject({ status: 401 });
    await expect(site.page('copy').createFrom(as({ canRead: false, canEdit: false }))).rejects.toMatchObject({
      status: 401,
    });
    await expect(pageIn(memoryStore()).createFrom(page)).rejects.toThrow('another site');
  });

  test('is refused if that one is erased meanwhile', async () => {
    const { site, page } = await start(box('a'));
    const copying = site.page('copy').createFrom(page, () => site.erase({ page: 'home' }));
    await expect(copying).rejects.toMatchObject({ status: 409 });
  });
});
