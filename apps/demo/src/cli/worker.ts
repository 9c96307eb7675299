// The program of a worker, which a server's pool starts.
import { on } from 'node:events';
import { createWorkerApp } from '../http/worker-app.js';
import type { Job, Report, Setup } from '../pool/messages.js';
import { Wiki } from '../wiki/wiki.js';

function send(report: Report): Promise<unknown> {
  return new Promise((sent) => process.send?.(report, sent));
}

// Ctrl-C and a service manager signal all of a server's processes. The server ends this one, when its job is done.
process.on('SIGTERM', () => {}).on('SIGINT', () => {});
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();

const messages = on(process, 'message');
const [{ location, basePath }] = (await messages.next()).value as [Setup];
const answer = createWorkerApp(await Wiki.open(location, { basePath, create: false }));

async function work(job: Job): Promise<void> {
  const outcome = await answer(job);
  if (outcome !== 'needs body') for (const piece of outcome.body?.splice(0) ?? []) await send(piece);
  await send(outcome);
}

for await (const [job] of messages) await work(job);
