import { sql } from 'kysely';
import { type Scope, type Statement, statement } from '../statement.js';

/** `pages` is a JSON array, so that one statement serves any number of them. */
function selectMarks(hasDrafts: boolean): Statement<{ pages: string }, { page: string; mark: string }> {
  return statement(({ db, engine }, slot) => {
    const watched = sql`${sql.raw(engine === 'sqlite' ? 'json_each' : 'json_array_elements_text')}(${slot('pages')})`;
    const head = sql`(select coalesce(max(number), 0) from widget_revisions where page = watched.value)`;
    const drafts = hasDrafts
      ? sql`(select coalesce(sum(updated + head), 0) from widget_drafts where page = watched.value)`
      : sql`0`;
    const query = sql<{ page: string; mark: string }>`
      select watched.value as page, ${head} || ' ' || ${drafts} as mark from ${watched} as watched`;
    return { compile: () => query.compile(db) };
  });
}

const withDrafts = selectMarks(true);
const withoutDrafts = selectMarks(false);

/** By page, a text that changes with each revision, and with each change to one of its drafts. */
export async function writeMarks(scope: Scope, pages: readonly string[]): Promise<Map<string, string>> {
  const select = scope.isFirstFormat ? withoutDrafts : withDrafts;
  const { rows } = await select(scope, { pages: JSON.stringify(pages) });
  return new Map(rows.map(({ page, mark }) => [page, mark]));
}
