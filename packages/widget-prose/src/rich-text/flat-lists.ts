// Word processors write a nested list as a flat row of items, each marked with its depth. The importer and
// the editor both rebuild such lists, on different kinds of node, so this file knows of neither.

export interface FlatItem<N> {
  depth: number;
  /** The list that the item would start. */
  list: ListStyle;
  content: N[];
}

export interface ListStyle {
  tag: 'ul' | 'ol';
  attributes: Record<string, string>;
}

type MakeElement<N> = (tag: string, children: N[], attributes?: Record<string, string>) => N;

const MAX_DEPTH = 20;

/** Builds nested lists from `items`. Depths need not start anywhere or rise by one. */
export function nestItems<N>(items: FlatItem<N>[], make: MakeElement<N>): N[] {
  let next = 0;
  const listsBelow = (parentDepth: number): N[] => {
    const lists: { style: ListStyle; entries: N[] }[] = [];
    for (let item = items[next]; item && Math.min(item.depth, MAX_DEPTH) > parentDepth; item = items[next]) {
      next++;
      if (lists.at(-1)?.style.tag !== item.list.tag) lists.push({ style: item.list, entries: [] });
      lists.at(-1)?.entries.push(make('li', [...item.content, ...listsBelow(item.depth)]));
    }
    return lists.map(({ style, entries }) => make(style.tag, entries, style.attributes));
  };
  return listsBelow(Number.NEGATIVE_INFINITY);
}

/** The depth that Word gives a list paragraph in its `style`, if it is one. */
export function wordListDepth(style: string): number | undefined {
  const depth = /mso-list:\s*l\d+\s+level(\d+)/i.exec(style)?.[1];
  return depth === undefined ? undefined : Number(depth);
}

/** Whether `style` is that of the span in which Word spells out an item's bullet or number. */
export function isWordMarker(style: string): boolean {
  return /mso-list:\s*ignore/i.test(style);
}

/** The list that a marker such as `·`, `3.`, `b)` or `IV.` belongs to. Word's hollow bullet is a bare `o`. */
export function listOfMarker(marker: string): ListStyle {
  const label = marker.trim();
  const number = /(\d+)\D*$/.exec(label.slice(-20))?.[1];
  if (number) return { tag: 'ol', attributes: { start: number } };
  const letters = /^\(?(\p{L}+)[.)、]$/u.exec(label)?.[1];
  if (!letters) return { tag: 'ul', attributes: {} };
  if (!/^[a-z]+$/i.test(letters)) return { tag: 'ol', attributes: {} };
  const roman = /^(i|[ivxl]{2,})$/i.test(letters);
  const type = roman ? 'i' : 'a';
  const start = roman ? 1 : Number.parseInt(letters.charAt(0), 36) - 9;
  const upper = letters === letters.toUpperCase();
  return { tag: 'ol', attributes: { start: String(start), type: upper ? type.toUpperCase() : type } };
}
