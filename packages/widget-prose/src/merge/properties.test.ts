import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sanitizeRichText } from '../rich-text/sanitize.js';
import { draft, edited, shapes, steps, textsOf, wordSteps, wordsIn } from './edits.fixture.js';
import { mergeCode, mergeText } from './plain-text.js';
import { mergeRichTexts } from './rich-text.js';

const RUNS = { seed: 20, numRuns: Number(process.env.MERGE_RUNS ?? 300) };

const versions = fc.tuple(shapes, steps, steps).map(([shape, mine, other]) => {
  const base = draft(shape);
  return [base, edited(base, mine, 'our'), edited(base, other, 'their')].map(textsOf);
});

/** What both edits have kept, and what either has added. */
function survivors([base, ours, theirs]) {
  return [...new Set([...ours, ...theirs])]
    .filter((word) => !base.includes(word) || (ours.includes(word) && theirs.includes(word)))
    .sort();
}

it('a clean merge has each added word once, no deleted one, and is sanitised', () => {
  let clean = 0;
  fc.assert(
    fc.property(versions, (sides) => {
      const { value, conflict } = mergeRichTexts(...sides);
      for (const text of value.values()) expect(sanitizeRichText(text)).toBe(text);
      if (conflict) return;
      clean++;
      expect(wordsIn(value).sort()).toEqual(survivors(sides.map(wordsIn)));
    }),
    RUNS,
  );
  expect(clean / RUNS.numRuns).toBeGreaterThan(0.7);
});

it('so has one of plain text and of code', () => {
  fc.assert(
    fc.property(versions, (sides) => {
      const plain = sides.map((texts) =>
        [...texts.values()]
          .join('')
          .replace(/<\/(p|li|tr|h2)>/g, '\n')
          .replace(/<[^>]*>/g, ' '),
      );
      const words = (text) => text.split(/\s+/).filter(Boolean);
      for (const [merge, texts] of [
        [mergeText, plain],
        [mergeCode, plain.map((text) => words(text).join('\n'))],
      ]) {
        const { value, conflict } = merge(...texts);
        if (!conflict) expect(words(value).sort()).toEqual(survivors(texts.map(words)));
      }
    }),
    RUNS,
  );
});

it('an unchanged side changes nothing, and the same edit on both sides counts once', () => {
  fc.assert(
    fc.property(versions, ([base, value]) => {
      for (const sides of [
        [base, value],
        [value, base],
        [value, value],
      ])
        expect(mergeRichTexts(base, ...sides)).toEqual({ value, conflict: false });
    }),
    RUNS,
  );
});

it('edits of the words of different blocks give the text that has both', () => {
  fc.assert(
    fc.property(shapes, wordSteps, wordSteps, (shape, mine, other) => {
      const ours = (blocks) => edited(blocks, mine, 'our', (at) => at % 2 === 0);
      const theirs = (blocks) => edited(blocks, other, 'their', (at) => at % 2 === 1);
      const base = draft(shape);
      const { value, conflict } = mergeRichTexts(...[base, ours(base), theirs(base)].map(textsOf));
      expect([wordsIn(value), conflict]).toEqual([wordsIn(textsOf(ours(theirs(base)))), false]);
    }),
    RUNS,
  );
});

it('a choice loses no word but those that were shown in the version that it turned down', () => {
  fc.assert(
    fc.property(versions, fc.nat(), (sides, seed) => {
      const declined = new Set();
      let asked = seed;
      const { value, conflict } = mergeRichTexts(...sides, ({ mine, theirs, both }) => {
        const choice = ['mine', 'theirs', 'both'][asked++ % (both ? 3 : 2)];
        for (const word of { mine: theirs, theirs: mine, both: '' }[choice].split(/\s/)) declined.add(word);
        return choice;
      });
      if (conflict) return;
      const got = wordsIn(value);
      expect(
        survivors(sides.map(wordsIn)).filter((word) => !got.includes(word) && !declined.has(word)),
      ).toEqual([]);
      expect(got.filter((word) => !/^(old|our|their)\d+$/.test(word))).toEqual([]);
    }),
    RUNS,
  );
});
