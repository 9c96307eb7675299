import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * The platforms whose binaries are installed. Next.js copies into a standalone server the files that it sees
 * being read, and cannot follow the driver's own search: this expression is what brings the binaries along.
 */
function platforms(): string[] {
  try {
    const require = createRequire(import.meta.url);
    return readdirSync(join(dirname(require.resolve('@photostructure/sqlite/package.json')), 'prebuilds'));
  } catch {
    return [];
  }
}

/** Loads SQLite at its first use, so that a bundle which uses PostgreSQL starts without it. */
export async function loadSqlite(): Promise<typeof import('@photostructure/sqlite')> {
  try {
    return await import('@photostructure/sqlite');
  } catch (cause) {
    const found = platforms();
    const hint =
      found.length > 0
        ? `it has binaries for ${found.join(', ')}`
        : 'a bundle must leave it external, and have it installed';
    throw new Error(`the native module @photostructure/sqlite did not load: ${hint}`, { cause });
  }
}
