import { describe, expect, it } from 'vitest';
import { parseDocument, writeMarkdown } from '../documents/index.js';
import { diffMarkup, mergeRichTexts, Passages, richTextToPlain, sanitizeRichText } from '../index.js';
import { escapeHtml } from '../rich-text/tree.js';
import { formulaWork, renderFormula, renderFormulas } from './index.js';

const f = (tex) => `<code data-formula="">${escapeHtml(tex).replaceAll('&quot;', '"')}</code>`;
const block = (tex) => `<pre>${f(tex)}</pre>`;
const section = (contents) => [{ kind: 'section', contents }];
const read = (markdown) => parseDocument(markdown, 'markdown').blocks;
const write = (blocks) => writeMarkdown({ title: undefined, frontMatter: {}, blocks });

describe('a stored formula', () => {
  it('is its source, and MathML is never kept', () => {
    const html = `<p>${f('a<b')}<code>c</code></p>${block('x\n y')}`;
    expect(sanitizeRichText(html)).toBe(html);
    expect(richTextToPlain(html)).toBe('a<bc\nx\n y');
    expect(
      sanitizeRichText('<pre><code data-formula="x" class="language-c"><a href="/">a</a></code></pre>'),
    ).toBe(block('a'));
    expect(sanitizeRichText(renderFormula('x', false))).toBe('x');
  });

  it('merges by words and lines', () => {
    const text = (a, b) => new Map([['', `<p>${f(`${a} + m + ${b}`)}</p>${block(`${a}\nm\n${b}`)}`]]);
    expect(mergeRichTexts(text('a', 'b'), text('x', 'b'), text('a', 'y'))).toEqual({
      value: text('x', 'y'),
      conflict: false,
    });
  });

  it('differs from code, and from another formula', () => {
    expect(diffMarkup('<code>a</code>', f('a')).after).toContain('<ins>');
    expect(diffMarkup(renderFormula('a', false), renderFormula('b', false)).after).toMatch(/^<ins><math/);
  });

  it('is blamed in one piece, by the words of its source', () => {
    const math = renderFormula('x + y', false);
    const passages = new Passages(`<p>So ${math} holds</p>`);
    expect(passages.lines).toEqual([['So', 'x', '+', 'y', 'holds']]);
    const labels = { notes: (all) => `<i>${all}</i>`, passage: (id) => ({ attributes: { id }, end: '' }) };
    expect(passages.label([...'abbca'], labels)).toBe(
      `<p><i>a,b,c</i><span id="a">So</span> <span id="b">${math}</span> <span id="a">holds</span></p>`,
    );
  });
});

describe('showing formulas', () => {
  it('replaces formulas and nothing else', () => {
    const other = '<pre><code class="language-latex">x</code></pre><p><code>$x$</code> $y$</p>';
    expect(renderFormulas(`${other}<p>${f('a<b')}</p>${block('x')}`)).toBe(
      `${other}<p>${renderFormula('a<b', false)}</p>${renderFormula('x', true)}`,
    );
    expect(renderFormula('x^2', false)).toMatch(/^<math data-formula="" alttext="x\^2"><msup><mi>x/);
    const titled = sanitizeRichText('<abbr title="<code data-formula=&quot;&quot;>x</code>">a</abbr>');
    expect(renderFormulas(titled)).toBe(titled);
  });

  it.each([
    '\\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}',
    '\\begin{align}a&=b\\label{top}\\\\c&=d\\tag{2}\\end{align}',
    '\\begin{alignat}{2}a&=b\\end{alignat}',
    '\\sum_{i=1}^n \\binom{n}{i} \\not= \\sqrt[3]{\\text{<b onclick="x">}} \\pmod 2 \\dots \\color{red}\\boxed{x}',
    '\\ce{2H2 + O2 -> 2H2O} \\prescript{a}{}{X}',
    `\\begin{matrix}${`${'1&'.repeat(19)}1\\\\`.repeat(20)}\\end{matrix}`,
  ])('shows %s', (tex) => {
    const shown = renderFormula(tex, true);
    expect(shown).toContain('<math');
    expect(shown).not.toMatch(/ id=|<b /);
  });

  it.each([
    ['\\foo<b>', 'Unsupported function name: \\foo at position 1.'],
    ['x^', 'incomplete'],
    ['\\href{/a}{b}', '\\href'],
    ['\\includegraphics{/a}', '\\includegraphics'],
    ['\\style{top:0}{a}', '\\style'],
    ['\\ref{a}', 'not supported'],
    ['\\def\\a#1{\\a{#1#1}}\\a x', 'cannot define macros'],
    [`${'\\cancelto{a}{'.repeat(20)}x${'}'.repeat(20)}`, 'not supported'],
    [`\\begin{matrix}${'&'.repeat(1900)}${'\\\\'.repeat(1000)}\\end{matrix}`, 'too large'],
    ['\\begin{alignat}{999999999}a\\end{alignat}', 'below 100'],
    ['\\iff'.repeat(300), 'too many macros'],
    ['a\\kern-999em b', 'larger than 20em'],
    ['x'.repeat(4001), 'the limit is 4000'],
  ])('shows the source and the cause of bad TeX %#', (tex, cause) => {
    const [source, problem] = renderFormula(tex, false).split(' <small');
    expect(source).toBe(`<code class="pw-bad-formula">${escapeHtml(tex)}</code>`);
    expect(problem).toContain(cause);
  });

  it('bounds the work of one text', () => {
    const html = `<p>${f('x'.repeat(990))}</p>`.repeat(150);
    expect(formulaWork(html)).toBe(150_000);
    expect(renderFormulas(html).match(/<math/g)).toHaveLength(100);
    expect(renderFormulas(html).match(/too many formulas/g)).toHaveLength(50);
  });
});

describe('formulas in documents', () => {
  it.each([
    [
      '$a_1 * b_1 * c$, ($\\{x\\}$) and $n$-th',
      `<p>${f('a_1 * b_1 * c')}, (${f('\\{x\\}')}) and ${f('n')}-th</p>`,
    ],
    ['$5 ($\\alpha$) or $`a`$s, $$b$$', `<p>$5 (${f('\\alpha')}) or ${f('a')}s, ${f('b')}</p>`],
    ['设$x$为', `<p>设${f('x')}为</p>`],
    ['So\n$$\na \\\\\n- b\n$$\nthen', `<p>So</p>${block('a \\\\\n- b')}<p>then</p>`],
    ['$$ a $$\n\n$$b\nc$$\n\n```math\nd\n```', block('a') + block('b\nc') + block('d')],
    ['![$x$](https://example.org/a.png) a', '<p><img src="https://example.org/a.png" alt="$x$"> a</p>'],
  ])('reads %j', (markdown, html) => expect(read(markdown)).toEqual(section(html)));

  it.each([
    '$5 and $10',
    '$5-$10, or $5/$6.',
    'From $5 to 10$ or US$7, 8$ and 9$',
    '$HOME/$USER and $PATH:$HOME$X',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a shell's variables
    '${A}/${B} and $(pwd)/$(id) and "$a"$',
    'echo $$ and $$',
    '$$ is the process, $? the status and $@ the rest',
    '价格$5，折扣$。',
  ])('leaves %s alone', (text) => expect(read(text)).toEqual(section(`<p>${text}</p>`)));

  it('keeps the dollar signs in a heading', () => {
    expect(read('## The $x_1$ law')[0].contents).toBe('The $x_1$ law');
  });

  it.each([
    [`<p>${f('x^2')} costs $5, not $x$</p>`, '$x^2$ costs \\$5, not \\$x\\$\n'],
    [`<p>${f('n')}th ${f('a$b')}</p>`, '$`n`$th $`a$b`$\n'],
    [block('a\n\n b'), '$$\na\n\n b\n$$\n'],
    [`<ul><li><p>a</p>${block('b')}</li></ul>`, '- a\n\n  $$\n  b\n  $$\n'],
    [block('$$'), `${block('$$')}\n`],
  ])('writes %s and reads it back', (html, markdown) => {
    expect(write(section(html))).toBe(markdown);
    expect(read(markdown)).toEqual(section(html));
  });

  it('keeps code in the language "math" as code', () => {
    const blocks = [{ kind: 'code', language: 'math', contents: 'x' }];
    expect(read(write(blocks))).toEqual(blocks);
  });

  it('reads the TeX that MathML brings along', () => {
    const html = `<p>${renderFormula('x^2', false)}</p><math display="block"><semantics><mi>y</mi><annotation encoding="application/x-tex">y</annotation></semantics></math>`;
    expect(parseDocument(html, 'html').blocks).toEqual(section(`<p>${f('x^2')}</p>${block('y')}`));
  });
});
