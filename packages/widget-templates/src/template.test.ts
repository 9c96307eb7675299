import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { scratchFolder } from 'test-rig';
import { describe, expect, test } from 'vitest';
import { html, type Widget } from 'widget-runtime';
import { Template, TemplateError } from './index.js';
import { Heading, NONCE, start } from './site.fixture.js';

const { page, first, second } = await start();

function render(source: string, variables = {}, widget: Widget | null = first) {
  return String(Template.fromSource(source).render(widget, variables));
}

/** Writes the files, and gives the path of `main.html`. */
function files(sources: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, name), source);
  return join(folder, 'main.html');
}

describe('namespacing', () => {
  test('__ belongs to the widget, in every template', () => {
    expect(render('{% load widgets %}__a #__b')).toBe(`${first.namespace}a #${first.namespace}b`);
    expect(render('__a', {}, second)).toBe(`${second.namespace}a`);
  });

  test('___ belongs to the widget and the template', async () => {
    const names = [render('___a'), render('___a ').trim(), render('___a', {}, second), render('__a')];
    names.push(render('___a', {}, (await page.open(1)).find(first.key)));
    expect(new Set(names).size).toBe(5);
    expect(render('___a')).toBe(names[0]);
    for (const name of names) expect(name).toMatch(/^[a-z]\w+$/);
  });

  test('reaches into blocks, and stays with the rendered widget when the variable is shadowed', () => {
    const source =
      '{% for widget in others %}{% if true %}__a{% endif %}{% endfor %}{% capture c %}__b{% endcapture %}{{ c }}';
    expect(render(source, { others: [second] })).toBe(`${first.namespace}a${first.namespace}b`);
  });

  test('leaves values, literals and raw blocks alone', () => {
    expect(render('{{ a__b }}', { a__b: '__init__ ___x {{ 1 }}' })).toBe('__init__ ___x {{ 1 }}');
    expect(render('{{ "__" }}proto{% raw %}__ {{ x }}{% endraw %}')).toBe('__proto__ {{ x }}');
    expect(render('__a <script>', {}, null)).toBe('__a <script>');
  });

  test("gives the nonce to the template's own scripts only", () => {
    const value = html`<script>2</script>`;
    expect(render('<SCRIPT type="module">1</script><scripts>{{ value }}', { value })).toBe(
      `<SCRIPT nonce="${NONCE}" type="module">1</script><scripts><script>2</script>`,
    );
  });

  test('works for a widget that is in no page yet', () => {
    const widget = new Heading();
    expect(render('__a {{ widget.contents }}', {}, widget)).toBe(`${widget.namespace}a Untitled`);
  });
});

describe('escaping', () => {
  const text = `<a href="x">'&amp;`;
  const escaped = '&lt;a href=&quot;x&quot;&gt;&#39;&amp;amp;';

  test.each([
    '{{ text }}',
    '{{ text | escape }}',
    '{{ text | escape | escape }}',
    '{{ text | xml_escape }}',
    '{{ text | escape | strip }}',
    '{{ text | escape | append: "" }}',
    '{{ nothing | default: text }}',
    '{{ list }}',
    '{{ list | join: "" }}',
    '{% echo text %}',
    '{% liquid echo text %}',
    '{% cycle text, "b" %}',
    '{% assign a = text | escape %}{{ a }}',
    '{% capture a %}{{ text }}{% endcapture %}{{ a }}',
    '{% capture a %} {{ text }} {% endcapture %}{{ a | strip }}',
    '{% capture a %}{% endcapture %}{{ a | append: text }}',
    '{% capture a %}{% endcapture %}{{ a | default: text }}',
    '{% capture a %}{{ text }}{% endcapture %}{% capture b %}{{ a }}{% endcapture %}{{ b | escape }}',
    '{{ markup }}',
    '{% echo markup %}',
    '{% cycle markup %}',
    '{{ "" | append: markup }}',
    '{{ markup | default: "x" }}',
    '{{ markups | join: "" }}',
    '{{ markups | first | truncate: 99 }}',
    '{{ text | slice: 0, 0 | escape | prepend: text }}',
    '{{ markup | raw }}',
    '{{ markup | strip }}',
  ])('%s escapes exactly once', (source) => {
    expect(render(source, { text, list: [text], markup: html`${text}`, markups: [html`${text}`] })).toBe(
      escaped,
    );
  });

  test('markup and raw pass', () => {
    expect(render('{{ widget.render }}{{ text | raw }}', { text })).toBe(`<h2>Untitled</h2>${text}`);
    expect(render('{% echo text | raw %}', { text })).toBe(text);
  });

  test('text that a filter joins to markup, or decodes from it, is escaped', () => {
    const variables = { tag: html`<hr>`, text: '<', coded: html`${'%3C'}` };
    expect(render('{{ text | append: tag }} {{ tag | replace: "hr", text }}', variables)).toBe(
      '&lt;<hr> <&lt;>',
    );
    expect(render('{{ coded | url_decode }}', variables)).toBe('&lt;');
    expect(render('{{ tag | js }}', variables)).toBe('"\\u003chr\\u003e"');
    expect(render('{{ "&amp; <" | escape_once }}')).toBe('&amp; &lt;');
  });

  test('newline_to_br makes markup of escaped text', () => {
    expect(render('{{ text | newline_to_br }}', { text: '<\n>' })).toBe('&lt;<br />\n&gt;');
  });

  test('captured text and markup compare as strings, and are false when empty', () => {
    const source = '{% capture a %}x{% endcapture %}{% capture b %}{% endcapture %}';
    expect(render(`${source}{% if a == "x" %}1{% endif %}{% if b %}2{% endif %}{{ a.size }}`)).toBe('11');
    expect(render('{% if a %}1{% endif %}{% if b %}2{% endif %}', { a: html``, b: html`x` })).toBe('2');
  });

  test.each([['</script><!-- \u2028 \'"\\ \ud800 `x`'], [{ a: [1, null] }], [0], [false]])(
    'js writes %j as a literal that cannot end a script',
    (value) => {
      const literal = render('{{ value | js }}', { value });
      expect(literal).not.toMatch(/[<>]/);
      expect(runInNewContext(`(${literal})`)).toEqual(value);
    },
  );
});

describe('tags', () => {
  test('view_url and ajax_url', () => {
    expect(render('{% view_url widget "diff" a: 1, b: b, x: 2, y: 3 %}', { b: 'a/"' })).toBe(
      `/home/_${first.key}/diff/1/a%2F%22?x=2&amp;y=3`,
    );
    expect(render('{% view_url widget.root "" %} {% ajax_url widget "save" %}')).toBe(
      `/home /home/_${first.key}/_ajax/save`,
    );
  });

  test('cycle starts afresh in each rendering', () => {
    const template = Template.fromSource('{% for i in (1..3) %}{% cycle "a", "b" %}{% endfor %}');
    expect(`${template.render(null)} ${template.render(null)}`).toBe('aba aba');
  });

  test('calls compile to statements, nest, and need neither arguments nor a callback', () => {
    const source = `
      {% call widget "save" %} { contents: "a" } // a comment
      {% callback outer %}
        {% call other "describe" %}{% endcall %}
        {% call widget "append" %} { text: outer } {% callback %} seen.push(outer) // end {% endcall %}
      {% endcall %}`;
    const seen: unknown[] = [];
    const call = (namespace: string, url: string, args: unknown, callback?: (data: string) => void) => {
      seen.push([namespace, url, args]);
      callback?.('answer');
    };
    runInNewContext(render(source, { other: second }), { seen, pickledWidgets: { call } });
    expect(seen).toEqual([
      [first.namespace, first.reverseAjax('save'), { contents: 'a' }],
      [second.namespace, second.reverseAjax('describe'), {}],
      [first.namespace, first.reverseAjax('append'), { text: 'answer' }],
      'answer',
    ]);
  });

  test('an include shares __, has its own ___, and is escaped once', () => {
    const main = files({
      'main.html': '\ufeff__a ___a {% include "row.html", item: text %}{{ item }}',
      'row.html': '__a ___a {{ item }}',
    });
    const words = String(Template.fromFile(pathToFileURL(main)).render(first, { text: '<' })).split(' ');
    expect([words[0], words[2], words[4]]).toEqual([`${first.namespace}a`, `${first.namespace}a`, '&lt;']);
    expect(words[1]).not.toBe(words[3]);
  });

  test('a template may include itself, but not for ever', () => {
    const main = files({
      'main.html': '{{ n }}{% if n %}{% assign m = n | minus: 1 %}{% include "main.html", n: m %}{% endif %}',
    });
    expect(String(Template.fromFile(main).render(null, { n: 2 }))).toBe('210');
    expect(() => Template.fromFile(main).render(null, { n: -1 })).toThrow(/nest more than/);
  });

  test('sources in memory include each other by relative paths, and render as files do', () => {
    const sources = {
      'main.html': '\ufeff___a {% include "row.html" %}',
      'row.html': '___a {{ text }}',
    };
    const render = (template) => String(template.render(first, { text: '<' }));
    expect(render(Template.fromSources(sources, 'main.html'))).toBe(
      render(Template.fromFile(files(sources))),
    );
    const nested = {
      './a/main.html': '{% include "../b/row.html" %}',
      './b/row.html': '{% include "c.html" %}',
    };
    expect(render(Template.fromSources({ ...nested, 'b/c.html': 'deep' }, './a/main.html'))).toBe('deep');
  });

  test('sources in memory never fall back on the disk', () => {
    const onDisk = files({ 'main.html': 'text' });
    expect(() => Template.fromSources({ 'a.html': `{% include "${onDisk}" %}` }, 'a.html')).toThrow(
      /^a.html:1:1: .*main.html is not among the sources: a.html/,
    );
    expect(() => Template.fromSources({ 'a.html': { default: '' } }, 'a.html')).toThrow('import it as text');
  });

  test("a file can be named by a bundler's imitation of URL", () => {
    const { href } = pathToFileURL(files({ 'main.html': 'text' }));
    expect(String(Template.fromFile({ href, protocol: '' }).render(null))).toBe('text');
    expect(() => Template.fromFile({ href: '/_next/static/main.html' })).toThrow('use Template.fromSources');
  });

  test('a file that is not UTF-8 is refused', () => {
    const main = files({});
    writeFileSync(main, 'café', 'latin1');
    expect(() => Template.fromFile(main)).toThrow('main.html is not UTF-8');
  });

  test('a file that has changed is read again', () => {
    const main = files({ 'main.html': 'old' });
    Template.fromFile(main);
    writeFileSync(main, 'new');
    expect(String(Template.fromFile(main).render(null))).toBe('new');
  });
});

describe('errors give file, line and column', () => {
  const broken = {
    get part() {
      throw new Error('out of order');
    },
  };

  test.each([
    ['{% nothing %}', 4, /tag "nothing" not found/],
    ['{{ a | nothing }}', 4, /undefined filter/],
    ['{{ a', 4, /not closed/],
    ['{% if a %}', 4, /not closed/],
    ['{% load static %}', 4, /only library/],
    ['{% call widget %}{% endcall %}', 4, /a widget and a name/],
    ['{% call widget "save" %}', 4, /no {% endcall %}/],
    ['{% call widget "save" a: 1 %}{% endcall %}', 4, /arguments go between/],
    ['{% call widget "save" %}{% callback a b %}{% endcall %}', 28, /one name/],
    ['{% call widget "save" %}{% callback %}{% callback %}{% endcall %}', 42, /at most/],
    ['{% endcall %}', 4, /endcall/],
    ['{% call widget "sav" %}{% endcall %}', 4, /no @ajax\('sav'\)/],
    ['{% call widgt "save" %}{% endcall %}', 4, /widgt is not a widget/],
    ['{% call widget save %}{% endcall %}', 4, /quotes/],
    ['{% view_url widget "diff" a: 1 %}', 4, /needs the argument "b"/],
    ['{% include name %}', 4, /in quotes/],
    ['{% include "missing.html" %}', 4, /missing.html/],
    ['{% render "x" %}', 4, /not found/],
    ['{{ broken.part }}', 7, /out of order/],
    ['{% if 1 and broken.part %}{% endif %}', 16, /out of order/],
    ['{% cycle broken.part %}', 13, /out of order/],
    ['{{ "a" | where_exp: "x", "broken.part" }}', 30, /out of order/],
  ])('%s', (source, column, problem) => {
    const run = () => Template.fromSource(`__a\r\n__ ${source}`, 'edit.html').render(first, { broken });
    expect(run).toThrow(TemplateError);
    expect(run).toThrow(problem);
    expect(run).toThrow(`edit.html:2:${column}: `);
    expect(run).toThrow(`\n__ ${source}\n${'^'.padStart(column)}`);
  });

  test('of the included file, at start-up', () => {
    const main = files({ 'main.html': '{% include "row.html" %}', 'row.html': '\n\n {% oops %}' });
    expect(() => Template.fromFile(main)).toThrow(
      expect.objectContaining({ file: join(main, '../row.html'), line: 3, column: 2 }),
    );
  });
});
