import { describe, expect, it } from 'vitest';
import { html, Widget } from 'widget-runtime';
import { Container, documentResponse, widgetAssets } from '../index.js';
import { columns, createPage, heading } from '../site.fixture.js';
import { exportMarkdown } from '../transfer/index.js';

let ticks = 0;

class Clock extends Widget {
  static type = 'test.Clock';
  static cacheable = true;
  static assets = widgetAssets({ css: '.clock { top: 0 }', js: 'globalThis.clock = 1;' });

  async render() {
    return html`<p>Tick ${++ticks}</p>`;
  }
}

class Alarm extends Clock {
  static type = 'test.Alarm';
  static assets = widgetAssets({ css: '.alarm { top: 0 }' });
}

/** Shows its children without their frames. */
class Bare extends Container {
  static type = 'test.Bare';
  static cacheable = true;
  static assets = ['of its own'];

  render() {
    return html`${[...this].map((child) => child.render())}`;
  }
}

const widgets = [Clock, Alarm, Bare];
const filesOf = (document) =>
  [...document.matchAll(/<(?:link|script)[^>]* (?:href|src)="([^"]+)"/g)].map(([, url]) => url);
const namesOf = (document) => filesOf(document).map((url) => /([^/]+)\?/.exec(url)[1]);

function bare(child) {
  const made = new Bare();
  made.append(child);
  return made;
}

describe('an async widget', () => {
  it('is rendered afresh for each view, and its page is not to be kept', async () => {
    const { get, errors } = await createPage([columns([bare(new Clock())], [])], { widgets });
    ticks = 0;
    for (const path of ['', '', '/r/1', '/embed', '/content', '/diff/0/1']) {
      const response = await get(path);
      expect(await response.text(), path).toContain(`<p>Tick ${ticks}</p>`);
    }
    expect([ticks, errors]).toEqual([6, []]);
    expect((await get()).headers.get('cache-control')).toBe('no-store');
  });

  it("is finished in an export, and in a host's own document", async () => {
    const { page } = await createPage([new Clock()], { widgets });
    const root = await page.open();
    expect(await exportMarkdown(root)).toContain(`Tick ${ticks}`);
    const body = root.renderArticle();
    const document = await documentResponse(
      html`${root.renderHead(body)}${body}`,
      new Request('http://localhost'),
    ).text();
    expect(document).toMatch(new RegExp(`page\\.css.*Tick ${ticks}`, 's'));
  });
});

describe("a widget's own files", () => {
  it('are named once, after those of its ancestors, and are served for good', async () => {
    const { text, handle } = await createPage([bare(new Alarm()), new Alarm()], { widgets, canEdit: false });
    const [, ...own] = filesOf(await text());
    const responses = await Promise.all(
      own.map((url) => handle(new Request(new URL(url, 'http://localhost')))),
    );
    expect(await Promise.all(responses.map((each) => each.text()))).toEqual([
      '.clock { top: 0 }',
      '.alarm { top: 0 }',
      expect.stringMatching(/ globalThis.clock = 1;$/),
    ]);
    expect(responses[0].headers.get('cache-control')).toContain('immutable');
  });

  it('are left out where it is not shown', async () => {
    const clock = new Clock();
    const { text, page } = await createPage(
      [heading('<div class="pw-widget" data-assets="/x.js?v=1">'), clock],
      { widgets, canEdit: false },
    );
    await page.edit((root) => root.remove(root.find(clock.key)));
    const counts = ['', '/history', '/r/1', '/diff/1/2'].map(
      async (path) => filesOf(await text(path)).length,
    );
    expect(await Promise.all(counts)).toEqual([1, 2, 4, 4]);
  });

  it('are text, not addresses', () => {
    expect(() => widgetAssets({ css: './tabs.css' })).toThrow('the text of a file');
    expect(() => widgetAssets({ style: 'p {}' })).toThrow('{ css, js }');
  });
});

describe('contentOnly', () => {
  it('gives a visitor no trace of the wiki', async () => {
    const { text, get, delegate } = await createPage([heading('Welcome')], { canEdit: false });
    // The same page as a wiki fills the cache first.
    expect(await text()).toMatch(/Revision 1.*pw-menu/s);
    delegate.contentOnly = true;
    for (const path of ['', '/embed']) {
      expect(await text(path)).toContain('Welcome</h2>');
      expect(await text(path)).not.toMatch(/revision|history|pw-tools|pw-byline|data-state|<script/i);
      expect(namesOf(await text(path))).toEqual(['site.css']);
    }
    expect(await text('/assets/site.css')).not.toMatch(/font|color|background|#[\da-f]{3}/);
    for (const path of [
      '/history',
      '/history?widget=abcdefgh',
      '/diff/0/1',
      '/compare?a=0&b=1',
      '/content',
      '/r/1/embed',
    ]) {
      expect((await get(path, { accept: 'application/json' })).status, path).toBe(404);
    }
  });

  it('gives an editor the tools and the history, without our look', async () => {
    const { text } = await createPage([heading('Welcome')], { contentOnly: true });
    expect(namesOf(await text())).toEqual([
      'site.css',
      'site-editor.css',
      'editor.css',
      'page.js',
      'editor.js',
    ]);
    expect(namesOf(await text('/history'))).toEqual(['site.css', 'site-editor.css', 'times.js']);
  });
});

describe('contentSecurityPolicy', () => {
  it('adds to the policy of each view, and keeps what a new directive had by default', async () => {
    const contentSecurityPolicy = {
      'frame-src': ['https://video.example'],
      'style-src': 'https://fonts.example',
      'object-src': ["'self'"],
    };
    const { get } = await createPage([], { contentSecurityPolicy });
    for (const path of ['', '/history', '/embed']) {
      expect((await get(path)).headers.get('content-security-policy').split('; ')).toEqual(
        expect.arrayContaining([
          "frame-src 'self' https://video.example",
          "style-src 'self' 'unsafe-inline' https://fonts.example",
          "object-src 'self'",
          "base-uri 'none'",
        ]),
      );
    }
  });

  it('reaches a browser that has the page under another policy', async () => {
    const { get, delegate } = await createPage();
    const etag = (await get()).headers.get('etag');
    delegate.contentSecurityPolicy = { 'font-src': ['data:'] };
    expect((await get('', { 'if-none-match': etag })).status).toBe(200);
  });

  it('refuses a source that would begin another directive', async () => {
    const { get, errors } = await createPage([], {
      contentSecurityPolicy: { 'font-src': ['a; script-src *'] },
    });
    expect([(await get()).status, String(errors)]).toEqual([500, expect.stringContaining('"font-src"')]);
  });
});
