import type { Effects } from "../effects.js";

/** The states that a search keeps in each room in each round. */
const WIDTH = 2;

/**
 * Finds one guard a good route against any subset of some attacks. A team's search asks this thousands of times of
 * the same attacks, so it keeps a few states a room in buffers of its own, and builds no graph.
 *
 * The states of a room are numbered from `room * WIDTH`, the best first.
 */
export class Router {
  /** The moves tried so far, as a measure of effort. */
  work = 0;
  /** By round and state, the state of the round before, and the move from there. */
  private readonly before: Int32Array;
  private readonly arrival: Int32Array;
  private now: Layer;
  private next: Layer;

  constructor(private readonly effects: Effects) {
    const { rounds, size } = effects.walk;
    this.before = new Int32Array(rounds * size * WIDTH);
    this.arrival = new Int32Array(rounds * size * WIDTH);
    [this.now, this.next] = [0, 0].map(() => ({
      collected: new Float64Array(size * WIDTH),
      sets: new Int32Array(size * WIDTH * effects.words),
      extra: new Int32Array(size * WIDTH),
    }));
  }

  /** The rooms of a route that collects much from the set `attacks`, and from the one attack of `extra`. */
  route(starts: readonly number[], attacks: Int32Array, extra?: Effects): number[] {
    const { rounds, size } = this.effects.walk;
    this.now.collected.fill(-Infinity);
    for (const room of starts) {
      this.now.collected[room * WIDTH] = 0;
      this.now.sets.set(attacks, room * WIDTH * attacks.length);
      this.now.extra[room * WIDTH] = extra ? 1 : 0;
    }
    for (let round = 0; round < rounds; round++) {
      this.expand(round, extra);
      [this.now, this.next] = [this.next, this.now];
    }
    const { collected } = this.now;
    let state = 0;
    for (let other = WIDTH; other < size * WIDTH; other += WIDTH)
      if (collected[other] > collected[state]) state = other;
    const route = new Array<number>(rounds + 1);
    for (let round = rounds; round >= 0; round--) {
      route[round] = Math.floor(state / WIDTH);
      if (round > 0) state = this.before[(round - 1) * size * WIDTH + state];
    }
    return route;
  }

  private expand(round: number, extra: Effects | undefined): void {
    const { effects, now, next, before, arrival } = this;
    const { words, kept, moves } = effects;
    const { size, firstMove, destination } = effects.walk;
    const base = round * size * WIDTH;
    const best = next.collected.fill(-Infinity);
    for (let rank = 0; rank < WIDTH; rank++) {
      for (let room = 0; room < size; room++) {
        const from = room * WIDTH + rank;
        const sofar = now.collected[from];
        if (sofar === -Infinity) continue;
        this.work += firstMove[room + 1] - firstMove[room];
        for (let move = firstMove[room]; move < firstMove[room + 1]; move++) {
          const slot = round * moves + move;
          let total = sofar + effects.sum(slot, now.sets, from * words);
          if (now.extra[from] !== 0) total += extra!.sum(slot, now.extra, from);
          const first = destination[move] * WIDTH;
          let last = first + WIDTH - 1;
          if (total <= best[last]) continue;
          // A state with the same attacks still in play is the one to beat.
          const flag = now.extra[from] === 0 ? 0 : extra!.kept[slot];
          for (let other = first; other < last && best[other] > -Infinity; other++) {
            const [source, by] = [before[base + other], round * moves + arrival[base + other]];
            let same = flag === (now.extra[source] === 0 ? 0 : extra!.kept[by]);
            for (let word = 0; same && word < words; word++) {
              same =
                (now.sets[from * words + word] & kept[slot * words + word]) ===
                (now.sets[source * words + word] & kept[by * words + word]);
            }
            if (same) last = other;
          }
          if (total <= best[last]) continue;
          for (; last > first && best[last - 1] < total; last--) {
            best[last] = best[last - 1];
            before[base + last] = before[base + last - 1];
            arrival[base + last] = arrival[base + last - 1];
          }
          best[last] = total;
          before[base + last] = from;
          arrival[base + last] = move;
        }
      }
    }
    for (let state = 0; state < size * WIDTH; state++) {
      if (best[state] === -Infinity) continue;
      const from = before[base + state];
      const slot = round * moves + arrival[base + state];
      for (let word = 0; word < words; word++)
        next.sets[state * words + word] = now.sets[from * words + word] & kept[slot * words + word];
      next.extra[state] = now.extra[from] === 0 ? 0 : extra!.kept[slot];
    }
  }
}

/** By state: what it has collected or -Infinity, its attacks in play, and 1 if the extra attack is in play. */
interface Layer {
  readonly collected: Float64Array;
  readonly sets: Int32Array;
  readonly extra: Int32Array;
}
