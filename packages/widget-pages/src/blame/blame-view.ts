import { Passages } from 'widget-prose';
import type { Html, Widget } from 'widget-runtime';
import { Container } from '../page/container.js';
import { pageBase } from '../page/delegate.js';
import { renderFrame, withoutMenus } from '../page/frame.js';
import { template } from '../template.js';
import { Captions } from './captions.js';
import { WHOLE } from './comparison.js';
import { Comparisons } from './comparisons.js';
import { placesOf } from './shown-words.js';
import { Slots } from './slots.js';
import { trace, type Word } from './trace.js';
import { isWord } from './wording.js';

const view = template('blame/view');

/** The characters of markup whose words are followed. The widgets after that only say who last changed them. */
const MOST_MARKED = 4_000_000;

/** What one widget shows, beside the widgets inside it. */
interface Part {
  widget: Widget;
  markup: string;
  /** One for each word of the markup. What is not the widget's own has none. */
  shown: (Word | undefined)[];
  whole?: Word;
  /** All that are to be followed. */
  words: Word[];
}

/** Those inside a widget come before it. */
function inside(widget: Widget, found: Widget[] = []): Widget[] {
  for (const child of widget) inside(child, found);
  found.push(widget);
  return found;
}

async function partOf(
  widget: Widget,
  markup: string,
  comparisons: Comparisons,
  isMarked: boolean,
): Promise<Part> {
  const own = isMarked ? comparisons.wordings.of(widget) : undefined;
  await comparisons.pause();
  const lines = own?.count ? new Passages(markup).lines : [];
  const shown = Array.from(placesOf(lines, own?.lines ?? []), (at) => (at < 0 ? undefined : { at }));
  const words = shown.filter((word) => word !== undefined);
  const showsMore = words.length === 0 || lines.flat().some((word, index) => !shown[index] && isWord(word));
  const isLeaf = widget.parent && !(widget instanceof Container) && [...widget].length === 0;
  const whole = isLeaf && showsMore && !widget.thawError ? { at: WHOLE } : undefined;
  return { widget, markup, shown, whole, words: whole ? [...words, whole] : words };
}

function labelled({ markup, shown, whole }: Part, captions: Captions): string {
  const credits = shown.map((word) => word?.credit);
  // It is parsed again, since the trees of a whole page would take many times the memory of its text.
  const marked = credits.some(Boolean) ? new Passages(markup).label(credits, captions.labels()) : markup;
  const saysMore = whole?.credit && credits.some((credit) => credit && credit !== whole.credit);
  return whole?.credit && (saysMore || marked === markup) ? captions.whole(whole.credit) + marked : marked;
}

/** The revision that `opened` is of, with the author and the revision of each passage. */
export async function renderBlame(opened: Widget, signal?: AbortSignal): Promise<Html> {
  const { page, revision, historic } = opened.context;
  const comparisons = new Comparisons(page);
  const root = withoutMenus(await page.open(revision?.number));
  const slots = new Slots();

  // Async widgets render side by side.
  const begun = new Map<Widget, Html>();
  for (const widget of inside(root)) {
    await comparisons.pause();
    begun.set(widget, slots.render(widget));
  }
  const parts: Part[] = [];
  let length = 0;
  for (const [widget, rendering] of begun) {
    await comparisons.pause();
    const markup = String(await rendering);
    length += markup.length;
    parts.push(await partOf(widget, markup, comparisons, length <= MOST_MARKED || widget === root));
  }

  await trace(parts, comparisons, signal);

  const base = pageBase(root);
  const captions = new Captions(base);
  for (const part of parts) {
    await comparisons.pause();
    await slots.finish(part.widget, labelled(part, captions));
  }
  return view.render(root, { frame: renderFrame(root), base, revision, historic });
}
