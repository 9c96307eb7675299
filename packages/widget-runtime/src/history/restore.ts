import { WidgetError } from '../errors.js';
import { type Child, pathTo, type State } from '../state/state.js';
import type { TreeNode } from '../tree/tree-node.js';
import { addSubtree, keysOf, type Layout, layoutOf, type Place } from './layout.js';
import { partsIn } from './merge-rules.js';
import { replaceAt, without } from './rewrite.js';
import { describe } from './summary.js';
import { accepts, TrialTree, type Workbench } from './trial-tree.js';

/**
 * The tree `current` with one widget, and what it holds, as it is in `source`. No other widget is lost:
 * those that have left it stay where they are, and those that have come into it are put outside.
 */
export function restore(current: State, source: State, key: string, bench: Workbench): State {
  return new Restoration(current, source, bench).run(key);
}

class Restoration {
  readonly #then: Layout;
  readonly #now: Layout;
  readonly #source: TrialTree;
  readonly #current: TrialTree;

  constructor(
    private readonly current: State,
    source: State,
    private readonly bench: Workbench,
  ) {
    this.#then = layoutOf(source);
    this.#now = layoutOf(current);
    this.#source = new TrialTree(source, bench);
    this.#current = new TrialTree(current, bench);
  }

  run(key: string): State {
    const { types } = this.bench;
    const old = this.#then.get(key) as Place;
    const present = this.#now.get(key);
    const inside: Layout = present ? addSubtree(new Map(), present, undefined) : new Map();
    const state = without(old.state, (child) => this.#now.has(child) && !inside.has(child), types);
    if (!present) {
      const tree = new TrialTree(this.current, this.bench);
      if (!this.#putBack(tree, types.thaw({ key, state }), old)) this.#refuse(old);
      return tree.root.freeze();
    }

    const kept = addSubtree(new Map(), { key, state }, undefined);
    const restored = replaceAt(this.current, pathTo(this.current, key) as Child[], state, types);
    const displaced = [...this.#displaced(present, kept, false)];
    if (displaced.length === 0) return restored;
    const tree = new TrialTree(restored, this.bench);
    const homeless = displaced.flatMap((place) => {
      const rest = without(place.state, (child) => kept.has(child), types);
      const node = types.thaw({ key: place.key, state: rest });
      const former = this.#then.get(place.key);
      return former && this.#putBack(tree, node, former) ? [] : { node, place };
    });
    for (const { node, place } of homeless.reverse()) {
      if (!putAfter(tree.find(key) as TreeNode, node, state.children.length)) this.#refuse(place);
    }
    return tree.root.freeze();
  }

  /** The outermost widgets below `holder` that the restored one lacks. `carried` says that `holder` is in one. */
  *#displaced(holder: Place, kept: Layout, carried: boolean): Generator<Place> {
    for (const { key } of holder.state.children) {
      const place = this.#now.get(key) as Place;
      const leaves = !kept.has(key) && (carried || this.#then.has(key) || !this.#isOwnContent(place));
      if (leaves && !carried) yield place;
      yield* this.#displaced(place, kept, leaves);
    }
  }

  /** What a container has made for itself goes with its version, as its fields do. */
  #isOwnContent(place: Place): boolean {
    const parts = partsIn((place.parent as Place).state, this.bench.types);
    return parts ? keysOf(parts).includes(place.key) : this.#current.isFixed(place);
  }

  /** Puts a widget after its nearest former neighbour, in the nearest former container that takes it. */
  #putBack(tree: TrialTree, node: TreeNode, former: Place): boolean {
    for (let step = former; step.parent; step = step.parent) {
      const container = tree.find(step.parent.key);
      if (!container) continue;
      const siblings = keysOf(step.parent.state.children);
      const before = siblings.slice(0, siblings.indexOf(step.key) + 1);
      const neighbour = container.child(before.findLast((key) => container.indexOf(key) >= 0) ?? '');
      if (accepts(container, node) || this.#tookItself(container, step, former)) {
        container.place(node, neighbour ? container.indexOf(neighbour.key) + 1 : 0);
        return true;
      }
      // What a lost column held goes to the end of the column before it.
      if (step !== former && neighbour && !accepts(container, neighbour) && accepts(neighbour, node)) {
        neighbour.place(node);
        return true;
      }
    }
    return false;
  }

  /** Whether the widget came to its former place by its containers' own code, and this one still has room. */
  #tookItself(container: TreeNode, step: Place, former: Place): boolean {
    const { types } = this.bench;
    const parts = partsIn((step.parent as Place).state, types);
    if (!parts) return this.#source.isFixed(former) && this.#source.isFixed(step);
    const known = keysOf(parts);
    const present = keysOf(partsIn(container.state as State, types));
    return step === former && [former.key, ...present].every((key) => known.includes(key));
  }

  #refuse(place: Place): never {
    const what = describe(place, this.bench.types);
    throw new WidgetError(409, `The page has no place for ${what} now. Restore the widget that held it.`);
  }
}

/** Puts a widget after another, in the nearest container that takes it, or failing that at `end` inside it. */
function putAfter(anchor: TreeNode, node: TreeNode, end: number): boolean {
  let step = anchor;
  while (step.parent && !accepts(step.parent, node)) step = step.parent;
  if (step.parent) step.parent.place(node, step.parent.indexOf(step.key) + 1);
  else if (accepts(anchor, node)) anchor.place(node, end);
  return node.parent !== undefined;
}
