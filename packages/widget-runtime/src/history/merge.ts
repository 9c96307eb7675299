import { type Child, pathTo, ROOT_KEY, type State } from '../state/state.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import { isBlend, refusing } from './blends.js';
import { compare } from './compare.js';
import type { Conflict, Disputed } from './conflict.js';
import { ownChange } from './fields.js';
import { keysOf, type Layout, layoutOf, type Place } from './layout.js';
import { type MergeOptions, mergeFields, type Sides } from './merge-fields.js';
import { mergeFlows } from './merge-flows.js';
import { mergeOrder } from './merge-order.js';
import { alignParts } from './merge-parts.js';
import { around, replaceAt } from './rewrite.js';
import { describe } from './summary.js';
import type { Workbench } from './trial-tree.js';

/**
 * Combines two edits of one tree, widget by widget and field by field.
 *
 * @returns the merged tree, or the widgets that prevent one
 */
export function merge(sides: Sides, bench: Workbench, options: MergeOptions = {}): State | Conflict[] {
  if (sides.theirs.id === sides.base.id) return sides.ours;
  if (sides.ours.id === sides.base.id) return sides.theirs;
  const { types } = bench;
  const { disputed, ...agreed } = mergeFlows(sides, types, options);
  const merged = disputed.size === 0 && mergeOneWidget(agreed, types, options);
  if (merged) return merged;
  const parts = alignParts(agreed, types);
  for (const key of parts.disputed) disputed.set(key, { fields: [] });
  return new Merge({ ...agreed, ours: parts.ours }, bench, options).run(disputed);
}

function conflictOver(
  { key, state }: Child,
  types: WidgetTypes,
  reason: Conflict['reason'],
  details: Disputed,
): Conflict {
  return { key, type: state.type, reason, ...details, description: describe({ key, state }, types) };
}

/** The usual save changes the fields of one widget. It merges at the cost of its path. */
function mergeOneWidget(
  sides: Sides,
  types: WidgetTypes,
  options: MergeOptions,
): State | Conflict[] | undefined {
  const differences = compare(sides.base, sides.ours);
  if (differences.some(({ old, now, moved }) => moved || !old || !now)) return undefined;
  const edits = (differences as { old: Place; now: Place }[]).filter(({ old, now }) =>
    ownChange(old.state, now.state, types),
  );
  const edit = edits.length === 1 ? edits[0] : undefined;
  const path = edit && pathTo(sides.theirs, edit.now.key);
  if (!edit || !path) return undefined;

  const theirs = path.at(-1)?.state ?? sides.theirs;
  const widget = { base: edit.old.state, ours: edit.now.state, theirs };
  const { states, disputed } = mergeFields(edit.now.key, widget, types, options);
  if (disputed) return [conflictOver({ key: edit.now.key, state: theirs }, types, 'changed', disputed)];
  const state = around(theirs.children, states, types);
  return isBlend(state, [theirs, widget.ours], types)
    ? undefined
    : replaceAt(sides.theirs, path, state, types);
}

class Merge {
  readonly #base: Layout;
  readonly #ours: Layout;
  readonly #theirs: Layout;
  readonly #conflicts = new Map<string, Conflict>();
  /** The keys of the surviving widgets, by the key of their parent. Emptied as the result is built. */
  readonly #members = new Map<string, Set<string>>();
  /** The merged containers that are yet to be asked whether they accept what they hold. */
  readonly #blends: Child[] = [];

  constructor(
    private readonly sides: Sides,
    private readonly bench: Workbench,
    private readonly options: MergeOptions,
  ) {
    this.#base = layoutOf(sides.base);
    this.#ours = layoutOf(sides.ours);
    this.#theirs = layoutOf(sides.theirs);
  }

  /** `disputed` are the widgets that are known to be in conflict. */
  run(disputed: ReadonlyMap<string, Disputed>): State | Conflict[] {
    for (const [key, details] of disputed) this.#conflict(key, 'changed', details);
    for (const key of new Set([...this.#ours.keys(), ...this.#theirs.keys()])) {
      const parent = this.#parentOf(key);
      if (parent !== undefined) this.#members.set(parent, (this.#members.get(parent) ?? new Set()).add(key));
    }
    const root = this.#build(ROOT_KEY);
    // A parent that was never built is gone, or the two edits moved it and its child into each other.
    for (const parent of this.#members.keys()) {
      if (!this.#theirs.has(parent) && this.#base.has(parent)) this.#conflict(parent, 'removed');
      else if (!this.#ours.has(parent) && this.#base.has(parent)) this.#conflict(parent, 'changed');
      else this.#conflict(parent, 'moved');
    }
    const { ours, theirs } = this.sides;
    if (this.#conflicts.size === 0)
      for (const { key } of refusing(this.#blends, root, [ours, theirs], this.bench))
        this.#conflict(key, 'changed');
    return this.#conflicts.size > 0 ? [...this.#conflicts.values()] : root;
  }

  #places(key: string): [Place | undefined, Place | undefined, Place | undefined] {
    return [this.#base.get(key), this.#ours.get(key), this.#theirs.get(key)];
  }

  /** The key of the widget's parent in the result, or undefined if it has none there. */
  #parentOf(key: string): string | undefined {
    const [base, ours, theirs] = this.#places(key);
    if (!ours || !theirs) {
      const survivor = (ours ?? theirs) as Place;
      if (!base) return survivor.parent?.key;
      if (ownChange(base.state, survivor.state, this.bench.types))
        this.#conflict(key, ours ? 'removed' : 'changed');
      else if (survivor.parent?.key !== base.parent?.key) this.#conflict(key, ours ? 'removed' : 'moved');
      return undefined;
    }
    const [old, mine, other] = [base?.parent?.key, ours.parent?.key, theirs.parent?.key];
    if (mine === old || mine === other) return other;
    if (other !== old) this.#conflict(key, 'moved');
    return mine;
  }

  #build(key: string): State {
    const [base, ours, theirs] = this.#places(key).map((place) => place?.state);
    const children = this.#childrenOf(key, [base, ours, theirs]);
    const { types } = this.bench;
    if (!ours || !theirs) return around(children, [(ours ?? theirs) as State], types);
    const state = around(children, this.#mergeFields(key, base, ours, theirs), types);
    if (isBlend(state, [theirs, ours], types)) this.#blends.push({ key, state });
    return state;
  }

  #childrenOf(key: string, sides: (State | undefined)[]): Child[] {
    const members = this.#members.get(key);
    if (!members) return [];
    this.#members.delete(key);
    const [base = [], ours = [], theirs = []] = sides.map((state) => keysOf(state?.children));
    const { order, contested } = mergeOrder(base, ours, theirs, members);
    for (const child of contested) this.#conflict(child, 'moved');
    return order.map((child) => ({ key: child, state: this.#build(child) }));
  }

  /** States that have the merged fields, whatever their children. */
  #mergeFields(key: string, base: State | undefined, ours: State, theirs: State): State[] {
    const { options } = this;
    const { types } = this.bench;
    if (!base) {
      if (ownChange(ours, theirs, types)) this.#conflict(key, 'changed');
      return [theirs];
    }
    const { states, disputed } = mergeFields(key, { base, ours, theirs }, types, options);
    if (disputed) this.#conflict(key, 'changed', disputed);
    return states;
  }

  #conflict(key: string, reason: Conflict['reason'], details: Disputed = { fields: [] }): void {
    const place = (this.#theirs.get(key) ?? this.#ours.get(key) ?? this.#base.get(key)) as Place;
    this.#conflicts.set(key, conflictOver(place, this.bench.types, reason, details));
  }
}
