// A nested list as flat rows with depths, on which every edit is a small splice.
import type { ListItem } from 'widget-prose';

export interface Row {
  text: string;
  description: string;
  depth: number;
}

export function flatten(items: ListItem[], depth = 0): Row[] {
  return items.flatMap(({ text, description, items: nested }) => [
    { text, description, depth },
    ...flatten(nested, depth + 1),
  ]);
}

/** Rows without any text are left out, unless they hold others. */
export function nest(rows: readonly Row[]): ListItem[] {
  const open: ListItem[][] = [[]];
  for (const [index, { text, description, depth }] of rows.entries()) {
    if (!text && !description && endOf(rows, index) === index + 1) continue;
    const item = { text, description, items: [] };
    open.length = Math.min(open.length, depth + 1);
    open.at(-1)?.push(item);
    open.push(item.items);
  }
  return open[0] as ListItem[];
}

/** The index after the last row that is nested under the one at `index`. */
function endOf(rows: readonly Row[], index: number): number {
  const { depth } = rows[index] as Row;
  let end = index + 1;
  while ((rows[end]?.depth ?? -1) > depth) end++;
  return end;
}

function shift(rows: Row[], from: number, to: number, by: number): void {
  for (const row of rows.slice(from, to)) row.depth += by;
}

/** The edits of the row at an index. Each takes the rows under it along, and does nothing where it cannot. */
export const STEPS: Record<string, (rows: Row[], index: number, row: Row) => void> = {
  indent(rows, index, { depth }) {
    if ((rows[index - 1]?.depth ?? -1) >= depth) shift(rows, index, endOf(rows, index), 1);
  },
  outdent(rows, index, { depth }) {
    if (depth > 0) shift(rows, index, endOf(rows, index), -1);
  },
  up(rows, index, { depth }) {
    const above = rows.slice(0, index).findLastIndex((row) => row.depth <= depth);
    if (rows[above]?.depth === depth)
      rows.splice(above, 0, ...rows.splice(index, endOf(rows, index) - index));
  },
  down(rows, index, { depth }) {
    const below = endOf(rows, index);
    if (rows[below]?.depth === depth)
      rows.splice(index, 0, ...rows.splice(below, endOf(rows, below) - below));
  },
  /** The rows under it stay, and move out by one. */
  remove(rows, index) {
    shift(rows, index + 1, endOf(rows, index), -1);
    rows.splice(index, 1);
  },
};
