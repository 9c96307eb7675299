import { type Html, html, type Widget } from 'widget-runtime';
import { ANCHORS, givenAnchors } from '../page/anchors.js';
import { template } from '../template.js';
import { Heading } from './heading.js';

const table = template('table-of-contents');

/** A page with fewer headings has no table. */
const FEWEST = 4;
const MOST = 200;
/** The first so many characters of a heading are shown. */
const SHOWN = /^.{0,150}/su;

function headingsIn(parent: Widget, found: Heading[] = []): Heading[] {
  for (const child of parent) {
    // A script may have stored anything.
    if (child instanceof Heading && typeof child.contents === 'string' && child.contents.trim())
      found.push(child);
    headingsIn(child, found);
  }
  return found;
}

/** Leaves out the deepest levels of a table that is too long, while enough remains. */
function outermost(headings: Heading[]): Heading[] {
  let kept = headings;
  for (let level = 5; level > 0 && kept.length > MOST; level--) {
    const fewer = kept.filter((heading) => heading.level <= level);
    if (fewer.length >= FEWEST) kept = fewer;
  }
  return kept;
}

/** How many headings each is below. A level that is skipped adds none. */
function depthsOf(headings: Heading[]): number[] {
  let open: number[] = [];
  return headings.map(({ level }) => {
    open = [...open.filter((above) => above < level), level];
    return open.length - 1;
  });
}

/** Call it once the page's anchors are numbered. */
export function renderTableOfContents(root: Widget): Html {
  const headings = outermost(headingsIn(root));
  if (headings.length < FEWEST) return html``;
  const listed = headings.slice(0, MOST);
  const depths = depthsOf(listed);
  const entries = listed.map((heading, index) => {
    const text = SHOWN.exec(heading.contents)?.[0];
    return {
      id: (givenAnchors(heading) ?? heading[ANCHORS]()).id,
      text,
      isCut: text !== heading.contents,
      // How many lists end after it. At -1, one begins inside it.
      rise: (depths[index] as number) - (depths[index + 1] ?? 0),
    };
  });
  return table.render(root, { entries, unlisted: headings.length - listed.length });
}
