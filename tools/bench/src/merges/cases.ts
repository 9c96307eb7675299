// Pairs of edits to one text. They are the same in every run.
import { SECTION, times } from '../stalls/inputs.js';
import { CODE, type Format, LIST, RICH_TEXT } from './formats.js';
import { linesOf, Writer } from './writer.js';

/** Three versions of a text, with one block a line. */
export interface Case {
  title: string;
  format: Format;
  base: string[];
  ours: string[];
  theirs: string[];
  /** The text with both edits, if there is one. */
  both?: string[];
  /** Whether the edits can be read in several ways, so that `both` fixes the words and not their order. */
  isAmbiguous?: boolean;
  /** Whether `ours` is the text before `base`, and is asked for by an undo. */
  isUndo?: boolean;
}

type Change = (lines: string[]) => string[];

function edited(title: string, format: Format, base: string[], ours: Change, theirs: Change): Case {
  return { title, format, base, ours: ours(base), theirs: theirs(base), both: ours(theirs(base)) };
}

/** Changes every `step`th line, from the line `first`. */
function every(step: number, first: number, change: (line: string) => string): Change {
  return (lines) => lines.map((line, index) => (index % step === first ? change(line) : line));
}

/** Changes the words of each line as `every` does lines. */
function inWords(change: Change): Change {
  return (lines) => lines.map((line) => change(line.split(' ')).join(' '));
}

const early = (line: string): string => line.replace(/ \w+/, ' ours');
const late = (line: string): string => line.replace(/\w+(?= \S+$)/, 'theirs');

const paragraph = (writer: Writer): string => `<p>${writer.sentences(2 + writer.below(5))}</p>`;

function rewritten(title: string, format: Format, length: number, line: () => string): Case {
  const version = (): string[] => linesOf(length, line);
  return { title, format, base: version(), ours: version(), theirs: version() };
}

function chinese(title: string, writer: Writer, length: number): Case {
  return edited(
    title,
    RICH_TEXT,
    linesOf(length, () => `<p>${writer.chinese(4 + writer.below(8))}</p>`),
    every(1, 0, (line) => line.replace('，', '我们，')),
    every(1, 0, (line) => line.replace('。</p>', '他们。</p>')),
  );
}

function table(writer: Writer): Case {
  const row = (): string => `<tr>${times(6, () => `<td>${writer.words(2)}</td>`).join('')}</tr>`;
  const base = ['<table><tbody>', ...linesOf(SECTION - 100, row), '</tbody></table>'];
  const addColumn: Change = (lines) => lines.map((line, at) => line.replace('</td>', `</td><td>${at}</td>`));
  return edited(
    'A table: a new column against edits of cells',
    RICH_TEXT,
    base,
    addColumn,
    every(25, 7, late),
  );
}

/** Two saves from the same state of a text of 400,000 characters. */
export function saveCases(): Case[] {
  const writer = new Writer(20_261);
  const prose = linesOf(SECTION, () => paragraph(writer));
  const order = writer.shuffled([...prose.keys()]);
  const giant = (part: () => string): string[] => [
    `<p>${linesOf(SECTION - 10, part)
      .join('')
      .trim()}</p>`,
  ];
  const statement = (): string =>
    writer.below(5) === 0
      ? '}'
      : `  const ${writer.words(1)} = call(${writer.words(3).replaceAll(' ', ', ')});`;
  return [
    edited('Prose: a few scattered edits', RICH_TEXT, prose, every(100, 10, early), every(100, 60, late)),
    edited('Prose: both edit every paragraph', RICH_TEXT, prose, every(1, 0, early), every(1, 0, late)),
    rewritten('Prose: two complete rewrites', RICH_TEXT, SECTION, () => paragraph(writer)),
    edited(
      'Prose: shuffled paragraphs against edits',
      RICH_TEXT,
      prose,
      (lines) => order.map((index) => lines[index] as string),
      every(10, 5, late),
    ),
    edited(
      'One giant paragraph',
      RICH_TEXT,
      giant(() => `${writer.sentences(1)} `),
      inWords(every(1000, 250, () => 'ours')),
      inWords(every(1000, 750, () => 'theirs')),
    ),
    {
      isAmbiguous: true,
      ...edited(
        'One word repeated',
        RICH_TEXT,
        giant(() => 'word '),
        inWords(every(10_000, 2500, () => 'ours')),
        inWords(every(10_000, 7500, () => 'theirs')),
      ),
    },
    chinese('Chinese: both edit every paragraph', writer, SECTION),
    chinese('The same in 280,000 characters', writer, 280_000),
    table(writer),
    edited(
      'A List: both edit every tenth item',
      LIST,
      linesOf(SECTION, () => writer.words(6 + writer.below(4))),
      every(10, 0, early),
      every(10, 0, late),
    ),
    edited(
      'Code: each edits every twentieth line',
      CODE,
      linesOf(SECTION, () => `${statement()}\n`).map((line) => line.trimEnd()),
      every(20, 0, (line) => `${line} // ours`),
      every(20, 10, (line) => `${line} // theirs`),
    ),
  ];
}

/**
 * The undo of a rewrite after another: a request of a few bytes, for the hardest merge. The longer text of each shape
 * is near the heaviest page that the server's own thread reads.
 */
export function undoCases(): Case[] {
  const writer = new Writer(20_262);
  const shapes: [name: string, longest: number, line: () => string][] = [
    ['Prose', 120_000, () => paragraph(writer)],
    ['Chinese', 40_000, () => `<p>${writer.chinese(8)}</p>`],
  ];
  return shapes.flatMap(([name, longest, line]) =>
    [longest / 16, longest].map((length) => ({
      ...rewritten(`${name}, ${length.toLocaleString('en')} characters`, RICH_TEXT, length, line),
      isUndo: true,
    })),
  );
}
