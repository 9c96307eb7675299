import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Logger } from 'pino';
import { clearPageCaches } from 'widget-pages';
import { Accounts } from '../accounts/accounts.js';
import { Pool } from '../pool/pool.js';
import type { Wiki } from '../wiki/wiki.js';
import { createApp } from './app.js';
import { watchErasures } from './erasure-watch.js';
import { isLoopback } from './guards.js';
import type { ServerSettings } from './visit.js';

export interface ServerOptions extends Omit<ServerSettings, 'allowedHosts'> {
  port: number;
  host: string;
  /** The site's public host names. */
  allowHost: string[];
}

export interface RunningServer {
  /** The scheme, host and port. */
  origin: string;
  pool: Pool;
  /** Takes no new requests, and resolves once those in flight are answered. */
  stop(): Promise<void>;
}

/** How long requests in flight get to finish. */
const GRACE_MS = 10_000;
/** Longer than proxies keep an idle connection, so that none sends a request into one that is closing. */
const KEEP_ALIVE_MS = 125_000;

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is already in use. Choose another with --port.',
  EACCES: 'permission is denied. Choose a port above 1023 with --port.',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host.',
  ENOTFOUND: 'no host has that name. Check --host.',
};

async function listen(server: Server, { port, host }: ServerOptions): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot listen on ${host} port ${port}: ${LISTEN_FAULTS[error.code ?? ''] ?? error.message}`,
    );
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

/** Closes each connection as it falls idle. */
async function drain(server: Server, sockets: Set<Socket>): Promise<void> {
  const sweep = setInterval(() => {
    server.closeIdleConnections();
    // Browsers open connections ahead of need, which Node does not count as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }, 20);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
  await new Promise((closed) => server.close(closed));
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Serves a wiki over HTTP. */
export async function startServer(wiki: Wiki, options: ServerOptions, log: Logger): Promise<RunningServer> {
  const { host, allowHost, read, edit, suggest, rateLimit, trustProxy } = options;
  const accounts = await Accounts.open(wiki.db, wiki.basePath);
  const allowedHosts = isLoopback(host) || allowHost.length > 0 ? allowHost : undefined;
  const pool = new Pool({ location: wiki.location, basePath: wiki.basePath });
  const settings = { read, edit, suggest, rateLimit, trustProxy, allowedHosts };
  let light = wiki.light();
  const newApp = (): ReturnType<typeof createApp> =>
    createApp({ wiki: light, accounts, settings, pool }, log);
  let app = newApp();
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    getRequestListener((request, env) => app.fetch(request, env)),
  );
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  // Nothing leads to what was erased any more, but caches have it in memory. A new app has new ones.
  const stopWatching = await watchErasures(wiki.db, () => {
    light.site.endStreams();
    light = wiki.light();
    app = newApp();
    clearPageCaches();
    pool.retire();
  });
  const stop = async (): Promise<void> => {
    stopWatching();
    light.site.endStreams();
    await drain(server, sockets);
    await pool.close();
  };
  return { origin: await listen(server, options), pool, stop };
}
