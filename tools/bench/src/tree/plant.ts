import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { openStore } from 'widget-sql';

export interface Planting {
  /** The slug of a page in `main`, which goes into the middle of the deepest level. */
  slug: string;
  count: number;
  /** How many pages each has under it. Infinity puts all at the top. */
  fanOut: number;
  /** Whether PostgreSQL is to gather statistics. If not, it never does. */
  analyze?: boolean;
}

/** The id of the nth page that is planted. */
export function plantedId(n: number): string {
  return `planted${n}`;
}

/** Adds pages to the space `main`, as rows without revisions: a tree reads nothing else of them. */
export async function plant(location: string, { slug, count, fanOut, analyze }: Planting): Promise<void> {
  const store = await openStore(location);
  const { db, engine } = store;
  const parentOf = (n: number): string => (n < fanOut ? '' : plantedId(Math.floor(n / fanOut) - 1));
  try {
    if (engine === 'postgres') await sql`alter table wiki_pages set (autovacuum_enabled = false)`.execute(db);
    for (let first = 0; first < count; first += 1000) {
      const rows = Array.from({ length: Math.min(1000, count - first) }, (_, index) => {
        const n = first + index;
        const [id, title] = [plantedId(n), `Planted page ${n}`];
        return sql`(${id}, 'main', ${id}, ${title}, ${title.toLowerCase()}, '', 1, 0, 0, ${parentOf(n)}, ${n * 2})`;
      });
      await sql`
        insert into wiki_pages
          (id, space, slug, title, sort_title, category, revision, updated, deleted, parent, position)
        values ${sql.join(rows)}`.execute(db);
    }
    const middle = Math.floor(count / 2) + 5;
    await sql`
      update wiki_pages set parent = ${parentOf(middle)}, position = ${middle * 2 + 1}
      where space = 'main' and slug = ${slug}`.execute(db);
    await sql`update wiki_settings set value = ${randomUUID()} where name = 'addresses'`.execute(db);
    if (analyze && engine === 'postgres') await sql`analyze`.execute(db);
  } finally {
    await store.close();
  }
}
