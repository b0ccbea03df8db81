import type { JointValues, Turn } from "./joint-values.js";

/** What the kernel marks a place with if he is caught there. Any place that is used has some mark. */
const CAUGHT = 2;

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
  private readonly collected: readonly Float64Array[];
  /** Like `collected`: her arc on the best way there. */
  private readonly arrivals: readonly Int32Array[];

  constructor(
    private readonly joint: JointValues,
    floor: number,
  ) {
    const { board, graph, alive, values } = joint;
    const { his, hers } = board;
    const { workspace, layers } = graph;
    const { size, rounds } = his;
    const cells = (this.cells = new Uint8Array(rounds * size));
    const sums = values.map(({ length }, played) =>
      workspace.doubles(length).fill(played === 0 ? 0 : -Infinity),
    );
    const arcs = values.map(({ length }) => workspace.ints(length));
    const results = [workspace.ints(size), workspace.doubles(hers.size), workspace.ints(3 * hers.size)];
    const steps = his.origin.length;
    const scratch = [
      workspace.ints(steps),
      workspace.doubles(steps),
      workspace.ints(size),
      workspace.ints(size),
    ];
    const [marks, totals, turns] = results.map((table) => workspace.current(table));
    this.collected = sums.map((table) => workspace.current(table));
    this.arrivals = arcs.map((table) => workspace.current(table));
    joint.tellKernel();

    let caught: Uint8Array = new Uint8Array(size);
    for (let round = 0; round < rounds; round++) {
      const sizes = [layers[round], layers[round + 1], alive[round].length, alive[round + 1].length];
      const tables = [values[round], values[round + 1], sums[round], sums[round + 1], arcs[round + 1]];
      workspace.run("surveyRound", round, ...sizes, floor, ...tables, ...results, ...scratch);
      // Once he is caught, the rest of his route is free, and cannot be ruled out.
      caught = this.placesAfter(caught, round);
      for (let place = 0; place < size; place++) {
        if (marks[place] & CAUGHT) caught[place] = 1;
        if (marks[place] || caught[place]) cells[round * size + place] = 1;
      }
      for (let room = 0; room < hers.size; room++) {
        const total = totals[room];
        if (total > floor)
          this.trails.push({
            round,
            state: turns[3 * room],
            arc: turns[3 * room + 1],
            step: turns[3 * room + 2],
            total,
          });
      }
    }
    this.trails.sort((one, other) => other.total - one.total);
  }

  /** The best whole play through a trail. */
  playThrough(trail: Turn): Play {
    const turns = [trail];
    while (turns[0].round > 0) turns.unshift(this.turnBefore(turns[0]));
    return completed(this.joint, turns);
  }

  /** The places of the region that he can enter in a round, from some that he is in. */
  private placesAfter(places: Uint8Array, round: number): Uint8Array {
    const { board, indexOf } = this.joint;
    const { size, ends, firstMove, destination } = board.his;
    const after = new Uint8Array(size);
    for (let place = 0; place < size; place++) {
      for (let step = firstMove[place]; places[place] && !ends[place] && step < firstMove[place + 1]; step++)
        if (indexOf[round * size + destination[step]] >= 0) after[destination[step]] = 1;
    }
    return after;
  }

  /** The turn on the best way to the joint state that a turn starts from. */
  private turnBefore(turn: Turn): Turn {
    const { board, graph, alive, indexOf } = this.joint;
    const { his } = board;
    const { layers } = graph;
    const round = turn.round - 1;
    const place = his.origin[turn.step];
    const arc =
      this.arrivals[turn.round][
        (turn.state - layers[turn.round]) * alive[turn.round].length + indexOf[round * his.size + place]
      ];
    const state = graph.tailOf(arc, round);
    const move = graph.moveOf(state, arc);
    let [best, most] = [-1, -Infinity];
    for (let from = 0; from < alive[round].length; from++) {
      const before = this.collected[round][(state - layers[round]) * alive[round].length + from];
      const left = alive[round][from];
      for (let step = his.firstMove[left]; before > -Infinity && step < his.firstMove[left + 1]; step++) {
        if (his.destination[step] !== place || board.meets(move, step)) continue;
        const sum = before + this.joint.stake(move, step);
        if (sum > most) [best, most] = [step, sum];
      }
    }
    return { round, state, arc, step: best };
  }
}

/** The play that collects the most. */
export function bestPlay(joint: JointValues): Play {
  return completed(joint, [joint.bestTurn(0, joint.bestStart(), joint.board.his.starts[0])]);
}

/** The best play that begins with these turns. */
function completed(joint: JointValues, turns: Turn[]): Play {
  const { graph, board } = joint;
  const { nodes } = graph;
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
