import { MAX_TABLE } from "../limits.js";
import type { Workspace } from "../tables/workspace.js";
import type { Bars } from "./bars.js";
import type { TeamBound } from "./team-bound.js";
import { TeamLayer } from "./team-layer.js";

/** The place of an own attack that is over. */
const OVER = -1;

/** The moves tried between two pauses, which take about a tenth of a second. */
const SLICE = 1_000_000;

/** The places of the fields of a `Progress`, in kernel/team/search.ts. */
const [BAR, LEFT_OUT, WORK, MAX_WORK] = [0, 1, 2, 3];

/** The 4-byte words of `Sums`, and of the fields of a `Choice`, in kernel/team/choices.ts. */
const WORDS = { sums: 8, choice: 12 };

/** How far a search goes. */
export interface Reach {
  /** Teams that score no more than this are of no interest. */
  readonly floor: number;
  /** The states kept after each round. */
  readonly width: number;
  /** The search gives up after trying this many moves of a guard. */
  readonly maxWork: number;
  /** Makes it a *rough* search, in which a state takes the place of another if it dominates it but for so much. */
  readonly slack?: number;
  /** Whether the search follows the pair's own attack. If not, it takes that to yield its most. The guide must have joint values for it. */
  readonly heedsOwn?: boolean;
  /** The bars of earlier searches like this one. They make it quicker, and now and then narrower. */
  readonly bars?: Bars;
  /** Rough searches with the same guide that have walked back. They tighten its bounds. */
  readonly outlooks?: readonly TeamSearch[];
}

/**
 * Searches a team's joint routes round by round, guided by a `TeamBound`. It keeps the states of the highest bounds,
 * and notes the highest bound that it leaves out. So its own bound is valid at any width, and exact at a large one.
 * Its tables lie in the guide's workspace. Its long methods are generators, which pause now and then.
 */
export class TeamSearch {
  /** No pair scores more. A rough search lowers this only by walking back. */
  bound: number;
  /** Whether a wider search could tell more. */
  cutShort = false;
  /** By rounds played. */
  private readonly layers: TeamLayer[] = [];
  private readonly workspace: Workspace;
  private readonly progress: Float64Array;
  /** The addresses of the layers that bound the states of the round at hand, after their number. */
  private readonly outlooks: Int32Array;
  /** The kernel's scratch space, in the order of its `useSearch`. */
  private readonly scratch: readonly (Int32Array | Float64Array)[];
  private readonly stride: number;

  constructor(
    private readonly guide: TeamBound,
    private readonly reach: Reach,
  ) {
    const { graph, scoring } = guide;
    const { guards, moves } = scoring.board.floor;
    const degree = Math.max(...moves.map(({ length }) => length));
    const words = graph.effects.words + 1;
    const workspace = (this.workspace = graph.workspace);
    this.bound = guide.bound;
    this.stride = guide.tellKernel(0, false);
    this.progress = workspace.doublesOf([reach.floor, -Infinity, 0, reach.maxWork, reach.slack ?? 0]);
    this.outlooks = workspace.ints(2 + (reach.outlooks?.length ?? 0));
    this.scratch = [
      workspace.ints(this.stride / 4),
      workspace.ints(guards),
      workspace.ints(2 + guards * (1 + degree * (WORDS.choice + words))),
      workspace.ints(WORDS.sums + 2 * (guards + 2) * words),
      workspace.doubles(guards + 1),
      workspace.doubles(Math.max(scoring.rivals.length, scoring.board.his.origin.length)),
    ];
  }

  /** The moves of a guard tried so far. */
  get work(): number {
    return this.figures[WORK];
  }

  /** Only once this is over do the results hold. */
  *walkForward(): Generator<void, void> {
    const { layers, reach } = this;
    const { rounds } = this.guide.scoring.board.floor;
    const width = Math.min(reach.width, Math.floor((8 * MAX_TABLE) / rounds / this.stride));
    for (let played = 0; played <= rounds; played++) {
      const layer = new TeamLayer(this.workspace, this.stride, width, () =>
        this.guide.tellKernel(played, false),
      );
      const before = layers.at(-1);
      this.figures[BAR] = Math.max(reach.floor, (before && reach.bars?.guess(played, before)) ?? -Infinity);
      const isDone = yield* this.fill(layer, played);
      if (!isDone) {
        this.cutShort = true;
        return this.conclude(layers.splice(0).at(-1)?.bounds[0] ?? Infinity);
      }
      this.leaveOut(layer.close());
      if (before) reach.bars?.note(played, before, layer);
      layers.push(layer);
    }
    this.cutShort = this.figures[LEFT_OUT] > Math.max(reach.floor, this.top);
    this.conclude(this.top);
  }

  /**
   * For a rough search that did not heed the own attack, and got to the end: bounds what each of its states can still gain.
   * A move to a state that was not kept counts as one to the nearest that was, plus all that it could make up on that.
   */
  *walkBack(): Generator<void, void> {
    const { workspace, layers, guide } = this;
    this.figures[MAX_WORK] = Infinity;
    for (let played = layers.length - 1; played > 0; played--) {
      const layer = layers[played - 1];
      for (let index = 0; index < layer.count;) {
        this.tellKernel(played);
        index = workspace.run("valueTeams", layer.fields, index, this.work + SLICE);
        if (index < layer.count) yield;
      }
    }
    this.figures[BAR] = -Infinity;
    this.start();
    this.bound = Math.min(
      this.bound,
      this.figures[BAR] + guide.scoring.board.floor.rounds * guide.scoring.rounding,
    );
  }

  /** The highest score that it found, as it counts scores, or -Infinity if none is above the floor. */
  get top(): number {
    return this.layers.at(-1)?.bounds[0] ?? -Infinity;
  }

  /** Whether the walk forward got through every round. */
  get isWhole(): boolean {
    return this.layers.length > 0;
  }

  /** The routes of up to `count` teams that score above the floor, the best first. */
  teams(count: number): number[][][] {
    const { workspace, guide } = this;
    const { guards, rounds } = guide.scoring.board.floor;
    const last = this.layers.at(-1);
    if (!last) return [];
    const { bounds, order, fields } = last;
    const rooms = workspace.ints((rounds + 1) * guards);
    guide.tellKernel(rounds, false);
    // Teams of equal scores mostly differ only in moves that catch nobody.
    const ranks = [...bounds.keys()].filter(
      (rank) => !(bounds[rank - 1] - bounds[rank] <= guide.scoring.rounding),
    );
    return ranks.slice(0, count).map((rank) => {
      workspace.run("traceTeam", fields, order[rank], rounds, rooms);
      const routes = Array.from({ length: guards }, (): number[] => []);
      rooms.forEach((room, at) => routes[at % guards].unshift(room));
      return routes;
    });
  }

  /** Frees its tables, and those of all later searches. */
  release(): void {
    this.workspace.release(this.progress);
  }

  private get figures(): Float64Array {
    return this.workspace.current(this.progress);
  }

  /** Gives false if that takes too much work. Moves that were cut off by a full layer are tried again. */
  private *fill(layer: TeamLayer, played: number): Generator<void, boolean> {
    const last = this.layers.at(-1);
    for (let rank = 0; ; yield) {
      if (last) {
        this.tellKernel(played, layer);
        rank = this.workspace.run("expandTeams", last.fields, last.order, rank, this.work + SLICE);
      }
      if (last ? rank === last.count : this.start(layer)) return true;
      if (this.work > this.reach.maxWork) return false;
      if (layer.isFull) this.leaveOut(layer.makeRoom());
    }
  }

  /** Offers every way to start, unless it must stop first. */
  private start(layer?: TeamLayer): boolean {
    const { guide, reach } = this;
    const { graph, scoring } = guide;
    const { attackerStart } = scoring.board.floor;
    this.tellKernel(0, layer);
    const [place, own] = reach.heedsOwn ? [attackerStart, 0] : [OVER, scoring.ownMost[attackerStart]];
    const mostAlone = graph.value[graph.bestStart()];
    return (
      this.workspace.run("startTeams", guide.startRanges, mostAlone, place, scoring.unopposed + own) === 1
    );
  }

  /** Makes the kernel ready for the moves that end a number of rounds. Without a layer to fill, it walks back. */
  private tellKernel(played: number, layer?: TeamLayer): void {
    const { workspace, reach } = this;
    const known = [...(layer ? [] : [this]), ...(reach.outlooks ?? [])];
    const addresses = known.map(({ layers }) => layers[played].fields.byteOffset);
    workspace.current(this.outlooks).set([known.length, ...addresses]);
    this.guide.tellKernel(played, reach.heedsOwn ?? false);
    workspace.run("useSearch", this.progress, layer?.fields ?? 0, this.outlooks, ...this.scratch);
  }

  private leaveOut(bound: number): void {
    const { figures } = this;
    figures[BAR] = Math.max(figures[BAR], bound);
    figures[LEFT_OUT] = Math.max(figures[LEFT_OUT], bound);
  }

  /** In each round, a state may have given way to one that was ahead of it only by rounding. */
  private conclude(highest: number): void {
    const { board, rounding } = this.guide.scoring;
    const bound = Math.max(this.figures[LEFT_OUT], highest) + (board.floor.rounds + 1) * rounding;
    if (!this.reach.slack) this.bound = Math.min(this.bound, bound);
  }
}
