// The stock widgets under restores, undos and edits made at once.
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { Column, Columns, Picture } from '../index.js';
import { storePicture } from '../pictures/images.js';
import { columns, createPage, heading, make, section } from '../site.fixture.js';

const walk = (widget) => [widget, ...[...widget].flatMap(walk)];
const at = (widget) => (widget.parent ? `${at(widget.parent)}/_${widget.key}` : '');
const png = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

async function start(...children) {
  const site = await createPage(children);
  const seeing = (widget) => ({ 'widget-state': widget.stateId });
  const send = (widget, name, args, headers = {}) => site.call(`${at(widget)}/_ajax/${name}`, args, headers);
  /** As an editor does who has the widget open, and answers a conflict with "Keep mine". */
  const insist = async (widget, attempt) => {
    const first = await attempt(seeing(widget));
    if (first.status !== 409) return [first.status];
    const overwrite = (await first.json()).current?.state ?? 'removed';
    return [409, (await attempt({ ...seeing(widget), 'widget-overwrite': overwrite })).status];
  };
  return { ...site, seeing, send, insist };
}

describe('a restore', () => {
  it('puts what a dropped column held into the last one', async () => {
    const lost = section('<p>c</p>');
    const block = columns([heading('a')], [heading('b')], [lost]);
    const { send, page, outline } = await start(block);
    await send(block.root, 'remove', { key: lost.key });
    await send(block, 'save', { count: 2 });
    await page.restore(lost.key, 1);
    expect(await outline()).toEqual([[['a'], ['b', 'c']]]);
  });

  it('of Columns sends a widget that was moved in back, and puts a new one after it', async () => {
    const [moved, block] = [heading('moved'), columns([heading('a')], [])];
    const { send, page, outline } = await start(moved, block, heading('z'));
    const [, right] = block;
    await send(right, 'move', { key: moved.key });
    await send(right, 'add', { type: 'widgets.Heading' });
    await send(block, 'save', { count: 3 });
    await page.restore(block.key, 1);
    expect(await outline()).toEqual(['moved', [['a'], []], 'Untitled', 'z']);
  });

  it('brings a column back only into its own Columns, and only if that has room', async () => {
    const block = columns([], [], [], []);
    const { send, page, outline } = await start(block);
    const last = [...block][3];
    await send(block, 'save', { count: 2 });
    await page.restore(last.key, 1);
    expect(await outline()).toEqual([[[], [], []]]);
    for (const count of [2, 4]) await send(block, 'save', { count });
    await expect(page.restore(last.key, 1)).rejects.toThrow('The page has no place for column now.');
    await send(block.root, 'remove', { key: block.key });
    await expect(page.restore(last.key, 1)).rejects.toMatchObject({ status: 409 });
  });
});

describe('Columns', () => {
  it('has four when two editors both ask for four, and keeps what was put into them', async () => {
    const block = columns([heading('a')], []);
    const { send, seeing, page, outline } = await start(block);
    await send(block, 'save', { count: 4 }, seeing(block));
    await send([...(await page.open()).find(block.key)][3], 'add', { type: 'widgets.Heading' });
    expect((await send(block, 'save', { count: 4 }, seeing(block))).status).toBe(200);
    expect(await outline()).toEqual([[['a'], [], [], ['Untitled']]]);
  });

  it('asks two editors who want different numbers, and "Keep mine" loses nothing', async () => {
    const block = columns([heading('a')], []);
    const { send, insist, page, outline } = await start(block);
    await send(block, 'save', { count: 4 });
    await send([...(await page.open()).find(block.key)][3], 'add', { type: 'widgets.Heading' });
    expect(await insist(block, (headers) => send(block, 'save', { count: 3 }, headers))).toEqual([409, 200]);
    expect(await outline()).toEqual([[['a'], [], ['Untitled']]]);
  });

  it('takes a widget that was stored beside its columns into the last one', async () => {
    const block = columns([heading('a')], [heading('b')]);
    block.append(heading('stray'));
    const { send, outline } = await start(block);
    await send(block, 'save', { count: 2 });
    expect(await outline()).toEqual([[['a'], ['b', 'stray']]]);
  });
});

describe('"Keep mine"', () => {
  it('keeps the pictures of my text', async () => {
    const { images } = await storePicture(await png(8, 8));
    const picture = `<img src="image/${images[0].file.id}">`;
    const text = Object.assign(section(`<p>old${picture}</p>`), { images });
    const { send, insist, get } = await start(text);
    await send(text, 'save', { contents: '<p>theirs</p>' });
    const save = (headers) => send(text, 'save', { contents: `<p>mine${picture}</p>` }, headers);
    expect(await insist(text, save)).toEqual([409, 200]);
    expect((await get(`${at(text)}/image/${images[0].file.id}`)).status).toBe(200);
  });

  it('keeps the size of my picture, and their caption', async () => {
    const picture = make(Picture, await storePicture(await png(8, 8)));
    const { post, insist, page } = await start(picture);
    const upload = async (bytes, caption, headers) => {
      const form = new FormData();
      form.set('file', new Blob([bytes]));
      if (caption) form.set('caption', caption);
      return post(`${at(picture)}/_ajax/save`, form, headers);
    };
    await upload(await png(30, 20), 'theirs');
    const mine = await png(8, 9);
    expect(await insist(picture, (headers) => upload(mine, '', headers))).toEqual([409, 200]);
    expect((await page.open()).find(picture.key)).toMatchObject({ width: 8, height: 9, caption: 'theirs' });
  });
});

it('no edit, restore or undo builds a page that its containers refuse, or loses a widget', async () => {
  const choice = fc.noBias(fc.nat(999));
  const step = fc.record({
    kind: fc.constantFrom(
      'add',
      'columns',
      'count',
      'count',
      'move',
      'move',
      'remove',
      'restore',
      'restore',
      'undo',
    ),
    subject: choice,
    place: choice,
    age: fc.noBias(fc.nat(4)),
  });
  const done = new Map();
  const property = fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
    const nested = columns([heading('d')], []);
    const site = await start(heading('a'), columns([heading('b')], [nested], [section('c')]), heading('e'));
    const { page, send, insist } = site;
    for (const { kind, subject, place, age } of steps) {
      const number = Math.max(1, (await site.revision()) - age);
      const [seen, before] = [walk(await page.open(number)), await page.open()];
      const pick = (fits, index) => seen.filter(fits)[index % seen.filter(fits).length];
      const container = pick((each) => !each.parent || each instanceof Column, place);
      const widget = pick((each) => each.parent, subject);
      const block = pick((each) => each instanceof Columns, subject);
      const edit = (target, name, args) =>
        target && insist(target, (headers) => send(target, name, args, headers));
      let deleted = [];
      if (kind === 'add') await edit(container, 'add', { type: 'widgets.Heading' });
      else if (kind === 'columns') await edit(container, 'add', { type: 'widgets.Columns' });
      else if (kind === 'count') await edit(block, 'save', { count: 2 + (place % 3) });
      else if (kind === 'move') await edit(container, 'move', { key: widget?.key });
      else if (kind === 'restore') await send(before, 'restore', { key: widget?.key, revision: number });
      else if (kind === 'remove') {
        deleted = widget ? walk(widget) : [];
        await edit(seen[0], 'remove', { key: widget?.key });
      } else {
        deleted = (await page.diff(number - 1, number)).filter((change) => change.kind === 'added');
        await send(before, 'undo', { revision: number });
      }

      const after = await page.open();
      expect(site.errors).toEqual([]);
      for (const each of walk(after).slice(1)) {
        expect(each instanceof Column).toBe(each.parent instanceof Columns);
        if (each instanceof Columns) expect([2, 3, 4]).toContain([...each].length);
      }
      const lost = walk(before).filter(
        (each) => each.parent && !(each instanceof Column) && !after.find(each.key),
      );
      expect(deleted.map(({ key }) => key)).toEqual(expect.arrayContaining(lost.map(({ key }) => key)));
      if (after.stateId !== before.stateId) done.set(kind, (done.get(kind) ?? 0) + 1);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 80 });
  expect([...done.values()].filter((count) => count > 25)).toHaveLength(7);
});
