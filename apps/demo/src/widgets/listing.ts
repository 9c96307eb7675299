import { dis } from 'pickletools';

/** One instruction can hold a widget's whole text. */
const LONGEST_LINE = 20_000;

const ENOUGH = Symbol('enough');

function shortened(line: string): string {
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE).replace(/\p{Cs}$/u, '')}…` : line;
}

/** Some lines of a pickle's disassembly, and whether more follow. The others are not kept. */
export function listing(pickle: Uint8Array, skip: number, count: number): { lines: string[]; more: boolean } {
  const lines: string[] = [];
  let seen = 0;
  let unfinished = '';
  const out = (text: string): void => {
    const parts = text.split('\n');
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop() as string;
    for (const line of parts) {
      if (lines.length === count) throw ENOUGH;
      if (seen++ >= skip) lines.push(shortened(line));
    }
  };
  try {
    dis(pickle, { out });
  } catch (thrown) {
    if (thrown !== ENOUGH) throw thrown;
    return { lines, more: true };
  }
  return { lines, more: false };
}
