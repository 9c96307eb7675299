import { dumps, loads, PicklingError, type Registry } from 'pickle-core';
import { Attachment, unsavedPickleOf } from './attachment.js';
import { chunkChildren } from './chunks.js';
import { ERASED } from './erased.js';
import { fieldRegistry, reduceField } from './field-values.js';
import type { Outline } from './outline.js';
import { type Child, type Chunk, type Fields, idOf, isId, link, type State, stateOf } from './state.js';

/** Fixed, so that a change of pickle-core's default does not rename equal states. */
const PROTOCOL = 4;

/** Stands for a child or a chunk while its parent is pickled. */
class Reference {
  constructor(readonly id: string) {}
}

/** What a state holds beside its children. */
export interface Content {
  type: string;
  version: number;
  fields: Fields;
}

/** The pickles of new attachments by id, collected while states are written. */
export type Attachments = Map<string, Uint8Array>;

const INERT = fieldRegistry();

function readFields(state: State, registry: Registry): Fields {
  const persistentLoad = (id: unknown): Attachment => new Attachment(id as string);
  return (loads(state.bytes, { registry, persistentLoad }) as Content).fields;
}

function listing(
  children: readonly Child[],
  chunks: readonly Chunk[],
): Reference[] | Record<string, Reference> {
  if (chunks.length > 0) return chunks.map(({ id }) => new Reference(id));
  return Object.fromEntries(children.map(({ key, state }) => [key, new Reference(state.id)]));
}

/**
 * The stored form of widgets. A state is the pickle of `{ type, version, fields, children }`, where
 * `children` is a dict from key to persistent id, or a list of the persistent ids of chunks. A chunk is
 * the pickle of such a dict or list. A persistent id among the fields is an attachment.
 */
export class StateFormat {
  readonly #registry: Registry;

  constructor(registry?: Registry) {
    this.#registry = fieldRegistry(registry);
  }

  /** A fresh copy of a state's fields. */
  readFields(state: State): Fields {
    return readFields(state, this.#registry);
  }

  /** The same with the site's classes left inert, so that no hook can fail. */
  readInertFields(state: State): Fields {
    return state.damage ? {} : readFields(state, INERT);
  }

  /** Whether two values would be stored alike. One that cannot be stored equals nothing. Collects from `a`. */
  equal(a: unknown, b: unknown, attachments?: Attachments): boolean {
    if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
    try {
      return Buffer.compare(this.#pickle(a, attachments), this.#pickle(b)) === 0;
    } catch {
      return false;
    }
  }

  /** Chunks of `previous` are reused where they fit. New attachments are added to `attachments`. */
  write(
    { type, version, fields }: Content,
    children: readonly Child[],
    previous: readonly Chunk[] = [],
    attachments?: Attachments,
  ): State {
    const chunks = chunkChildren(children, previous, (run, parts) => {
      const bytes = this.#pickle(listing(run, parts));
      return link(idOf(bytes), bytes, run, parts);
    });
    try {
      const bytes = this.#pickle({ type, version, fields, children: listing(children, chunks) }, attachments);
      return stateOf(link(idOf(bytes), bytes, children, chunks), type, version);
    } catch (error) {
      if (!(error instanceof PicklingError)) throw error;
      const path = error.path.replace(/^fields\.?/, '');
      const reason = error.message.replace(` (at ${error.path})`, '');
      const message = `Cannot freeze ${path ? `the field ${path}` : 'the fields'} of ${type}: ${reason}.`;
      throw Object.assign(new PicklingError(message, { cause: error }), { path });
    }
  }

  /** The pickle of an erased widget that had these children. */
  writeErased(listed: Pick<Outline, 'children' | 'chunks'>): Uint8Array {
    return this.writeAround({ type: ERASED, version: 1, fields: {} }, listed);
  }

  /** The pickle of a widget whose children are known by their ids alone. */
  writeAround(
    { type, version, fields }: Content,
    { children, chunks }: Pick<Outline, 'children' | 'chunks'>,
  ): Uint8Array {
    const references =
      chunks.length > 0
        ? chunks.map((id) => new Reference(id))
        : Object.fromEntries(children.map(([key, id]) => [key, new Reference(id)]));
    return this.#pickle({ type, version, fields, children: references });
  }

  #pickle(value: unknown, attachments?: Attachments): Uint8Array {
    const registry = this.#registry;
    return dumps(value, {
      protocol: PROTOCOL,
      registry,
      reducerOverride: (part) => reduceField(part, registry),
      persistentId(object) {
        if (object instanceof Reference) return object.id;
        if (!(object instanceof Attachment)) return undefined;
        if (!isId(object.id)) throw new PicklingError('the id of an attachment must be a SHA-256');
        const unsaved = unsavedPickleOf(object);
        if (unsaved) attachments?.set(object.id, unsaved);
        return object.id;
      },
    });
  }
}
