import { Html } from 'widget-runtime';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const TAG = /(<[^">]*(?:"[^"]*"[^">]*)*>)/;

function hasLetter(text: string): boolean {
  return /\p{L}/u.test(text.replace(/&\w+;/g, ''));
}

/**
 * Lets each list item run the way of its own text, with its bullet beside that. An item without letters follows
 * its list. So does the one with the very first letter, from which the whole text takes its direction.
 */
export function withItemDirections(markup: Html): Html {
  if (!RIGHT_TO_LEFT.test(String(markup))) return markup;
  const parts = String(markup).split(TAG);
  /** The places of the open items' tags. Undefined for one that is settled. */
  const open: (number | undefined)[] = [];
  let isFirst = true;
  for (const [at, part] of parts.entries()) {
    if (/^<li[ >]/.test(part)) open.push(/^<li(?: [\w-]+="[^"]*")*? dir=/.test(part) ? undefined : at);
    else if (part === '</li>') open.pop();
    else if (at % 2 === 0 && hasLetter(part)) {
      const item = open.at(-1);
      if (item !== undefined && !isFirst) parts[item] = `<li dir="auto"${parts[item]?.slice(3)}`;
      open.fill(undefined, isFirst ? 0 : -1);
      isFirst = false;
    }
  }
  return Html.trusted(parts.join(''));
}
