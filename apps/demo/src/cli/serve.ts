import { readSetting } from '../database/settings.js';
import { isLoopback } from '../http/guards.js';
import { type ServerOptions, startServer } from '../http/server.js';
import { welcome } from '../wiki/welcome.js';
import { Wiki } from '../wiki/wiki.js';
import { createLog, type LogScope } from './log.js';
import { say } from './terminal.js';

export interface ServeOptions extends ServerOptions {
  db: string;
  basePath: string;
  log: LogScope | undefined;
}

/** How long the log's reader gets to take the last lines. */
const LINGER_MS = 2000;

/** Serves until SIGTERM or SIGINT. */
export async function serve(options: ServeOptions): Promise<void> {
  const { host, basePath, read, edit, suggest } = options;
  const stopped = new Promise((stop) => process.once('SIGTERM', stop).once('SIGINT', stop));
  const wiki = await Wiki.open(options.db, { basePath });
  try {
    await welcome(wiki);
    const server = await startServer(wiki, options, createLog(options.log));
    say(`Pickled Wiki is listening on ${server.origin}${basePath}/`);
    const anyone = `Anyone ${isLoopback(host) ? 'on this machine' : 'who can reach it'}`;
    if (read === 'users') {
      say('Only people with an account may read.');
      if (!(await readSetting(wiki.db, 'administrator')))
        say(`${anyone} may create the first one, which is the administrator's.`);
    } else if (edit === 'anyone') say(`${anyone} may edit.`);
    else if (suggest === 'anyone') say(`${anyone} may suggest changes.`);
    await stopped;
    await server.stop();
  } finally {
    await wiki.store.close();
  }
  setTimeout(() => process.exit(), LINGER_MS).unref();
}
