// The checkboxes of sanitised text, which are known by their places in it.
import * as v from 'valibot';
import { richTextToPlain, sanitizeRichText } from 'widget-prose';
import { type FieldChange, Html, WidgetError } from 'widget-runtime';
import { flag, wholeNumber } from '../schemas.js';

const BOX = /<input [^<>]*>/g;
const END_OF_ITEM = /<\/?(?:li|ul|ol|p|td|th|br)\b/;
/** How much of the markup after a box is searched for its words. */
const QUOTED = 2000;

const Tick = v.object({ 'to-do': wholeNumber(0), done: flag });

/** The editor's script enables the boxes that have their places written on them. */
export function withPlaces(markup: Html): Html {
  let place = 0;
  return Html.trusted(String(markup).replace(BOX, (box) => `${box.slice(0, -1)} data-to-do="${place++}">`));
}

function itemAfter({ 0: box, index, input }: RegExpExecArray): string {
  const start = index + box.length;
  return (input.slice(start, start + QUOTED).split(END_OF_ITEM, 1)[0] as string).trim();
}

/**
 * The text after the tick that a save asks for. `newest` is the text that it will be merged with. A merge would
 * take a rewritten item for the same one, so the item must still be there word for word.
 */
export function ticked(markup: string, args: unknown, newest: string): string {
  const tick = v.safeParse(Tick, args);
  const old = tick.success && [...markup.matchAll(BOX)][tick.output['to-do']];
  if (!tick.success || !old)
    throw new WidgetError(400, 'to-do: Expected the place of a box in this text, and "done".', {
      field: 'to-do',
    });
  const item = itemAfter(old);
  if (newest !== markup && ![...newest.matchAll(BOX)].some((each) => itemAfter(each) === item))
    throw new WidgetError(409, 'Someone has just changed this to-do.');
  const [box] =
    sanitizeRichText(`<input type="checkbox"${tick.output.done ? ' checked' : ''}>`).match(BOX) ?? [];
  return markup.slice(0, old.index) + box + markup.slice(old.index + old[0].length);
}

/** The words of the one box that an edit has ticked or unticked, if that is all that it did. */
export function describeTick(changes: FieldChange[]): { words: string; note: string } | undefined {
  const [{ name, before, after } = {} as FieldChange, other] = changes;
  if (other || name !== 'contents' || typeof before !== 'string' || typeof after !== 'string')
    return undefined;
  if (before.replace(BOX, '<input>') !== after.replace(BOX, '<input>')) return undefined;
  const old = before.match(BOX) ?? [];
  const [box, second] = [...after.matchAll(BOX)].filter(([tag], at) => tag !== old[at]);
  if (!box || second) return undefined;
  return {
    words: richTextToPlain(itemAfter(box)),
    note: box[0].includes(' checked') ? 'ticked' : 'unticked',
  };
}
