/** The start tags of the marks on some text, in a fixed order and parted by NUL. Plain text has ''. */
export type Look = string;

/** A link goes outside, so that a change of emphasis inside it does not repeat its address. */
const OUTERMOST = ['bdi', 'a', 'abbr', 'kbd'];

export function nameOf(tag: string): string {
  return /\w+/.exec(tag)?.[0] ?? '';
}

export function tagsOf(look: Look): string[] {
  return look ? look.split('\0') : [];
}

export function lookOf(tags: readonly string[]): Look {
  const rank = (tag: string): string => `${OUTERMOST.indexOf(nameOf(tag)) + 1 || 9}${tag}`;
  return tags.toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1)).join('\0');
}

/** The value of two edits of `base`, or undefined if they disagree. */
export function agreed<Value>(base: Value, ours: Value, theirs: Value): Value | undefined {
  if (ours === base || ours === theirs) return theirs;
  return theirs === base ? ours : undefined;
}

/** Mark by mark. Undefined if they disagree about one, as about where a link leads. */
export function mergeLooks(base: Look, ours: Look, theirs: Look): Look | undefined {
  const whole = agreed(base, ours, theirs);
  if (whole !== undefined) return whole;
  const sides = [base, ours, theirs].map(tagsOf);
  const tags = [...new Set(sides.flat().map(nameOf))].map((name) => {
    const [old, mine, other] = sides.map((side) => side.find((tag) => nameOf(tag) === name) ?? '');
    return agreed(old, mine, other);
  });
  return tags.includes(undefined) ? undefined : lookOf(tags.filter(Boolean) as string[]);
}

/** The marks of `look` that all of `others` have, or with `some` that one of them has. */
export function within(look: Look, others: Look[], test: 'every' | 'some' = 'every'): Look {
  if (!look || others[test]((other) => other === look)) return look;
  return tagsOf(look)
    .filter((tag) => others[test]((other) => tagsOf(other).includes(tag)))
    .join('\0');
}
