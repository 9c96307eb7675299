import sanitizeHtml, { type Attributes, type IOptions, type Tag } from 'sanitize-html';
import { normalize } from './structure.js';
import { parseHtml, toHtml } from './tree.js';
import {
  ANCHOR_PREFIX,
  BLOCKS,
  CALLOUT_KINDS,
  checkboxAttributes,
  codeLanguage,
  HEADINGS,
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
const VALUE_FORMS = Object.entries({
  dir: oneOf('ltr', 'rtl', 'auto'),
  align: oneOf('left', 'center', 'right'),
  start: /^-?\d{1,9}$/,
  type: /^[aAiI]$/,
  colspan: /^([2-9]|[1-9]\d)$/,
  rowspan: /^([2-9]|[1-9]\d\d?)$/,
  width: /^\d{1,4}%?$/,
  height: /^\d{1,4}$/,
  'data-callout': oneOf(...CALLOUT_KINDS),
});

/** The attributes that each element may have, in the order that they are stored in. */
const ATTRIBUTES: Record<string, string[]> = {
  ...Object.fromEntries(['p', 'div', ...HEADINGS].map((tag) => [tag, ['dir', 'align']])),
  ...Object.fromEntries(
    ['ul', 'li', 'table', 'dl', 'dt', 'dd', 'summary', 'bdi'].map((tag) => [tag, ['dir']]),
  ),
  a: ['href', 'title', 'id'],
  abbr: ['title'],
  blockquote: ['dir', 'data-callout'],
  code: ['class'],
  details: ['dir', 'open'],
  img: ['src', 'alt', 'title', 'width', 'height'],
  input: Object.keys(checkboxAttributes(true)),
  ol: ['dir', 'start', 'type'],
  pre: ['class'],
  td: ['dir', 'align', 'colspan', 'rowspan'],
  th: ['dir', 'align', 'colspan', 'rowspan'],
};

const OPTIONS: IOptions = {
  allowedTags: [...BLOCKS, ...PLAIN_MARKS, 'a', 'abbr', 'bdi', 'br', 'img', 'input'],
  allowedAttributes: ATTRIBUTES,
  allowedSchemes: LINK_SCHEMES,
  allowedSchemesByTag: { img: ['http', 'https', 'data'] },
  nonTextTags: [
    'script',
    'style',
    'template',
    'title',
    'iframe',
    'noembed',
    'noframes',
    'textarea',
    'option',
  ],
  transformTags: { '*': (name, given) => inStoredOrder(transformTag(name, given)) },
};

/** Mending can uncover more to mend, as when a browser would regroup misnested tags. */
const MAX_ROUNDS = 8;
/** Bounds every later walk of the tree. Browsers flatten what lies below 512 levels. */
const MAX_OPEN_TAGS = 450;

/**
 * Makes any HTML safe to put in a page, in the one form that rich text is stored in. The result has no
 * scripts, styles or forms, and sanitising it again changes nothing.
 */
export function sanitizeRichText(html: string): string {
  let current = html;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = toHtml(normalize(parseHtml(allowlisted(current))));
    if (next === current) break;
    current = next;
  }
  return current;
}

/** The parser slows with every open tag, so markup that no person wrote is cut down to its text. */
function allowlisted(html: string): string {
  let depth = 0;
  const onOpenTag = (): void => {
    if (++depth > MAX_OPEN_TAGS) throw new RangeError('Too many open tags');
  };
  try {
    return sanitizeHtml(html, { ...OPTIONS, onOpenTag, onCloseTag: () => depth-- });
  } catch (error) {
    if (depth <= MAX_OPEN_TAGS) throw error;
    return sanitizeHtml(html.replace(/<[^<>]*>/g, ' ').replaceAll('<', '&lt;'), OPTIONS);
  }
}

function inStoredOrder({ tagName, attribs }: Tag): Tag {
  const names = Object.hasOwn(ATTRIBUTES, tagName) ? (ATTRIBUTES[tagName] ?? []) : [];
  const kept = names.filter((name) => name in attribs).map((name) => [name, attribs[name]]);
  return { tagName, attribs: Object.fromEntries(kept) };
}

function transformTag(name: string, given: Attributes): Tag {
  const attribs = { ...given };
  const align = /(?:^|;)\s*text-align:\s*(\w+)/i.exec(given.style ?? '')?.[1] ?? given.align;
  if (align) attribs.align = align.toLowerCase();
  if (given.dir) attribs.dir = given.dir.toLowerCase();
  for (const [key, form] of VALUE_FORMS) {
    if (key in attribs && !form.test(attribs[key] ?? '')) delete attribs[key];
  }
  if (attribs.start === '1') delete attribs.start;

  const tagName = SYNONYMS.get(name) ?? name;
  switch (tagName) {
    case 'a': {
      const id = given.id || given.name;
      if (id) attribs.id = id.startsWith(ANCHOR_PREFIX) ? id : ANCHOR_PREFIX + id;
      return { tagName, attribs };
    }
    case 'img':
      if (!isImageSource(given.src ?? '')) delete attribs.src;
      return { tagName, attribs: { ...attribs, alt: given.alt ?? '' } };
    case 'input':
      return { tagName, attribs: given.type === 'checkbox' ? checkboxAttributes('checked' in given) : {} };
    case 'pre':
    case 'code': {
      const language = codeLanguage(given.class);
      return { tagName, attribs: language ? { class: `language-${language}` } : {} };
    }
    case 'details':
      return { tagName, attribs: 'open' in given ? { ...attribs, open: '' } : attribs };
    case 'span':
      return { tagName: attribs.dir ? 'bdi' : tagName, attribs };
    default:
      return { tagName, attribs };
  }
}
