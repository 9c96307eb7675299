// The ids of a page's headings, made unique in page order as GitHub does: install, install-1.
import type { Widget } from 'widget-runtime';

/** The ids that a widget asks for. */
export interface Anchors {
  id: string;
  /** Whether its writer has chosen `id`, which then goes before those that are made from a text. */
  isChosen: boolean;
  former: string[];
}

/** The method by which a widget asks. No author's has such a name. */
export const ANCHORS = 'ask for anchors';

interface Numbering {
  /** Only of the widgets that do not get what they asked for. */
  given: Map<Widget, Anchors>;
  /** For those and the widgets around them: the ids given, on which their markup depends. */
  marks: Map<Widget, string>;
}

const numberings = new WeakMap<Widget, Numbering>();

function collect(parent: Widget, asked: Map<Widget, Anchors>): Map<Widget, Anchors> {
  for (const child of parent) {
    try {
      const anchors = (child as { [ANCHORS]?(): Anchors })[ANCHORS]?.();
      if (anchors) asked.set(child, anchors);
    } catch {
      // Its rendering fails in the same way, and tells the host.
    }
    collect(child, asked);
  }
  return asked;
}

function claims(): (wanted: string) => string {
  const repeats = new Map<string, number>();
  return (wanted) => {
    let id = wanted;
    while (repeats.has(id)) {
      const number = (repeats.get(wanted) as number) + 1;
      repeats.set(wanted, number);
      id = `${wanted}-${number}`;
    }
    repeats.set(id, 0);
    return id;
  };
}

/** Call before rendering a whole tree. A widget that is rendered alone has the ids that it asks for. */
export function numberAnchors(root: Widget): void {
  const asked = [...collect(root, new Map())];
  const claim = claims();
  const chosen = asked.map(([, { id, isChosen }]) => (isChosen ? claim(id) : undefined));
  const { given, marks }: Numbering = { given: new Map(), marks: new Map() };
  for (const [at, [widget, wanted]] of asked.entries()) {
    const anchors = { ...wanted, id: chosen[at] ?? claim(wanted.id), former: wanted.former.map(claim) };
    const mark = [anchors.id, ...anchors.former].join(' ');
    if (mark === [wanted.id, ...wanted.former].join(' ')) continue;
    given.set(widget, anchors);
    for (let each = widget; each.parent; each = each.parent)
      marks.set(each, marks.has(each) ? `${marks.get(each)} ${mark}` : mark);
  }
  numberings.set(root, { given, marks });
}

export function givenAnchors(widget: Widget): Anchors | undefined {
  return numberings.get(widget.root)?.given.get(widget);
}

/** What the rest of the page adds to a widget's markup. Mostly ''. */
export function anchorMark(widget: Widget): string {
  return numberings.get(widget.root)?.marks.get(widget) ?? '';
}
