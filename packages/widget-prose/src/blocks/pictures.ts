import {
  attribute,
  type Element,
  element,
  elementsIn,
  isElement,
  type Node,
  textOf,
  withChildren,
} from '../rich-text/tree.js';
import { hasScheme, isImageSource } from '../rich-text/vocabulary.js';
import type { Block } from './blocks.js';
import { isSealed, oneLine } from './outline.js';

/** The block for a paragraph that holds one local image and nothing else. The image's title is its caption. */
export function pictureBlock({ childNodes }: Element): Block | undefined {
  const [image] = childNodes;
  if (childNodes.length !== 1 || !isElement(image, 'img') || !isLocal(image)) return undefined;
  const [src = '', alt = '', caption = ''] = ['src', 'alt', 'title'].map((name) => attribute(image, name));
  return { kind: 'picture', src, alt, caption };
}

/** Rewrites each figure that a picture block can hold as the paragraph that `pictureBlock` reads. */
export function foldFigures(nodes: Node[]): Node[] {
  return nodes.map((node) => {
    if (!isElement(node) || isSealed(node) || node.tagName === 'a') return node;
    if (node.tagName === 'figure') return foldFigure(node) ?? node;
    return withChildren(node, foldFigures(node.childNodes));
  });
}

function foldFigure(figure: Element): Element | undefined {
  const inner = elementsIn(figure.childNodes);
  const [image, ...others] = inner.filter((node) => isElement(node, 'img', 'a', 'br', 'li', 'td'));
  const captions = inner.filter((node) => isElement(node, 'figcaption'));
  const title = oneLine(captions.map(textOf).join(' '));
  if (!isElement(image, 'img') || !isLocal(image) || others.length > 0) return undefined;
  if (!title || title !== oneLine(textOf(figure))) return undefined;
  const attrs = [...image.attrs.filter(({ name }) => name !== 'title'), { name: 'title', value: title }];
  return element('p', [{ ...image, attrs }]);
}

/** Whether the image's bytes come with the document: inside it, or in a file beside it. */
function isLocal(image: Element): boolean {
  const src = attribute(image, 'src') ?? '';
  return isImageSource(src) && hasScheme(src, ['data']) && !/^\s*[/\\]/.test(src);
}
