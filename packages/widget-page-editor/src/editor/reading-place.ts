// Carries the place that someone is looking at between a widget's text and its rich text editor. The two
// have the same characters in different elements, so a place is a count of those that are not white space.

export interface ReadingPlace {
  characters: number;
  /** Its distance from the top of the window, if the text begins above that. */
  top: number | undefined;
}

export function* textsIn(scope: Element): Generator<Text> {
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) yield walker.currentNode as Text;
}

export function caretAt(node: Node, offset: number): Range {
  const range = new Range();
  range.setStart(node, offset);
  range.collapse(true);
  return range;
}

function isInWindow(range: Range): boolean {
  const { top, bottom, height } = range.getBoundingClientRect();
  return height > 0 && top >= 0 && bottom <= innerHeight;
}

/** Where the text was last clicked or, if its end is out of sight, the first of it that is in sight. */
export function readingPlaceIn(content: HTMLElement): ReadingPlace | undefined {
  const { focusNode, focusOffset = 0 } = getSelection() ?? {};
  const clicked = focusNode && content.contains(focusNode) ? [caretAt(focusNode, focusOffset)] : [];
  const runsOn = content.getBoundingClientRect().bottom > innerHeight;
  const starts = runsOn ? [...textsIn(content)].map((text) => caretAt(text, 0)) : [];
  const range = [...clicked, ...starts].find(isInWindow);
  if (!range) return undefined;
  const top = content.getBoundingClientRect().top < 0 ? range.getBoundingClientRect().top : undefined;
  range.setStart(content, 0);
  return { characters: String(range).replace(/\s/g, '').length, top };
}

/** Puts the caret at the place. If it has a `top`, scrolls it back there. */
export function returnTo({ characters, top }: ReadingPlace, content: HTMLElement): void {
  let left = characters;
  for (const text of textsIn(content)) {
    const ends = [0, ...[...text.data.matchAll(/\S/g)].map(({ index }) => index + 1)];
    const offset = ends[left];
    left -= ends.length - 1;
    if (offset === undefined) continue;
    getSelection()?.collapse(text, offset);
    const box = caretAt(text, offset).getBoundingClientRect();
    if (box.height > 0 && top !== undefined) scrollBy(0, box.top - top);
    return;
  }
}
