import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe } from '../history/summary.js';
import { type Outline, readOutline, referencesOf } from '../state/outline.js';
import { type Child, type Fields, idOf, link, stateOf } from '../state/state.js';
import type { StoreReader } from '../store/store.js';
import { labelOf } from '../tree/label.js';
import { tracesOf } from '../tree/traces.js';
import { classOf, type WidgetTypes } from '../tree/widget-types.js';
import type { Secret } from './secret.js';

/** Pickles read at once, at each level of a tree. */
const BATCH = 50;

/**
 * Reads each pickle below some roots once, and works out what must take its place if a secret is to go. What
 * it learns about an id stays true, so after more writes a second round reads only what is new.
 */
export class Survey {
  /** Each state and chunk that was met, with the id of its replacement, or its own. */
  readonly replacements = new Map<string, string>();
  /** The pickles of the replacements. */
  readonly pickles = new Map<string, Uint8Array>();
  /** The states that hold the secret themselves. */
  readonly erased = new Set<string>();
  /** How summaries name those, and the labels that may stay. */
  readonly descriptions = new Map<string, string>();
  /** For each replaced id, a sum over the erased states in and below it. It changes when one of those does. */
  readonly checksums = new Map<string, number>();
  /** Each attachment that was met, and whether a state that stays has it. */
  readonly attachments = new Map<string, boolean>();
  readonly #attachmentHolds = new Map<string, boolean>();

  /** Without a secret it only finds out what is in use. */
  constructor(
    private readonly types: WidgetTypes,
    private readonly secret?: Secret,
  ) {}

  async visit(ids: readonly string[], reader: StoreReader): Promise<void> {
    for (let start = 0; start < ids.length; start += BATCH) {
      const batch = [...new Set(ids.slice(start, start + BATCH))].filter((id) => !this.replacements.has(id));
      if (batch.length === 0) continue;
      await nextTurn();
      const pickles = await reader.states(batch);
      const readings = batch.map((id) => ({ id, reading: readOutline(id, pickles.get(id)) }));
      await this.visit(
        readings.flatMap(({ reading }) => referencesOf(reading)),
        reader,
      );
      for (const { id, reading } of readings) {
        const bytes = pickles.get(id);
        if (!('damage' in reading)) await this.#examine(id, reading, reader);
        else if (bytes && this.secret?.isInBytes(bytes)) this.#erase(id, { children: [], chunks: [] });
        else this.replacements.set(id, id);
      }
    }
  }

  async #examine(id: string, outline: Outline, reader: StoreReader): Promise<void> {
    const untraced = this.#withoutTraces(id, outline);
    const holds = await this.#holdsSecret(id, { ...outline, bytes: untraced ?? outline.bytes }, reader);
    for (const file of outline.attachments) this.attachments.set(file, this.attachments.get(file) || !holds);
    if (holds) this.#erase(id, outline);
    else if (untraced || referencesOf(outline).some((part) => this.replacements.get(part) !== part))
      this.#replace(id, untraced ?? outline.bytes, outline);
    else this.replacements.set(id, id);
  }

  /** The pickle without what was made from the secret, if it has any of that. The widget itself can stay. */
  #withoutTraces(id: string, outline: Outline): Uint8Array | undefined {
    const { secret, types } = this;
    const { widget, bytes } = outline;
    const traces = tracesOf(widget && types.get(widget.type));
    if (!secret || !widget || traces.size === 0) return undefined;
    const state = stateOf(link(id, bytes, [], []), widget.type, widget.version);
    const fields: Fields = types.format.readInertFields(state);
    let hasLost = false;
    for (const [name, isMadeFrom] of traces) {
      const entries = fields[name];
      if (!Array.isArray(entries)) continue;
      const kept = entries.filter(
        (entry) => !secret.isInValues([entry]) && !isMadeFrom(String(entry), secret.text),
      );
      hasLost ||= kept.length < entries.length;
      if (kept.length > 0) fields[name] = kept;
      else delete fields[name];
    }
    return hasLost ? types.format.writeAround({ ...widget, fields }, outline) : undefined;
  }

  async #holdsSecret(id: string, outline: Outline, reader: StoreReader): Promise<boolean> {
    const { secret, types } = this;
    const { widget, bytes, attachments } = outline;
    if (!secret || !widget) return false;
    const child = { key: 'surveyed', state: stateOf(link(id, bytes, [], []), widget.type, widget.version) };
    let holds = secret.isInValues([
      ...Object.values(types.format.readInertFields(child.state)),
      this.#wordsOf(child),
    ]);
    for (const file of attachments) {
      if (!holds && !this.#attachmentHolds.has(file)) {
        const pickle = (await reader.states([file])).get(file);
        this.#attachmentHolds.set(file, pickle !== undefined && secret.isInBytes(pickle));
      }
      holds ||= this.#attachmentHolds.get(file) as boolean;
    }
    if (holds) {
      const label = labelOf(classOf(types.thaw(child).widget)).toLowerCase();
      this.descriptions.set(describe(child, types), label);
    }
    return holds;
  }

  /** What a reader would see, which a widget's fields may spell in any way. */
  #wordsOf(child: Child): string {
    try {
      return this.types.thaw(child).widget.plainText();
    } catch {
      return '';
    }
  }

  #erase(id: string, listing: Pick<Outline, 'children' | 'chunks'>): void {
    this.erased.add(id);
    this.#replace(id, this.types.format.writeErased(listing), listing);
  }

  /** Ids have one length, so new ones can be written over the old and every other byte kept. */
  #replace(id: string, pickle: Uint8Array, { children, chunks }: Pick<Outline, 'children' | 'chunks'>): void {
    const bytes = Buffer.from(pickle);
    let checksum = this.erased.has(id) ? Number.parseInt(id.slice(0, 9), 16) : 0;
    for (const part of [...chunks, ...children.map(([, state]) => state)]) {
      const replacement = this.replacements.get(part) as string;
      if (replacement === part) continue;
      checksum += this.checksums.get(part) ?? 0;
      for (let at = bytes.indexOf(part); at >= 0; at = bytes.indexOf(part, at)) bytes.write(replacement, at);
    }
    this.checksums.set(id, checksum);
    this.replacements.set(id, idOf(bytes));
    this.pickles.set(idOf(bytes), bytes);
  }
}
