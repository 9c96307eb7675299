import { findPostgres, startPostgres } from 'test-rig';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: string;
  }
}

/** Starts the one PostgreSQL server that the test files share, if it is installed. */
export async function setup(project: TestProject) {
  if (!findPostgres().path) return undefined;
  const postgres = await startPostgres();
  project.provide('postgres', await postgres.createDatabase());
  return () => postgres.stop();
}
