// What passes between the server and a worker.
import type { Account } from '../accounts/accounts.js';
import type { ServerSettings } from '../http/visit.js';

/** A worker's first message. It is not on the command line, where others could read a password. */
export interface Setup {
  location: string;
  basePath: string;
}

/** A request that has passed the server's guards. */
export interface Job {
  method: string;
  url: string;
  headers: [name: string, value: string][];
  /** Undefined while the server has not read it. */
  body: Uint8Array[] | undefined;
  visit: {
    settings: ServerSettings;
    client: string;
    origin: string;
    user: Account | undefined;
  };
}

export interface Answer {
  status: number;
  headers: [name: string, value: string][];
  /** In pieces, each of which the server takes in quickly. */
  body: Uint8Array[] | null;
  /** For the log. */
  fault: { message: string; stack: string } | undefined;
}

/** `needs body` means that the request was not refused, and has done nothing yet. */
export type Outcome = Answer | 'needs body';

/** Sent by a worker: the pieces of a body one by one, and then the outcome without them. */
export type Report = Uint8Array | Outcome;
