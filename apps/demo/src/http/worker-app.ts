import { Hono } from 'hono';
import { stdSerializers } from 'pino';
import { NO_RIGHTS } from '../access/rights.js';
import type { Job, Outcome } from '../pool/messages.js';
import type { Wiki } from '../wiki/wiki.js';
import { admitted } from './admission.js';
import { requestOf } from './bodies.js';
import { wikiRoutes } from './routes.js';
import { answerFault } from './screen.js';
import { type Env, nothingHere, type Visit } from './visit.js';

const PIECE = 1024 * 1024;

function piecesOf(bytes: ArrayBuffer): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.byteLength / PIECE) }, (_, index) =>
    new Uint8Array(bytes).subarray(index * PIECE, (index + 1) * PIECE),
  );
}

function describe(fault: unknown): { message: string; stack: string } {
  const { message, stack } = stdSerializers.err(fault instanceof Error ? fault : new Error(String(fault)));
  return { message, stack };
}

/** The site as a worker runs it, one job at a time. The server has guarded the request, and will log it. */
export function createWorkerApp(wiki: Wiki): (job: Job) => Promise<Outcome> {
  let visit: Visit;
  const app = new Hono<Env>({ strict: false }).onError(answerFault);
  app.use((c, next) => {
    c.set('visit', visit);
    return next();
  });
  app.use(admitted(wiki));
  app.route(wiki.basePath || '/', wikiRoutes(wiki)).all('*', nothingHere);

  return async (job) => {
    visit = {
      ...job.visit,
      wiki,
      rights: NO_RIGHTS,
      get accounts(): never {
        throw new Error('Only the server has the accounts.');
      },
    };
    let needsBody = false;
    const request = requestOf(job, async () => {
      if (job.body) return job.body;
      needsBody = true;
      throw new Error('it has not arrived');
    });
    const response = await app.fetch(request);
    if (needsBody) return 'needs body';
    return {
      status: response.status,
      headers: [...response.headers],
      body: response.body && piecesOf(await response.arrayBuffer()),
      fault: visit.fault === undefined ? undefined : describe(visit.fault),
    };
  };
}
