import { type Html, html } from 'widget-runtime';
import type { Passage } from './passage.js';

const LENGTH = 200;
const LEAD = 50;

/** About `LENGTH` characters from just before the best match, with each match marked. */
export function snippet({ best, matches, ...passage }: Passage): Html {
  const characters = passage.characters.map((character) => (character === '\n' ? ' ' : character));
  const lead = Math.max(0, best.from - LEAD);
  const space = characters.indexOf(' ', lead);
  const start = lead > 0 && space >= 0 && space < best.from ? space + 1 : lead;
  const limit = start + LENGTH;
  const lastSpace = characters.lastIndexOf(' ', limit);
  const end = limit >= characters.length ? characters.length : lastSpace > limit - LEAD ? lastSpace : limit;
  const slice = (from: number, to: number): string => characters.slice(from, to).join('');
  const parts: Html[] = [];
  let at = start;
  for (const { from, to } of matches) {
    if (from < at || from >= end) continue;
    parts.push(html`${slice(at, from)}<mark>${slice(from, to)}</mark>`);
    at = to;
  }
  return html`${start > 0 && '… '}${parts}${slice(at, end)}${Math.max(at, end) < characters.length && '…'}`;
}
