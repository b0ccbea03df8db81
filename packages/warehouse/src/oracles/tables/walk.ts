// One side's moves, numbered, with the first round in which each node can be reached.
/**
 * One side's graph as flat tables: the guards' rooms or the attacker's places, both called *nodes* here. A *move* is
 * a node together with one of its actions. The moves of node n are numbered from `firstMove[n]` up to `firstMove[n + 1]`.
 */
export class Walk {
  readonly size: number;
  readonly firstMove: Int32Array;
  /** By move, the nodes that it leaves and enters. */
  readonly origin: Int32Array;
  readonly destination: Int32Array;
  /** By node, the fewest rounds that lead there from a start, or Infinity. */
  readonly earliest: Float64Array;

  constructor(
    next: readonly (readonly number[])[],
    readonly starts: readonly number[],
    readonly rounds: number,
    /** By node: it can be entered only while fewer rounds than this have been played. */
    readonly deadline = new Int32Array(next.length).fill(rounds),
    /** By node, 1 if entering it ends the walk. */
    readonly ends = new Uint8Array(next.length),
  ) {
    this.size = next.length;
    this.firstMove = new Int32Array(this.size + 1);
    next.forEach(({ length }, node) => (this.firstMove[node + 1] = this.firstMove[node] + length));
    this.destination = Int32Array.from(next.flat());
    this.origin = new Int32Array(this.destination.length);
    next.forEach((_, node) => this.origin.fill(node, this.firstMove[node], this.firstMove[node + 1]));

    const earliest = (this.earliest = new Float64Array(this.size).fill(Infinity));
    const queue = [...starts];
    for (const start of starts) earliest[start] = 0;
    for (const node of queue) {
      for (const to of ends[node] ? [] : next[node]) {
        if (earliest[to] < Infinity || earliest[node] >= deadline[to]) continue;
        earliest[to] = earliest[node] + 1;
        queue.push(to);
      }
    }
  }

  /** Whether a move can be made once `played` rounds are over. */
  allows(move: number, played: number): boolean {
    const from = this.origin[move];
    return (
      this.earliest[from] <= played && !this.ends[from] && played < this.deadline[this.destination[move]]
    );
  }

  /** A move's index among those of its node. */
  actionOf(move: number): number {
    return move - this.firstMove[this.origin[move]];
  }

  /** The moves that some actions make from a node, beginning with the action at `first`. */
  movesBy(node: number, actions: readonly number[], first = 0): number[] {
    const moves = new Array<number>(actions.length - first);
    for (let index = 0; index < moves.length; index++)
      node = this.destination[(moves[index] = this.firstMove[node] + actions[first + index])];
    return moves;
  }

  /** The move from one node to a neighbour. */
  moveBetween(from: number, to: number): number {
    let move = this.firstMove[from];
    while (move < this.firstMove[from + 1] && this.destination[move] !== to) move++;
    return move;
  }
}
