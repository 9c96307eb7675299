import { describe, expect, it } from 'vitest';
import { html, memoryStore, Site, verify, Widget } from 'widget-runtime';
import {
  attachFile,
  display,
  FileWidget,
  field,
  OneColumnPage,
  Section,
  stockWidgets,
  withFields,
} from '../index.js';
import { createPage, make, section } from '../site.fixture.js';
import { exportMarkdown, SourceDocument } from '../transfer/index.js';

function form(parts) {
  const body = new FormData();
  for (const [name, value] of Object.entries(parts)) body.set(name, value);
  return body;
}

const linksIn = (markup) =>
  [...markup.matchAll(/href="\/wiki\/home([^"]*\/file\/[^"]+)"/g)].map(([, path]) => path);

/** What the links to files in a view of the page lead to. */
async function filesAt({ text, get }, path = '') {
  return Promise.all(linksIn(await text(path)).map(async (link) => (await get(link)).text()));
}

async function withFile(name, bytes = '0123456789', widget = new FileWidget(), extras = {}) {
  const page = await createPage([widget], extras);
  const save = (parts, headers) => page.post(`/_${widget.key}/_ajax/save`, form(parts), headers);
  const [url] = linksIn(await (await save({ file: new File([bytes], name) })).json());
  return { ...page, widget, save, url };
}

function linking(words, name, contents) {
  const widget = new Section();
  const href = attachFile(widget, name, Buffer.from(contents));
  return Object.assign(widget, { contents: words.replace('@', `<a href="${href}">${name}</a>`) });
}

describe('a file is served', () => {
  it.each([
    ['a.PDF', 'application/pdf', 'inline'],
    ['a.webm', 'video/webm', 'inline'],
    ['a.html.txt', 'text/plain; charset=utf-8', 'inline'],
    ['a.zip', 'application/zip', 'attachment'],
    ...['a.pdf.html', 'a.svg', 'a.xml', 'a.js', 'a.css', 'pdf', 'a.constructor'].map((name) => [
      name,
      'application/octet-stream',
      'attachment',
    ]),
  ])('as %s with the type %s, %s', async (name, type, disposition) => {
    const { get, url } = await withFile(name);
    // A name in the address chooses among those that are held, and no more.
    const { headers } = await get(url.replace(/name=.*/, 'name=b.mp4'));
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': type,
      'content-disposition': `${disposition}; filename="${name}"; filename*=UTF-8''${name}`,
      'content-security-policy': expect.stringContaining("default-src 'none'"),
      'x-content-type-options': 'nosniff',
      'cache-control': expect.stringMatching(/^private/),
    });
  });

  it('by ranges', async () => {
    const { get, url } = await withFile('a.mp4');
    const etag = (await get(url)).headers.get('etag');
    const whole = [200, null, '0123456789'];
    for (const [headers, expected] of [
      [{ range: 'bytes=2-4' }, [206, 'bytes 2-4/10', '234']],
      [{ range: 'bytes=0-0', 'if-range': etag }, [206, 'bytes 0-0/10', '0']],
      [{ range: 'bytes=7-' }, [206, 'bytes 7-9/10', '789']],
      [{ range: 'bytes=-2' }, [206, 'bytes 8-9/10', '89']],
      [{ range: 'bytes=-99' }, [206, 'bytes 0-9/10', '0123456789']],
      [{ range: `bytes=8-${'9'.repeat(400)}` }, [206, 'bytes 8-9/10', '89']],
      [{ range: 'bytes=10-' }, [416, 'bytes */10', '']],
      [{ range: 'bytes=-0' }, [416, 'bytes */10', '']],
      [{ range: 'bytes=2-4', 'if-none-match': etag }, [304, null, '']],
      [{ range: 'bytes=2-4', 'if-range': `W/${etag}` }, whole],
      ...['bytes=4-2', 'bytes=-', 'bytes=0-1,4-5', 'lines=1-2'].map((range) => [{ range }, whole]),
    ]) {
      const response = await get(url, headers);
      const answer = [response.status, response.headers.get('content-range'), await response.text()];
      expect(answer, JSON.stringify(headers)).toEqual(expected);
    }
  });

  it('with its length to HEAD, and to nobody who may not read the page', async () => {
    const { handle, get, url, delegate } = await withFile('a.mp4');
    const { headers } = await handle(new Request(`http://localhost/wiki/home${url}`, { method: 'HEAD' }));
    expect([headers.get('content-length'), headers.get('accept-ranges')]).toEqual(['10', 'bytes']);
    Object.assign(delegate, { canRead: false, canEdit: false });
    expect((await get(url, { 'if-none-match': '*' })).status).toBe(401);
  });

  it('as a download from a declared field', async () => {
    class Form extends withFields({ file: field.file() }) {
      static type = 'site.Form';
      render() {
        return html`${display(this).file}`;
      }
    }
    const { get, url } = await withFile('a.pdf', 'PDF', new Form(), { widgets: [Form] });
    expect((await get(url)).headers.get('content-disposition')).toMatch(/^attachment;/);
  });
});

describe('the File widget', () => {
  it('shows a name as text, and keeps the bytes of each revision', async () => {
    const page = await withFile('<b>отчёт & 報告.txt', 'x'.repeat(1500));
    await page.save({ file: new File(['new'], 'b.txt'), caption: 'Second' });
    expect(await page.text('/r/2')).toMatch(/&lt;b&gt;отчёт &amp; 報告.txt<\/a> <small[^>]*>1.5 kB/);
    expect([await filesAt(page), await filesAt(page, '/r/2')]).toEqual([['new'], ['x'.repeat(1500)]]);
    expect((await page.get(page.url)).status).toBe(404);
    expect(await page.outline()).toEqual(['b.txt\nSecond']);
    expect(await page.text('/diff/2/3')).toContain('<ins>b.txt (3 bytes)</ins>');
  });

  it('merges a new file with a new caption, but not with another file', async () => {
    const page = await withFile('a.txt');
    const seen = { 'widget-state': (await page.page.open()).find(page.widget.key).stateId };
    await page.save({ file: new File(['new'], 'b.txt') }, seen);
    await page.save({ caption: 'Words' }, seen);
    expect(await page.outline()).toEqual(['b.txt\nWords']);
    expect((await page.save({ file: new File(['other'], 'c.txt') }, seen)).status).toBe(409);
  });

  it('refuses no file and an empty one', async () => {
    const widget = new FileWidget();
    const { post } = await createPage([widget]);
    const refusal = async (parts) =>
      (await (await post(`/_${widget.key}/_ajax/save`, form(parts))).json()).error;
    expect(await refusal({ caption: 'a' })).toBe('file: Choose a file first.');
    expect(await refusal({ file: new File([], 'a.txt') })).toBe('file: The file is empty.');
  });

  it.each([{ type: 'widgets.File' }, { type: 'site.File', aliases: ['widgets.File'] }])(
    "gives way to a site's own class with %j",
    (statics) => {
      const Own = Object.assign(class File extends Widget {}, statics);
      for (const widgets of [
        [...stockWidgets, Own],
        [Own, ...stockWidgets],
      ]) {
        const listed = new Site({ store: memoryStore(), root: OneColumnPage, widgets }).page('a').widgets;
        expect([listed.includes(Own), listed.includes(FileWidget)]).toEqual([true, false]);
      }
    },
  );
});

describe('a file in text', () => {
  const upload = {
    contents: '<p><a href="upload:1">Plan</a></p>',
    'upload:1': new File(['A'], 'plan 1.pdf'),
  };

  it('comes with a save, and goes with its link', async () => {
    const text = section('<p>None</p>');
    const page = await createPage([text]);
    await page.post(`/_${text.key}/_ajax/save`, form(upload));
    const [url] = linksIn(await page.text());
    expect((await page.get(url)).headers.get('content-disposition')).toMatch(
      /^inline; filename="plan 1.pdf"/,
    );
    expect((await page.page.open()).find(text.key).outgoingLinks()).toEqual([]);
    await page.call(`/_${text.key}/_ajax/save`, { contents: '<p>None</p>' });
    expect((await page.get(url)).status).toBe(404);
    expect((await page.page.open()).find(text.key).stateId).toBe(text.stateId);
    await page.call('/_ajax/undo', { revision: 3 });
    expect(await filesAt(page)).toEqual(['A']);
  });

  it('is not taken by a subclass that has not asked, which may have a field called files', async () => {
    class Note extends Section {
      static type = 'site.Note';
      files = 3;
    }
    const note = new Note();
    const page = await createPage([note], { widgets: [Note] });
    await page.post(`/_${note.key}/_ajax/save`, form(upload));
    expect({ ...(await page.page.open()).find(note.key) }).toEqual({
      contents: '<p>Plan</p>',
      images: [],
      files: 3,
    });
  });

  it('is merged with another edit and its file, and copied with its link', async () => {
    const [text, other] = [linking('<p>One</p><p>Two @</p>', 'old.txt', 'old'), section('')];
    const page = await createPage([text, other]);
    const seen = { 'widget-state': text.stateId };
    const save = (contents, name) =>
      page.post(`/_${text.key}/_ajax/save`, form({ contents, 'upload:1': new File([name], name) }), seen);
    const link = '<a href="upload:1">new</a>';
    await save(text.contents.replace('One', `One ${link}`), 'mine');
    await save(`<p>One</p><p>Two</p><p>Three ${link}</p>`, 'theirs');
    expect(await filesAt(page)).toEqual(['mine', 'theirs']);
    const [url] = linksIn(await page.text());
    await page.call(`/_${other.key}/_ajax/save`, { contents: `<a href="/wiki/home${url}#page=2">copy</a>` });
    await page.call('/_ajax/remove', { key: text.key });
    expect([await filesAt(page), linksIn(await page.text())]).toEqual([
      ['mine'],
      [expect.stringMatching(/#page=2$/)],
    ]);
  });

  it('comes back when its link is pasted into another text after it has been cut', async () => {
    const [text, other] = [linking('<p>Cut @</p>', 'a.txt', 'A'), section('')];
    const page = await createPage([text, other]);
    const [url] = linksIn(await page.text());
    await page.call(`/_${text.key}/_ajax/save`, { contents: '<p>Cut</p>' });
    await page.call(`/_${other.key}/_ajax/save`, { contents: `<a href="/wiki/home${url}">a.txt</a>` });
    expect(await filesAt(page)).toEqual(['A']);
  });

  it('follows its paragraph, which another edit has moved to a new section', async () => {
    const text = section('<p>One stays here</p><p>Two goes away</p>');
    const page = await createPage([text]);
    const seen = { 'widget-state': text.stateId };
    await page.page.edit((root) => {
      root.find(text.key).contents = '<p>One stays here</p>';
      root.append(section('<p>Two goes away</p>'));
    });
    const contents = text.contents.replace('away', 'away <a href="upload:1">Plan</a>');
    await page.post(`/_${text.key}/_ajax/save`, form({ ...upload, contents }), seen);
    expect([await page.outline(), await filesAt(page)]).toEqual([
      ['One stays here', 'Two goes away Plan'],
      ['A'],
    ]);
  });

  it('is verified, and erased by a text inside it', async () => {
    const text = linking('<p>@</p>', 'keys.txt', 'the secret word');
    const page = await createPage([text]);
    const [{ file }] = text['linked files'];
    expect((await verify(page.store)).states).toBe(3);
    await page.call(`/_${text.key}/_ajax/save`, { contents: '<p>Gone</p>' });
    await page.site.erase({ text: 'secret word' });
    expect((await page.store.states([file.id])).size).toBe(0);
    expect((await verify(page.store)).damage).toEqual([]);
  });
});

describe('export', () => {
  const exported = async (options) => {
    const { page } = await withFile('a: b?.pdf', 'PDF', make(FileWidget, { caption: 'Words' }));
    await page.edit((root) => root.append(linking('<p>See @.</p>', 'c.html', 'HTML')));
    return exportMarkdown(await page.open(), options);
  };

  it('embeds files', async () => {
    const data = 'data:application/octet-stream;base64';
    expect(await exported()).toContain(`[a: b?.pdf](${data},UERG)\n\nWords`);
    expect(await exported()).toContain(`See [c.html](${data},SFRNTA==).`);
  });

  it('writes them, and import reads them back', async () => {
    const written = new Map();
    const markdown = await exported({
      writeFile: async (path, bytes) => written.set(path, bytes) && encodeURI(path),
    });
    expect([...written.keys()].map((path) => path.slice(16))).toEqual(['/a_ b_.pdf', '/c.html']);
    const page = await createPage();
    const readFile = async (href) => ({ name: decodeURI(href), bytes: written.get(decodeURI(href)) });
    await page.page.edit((root) => new SourceDocument(markdown, 'markdown').applyTo(root, { readFile }));
    expect(await filesAt(page)).toEqual(['PDF', 'HTML']);
  });
});
