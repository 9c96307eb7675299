import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { timer } from '../timing.js';
import type { Case } from './cases.js';
import { outcomeOf, type Result } from './result.js';

const SIDES = ['ours', 'base', 'theirs'] as const;

/** Undefined if git does not run. */
export function gitVersion(): string | undefined {
  const { status, stdout } = spawnSync('git', ['--version'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The time includes starting git, and its reading of three files that this writes in `folder`. */
export async function mergeWithGit(each: Case, folder: string): Promise<Result> {
  for (const side of SIDES) writeFileSync(join(folder, side), `${each[side].join('\n')}\n`);
  let merged: string | undefined;
  const merge = (): void => {
    const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
    const { status, stdout, stderr, error } = spawnSync('git', ['merge-file', '--stdout', ...SIDES], options);
    // The status counts conflicts, up to 127.
    if (status === null || status > 127) throw error ?? new Error(`git merge-file failed: ${stderr}`);
    merged = status === 0 ? stdout : undefined;
  };
  const time = await timer(merge)();
  const value = merged && each.format.fromLines(merged.slice(0, -1).split('\n'));
  return { outcome: outcomeOf(each, value), time };
}
