// Keeps links within a page working: headings get unique anchors, and other targets take the prefix that
// rich text demands.

import { type Element, element, elementsIn, isBlank, isElement, type Node } from '../rich-text/tree.js';
import { ANCHOR_PREFIX, BLOCKS } from '../rich-text/vocabulary.js';
import { headingAnchor } from './anchor.js';
import { type Chapter, fragmentOf, type Heading, idOf } from './outline.js';

/** Each heading's fragment. Repeats are numbered as GitHub numbers them. */
export function assignAnchors(headings: Heading[]): Map<Heading, string> {
  const repeats = new Map<string, number>();
  const anchors = new Map<Heading, string>();
  // Word's bookmarks, such as _Toc1234, are not names that anyone chose.
  const chosenId = ({ ids }: Heading): string | undefined =>
    ids.find((id) => !/^_(Toc|Ref|Hlk|Go)|\s/.test(id));
  for (const heading of [...headings.filter(chosenId), ...headings.filter((other) => !chosenId(other))]) {
    const wanted = chosenId(heading) ?? (headingAnchor(heading.contents) || 'section');
    let anchor = wanted;
    while (repeats.has(anchor)) {
      const count = (repeats.get(wanted) ?? 0) + 1;
      repeats.set(wanted, count);
      anchor = `${wanted}-${count}`;
    }
    repeats.set(anchor, 0);
    anchors.set(heading, anchor);
  }
  return anchors;
}

/** Points each `#…` link at where its target will be. `title` leaves the page, so it stands for the top. */
export function mendFragments(
  chapters: Chapter[],
  anchors: Map<Heading, string>,
  title: Heading | undefined,
): void {
  const elements = elementsIn(chapters.flatMap(({ body }) => body));
  const targets = new Map<string, string>();
  const slugs = new Map<string, string>();
  const claim = (names: Map<string, string>, name: string, fragment: string): void => {
    if (!names.has(name)) names.set(name, fragment);
  };
  for (const [heading, anchor] of anchors) {
    const fragment = heading === title ? '' : anchor;
    for (const id of [anchor, ...heading.ids]) claim(targets, id, fragment);
    claim(slugs, looseForm(heading.contents), fragment);
  }

  const linked = new Set(elements.map(fragmentOf));
  for (const node of elements) {
    const id = idOf(node);
    if (!id || targets.has(id) || (node.tagName !== 'a' && !linked.has(id))) continue;
    targets.set(id, id.startsWith(ANCHOR_PREFIX) ? id : ANCHOR_PREFIX + id);
    const anchor = element('a', [], { id });
    // These hold no anchor, so it goes before them.
    if (isElement(node, 'pre', 'hr', 'img')) Object.assign(node, element('span', [anchor, { ...node }]));
    else if (node.tagName !== 'a') placeAnchor(node, anchor);
  }

  for (const node of elements) {
    const fragment = fragmentOf(node);
    const target = fragment ? (targets.get(fragment) ?? slugs.get(looseForm(fragment))) : undefined;
    if (target === undefined || target === fragment) continue;
    node.attrs = node.attrs.map((attr) => (attr.name === 'href' ? { ...attr, value: `#${target}` } : attr));
  }
}

/** Puts `anchor` where the first text of `target` is, since a list or table cannot hold one directly. */
function placeAnchor(target: Element, anchor: Node): void {
  const first = target.childNodes.find((node) => !isBlank(node));
  if (isElement(first) && BLOCKS.has(first.tagName) && !isElement(first, 'pre', 'hr'))
    placeAnchor(first, anchor);
  else target.childNodes.unshift(anchor);
}

/** What the slugs of GitHub, MkDocs and VitePress have in common for one heading. */
function looseForm(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
