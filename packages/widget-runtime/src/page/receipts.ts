// The names under which a call's answer is saved.
import { hash } from 'node:crypto';
import { WidgetError } from '../errors.js';
import type { Arguments } from './arguments.js';

export function receiptName(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts)).slice(0, 32);
}

async function digestOf(value: unknown): Promise<unknown> {
  return value instanceof Blob ? hash('sha256', new Uint8Array(await value.arrayBuffer())) : value;
}

/** A name for the calls of that name which have these arguments. A file counts by its bytes. */
export async function narrowed(name: string, args: Arguments): Promise<string> {
  const entries: unknown[] = [];
  for (const field of Object.keys(args).sort()) {
    const value = args[field];
    const files = Array.isArray(value) && value.some((item) => item instanceof Blob);
    entries.push([field, await (files ? Promise.all(value.map(digestOf)) : digestOf(value))]);
  }
  try {
    return receiptName(name, entries);
  } catch (cause) {
    throw new WidgetError(400, 'The arguments are nested too deeply.', {}, { cause });
  }
}
