// What a tab's main thread has done, from Chromium's own trace.
import type { watchedTab } from 'test-rig/chromium';

export type Tab = Awaited<ReturnType<typeof watchedTab>>['tab'];

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds, as are the durations by the clock and on the processor. */
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

/** One turn of the event loop, with all its script, style, layout and painting. */
export interface Task {
  /** Milliseconds on the processor, so what else the machine does is left out. */
  time: number;
  /** What it gave to `console.timeStamp`. */
  stamps: string[];
}

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];
const OURS = 'traced';

export async function tasksDuring(tab: Tab, work: () => Promise<unknown>): Promise<Task[]> {
  const browser = tab.context().browser();
  await browser?.startTracing(tab, { categories: CATEGORIES });
  await tab.evaluate((name) => console.timeStamp(name), OURS);
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
  const stamps = events.filter(({ name }) => name === 'TimeStamp');
  const first = stamps.find(({ args }) => args?.data?.message === OURS) as TraceEvent;
  return events
    .filter(
      ({ name, pid, tid, ts }) =>
        name === 'RunTask' && pid === first.pid && tid === first.tid && ts > first.ts,
    )
    .sort((one, other) => one.ts - other.ts)
    .map(({ ts: start, dur = 0, tdur = 0 }) => ({
      time: tdur / 1000,
      stamps: stamps.flatMap(
        ({ ts, args }) => (ts >= start && ts <= start + dur && args?.data?.message) || [],
      ),
    }));
}

/** The tasks from each with the stamp `from` up to the next such, or through the first with `through`. */
export function runsOf(tasks: Task[], from: string, through?: string): Task[][] {
  const runs: Task[][] = [];
  let run: Task[] | undefined;
  for (const task of tasks) {
    if (task.stamps.includes(from)) {
      run = [];
      runs.push(run);
    }
    run?.push(task);
    if (through && task.stamps.includes(through)) run = undefined;
  }
  return runs;
}
