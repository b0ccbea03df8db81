/** Counting is exact for as long as a round has no more distinct positions than this. */
const MAX_POSITIONS = 50_000;

/** What one round adds to a tree from one position. */
export interface Round<Position> {
  /** The nodes below the position's own, down to the leaves or to the next round's first nodes. */
  readonly nodes: number;
  /** The positions from which the next round starts, each with the number of ways to get there. */
  readonly next: () => Iterable<readonly [key: string | number, position: Position, ways: number]>;
}

/**
 * The size of a tree, from the number of plays that reach each position. Where the positions become too many,
 * the tree is far larger than any method expands, and the rounds left are taken to grow like the last one.
 */
export function countNodes<Position>(
  rounds: number,
  start: Position,
  play: (position: Position) => Round<Position>,
): number {
  let layer = [{ position: start, plays: 1 }];
  let [nodes, added] = [1, 1];
  for (let round = 1; round <= rounds; round++) {
    const steps = layer.map(({ position, plays }) => ({ ...play(position), plays }));
    const before = added;
    added = steps.reduce((sum, step) => sum + step.plays * step.nodes, 0);
    nodes += added;
    if (round === rounds) break;
    const reached = new Map<string | number, { position: Position; plays: number }>();
    for (const { next, plays } of steps) {
      for (const [key, position, ways] of next())
        reached.set(key, { position, plays: plays * ways + (reached.get(key)?.plays ?? 0) });
      if (reached.size <= MAX_POSITIONS) continue;
      for (let later = 1; later <= rounds - round; later++) nodes += added * (added / before) ** later;
      return Math.round(nodes);
    }
    layer = [...reached.values()];
  }
  return nodes;
}
