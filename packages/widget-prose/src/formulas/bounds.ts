// What a formula may ask for. Temml limits the expansion of macros, but not the work that one expansion makes.

const MAX_LENGTH = 4000;
/** Enough for a matrix of 20 by 20. */
const MAX_WORK = 20_000;
const WORK_OF_FORMULA = 10;
const WORK_OF_COMMAND = 5;
const CHEMISTRY_FACTOR = 10;

const COMMAND = /\\(?:[a-zA-Z@]+|[^a-zA-Z@])/g;
const DEFINES = /^\\(?:[gex]?def|(?:future)?let|global|(?:re)?newcommand|providecommand)$/;
/** These link, reach into the expansion, or draw their argument several times, which multiplies as they nest. */
const UNSUPPORTED =
  /^\\(?:(?:eq)?ref|expandafter|noexpand|cancelto|bordermatrix|(?:math)?llap|equilibrium\w+|\w*@.*)$/;
/** `alignat` sets up as many columns as it is told to. */
const ODD_ENVIRONMENT =
  /\\begin(?![a-zA-Z])(?!\s*\{(?:align(?:ed)?at\*?\}\s*\{\d\d?|(?!align(?:ed)?at)[a-zA-Z]+\*?)\})/;

const count = (tex: string, pattern: RegExp): number => tex.match(pattern)?.length ?? 0;

/** Short rows are filled up, so a few signs may stand for many cells. */
function mostCells(tex: string): number {
  const declared = tex.match(/array\}\s*\{[^}]*/g)?.join('').length ?? 0;
  return (count(tex, /[&@]/g) + declared) * count(tex, /\\\\|\\cr|\\newline/g);
}

function estimate(tex: string): number {
  const work = WORK_OF_FORMULA + tex.length + WORK_OF_COMMAND * count(tex, COMMAND) + mostCells(tex);
  // Arrows of unequal equilibria draw their labels twice.
  return /\\(?:ce|pu)\b/.test(tex) ? work * CHEMISTRY_FACTOR * 2 ** count(tex, /<=>>|<<=>/g) : work;
}

/** An estimate of the work to show a formula, in which a plain character counts as one. */
export function workOf(tex: string): number {
  return refusalOf(tex) ? WORK_OF_FORMULA : estimate(tex);
}

/** Why a formula is not even tried, if it is not. */
export function refusalOf(tex: string): string | undefined {
  if (tex.length > MAX_LENGTH)
    return `The formula has ${tex.length} characters, and the limit is ${MAX_LENGTH}.`;
  for (const [command] of tex.matchAll(COMMAND)) {
    if (DEFINES.test(command)) return `A formula cannot define macros, as ${command} does.`;
    if (UNSUPPORTED.test(command)) return `${command} is not supported.`;
  }
  if (ODD_ENVIRONMENT.test(tex)) return '\\begin needs a name in braces, and alignat a number below 100.';
  return estimate(tex) > MAX_WORK ? 'The formula is too large. Split it into several.' : undefined;
}
