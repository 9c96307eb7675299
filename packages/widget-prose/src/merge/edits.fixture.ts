// Random texts and random edits of them. No word occurs twice, so each can be followed through a merge.
import fc from 'fast-check';
import { sanitizeRichText } from '../rich-text/sanitize.js';

const number = fc.noBias(fc.nat(9999));
const WORDING = ['insert', 'insert', 'delete', 'replace', 'bold', 'link'];
const ARRANGING = ['add', 'remove', 'move', 'carry', 'split', 'join', 'retype', 'cut', 'row', 'column'];

const stepsOf = (kinds) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), a: number, b: number, c: number }), {
    minLength: 1,
    maxLength: 4,
  });

export const steps = stepsOf([...WORDING, ...ARRANGING]);
export const wordSteps = stepsOf(WORDING);
export const shapes = fc.array(fc.tuple(number, number), { minLength: 2, maxLength: 7 });

const TYPES = ['p', 'p', 'p', 'h2', 'ul', 'ul', 'nested', 'ol', 'quote', 'table'];
const pick = (items, choice) => items[choice % items.length];

function writer(prefix) {
  let serial = 0;
  return (count) => Array.from({ length: count }, () => ({ text: `${prefix}${serial++}` }));
}

/** Blocks, each with rows of cells of words. Only a table has more than one cell. */
export function draft(shape) {
  const words = writer('old');
  return shape.map(([a, b]) => {
    const type = pick(TYPES, a);
    const row = () => [words(1), words(b % 3), words(1)];
    return { type, rows: type === 'table' ? [row(), row(), row()] : [[words(1 + (b % 14))]] };
  });
}

/** A copy after these steps, in which new words start with `prefix`. `only` limits those that change words. */
export function edited(original, all, prefix, only = () => true) {
  const blocks = structuredClone(original);
  const words = writer(prefix);
  for (const { kind, a, b, c } of all) {
    const block = pick(
      blocks.filter((_, at) => only(at)),
      a,
    );
    if (!block) continue;
    const [at, cell] = [blocks.indexOf(block), pick(pick(block.rows, c), c >> 3)];
    const [start, count] = [b % (cell.length + 1), 1 + (c % 5)];
    const isTable = block.type === 'table';
    if (kind === 'insert') cell.splice(start, 0, ...words(count));
    if (kind === 'delete') cell.splice(start, count);
    if (kind === 'replace') cell.splice(start, count, ...words(1 + (a % 3)));
    if (kind === 'bold') for (const word of cell.slice(start, start + count)) word.bold = true;
    if (kind === 'link') for (const word of cell.slice(start, start + count)) word.href = `/${prefix}`;
    if (kind === 'add')
      blocks.splice(at + (b % 2), 0, { type: isTable ? 'p' : block.type, rows: [[words(count)]] });
    if (kind === 'remove') blocks.splice(at, 1);
    if (kind === 'move') blocks.splice(b % blocks.length, 0, ...blocks.splice(at, 1));
    if (kind === 'carry') pick(blocks, b).rows[0][0].push(...cell.splice(start, count + 2));
    if (kind === 'cut') block.opens = prefix + a;
    if (kind === 'row' && isTable)
      block.rows.splice(
        b % 4,
        0,
        block.rows[0].map(() => words(1)),
      );
    if (kind === 'column' && isTable) {
      const place = b % block.rows[0].length;
      for (const row of block.rows) row.splice(place, c % 2, ...(c % 2 && row.length > 1 ? [] : [words(1)]));
    }
    if (isTable) continue;
    if (kind === 'split') blocks.splice(at + 1, 0, { type: block.type, rows: [[cell.splice(start)]] });
    if (kind === 'join' && blocks[at + 1]?.rows.length === 1)
      cell.push(...blocks.splice(at + 1, 1)[0].rows[0][0]);
    if (kind === 'retype') block.type = pick(TYPES.slice(0, -1), b);
  }
  return blocks;
}

function markup({ type, rows }) {
  const word = ({ text, bold, href }) =>
    `${href ? `<a href="${href}">` : ''}${bold ? `<b>${text}</b>` : text}${href ? '</a>' : ''}`;
  const cells = rows.map((row) => row.map((cell) => cell.map(word).join(' ')));
  if (type === 'table') return `<table>${cells.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`;
  if (type === 'quote') return `<blockquote><p>${cells}</p></blockquote>`;
  if (type === 'nested') return `<ul><ul><li>${cells}</li></ul></ul>`;
  return type.endsWith('l') ? `<${type}><li>${cells}</li></${type}>` : `<${type}>${cells}</${type}>`;
}

/** As texts by name. A block that `opens` one starts a new text. */
export function textsOf(blocks) {
  const texts = new Map([['first', '']]);
  let name = 'first';
  for (const block of blocks) {
    name = block.opens ?? name;
    texts.set(name, (texts.get(name) ?? '') + markup(block));
  }
  return new Map(
    [...texts].map(([name, html]) => [name, sanitizeRichText(html.replace(/<\/([ou]l)><\1>/g, ''))]),
  );
}

/** Whatever is between spaces or blocks, so two words that have run together are neither. */
export function wordsIn(texts) {
  return [...texts.values()]
    .join(' ')
    .replace(/<\/?(?:a|strong)\b[^>]*>/g, '')
    .split(/<[^>]*>|\s/)
    .filter(Boolean);
}
