const LONGEST = 20_000;
/** What is kept before the first difference within a line. */
const CONTEXT = 80;

/** The lines of `own` that `other` lacks, or has fewer of. */
function linesOnlyIn(own: string[], other: string[]): string {
  const counts = new Map<string, number>();
  for (const line of other) counts.set(line, (counts.get(line) ?? 0) + 1);
  const isExtra = (line: string): boolean => {
    const count = counts.get(line) ?? 0;
    if (count > 0) counts.set(line, count - 1);
    return count === 0;
  };
  return own.filter(isExtra).join('\n');
}

/** Short parts of two long texts that show how they differ. An ellipsis stands where a line is cut. */
export function excerpts(before: string, after: string): [string, string] {
  if (before === after) return ['', ''];
  const [old, current] = [before.split('\n'), after.split('\n')];
  let [left, right] = [linesOnlyIn(old, current), linesOnlyIn(current, old)];
  // The lines have only changed places.
  if (left === right) [left, right] = [before, after];
  let same = 0;
  while (left[same] === right[same]) same++;
  const start = Math.max(0, same - CONTEXT);
  const cut = (text: string): string =>
    `${start > 0 ? '…' : ''}${text.slice(start, start + LONGEST)}${text.length > start + LONGEST ? '…' : ''}`;
  return [cut(left), cut(right)];
}
