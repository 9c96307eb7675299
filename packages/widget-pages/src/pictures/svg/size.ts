/** CSS pixels in each unit. A picture has the initial font. */
const UNITS = new Map(
  Object.entries({ px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, rem: 16, ex: 8 }),
);
/** What a browser gives a picture that names no size. */
const USUAL = { width: 300, height: 150 };
const LONGEST_SIDE = 30_000;

export interface Size {
  width: number;
  height: number;
}

function positive(number: number): number | undefined {
  return number > 0 && Number.isFinite(number) ? number : undefined;
}

/** Undefined for a percentage, which in a picture is of nothing. */
function pixels(length = ''): number | undefined {
  const [, number, unit] = /^([\d.+e-]{1,40}?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  return positive(Number(number) * (UNITS.get(unit || 'px') ?? Number.NaN));
}

function boxOf(viewBox = ''): Size | undefined {
  const numbers = viewBox.trim().split(/[\s,]+/, 5);
  const [width, height] = numbers.slice(2).map((number) => positive(Number(number)));
  return numbers.length === 4 && width && height ? { width, height } : undefined;
}

/** Gives the attributes of a drawing's root a size in whole pixels, and a `viewBox` by which it scales. */
export function fixSize(attributes: Map<string, string>): Size {
  const sideOf = (name: string): number | undefined =>
    pixels(attributes.get(name)) ??
    pixels(new RegExp(`(?:^|;) *${name} *:([^;]*)`).exec(attributes.get('style') ?? '')?.[1]);
  const [across, down, given] = [sideOf('width'), sideOf('height'), boxOf(attributes.get('viewBox'))];
  const box = given ?? { width: across ?? USUAL.width, height: down ?? USUAL.height };
  const width = across ?? (down ? (down * box.width) / box.height : box.width);
  const height = down ?? (width * box.height) / box.width;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  const size = { width: Math.round(width * scale) || 1, height: Math.round(height * scale) || 1 };
  if (!given) attributes.set('viewBox', `0 0 ${width} ${height}`);
  attributes.set('width', String(size.width)).set('height', String(size.height));
  return size;
}
