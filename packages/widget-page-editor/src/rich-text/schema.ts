// Everything that `sanitizeRichText` lets through has a node or mark here, so that editing loses nothing.
import {
  type Attrs,
  DOMParser,
  DOMSerializer,
  Fragment,
  type MarkSpec,
  type Node,
  type NodeSpec,
  Schema,
  type TagParseRule,
} from 'prosemirror-model';
import { tableNodes } from 'prosemirror-tables';
import {
  checkboxAttributes,
  codeLanguage,
  FORMULA,
  HEADINGS,
  hasScheme,
  isImageSource,
  LINK_SCHEMES,
  PLAIN_MARKS,
} from 'widget-prose/browser';
import { fileAt } from './upload-addresses.js';

function optional(names: string[]): NonNullable<NodeSpec['attrs']> {
  return Object.fromEntries(names.map((name) => [name, { default: null }]));
}

function read(dom: HTMLElement, names: string[]): Attrs {
  return Object.fromEntries(names.map((name) => [name, dom.getAttribute(name)]));
}

/** A node or mark for an element whose attributes `names` are carried through as they are. */
function container(tag: string, names: string[], accepts = (_dom: HTMLElement): boolean => true) {
  return {
    attrs: optional(names),
    parseDOM: [{ tag, getAttrs: (dom: HTMLElement) => accepts(dom) && read(dom, names) }],
    toDOM: ({ attrs }: { attrs: Attrs }) => [tag, attrs, 0] as const,
  };
}

function leaf(tag: string, names: string[], accepts: (dom: HTMLElement) => boolean): NodeSpec {
  return {
    ...container(tag, names, accepts),
    group: 'inline',
    inline: true,
    toDOM: ({ attrs }) => [tag, attrs],
  };
}

const cellAttribute = (name: string) => ({
  default: null,
  getFromDOM: (dom: HTMLElement) => dom.getAttribute(name),
  setDOMAttr: (value: unknown, attrs: Record<string, unknown>) => Object.assign(attrs, { [name]: value }),
});

const tables = tableNodes({
  tableGroup: 'block',
  cellContent: 'block+',
  cellAttributes: { align: cellAttribute('align'), dir: cellAttribute('dir') },
});

/**
 * At the top of a page, a heading, a code block and a rule are widgets of their own. This says that one is a part
 * of a Section all the same, as it was stored. It is in no markup, so a pasted copy lacks it.
 */
const IN_TEXT = { inText: { default: false } };

/** The TeX that pasted MathML brings along, as that of a page here or of KaTeX does. */
function texOf(math: Element): string {
  const tex = math.hasAttribute(FORMULA)
    ? math.getAttribute('alttext')
    : math.querySelector('annotation[encoding="application/x-tex"]')?.textContent;
  return tex?.trim() ?? '';
}

function mathRule(tag: string): TagParseRule {
  return {
    tag,
    getAttrs: (dom) => texOf(dom) !== '' && null,
    getContent: (dom, schema) => Fragment.from(schema.text(texOf(dom as Element))),
  };
}

const nodes = {
  doc: { content: 'block+' },
  /** The top of a whole page, in the place of `doc`. */
  page: { content: 'title (block | widget)+' },
  paragraph: { ...container('p', ['dir', 'align']), group: 'block', content: 'inline*' },
  heading: {
    group: 'block',
    content: 'inline*',
    defining: true,
    attrs: { level: { default: 2 }, ...optional(['dir', 'align']), ...IN_TEXT },
    parseDOM: HEADINGS.map((tag, index) => ({
      tag,
      getAttrs: (dom: HTMLElement) => ({ level: index + 1, ...read(dom, ['dir', 'align']) }),
    })),
    toDOM: ({ attrs: { level, dir, align } }) => [`h${level}`, { dir, align }, 0],
  },
  blockquote: {
    ...container('blockquote', ['dir', 'data-callout']),
    group: 'block',
    content: 'block+',
    defining: true,
  },
  code_block: {
    group: 'block',
    content: 'text*',
    marks: 'link',
    code: true,
    defining: true,
    attrs: { language: { default: '' }, ...IN_TEXT },
    parseDOM: [
      {
        tag: 'pre',
        preserveWhitespace: 'full',
        getAttrs: (dom) => ({
          language: codeLanguage(`${dom.querySelector('code')?.className} ${dom.className}`),
        }),
      },
    ],
    toDOM: ({ attrs }) => [
      'pre',
      ['code', { class: attrs.language ? `language-${attrs.language}` : null }, 0],
    ],
  },
  /** Its text is TeX, as is that with the mark `formula`. */
  formula_block: {
    group: 'block',
    content: 'text*',
    marks: '',
    code: true,
    defining: true,
    parseDOM: [
      {
        tag: 'pre',
        priority: 60,
        preserveWhitespace: 'full',
        getAttrs: (dom) => !!dom.firstElementChild?.hasAttribute(FORMULA) && null,
      },
      mathRule('math[display=block]'),
    ],
    toDOM: () => ['pre', ['code', { [FORMULA]: '' }, 0]],
  },
  horizontal_rule: { group: 'block', attrs: IN_TEXT, parseDOM: [{ tag: 'hr' }], toDOM: () => ['hr'] },
  bullet_list: { ...container('ul', ['dir']), group: 'block list', content: 'list_item+' },
  ordered_list: { ...container('ol', ['dir', 'start', 'type']), group: 'block list', content: 'list_item+' },
  list_item: { ...container('li', ['dir']), content: 'block+', defining: true },
  definition_list: { ...container('dl', ['dir']), group: 'block', content: '(term | definition)+' },
  term: { ...container('dt', ['dir']), content: 'inline*', defining: true },
  definition: { ...container('dd', ['dir']), content: 'block+', defining: true },
  details: {
    ...container('details', ['dir', 'open']),
    group: 'block',
    content: 'summary block*',
    defining: true,
  },
  summary: { ...container('summary', ['dir']), content: 'inline*', defining: true },
  ...tables,
  table: {
    ...tables.table,
    ...container('table', ['dir']),
    toDOM: ({ attrs }) => ['table', attrs, ['tbody', 0]],
  },
  title: { content: 'text*', marks: '', toDOM: () => ['h1', 0] },
  /** Any widget that is not typed into. `id` names it in this editor, and `label` in what is copied. */
  widget: {
    atom: true,
    attrs: { id: {}, label: { default: '' } },
    parseDOM: [
      {
        tag: 'div[data-widget]',
        getAttrs: ({ dataset, textContent }) => ({ id: dataset.widget, label: textContent }),
      },
    ],
    toDOM: ({ attrs }) => ['div', { 'data-widget': attrs.id }, String(attrs.label)],
  },
  text: { group: 'inline' },
  image: {
    ...leaf('img', ['src', 'alt', 'title', 'width', 'height'], (dom) =>
      isImageSource(dom.getAttribute('src') ?? ''),
    ),
    draggable: true,
  },
  anchor: { ...leaf('a', ['id'], (dom) => dom.id !== '' && !dom.hasChildNodes()), selectable: false },
  checkbox: {
    group: 'inline',
    inline: true,
    attrs: { checked: { default: false } },
    parseDOM: [
      { tag: 'input[type=checkbox]', getAttrs: (dom) => ({ checked: dom.hasAttribute('checked') }) },
    ],
    toDOM: ({ attrs }) => ['input', checkboxAttributes(attrs.checked)],
  },
  hard_break: {
    group: 'inline',
    inline: true,
    selectable: false,
    parseDOM: [{ tag: 'br' }],
    toDOM: () => ['br'],
  },
} satisfies Record<string, NodeSpec>;

/** How pasted HTML may spell a mark, beside its own tag. */
const PASTED: Record<string, MarkSpec['parseDOM']> = {
  strong: [
    // Google Docs wraps all that it copies in a <b> that is not bold.
    { tag: 'b', getAttrs: (dom) => dom.style.fontWeight !== 'normal' && null },
    { style: 'font-weight', getAttrs: (weight) => /^(bold|[6-9]00)/.test(weight) && null },
  ],
  em: [{ tag: 'i' }, { style: 'font-style=italic' }],
  s: [
    { tag: 'del, strike' },
    { style: 'text-decoration', getAttrs: (lines) => lines.includes('line-through') && null },
  ],
  sub: [{ style: 'vertical-align=sub' }],
  sup: [{ style: 'vertical-align=super' }],
  code: [{ tag: 'tt, samp' }],
};

function plainMark(tag: string): MarkSpec {
  return { parseDOM: [{ tag }, ...(PASTED[tag] ?? [])], toDOM: () => [tag, 0], code: tag === 'code' };
}

const marks: Record<string, MarkSpec> & Record<'link', MarkSpec> = {
  bdi: container('bdi', ['dir']),
  link: {
    ...container('a', ['href', 'title'], (dom) => {
      const href = dom.getAttribute('href');
      return !!href && (hasScheme(href, LINK_SCHEMES) || fileAt(href) !== undefined);
    }),
    inclusive: false,
  },
  abbr: { ...container('abbr', ['title']), inclusive: false },
  ...Object.fromEntries(PLAIN_MARKS.map((tag) => [tag, plainMark(tag)])),
  formula: {
    code: true,
    inclusive: false,
    excludes: 'formula code',
    parseDOM: [{ tag: `code[${FORMULA}]`, priority: 60 }, mathRule('math:not([display=block])')],
    toDOM: () => ['code', { [FORMULA]: '' }, 0],
  },
};

type MarkName = 'link' | 'strong' | 'em' | 's' | 'code' | 'formula';

export const schema = new Schema<keyof typeof nodes, MarkName>({
  nodes,
  marks: marks as Record<MarkName, MarkSpec>,
});

/** Parses `html` in a document of its own, where nothing loads or runs. */
export function inertBody(html: string): HTMLElement {
  const { body } = document.implementation.createHTMLDocument();
  body.innerHTML = html;
  return body;
}

export function fromHtml(html: string): Node {
  // Sanitised HTML has no space to spare, and the parser would trim those that code keeps.
  return DOMParser.fromSchema(schema).parse(inertBody(html), { preserveWhitespace: true });
}

export function toHtml(doc: Node): string {
  const body = inertBody('');
  DOMSerializer.fromSchema(schema).serializeFragment(doc.content, { document: body.ownerDocument }, body);
  return body.innerHTML === '<p></p>' ? '' : body.innerHTML;
}
