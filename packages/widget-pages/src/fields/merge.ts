// Two edits of declared fields. Whatever they disagree about is put to `settle`, so the writer can choose.
import { isDeepStrictEqual } from 'node:util';
import { type Dispute, html, type Merged, type Settle } from 'widget-runtime';
import { type FieldKind, type FieldTable, labelFor, type Values } from './kind.js';
import { diffWords, spell } from './table.js';

/** Of a value that is shown whole in a dispute, in characters. */
const LONGEST_SHOWN = 20_000;

type Sides<Value> = [base: Value, ours: Value, theirs: Value];

/** Says of each dispute that it is within `part`. */
export function within(part: string, settle: Settle): Settle {
  return (dispute) => settle({ ...dispute, part: [part, dispute.part].filter(Boolean).join(', ') });
}

/** For a caller of `merge` who has no way to settle disputes: ours wins, and the result says so. */
export function settling<Value>(
  settle: Settle | undefined,
  merge: (settle: Settle) => Merged<Value>,
): Merged<Value> {
  let asked = false;
  const mine: Settle = () => {
    asked = true;
    return 'mine';
  };
  const { value, conflict = false } = merge(settle ?? mine);
  return { value, conflict: conflict || asked };
}

export function disputeOver(mine: string, theirs: string): Dispute {
  const cut = (text: string): string =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  const [{ before, after } = { before: '', after: '' }] = diffWords(cut(theirs), cut(mine));
  return { mine: cut(mine), theirs: cut(theirs), html: { mine: String(after), theirs: String(before) } };
}

function wholeDispute(kind: FieldKind, ours: unknown, theirs: unknown): Dispute {
  const [mine = '', other = ''] = [ours, theirs].map((value) => kind.words?.(value) || spell(value ?? ''));
  const lines = Math.max(mine.length, other.length) <= LONGEST_SHOWN && kind.diff?.(theirs, ours);
  if (!lines) return disputeOver(mine, other);
  const side = (name: 'before' | 'after'): string =>
    String(html`${lines.map((line) => html`<div>${line.part && `${line.part}: `}${line[name]}</div>`)}`);
  return { mine, theirs: other, html: { mine: side('after'), theirs: side('before') } };
}

/** Two good values may merge into one that the field would refuse. */
function isAllowed(kind: FieldKind, value: unknown, sides: unknown[]): boolean {
  if (sides.some((side) => isDeepStrictEqual(side, value))) return true;
  const isEmpty = value === '' || (Array.isArray(value) && value.length === 0);
  return isEmpty ? !kind.required : !kind.check?.(value);
}

/** One field that both edits changed, in different ways. */
export function mergeField(
  name: string,
  kind: FieldKind,
  [base, ours, theirs]: Sides<unknown>,
  outer: Settle,
): unknown {
  const settle = within(labelFor(name, kind), outer);
  const isMergeable = [base, ours, theirs].every((value) => kind.holds?.(value) !== false);
  const merged = isMergeable ? kind.merge?.(base, ours, theirs, settle) : undefined;
  if (merged !== undefined && !Object.hasOwn(Object(merged), 'value'))
    throw new TypeError(`The merge of the field "${name}" must return { value }, and not a promise.`);
  const allowed = (result: Merged | undefined): Merged | undefined =>
    result && isAllowed(kind, result.value, [ours, theirs]) ? result : undefined;
  if (allowed(merged) && !merged?.conflict) return merged?.value;
  const dispute = isMergeable ? wholeDispute(kind, ours, theirs) : disputeOver(spell(ours), spell(theirs));
  if (settle(dispute) !== 'theirs') return allowed(merged)?.value ?? ours;
  return (merged?.conflict ? allowed(kind.merge?.(base, theirs, ours))?.value : undefined) ?? theirs;
}

/** Combines two edits of the values of a table, one by one. */
export function mergeValues(table: FieldTable, [base, ours, theirs]: Sides<Values>, settle: Settle): Values {
  const entries = Object.keys({ ...theirs, ...ours }).map((name) => {
    if (isDeepStrictEqual(ours[name], base[name])) return [name, theirs[name]];
    const kind = table[name];
    // A field that is no longer declared is not worth a question.
    if (!kind || [base, ours].some((side) => isDeepStrictEqual(theirs[name], side[name])))
      return [name, ours[name]];
    return [name, mergeField(name, kind, [base[name], ours[name], theirs[name]], settle)];
  });
  return Object.fromEntries(entries);
}
