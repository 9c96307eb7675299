// Merges through the demo wiki, while other clients are watched.
import type { Rig } from '../pages/site.js';
import type { Answer, Client } from '../stalls/client.js';
import type { Report } from '../stalls/watch.js';
import { watchedWiki } from '../stalls/watched-wiki.js';
import type { Case } from './cases.js';
import { outcomeOf, type Result } from './result.js';

export interface Served extends Result {
  others: Report;
}

async function outlineOf(client: Client, widget: string) {
  const outline: { state: string; fields: Record<string, unknown> } = JSON.parse(
    (await client.get(`${widget}/json`)).text,
  );
  return outline;
}

/** Stores all that comes before the merge. `send` makes the request that needs it. */
async function prepare(client: Client, page: string, { title, format, base, ours, theirs, isUndo }: Case) {
  const fields = (lines: string[]): object => ({ [format.field]: format.fromLines(lines) });
  const widget = await client.add(page, format.widget, isUndo ? fields(ours) : undefined);
  const save = async (lines: string[], headers?: Record<string, string>): Promise<Answer> => {
    const answer = await client.call(widget, 'save', fields(lines), headers);
    if (answer.status !== 200) throw new Error(`Cannot prepare "${title}": ${answer.text}`);
    return answer;
  };
  const { revision } = await save(base);
  const seen = { 'widget-state': (await outlineOf(client, widget)).state };
  await save(theirs, seen);
  const send = (): Promise<Answer> =>
    isUndo ? client.call(page, 'undo', { revision }) : client.call(widget, 'save', fields(ours), seen);
  return { widget, send };
}

/** Runs the cases against one new server, each in a page of its own. */
export async function mergeServed(rig: Rig, cases: Case[]): Promise<Map<Case, Served>> {
  const { client, nextReport, stopWatching } = await watchedWiki(rig);
  const results = new Map<Case, Served>();
  try {
    for (const [index, each] of cases.entries()) {
      const { widget, send } = await prepare(client, await client.createPage(`case-${index}`), each);
      await nextReport();
      const start = performance.now();
      const { status } = await send();
      const time = performance.now() - start;
      const others = await nextReport();
      const value = status === 200 ? (await outlineOf(client, widget)).fields[each.format.field] : undefined;
      const outcome = [200, 409].includes(status) ? outcomeOf(each, value) : (`status ${status}` as const);
      results.set(each, { outcome, time, others });
    }
  } finally {
    await stopWatching();
  }
  return results;
}
