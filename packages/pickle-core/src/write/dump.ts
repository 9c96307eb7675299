import { PicklingError } from '../errors.js';
import { DEFAULT_PROTOCOL, HIGHEST_PROTOCOL, Op } from '../format/op.js';
import { KeyTable } from '../values/key-table.js';
import { Literals } from './literals.js';
import { type Memory, type Slot, UNWRITTEN } from './memory.js';
import { writeObject } from './objects.js';
import type { DumpOptions } from './options.js';
import { MAX_SHORT_TEXT, ShortTexts } from './short-texts.js';
import { type Done, Walk } from './walk.js';

const MAX_DEPTH = 500_000;
/** A longer internal text is the payload of some bytes, which a reader would have to copy at each reference. */
const MAX_SHARED_INTERNAL_TEXT = 64;

/**
 * Where a value stands. A `key` must be hashable in Python. An `internal` value is part of how something else
 * is spelled, so the caller's `persistentId` and `reducerOverride` are not asked about it.
 */
export type Role = 'value' | 'key' | 'internal';

/** The writing of one pickle: what the writers of all kinds of value share. */
export class Dump {
  readonly protocol: number;
  readonly out: Literals;
  readonly walk: Walk;
  /** They are found in the sketch, which a later pickle does not have. At protocol 0 encoding is too slow for that. */
  readonly #texts: ShortTexts | undefined;
  #keyNumbers: [KeyTable, Map<unknown, number>] | undefined;

  constructor(
    readonly options: DumpOptions,
    readonly memory: Memory,
  ) {
    const { protocol = DEFAULT_PROTOCOL, maxDepth = MAX_DEPTH } = options;
    if (!Number.isInteger(protocol) || protocol > HIGHEST_PROTOCOL) {
      throw new PicklingError(`the protocol must be an integer up to ${HIGHEST_PROTOCOL}, not ${protocol}`);
    }
    this.protocol = protocol < 0 ? HIGHEST_PROTOCOL : protocol;
    this.out = new Literals(this.protocol);
    this.walk = new Walk(maxDepth);
    if (!memory.lasting && protocol !== 0) this.#texts = new ShortTexts(this.out, memory.layout);
  }

  run(root: unknown): Uint8Array<ArrayBuffer> {
    const { out, memory, walk } = this;
    try {
      if (!this.save(root, 'value')) walk.finish();
      out.byte(Op.STOP);
      return memory.layout.assemble(out, this.protocol);
    } catch (error) {
      memory.abandon();
      if (error instanceof PicklingError) walk.locate(error);
      throw error;
    } finally {
      out.close();
      this.#texts?.close();
    }
  }

  /** Writes any value. `step` is the key or index that leads to it. */
  save(value: unknown, role: Role, step?: unknown): Done {
    if (typeof value === 'number') this.out.number(value);
    else if (typeof value === 'string') this.text(value, role);
    else if (typeof value === 'boolean') this.out.boolean(value);
    else if (value === null) this.out.byte(Op.NONE);
    else {
      const { walk } = this;
      const done = walk.down(step)
        ? writeObject(this, value, role)
        : walk.later(writeObject, this, value, role);
      walk.up();
      return done;
    }
    return true;
  }

  /** Writes a text, or a reference to an equal one. */
  text(text: string, role: Role): void {
    const { length } = text;
    if (length > MAX_SHARED_INTERNAL_TEXT && role === 'internal') this.out.text(text);
    else if (this.#texts && length <= MAX_SHORT_TEXT) this.#texts.write(text);
    else {
      const slot = this.memory.slotOf(text);
      if (this.recall(slot)) return;
      this.out.text(text);
      this.remember(slot);
    }
  }

  /** Writes `op` after a part of a value: now if that is `done`, else later. */
  end(done: Done, op: Op): Done {
    if (!done) return this.walk.later(this.end.bind(this), true, op);
    this.out.byte(op);
    return true;
  }

  /** Writes a reference to the value in `slot`, if that has been written. */
  recall(slot: Slot): boolean {
    const place = this.memory.places[slot] as number;
    if (place !== UNWRITTEN) this.memory.layout.refer(this.out, place);
    return place !== UNWRITTEN;
  }

  /** Lets a frame end here. */
  boundary(): void {
    if (this.protocol >= 4) this.memory.layout.boundary(this.out);
  }

  /** Lets later references share the value just written. */
  remember(slot: Slot): void {
    this.memory.places[slot] = this.memory.layout.offer(this.out);
    this.walk.anchor(slot);
  }

  /**
   * Ends a value that Python makes from its parts. If a cycle through those parts has written the value
   * meanwhile, this copy gives way to that one, and the result is false.
   */
  settle(slot: Slot): boolean {
    const isFirst = this.memory.places[slot] === UNWRITTEN;
    if (isFirst) this.remember(slot);
    else {
      this.out.byte(Op.POP);
      this.recall(slot);
    }
    return isFirst;
  }

  /** Refuses keys that Python would merge, such as `1` and `true` or two equal arrays. */
  checkDistinct(keys: unknown[]): void {
    if (keys.length < 2 || keys.every((key) => typeof key === 'string' || typeof key === 'number')) return;
    this.#keyNumbers ??= [new KeyTable(), new Map()];
    const [table, seen] = this.#keyNumbers;
    if (new Set(keys.map((key) => table.add(key, seen))).size < keys.length) {
      throw new PicklingError('two keys are equal in Python, so one would be lost');
    }
  }
}
