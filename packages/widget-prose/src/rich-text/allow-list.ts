import { type Schema, sanitize } from 'hast-util-sanitize';
import { type Element, element, isElement, isText, type Node, withChildren } from './tree.js';
import {
  ANCHOR_PREFIX,
  BLOCKS,
  CALLOUT_KINDS,
  checkboxAttributes,
  codeLanguage,
  FORMULA,
  HEADINGS,
  hasScheme,
  isImageSource,
  LINK_SCHEMES,
  PLAIN_MARKS,
} from './vocabulary.js';

/** Elements that group blocks or set text apart, and mean nothing more in rich text. */
export const WRAPPERS = (
  'div section article main header footer nav aside figure figcaption address center hgroup form fieldset ' +
  'legend dialog search'
).split(' ');

const SYNONYMS = new Map(
  Object.entries({
    strong: ['b'],
    em: ['i', 'cite', 'dfn', 'var'],
    s: ['del', 'strike'],
    u: ['ins'],
    code: ['tt', 'samp'],
    ul: ['menu', 'dir'],
    pre: ['listing'],
    div: WRAPPERS,
  }).flatMap(([tag, synonyms]) => synonyms.map((synonym) => [synonym, tag])),
);

const oneOf = (...values: string[]): RegExp => new RegExp(`^(${values.join('|')})$`);

/** Attributes that are dropped unless their value has this form. */
const VALUE_FORMS: Record<string, RegExp> = {
  dir: oneOf('ltr', 'rtl', 'auto'),
  align: oneOf('left', 'center', 'right'),
  start: /^(?!1$)-?\d{1,9}$/,
  type: /^[aAiI]$/,
  colspan: /^([2-9]|[1-9]\d)$/,
  rowspan: /^([2-9]|[1-9]\d\d?)$/,
  width: /^\d{1,4}%?$/,
  height: /^\d{1,4}$/,
  'data-callout': oneOf(...CALLOUT_KINDS),
  title: /./s,
};

/** The attributes that each element may have, in the order that they are stored in. */
const ATTRIBUTES: Record<string, string[]> = {
  ...Object.fromEntries(['p', 'div', ...HEADINGS].map((tag) => [tag, ['dir', 'align']])),
  ...Object.fromEntries(
    ['ul', 'li', 'table', 'dl', 'dt', 'dd', 'summary', 'bdi'].map((tag) => [tag, ['dir']]),
  ),
  a: ['href', 'title', 'id'],
  abbr: ['title'],
  blockquote: ['dir', 'data-callout'],
  code: ['class', FORMULA],
  details: ['dir', 'open'],
  img: ['src', 'alt', 'title', 'width', 'height'],
  input: Object.keys(checkboxAttributes(true)),
  ol: ['dir', 'start', 'type'],
  pre: ['class'],
  td: ['dir', 'align', 'colspan', 'rowspan'],
  th: ['dir', 'align', 'colspan', 'rowspan'],
};

const SCHEMA: Schema = {
  tagNames: [...BLOCKS, ...PLAIN_MARKS, 'a', 'abbr', 'bdi', 'br', 'img', 'input'],
  attributes: Object.fromEntries(
    Object.entries(ATTRIBUTES).map(([tag, names]) => [
      tag,
      names.map((name) => (VALUE_FORMS[name] && tag !== 'input' ? [name, VALUE_FORMS[name]] : name)),
    ]),
  ),
  // These go with all that they hold. Any other unknown element leaves its content behind.
  strip: 'script style template title iframe noembed noframes textarea option'.split(' '),
  // The library's defaults are GitHub's. It reads a scheme only in lower case, so `inStoredTerms` checks those.
  protocols: {},
  ancestors: {},
  clobber: [],
  required: {},
};

type Attributes = Record<string, string>;

/** What the allow-list leaves of `nodes`: new HTML elements, whatever their namespace was, and text. */
export function allowed(nodes: Node[], kept: Node[] = []): Node[] {
  for (const node of nodes) {
    const last = kept.at(-1);
    if (isText(node) && isText(last)) last.value += node.value;
    else if (isText(node)) kept.push(node);
    if (!isElement(node)) continue;
    const verdict = judge(node);
    if (verdict === 'unwrap') allowed(node.childNodes, kept);
    else if (verdict !== 'drop') kept.push(withChildren(verdict, allowed(node.childNodes).slice()));
  }
  return kept;
}

type Verdict = Element | 'unwrap' | 'drop';

/** Most elements have no attributes, and one of a few names. */
const BARE = new Map(SCHEMA.tagNames?.map((tag) => [tag, consultSchema(element(tag))]));

function judge(node: Element): Verdict {
  return (node.attrs.length === 0 && BARE.get(node.tagName)) || consultSchema(node);
}

/** The library sees one element at a time: on a whole tree, a wrapper with many children overflows its stack. */
function consultSchema({ tagName: name, attrs }: Element): Verdict {
  const given = Object.fromEntries(
    attrs.filter(({ prefix }) => !prefix).map(({ name, value }) => [name, value]),
  );
  const [tagName, properties] = inStoredTerms(SYNONYMS.get(name) ?? name, given);
  const safe = sanitize(
    { type: 'element', tagName, properties, children: [{ type: 'text', value: '' }] },
    SCHEMA,
  );
  if (safe.type !== 'element') return safe.type === 'text' ? 'unwrap' : 'drop';
  const names = ATTRIBUTES[tagName]?.filter((key) => key in safe.properties) ?? [];
  return element(tagName, [], Object.fromEntries(names.map((key) => [key, String(safe.properties[key])])));
}

function inStoredTerms(tagName: string, given: Attributes): [string, Attributes] {
  const attributes = { ...given };
  const align = /(?:^|;)\s*text-align:\s*(\w+)/i.exec(given.style ?? '')?.[1] ?? given.align;
  if (align) attributes.align = align.toLowerCase();
  if (given.dir) attributes.dir = given.dir.toLowerCase();

  switch (tagName) {
    case 'a': {
      if (!given.href || !hasScheme(given.href, LINK_SCHEMES)) delete attributes.href;
      const id = given.id || given.name;
      if (id) attributes.id = id.startsWith(ANCHOR_PREFIX) ? id : ANCHOR_PREFIX + id;
      return [tagName, attributes];
    }
    case 'img':
      if (!isImageSource(given.src ?? '')) delete attributes.src;
      return [tagName, { ...attributes, alt: given.alt ?? '' }];
    case 'input':
      return [tagName, given.type === 'checkbox' ? checkboxAttributes('checked' in given) : {}];
    case 'pre':
    case 'code': {
      if (tagName === 'code' && FORMULA in given) return [tagName, { [FORMULA]: '' }];
      const language = codeLanguage(given.class);
      return [tagName, language ? { class: `language-${language}` } : {}];
    }
    case 'details':
      return [tagName, 'open' in given ? { ...attributes, open: '' } : attributes];
    case 'span':
      return [VALUE_FORMS.dir?.test(attributes.dir ?? '') ? 'bdi' : tagName, attributes];
    default:
      return [tagName, attributes];
  }
}
