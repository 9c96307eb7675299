import { timer } from '../timing.js';
import type { Case } from './cases.js';
import { outcomeOf, type Result } from './result.js';

/** The merge function in this process, which is how long it holds up a host without workers. */
export async function mergeAlone(each: Case): Promise<Result> {
  const { format } = each;
  const [base, ours, theirs] = [each.base, each.ours, each.theirs].map((lines) => format.fromLines(lines));
  let value: unknown;
  const merge = (): void => {
    value = format.merge(base, ours, theirs);
  };
  const time = await timer(merge)();
  return { outcome: outcomeOf(each, value), time };
}
