import { type Ints, type Located, OVER, SearchRecord, SumsRecord } from "../../kernel-bindings.js";
import { MAX_TABLE } from "../limits.js";
import type { Workspace } from "../tables/workspace.js";
import type { Bars } from "./bars.js";
import type { TeamBound } from "./team-bound.js";
import { TeamLayer } from "./team-layer.js";

/** The moves tried between two pauses, which take about a tenth of a second. */
const SLICE = 1_000_000;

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
  /** Where the search stands, in the kernel's memory. */
  private readonly record: SearchRecord;
  /** The first of its tables. */
  private readonly bottom: Located;
  /** For the addresses of the layers that bound the states of the round at hand. */
  private readonly completions: Ints;

  constructor(
    private readonly guide: TeamBound,
    private readonly reach: Reach,
  ) {
    const { graph, scoring } = guide;
    const { guards, moves } = scoring.board.floor;
    const degree = Math.max(...moves.map(({ length }) => length));
    const { team, stakes } = guide;
    const workspace = (this.workspace = graph.workspace);
    this.bound = guide.bound;
    this.bottom = workspace.top;
    this.record = workspace.record(SearchRecord, {
      team,
      stakes: stakes[0],
      own: undefined,
      target: undefined,
      completions: workspace.addressesOf([]),
      completionCount: 0,
      threshold: reach.floor,
      leftOut: -Infinity,
      work: 0,
      maxWork: reach.maxWork,
      epsilon: reach.slack ?? 0,
      arrival: workspace.bytes(team.stride),
      moves: workspace.ints(guards),
      choices: workspace.bytes(guards * degree * workspace.choiceBytes(team.longs)),
      firstChoices: workspace.ints(guards + 1),
      rest: workspace.doubles(guards + 1),
      sums: new SumsRecord(workspace, workspace.allocate(SumsRecord.BYTES)),
      sets: workspace.bytes(2 * (guards + 2) * 8 * team.longs),
      chances: workspace.doubles(Math.max(scoring.rivals.length, scoring.board.his.origin.length)),
    });
    this.completions = workspace.ints(1 + (reach.outlooks?.length ?? 0));
  }

  /** The moves of a guard tried so far. */
  get work(): number {
    return this.record.work;
  }

  /** Only once this is over do the results hold. */
  *walkForward(): Generator<void, void> {
    const { layers, reach } = this;
    const { rounds } = this.guide.scoring.board.floor;
    const width = Math.min(reach.width, Math.floor((8 * MAX_TABLE) / rounds / this.guide.team.stride));
    for (let played = 0; played <= rounds; played++) {
      const layer = new TeamLayer(this.workspace, this.guide.team, this.guide.stakes[played], width);
      const before = layers.at(-1);
      this.record.threshold = Math.max(
        reach.floor,
        (before && reach.bars?.guess(played, before)) ?? -Infinity,
      );
      const isDone = yield* this.fill(layer, played);
      if (!isDone) {
        this.cutShort = true;
        return this.conclude(layers.splice(0).at(-1)?.bounds[0] ?? Infinity);
      }
      this.leaveOut(layer.close());
      if (before) reach.bars?.note(played, before, layer);
      layers.push(layer);
    }
    this.cutShort = this.record.leftOut > Math.max(reach.floor, this.top);
    this.conclude(this.top);
  }

  /**
   * For a rough search that did not heed the own attack, and got to the end: bounds what each of its states can still gain.
   * A move to a state that was not kept counts as one to the nearest that was, plus all that it could make up on that.
   */
  *walkBack(): Generator<void, void> {
    const { workspace, layers, guide } = this;
    this.record.maxWork = Infinity;
    for (let played = layers.length - 1; played > 0; played--) {
      const layer = layers[played - 1];
      for (let index = 0; index < layer.count;) {
        this.turnTo(played);
        index = workspace.valueTeams(this.record, layer.record, index, this.work + SLICE);
        if (index < layer.count) yield;
      }
    }
    this.record.threshold = -Infinity;
    this.start();
    this.bound = Math.min(
      this.bound,
      this.record.threshold + guide.scoring.board.floor.rounds * guide.scoring.rounding,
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
    const { bounds, order, record } = last;
    const rooms = workspace.ints((rounds + 1) * guards);
    // Teams of equal scores mostly differ only in moves that catch nobody.
    const ranks = [...bounds.keys()].filter(
      (rank) => !(bounds[rank - 1] - bounds[rank] <= guide.scoring.rounding),
    );
    return ranks.slice(0, count).map((rank) => {
      workspace.traceTeam(record, order[rank], rounds, rooms);
      const routes = Array.from({ length: guards }, (): number[] => []);
      rooms.forEach((room, at) => routes[at % guards].unshift(room));
      return routes;
    });
  }

  /** Frees its tables, and those of all later searches. */
  release(): void {
    this.workspace.release(this.bottom);
  }

  /** Gives false if that takes too much work. Moves that were cut off by a full layer are tried again. */
  private *fill(layer: TeamLayer, played: number): Generator<void, boolean> {
    const last = this.layers.at(-1);
    for (let rank = 0; ; yield) {
      if (last) {
        this.turnTo(played, layer);
        rank = this.workspace.expandTeams(this.record, last.record, last.order, rank, this.work + SLICE);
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
    this.turnTo(0, layer);
    const [place, own] = reach.heedsOwn ? [attackerStart, 0] : [OVER, scoring.ownMost[attackerStart]];
    const mostAlone = graph.value[graph.bestStart()];
    return this.workspace.startTeams(
      this.record,
      guide.startRanges,
      mostAlone,
      place,
      scoring.unopposed + own,
    );
  }

  /** Makes the search ready for the moves that end a number of rounds. Without a layer to fill, it walks back. */
  private turnTo(played: number, layer?: TeamLayer): void {
    const { workspace, reach } = this;
    const known = [...(layer ? [] : [this]), ...(reach.outlooks ?? [])];
    const { record } = this;
    record.stakes = this.guide.stakes[played];
    record.own = reach.heedsOwn ? this.guide.ownAfter(played) : undefined;
    record.target = layer?.record;
    record.completions = workspace.addressesOf(
      known.map(({ layers }) => layers[played].record),
      this.completions,
    );
    record.completionCount = known.length;
  }

  private leaveOut(bound: number): void {
    const { record } = this;
    record.threshold = Math.max(record.threshold, bound);
    record.leftOut = Math.max(record.leftOut, bound);
  }

  /** In each round, a state may have given way to one that was ahead of it only by rounding. */
  private conclude(highest: number): void {
    const { board, rounding } = this.guide.scoring;
    const bound = Math.max(this.record.leftOut, highest) + (board.floor.rounds + 1) * rounding;
    if (!this.reach.slack) this.bound = Math.min(this.bound, bound);
  }
}
