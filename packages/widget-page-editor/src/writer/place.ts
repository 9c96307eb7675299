import { caretAt, textsIn } from '../editor/reading-place.js';
import { contentOf, frameAround, framesIn, keyOf } from '../page/frames.js';

/** Text nearer than this to the top of the window will be behind the editor's bar. */
export const BAR_HEIGHT = 120;

/** A spot in a page, which its text and its editor both have. */
export interface Place {
  /** That of a widget at the top of the page. */
  key: string;
  /** How many before it in that widget are not white space. */
  characters: number;
  /** Its distance from the top of the window. */
  top: number;
}

/** Where a reader is: what is to stay where it is, and what the caret is to be at, unless that is the page's end. */
export interface Reading {
  anchor: Place | undefined;
  caret: Place | undefined;
}

function isInSight({ top, bottom, height }: DOMRect, edge: number): boolean {
  return height > 0 && top >= edge && bottom <= innerHeight;
}

function placeAt(frame: HTMLElement, range: Range): Place {
  const { top } = range.getBoundingClientRect();
  range.setStart(contentOf(frame), 0);
  return { key: keyOf(frame), characters: String(range).replace(/\s/g, '').length, top };
}

function firstInSight(frames: HTMLElement[]): Place | undefined {
  for (const frame of frames) {
    const { top, bottom } = frame.getBoundingClientRect();
    if (bottom < BAR_HEIGHT) continue;
    if (top > innerHeight) break;
    for (const text of textsIn(contentOf(frame))) {
      const range = caretAt(text, 0);
      if (text.data.trim() && isInSight(range.getBoundingClientRect(), BAR_HEIGHT))
        return placeAt(frame, range);
    }
  }
  return undefined;
}

export function readingIn(page: HTMLElement): Reading {
  const root = page.querySelector('.pw-root') as HTMLElement;
  const frames = framesIn(root).filter((frame) => frameAround(frame.parentElement) === root);
  const { focusNode, focusOffset = 0 } = getSelection() ?? {};
  const frame = frames.find((each) => contentOf(each).contains(focusNode ?? null));
  const range = frame && caretAt(focusNode as Node, focusOffset);
  const clicked =
    frame && range && isInSight(range.getBoundingClientRect(), 0) ? placeAt(frame, range) : undefined;
  const { top } = root.getBoundingClientRect();
  const runsOn = (frames.at(-1)?.getBoundingClientRect().bottom ?? 0) > innerHeight;
  const seen = clicked ?? firstInSight(frames);
  return { anchor: top < 0 ? seen : undefined, caret: clicked ?? (runsOn ? seen : undefined) };
}
