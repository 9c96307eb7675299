// The server's side of a request that a worker answers.
import type { MiddlewareHandler } from 'hono';
import { WidgetError } from 'widget-runtime';
import type { Answer, Job } from '../pool/messages.js';
import type { Pool, RunOptions } from '../pool/pool.js';
import { LIMITS } from '../wiki/wiki.js';
import { lengthOf, responseOf } from './bodies.js';
import type { Env, Exchange } from './visit.js';

/** The longest body of a call that the server handles itself. */
const LIGHT_BODY = 8 * 1024;
/** A client that neither sends nor takes a byte for so long loses its connection, and what is held for it. */
const SILENCE_MS = 30_000;

function isUpload(c: Exchange): boolean {
  return /^\s*multipart\/form-data\s*(;|$)/i.test(c.req.header('content-type') ?? '');
}

/** A picture of few bytes can have many pixels. */
export function hasHeavyBody(c: Exchange): boolean {
  const length = c.req.header('transfer-encoding') ? Infinity : Number(c.req.header('content-length'));
  return length > LIGHT_BODY || isUpload(c);
}

/** Counts an answer against the pool's allowance until it has been sent, or cannot be. */
function holdAnswer({ env: { incoming, outgoing } }: Exchange, pool: Pool, bytes: number): void {
  const { socket } = incoming;
  if (socket.destroyed) return;
  pool.hold(bytes);
  const release = (): void => {
    socket.off('close', release);
    outgoing.off('finish', release);
    pool.hold(-bytes);
    bytes = 0;
  };
  // An answer that waits behind another on its connection does not hear of the connection's end.
  socket.setMaxListeners(0).on('close', release);
  outgoing.on('finish', release).setTimeout(SILENCE_MS);
}

/** Stops just past the limit, where the worker will refuse it. */
async function readBody(c: Exchange, take: (piece: Uint8Array) => void): Promise<Uint8Array[]> {
  const limit = isUpload(c) ? LIMITS.upload : LIMITS.body;
  const reader = c.req.raw.body?.getReader();
  const pieces: Uint8Array[] = [];
  for (let length = 0; reader && length <= limit; ) {
    const { value } = await reader.read().catch((error) => {
      throw new WidgetError(400, `The request's body could not be read: ${error.message}`);
    });
    if (!value) break;
    take(value);
    pieces.push(value);
    length += value.length;
  }
  return pieces;
}

/** Reads a job's body and runs it again. */
async function runWithBody(c: Exchange, pool: Pool, job: Job, options: RunOptions): Promise<Answer> {
  const { outgoing } = c.env;
  let held = 0;
  try {
    outgoing.setTimeout(SILENCE_MS);
    const body = await readBody(c, ({ length }) => {
      held += length;
      pool.hold(length);
      pool.expectRoom();
    });
    outgoing.setTimeout(0);
    return (await pool.run({ ...job, body }, options)) as Answer;
  } finally {
    pool.hold(-held);
  }
}

/**
 * Has a worker answer. A body that is still to come is read only once a worker has asked for it, so one that
 * is refused is never read, and a slow one holds no worker.
 */
export async function handOver(c: Exchange, pool: Pool, patient = false): Promise<Response> {
  const { visit } = c.var;
  const { settings, client, origin, user } = visit;
  const { incoming } = c.env;
  const { socket } = incoming;
  visit.fault = undefined;
  const arrived = c.req.method === 'POST' && (incoming.complete || c.req.bodyCache.arrayBuffer);
  const job: Job = {
    method: c.req.method,
    url: c.req.url,
    headers: [...c.req.raw.headers],
    body: arrived ? [new Uint8Array(await c.req.arrayBuffer())] : undefined,
    visit: { settings, client, origin, user },
  };
  const options = { patient, isWanted: () => !socket.destroyed };
  const outcome = await pool.run(job, options);
  const { status, headers, body, fault } =
    outcome === 'needs body' ? await runWithBody(c, pool, job, options) : outcome;
  visit.fault = fault && Object.assign(new Error(fault.message), { stack: fault.stack });
  if (!body) return new Response(null, { status, headers });
  holdAnswer(c, pool, lengthOf(body));
  return responseOf(body, { status, headers });
}

/**
 * Sends a route to the pool. What stands before this runs in the server and again in the worker. A `patient`
 * route may take as long as it needs.
 *
 * @example routes.post('/rebuild', formLimit, inPool({ patient: true }), rebuild)
 */
export function inPool({ patient = false } = {}): MiddlewareHandler<Env> {
  return (c, next) => (c.var.visit.pool ? handOver(c, c.var.visit.pool, patient) : next());
}
