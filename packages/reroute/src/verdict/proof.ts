// Proves how likely a theft can be, by an A* search that grows attacks outward from the theft. Leaving out rounds only
// helps the thief, so the best of the unfinished attacks bounds all others, whenever the search is stopped.
import TinyQueue from "tinyqueue";
import { FIELD, type Found, strikesOf } from "../attacks/list.js";
import { SURVIVAL_ROUNDING } from "../attacks/pool.js";
import type { Clock } from "../clock.js";
import { AttackRecord, type Doubles, type RisksRecord } from "../kernel-bindings.js";
import type { Kernel } from "../kernel.js";
import type { Roster } from "../nights/roster.js";
import { stakeOf } from "../thief.js";
import {
  type Chances,
  covers,
  type Frontiers,
  frontiersOf,
  linksAt,
  type Side,
  sidesOf,
} from "./frontiers.js";

export interface Proof {
  /** By target: no attack on it has a higher chance of success. */
  readonly bounds: readonly number[];
  /** Attacks that are safer than those that were known. */
  readonly found: readonly Found[];
}

export interface ProofLimits {
  readonly clock: Clock;
  /** The most attacks to extend. */
  readonly steps: number;
  /** The most numbers that the frontiers may hold, and likewise the attacks that are remembered. */
  readonly numbers: number;
}

/** An attack that reaches from the end of one round to the end of another. `spots` and `rounds` have both ends. */
interface Node {
  readonly target: number;
  readonly strike: number;
  readonly rounds: readonly number[];
  readonly spots: readonly number[];
  readonly bound: number;
  readonly priority: number;
  /** The attack that this one extends, by one move in one round. */
  readonly parent?: Node;
  readonly move: number;
  readonly moveRound: number;
}

/**
 * A frontier keeps at most `width` vectors, and each costs as much as if it had `overhead` more nights. With more than
 * `nights` nights, its merged vectors are nearly all ones, so the search does without.
 */
const FRONTIER = { width: 12, overhead: 48, nights: 48 };

/** `enough` has, by target, a chance of success that need not be undercut. */
export function prove(kernel: Kernel, roster: Roster, enough: readonly number[], limits: ProofLimits): Proof {
  return kernel.run(() => new Prover(kernel, roster, [...enough], limits).run());
}

class Prover {
  private readonly sides: readonly Side[];
  private readonly frontiers: readonly Frontiers[];
  /** The vector that the kernel works on. */
  private readonly scratch: Doubles;
  private readonly risks: RisksRecord;
  /** Of attacks that are equally promising the longest comes first, so that one gets finished. */
  private readonly open = new TinyQueue<Node>(
    [],
    (one, other) => other.priority - one.priority || lengthOf(other) - lengthOf(one),
  );
  private readonly found: Found[] = [];
  /** By target, strike and both ends, the vectors of the attacks that have been extended. */
  private readonly extended = new Map<string, Chances[]>();
  private remembered = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly roster: Roster,
    private readonly enough: number[],
    private readonly limits: ProofLimits,
  ) {
    const { graph } = kernel;
    this.risks = kernel.risksOf(roster);
    this.scratch = kernel.doublesOf(roster.probabilities);
    const sure = roster.probabilities.map(() => 1);
    const size = graph.rounds * graph.spots * (sure.length + FRONTIER.overhead);
    const width =
      sure.length > FRONTIER.nights ? 0 : Math.min(FRONTIER.width, Math.floor(limits.numbers / size));
    const survive = (chances: Chances, round: number, move: number): Chances =>
      this.after(chances, round, move).slice();
    this.sides = sidesOf(graph);
    this.frontiers = this.sides.map((side) => frontiersOf(graph, side, survive, sure, width));
  }

  run(): Proof {
    const { rounds, tables } = this.kernel.graph;
    for (const number of strikesOf(tables)) {
      const [target, strike] = [Math.floor(number / rounds), (number % rounds) + 1];
      const { room, takes } = tables.targets[target];
      const root = {
        target,
        strike,
        rounds: [strike, strike + takes - 1],
        spots: [room, room],
        move: -1,
        moveRound: 0,
      };
      this.offer(root, this.play(root));
    }
    for (let step = 0; step < this.limits.steps && this.open.length > 0 && !this.limits.clock.isUp; step++) {
      const node = this.open.pop()!;
      if (this.matters(node.target, node.bound)) this.extend(node);
    }
    const bounds = [...this.enough];
    for (const { target, bound } of this.open.data)
      if (this.matters(target, bound)) bounds[target] = Math.max(bounds[target], bound);
    return { bounds, found: this.found };
  }

  private matters(target: number, bound: number): boolean {
    return bound > this.enough[target] + SURVIVAL_ROUNDING;
  }

  /** Grows the side that is shorter so far, unless it is finished. */
  private extend(node: Node): void {
    const { takes } = this.kernel.graph.tables.targets[node.target];
    const lengths = [node.strike - node.rounds[0], node.rounds[1] - (node.strike + takes - 1)].map(
      (length, index) => (this.sides[index].isEnd(node.spots[index]) ? Infinity : length),
    );
    if (lengths.every((length) => length === Infinity)) return this.finish(node);
    const index = lengths[0] <= lengths[1] ? 0 : 1;
    const side = this.sides[index];
    const chances = this.play(node).slice();
    if (this.isOutdone(node, chances)) return;
    const round = node.rounds[index] + side.direction;
    const moveRound = Math.max(round, node.rounds[index]);
    for (const move of linksAt(side, node.spots[index])) {
      const [rounds, spots] = [node.rounds.with(index, round), node.spots.with(index, side.leadsTo[move])];
      const child = {
        target: node.target,
        strike: node.strike,
        rounds,
        spots,
        parent: node,
        move,
        moveRound,
      };
      this.offer(child, this.after(chances, moveRound, move));
    }
  }

  /** Whether an attack with the same ends, and as safe in every night, has been extended. If not, it remembers this one. */
  private isOutdone({ target, strike, rounds, spots }: Node, chances: Chances): boolean {
    const key = `${target} ${strike} ${rounds.join()} ${spots.join()}`;
    const others = this.extended.get(key) ?? [];
    if (others.some((other) => covers(other, chances))) return true;
    this.remembered += chances.length + FRONTIER.overhead;
    if (this.remembered < this.limits.numbers)
      this.extended.set(key, [...others.slice(-FRONTIER.width), chances]);
    return false;
  }

  private offer(node: Omit<Node, "bound" | "priority">, chances: Chances): void {
    let bound = 0;
    for (const wayIn of this.frontiers[0](node.rounds[0], node.spots[0])) {
      for (const wayOut of this.frontiers[1](node.rounds[1], node.spots[1])) {
        let sum = 0;
        for (let night = 0; night < chances.length; night++)
          sum += chances[night] * wayIn[night] * wayOut[night];
        bound = Math.max(bound, sum);
      }
    }
    if (!this.matters(node.target, bound)) return;
    const priority = stakeOf(this.kernel.graph.tables, node.target) * (bound - this.enough[node.target]);
    this.open.push({ ...node, bound, priority });
  }

  private finish(node: Node): void {
    const first = node.rounds[0] + 1;
    const words = new Int32Array(FIELD.moves + lengthOf(node));
    const { target, strike, rounds } = node;
    AttackRecord.write(new DataView(words.buffer), 0, {
      target,
      strike,
      first,
      last: rounds[1],
      hash: this.found.length,
    });
    this.forEachMove(node, (round, move) => (words[FIELD.moves + round - first] = move));
    this.found.push({ words, survival: node.bound });
    this.enough[node.target] = node.bound;
  }

  /** By night, its probability times the chance of surviving the moves so far. The next call overwrites it. */
  private play(node: Omit<Node, "bound" | "priority">): Chances {
    this.scratch.set(this.roster.probabilities);
    this.forEachMove(node, (round, move) =>
      this.kernel.surviveExactly(this.risks, this.scratch, round, move),
    );
    return this.scratch;
  }

  private after(chances: Chances, round: number, move: number): Chances {
    this.scratch.set(chances);
    this.kernel.surviveExactly(this.risks, this.scratch, round, move);
    return this.scratch;
  }

  private forEachMove(
    node: Omit<Node, "bound" | "priority">,
    visit: (round: number, move: number) => void,
  ): void {
    const { thief, tables } = this.kernel.graph;
    const { room, takes } = tables.targets[node.target];
    for (let round = node.strike + 1; round < node.strike + takes; round++) visit(round, thief.first[room]);
    for (let part = node; part.parent; part = part.parent) visit(part.moveRound, part.move);
  }
}

const lengthOf = ({ rounds }: Node): number => rounds[1] - rounds[0];
