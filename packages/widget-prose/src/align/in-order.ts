/** Items that follow each other on both sides. */
export interface Run {
  /** Where it starts in the newer side. */
  at: number;
  /** Where it starts in the older. */
  from: number;
  length: number;
}

/** `origins` has for each item of the newer side its index in the older, or -1. */
export function runsOf(origins: Int32Array, breaksAt: (at: number) => boolean = () => false): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let at = 0; at < origins.length; at++) {
    const from = origins[at] as number;
    if (from < 0) run = undefined;
    else if (run && from === run.from + run.length && !breaksAt(at)) run.length++;
    else {
      run = { at, from, length: 1 };
      runs.push(run);
    }
  }
  return runs;
}

/** The heaviest choice of runs that have kept their order. The others count as moved. */
export function inOrder(runs: Run[], weigh: (run: Run) => number = ({ length }) => length): Set<Run> {
  if (runs.every(({ from }, at) => from > (runs[at - 1]?.from ?? -1))) return new Set(runs);
  interface Chain {
    run: Run;
    weight: number;
    previous: Chain | undefined;
  }
  const ranks = new Map(runs.toSorted((a, b) => a.from - b.from).map((run, rank) => [run, rank + 1]));
  // A Fenwick tree of the heaviest chain that ends at or below each rank.
  const tree = new Array<Chain | undefined>(runs.length + 1).fill(undefined);
  const heaviestUpTo = (rank: number): Chain | undefined => {
    let best: Chain | undefined;
    for (let at = rank; at > 0; at -= at & -at) {
      if ((tree[at]?.weight ?? 0) > (best?.weight ?? 0)) best = tree[at];
    }
    return best;
  };
  for (const run of runs) {
    const rank = ranks.get(run) as number;
    const previous = heaviestUpTo(rank);
    const chain = { run, weight: weigh(run) + (previous?.weight ?? 0), previous };
    for (let at = rank; at < tree.length; at += at & -at) {
      if (chain.weight > (tree[at]?.weight ?? 0)) tree[at] = chain;
    }
  }
  const kept: Run[] = [];
  for (let chain = heaviestUpTo(runs.length); chain; chain = chain.previous) kept.push(chain.run);
  return new Set(kept.reverse());
}
