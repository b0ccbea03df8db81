import type { JointValues, Turn } from "./joint-values.js";

/** A turn, and the most that a whole play through it collects. */
export interface Trail extends Turn {
  readonly total: number;
}

/** One guard's route, and the places that the attacker enters until the game ends. */
export interface Play {
  readonly route: number[];
  readonly places: number[];
}

/**
 * What the plays that collect more than a floor have in common. It is found by a walk forward through the
 * joint states from which so much can be collected.
 */
export class Survey {
  /** The cells that their attacks may use. */
  readonly cells: Uint8Array;
  /** For each round and room that one of their guards enters, the best of them, in falling order. */
  readonly trails: Trail[] = [];
  /** By rounds played, and then like the joint values: the most that is collected on the way to a joint state. */
  private readonly collected: Float64Array[];

  constructor(
    private readonly joint: JointValues,
    private readonly floor: number,
  ) {
    const { his } = joint.board;
    const { size, ends, firstMove, destination } = his;
    const cells = (this.cells = new Uint8Array(his.rounds * size));
    this.collected = [new Float64Array(joint.values[0].length)];
    // Once he is caught, the rest of his route is free, and cannot be ruled out.
    let caught = new Uint8Array(size);
    for (let round = 0; round < his.rounds; round++) {
      const before = caught;
      caught = new Uint8Array(size);
      for (let place = 0; place < size; place++) {
        for (
          let step = firstMove[place];
          before[place] && !ends[place] && step < firstMove[place + 1];
          step++
        ) {
          if (joint.indexOf[round * size + destination[step]] >= 0) caught[destination[step]] = 1;
        }
      }
      this.walk(round, caught);
      for (let place = 0; place < size; place++) cells[round * size + place] |= caught[place];
    }
    this.trails.sort((one, other) => other.total - one.total);
  }

  /** The best whole play through a trail. */
  playThrough(trail: Turn): Play {
    const turns = [trail];
    while (turns[0].round > 0) turns.unshift(this.turnBefore(turns[0]));
    return completed(this.joint, turns);
  }

  private walk(round: number, caught: Uint8Array): void {
    const { joint, floor, cells } = this;
    const { board, graph, indexOf } = joint;
    const { his, hers, entered: roomOfStep } = board;
    const { firstMove, destination } = his;
    const { layers, firstArc, gain, head, value } = graph;
    const alive = joint.alive[round];
    const width = joint.alive[round + 1].length;
    const [sofar, ahead, later] = [this.collected[round], joint.values[round], joint.values[round + 1]];
    const next = (this.collected[round + 1] = new Float64Array(later.length).fill(-Infinity));
    // By the room that she enters, the best turn so far.
    const totals = new Float64Array(hers.size).fill(floor);
    const best = new Int32Array(3 * hers.size);

    // The steps worth trying from one state of hers, each with the most that is collected before it. Of the steps into
    // one place only the best counts, unless a swap could catch him on it.
    const [steps, sums] = [new Int32Array(his.origin.length), new Float64Array(his.origin.length)];
    const [listedFor, listedAt] = [new Int32Array(his.size).fill(-1), new Int32Array(his.size)];

    for (let state = layers[round], at = 0; at < sofar.length; state++) {
      const here = graph.states.nodes[state];
      const swapRoom = board.floor.swaps ? here : -2;
      let count = 0;
      for (let from = 0; from < alive.length; from++, at++) {
        if (!(sofar[at] + ahead[at] > floor)) continue;
        for (let step = firstMove[alive[from]], end = firstMove[alive[from] + 1]; step < end; step++) {
          const place = destination[step];
          if (indexOf[round * his.size + place] < 0) continue;
          if (listedFor[place] !== state || roomOfStep[step] === swapRoom) {
            listedFor[place] = state;
            listedAt[place] = count++;
          } else if (sofar[at] <= sums[listedAt[place]]) continue;
          steps[listedAt[place]] = step;
          sums[listedAt[place]] = sofar[at];
        }
      }
      if (count === 0) continue;
      for (let arc = firstArc[state], move = hers.firstMove[here]; arc < firstArc[state + 1]; arc++, move++) {
        const stakes = joint.stakesOf(move);
        const there = hers.destination[move];
        const base = (head[arc] - layers[round + 1]) * width;
        for (let listed = 0; listed < count; listed++) {
          const step = steps[listed];
          const place = destination[step];
          const index = indexOf[round * his.size + place];
          const maySwap = roomOfStep[step] === swapRoom;
          const met = maySwap ? board.meets(move, step) : roomOfStep[step] === there;
          const sum = sums[listed] + gain[arc] + (maySwap ? joint.stakes(move, step) : stakes[place]);
          const goesOn = index < width && !met;
          const total = sum + (goesOn ? later[base + index] : value[head[arc]]);
          if (!(total > floor)) continue;
          cells[round * his.size + place] = 1;
          if (met) caught[place] = 1;
          if (goesOn && sum > next[base + index]) next[base + index] = sum;
          if (total <= totals[there]) continue;
          totals[there] = total;
          best[3 * there] = state;
          best[3 * there + 1] = arc;
          best[3 * there + 2] = step;
        }
      }
    }
    totals.forEach((total, room) => {
      if (total > floor)
        this.trails.push({
          round,
          state: best[3 * room],
          arc: best[3 * room + 1],
          step: best[3 * room + 2],
          total,
        });
    });
  }

  /** The turn on the best way to the joint state that a turn starts from. */
  private turnBefore(turn: Turn): Turn {
    const { board, graph, alive, indexOf } = this.joint;
    const { layers, firstArc, before, arrival } = graph;
    const { round, state, step } = turn;
    const index = indexOf[(round - 1) * board.his.size + board.his.origin[step]];
    const wanted = this.collected[round][(state - layers[round]) * alive[round].length + index];
    // It is mostly on her own best way there, which spares a look at the whole round.
    const likely = this.bestArrival(turn, before[state], arrival[state], arrival[state] + 1);
    if (likely.sum >= wanted) return likely.turn;
    return this.bestArrival(turn, layers[round - 1], firstArc[layers[round - 1]], firstArc[layers[round]])
      .turn;
  }

  /** The best turn that leads to a turn's joint state, among the arcs from `first`, which is one of `state`, up to `end`. */
  private bestArrival(turn: Turn, state: number, first: number, end: number): { turn: Turn; sum: number } {
    const { board, graph, alive, stakes } = this.joint;
    const { his } = board;
    const { layers, firstArc, head, gain } = graph;
    const round = turn.round - 1;
    const sofar = this.collected[round];
    let [best, most] = [turn, -Infinity];
    for (let arc = first; arc < end; arc++) {
      if (head[arc] !== turn.state) continue;
      while (firstArc[state + 1] <= arc) state++;
      const move = graph.moveOf(state, arc);
      for (let from = 0; from < alive[round].length; from++) {
        const before = sofar[(state - layers[round]) * alive[round].length + from] + gain[arc];
        const place = alive[round][from];
        for (let step = his.firstMove[place]; before > -Infinity && step < his.firstMove[place + 1]; step++) {
          if (his.destination[step] !== his.origin[turn.step] || board.meets(move, step)) continue;
          const sum = before + stakes(move, step);
          if (sum > most) [best, most] = [{ round, state, arc, step }, sum];
        }
      }
    }
    return { turn: best, sum: most };
  }
}

/** The play that collects the most. */
export function bestPlay(joint: JointValues): Play {
  return completed(joint, [joint.bestTurn(0, joint.bestStart(), joint.board.his.starts[0])]);
}

/** The best play that begins with these turns. */
function completed(joint: JointValues, turns: Turn[]): Play {
  const { graph, board } = joint;
  const { nodes } = graph.states;
  let last = turns[turns.length - 1];
  while (joint.goesOn(last)) {
    turns.push(
      (last = joint.bestTurn(last.round + 1, graph.head[last.arc], board.his.destination[last.step])),
    );
  }
  const end = graph.head[last.arc];
  return {
    route: [...turns.map(({ state }) => nodes[state]), nodes[end], ...graph.nodesAfter(end)],
    places: turns.map(({ step }) => board.his.destination[step]),
  };
}
