import { describe, it, TestRunner } from 'vitest';
import { findPostgres, type Program } from './programs.js';

/** Ends the running test unless `program` is installed. It skips and says why, or fails under `CI=true`. */
export function need(program: Program): void {
  if (program.path) return;
  const reason = `${program.name} is not installed`;
  const test = TestRunner.getCurrentTest();
  if (!test || process.env.CI === 'true') throw new Error(reason);
  console.warn(`Skipping "${test.name}": ${reason}`);
  test.context.skip(reason);
}

/** A suite that needs a program. Without it, one test that skips or fails stands for the suite. */
export function describeWith(program: Program, title: string, suite: () => void): void {
  if (program.path) describe(title, suite);
  else it(title, () => need(program));
}

/** The database engines that tests can run on. Under `CI=true` that is both, so a missing server fails them. */
export function testedEngines(): ('sqlite' | 'postgres')[] {
  const { name, path } = findPostgres();
  if (path || process.env.CI === 'true') return ['sqlite', 'postgres'];
  console.warn(`Testing on SQLite only: ${name} is not installed`);
  return ['sqlite'];
}
