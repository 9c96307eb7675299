const WEIGHT = /^\s*q\s*=\s*(\d*\.?\d+)\s*$/;

interface Range {
  name: string;
  weight: number;
}

function rangesIn(header: string): Range[] {
  return header
    .toLowerCase()
    .replace(/"[^"]*"/g, '')
    .split(',')
    .map((part) => {
      const [name = '', ...parameters] = part.split(';');
      const weight = parameters.map((parameter) => WEIGHT.exec(parameter)?.[1]).find(Boolean);
      return { name: name.trim(), weight: Math.min(1, Number(weight ?? 1)) };
    });
}

/** The weight of the most exact range that covers an offer, how vague that range is, and its place. */
function rate(offer: string, ranges: Range[]): { weight: number; vagueness: number; place: number } {
  const names = [offer, offer.replace(/\/.*/, '/*'), '*/*', '*'];
  for (const [vagueness, name] of names.entries()) {
    const place = ranges.findIndex((range) => range.name === name);
    if (place >= 0) return { weight: (ranges[place] as Range).weight, vagueness, place };
  }
  return { weight: 0, vagueness: 0, place: 0 };
}

/**
 * The offer that a request's header likes best, or undefined if it accepts none or is absent. A wildcard takes
 * the first offer. An answer that depends on it must name the header in `Vary`.
 *
 * @example preferred(request, 'accept', ['text/html', 'application/json'])
 */
export function preferred<Offer extends string>(
  request: Request,
  header: 'accept' | 'accept-encoding',
  offers: readonly Offer[],
): Offer | undefined {
  const ranges = rangesIn(request.headers.get(header) ?? '');
  return offers
    .map((offer) => ({ offer, ...rate(offer.toLowerCase(), ranges) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight || a.vagueness - b.vagueness || a.place - b.place)[0]?.offer;
}
