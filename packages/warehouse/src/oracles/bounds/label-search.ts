// A team's best joint routes, by a labelling algorithm: a dynamic program over the rounds that drops a state if another
// dominates it, or if its bound is too low. With a narrow layer it is a beam search.
import { type Ints, type Located, OVER, SearchRecord, SumsRecord } from "../../kernel-bindings.js";
import { MAX_TABLE } from "../limits.js";
import type { Workspace } from "../tables/workspace.js";
import type { Relaxation } from "./relaxation.js";
import { Layer } from "./layer.js";

/** The moves tried between two pauses, which take about a tenth of a second. */
const SLICE = 1_000_000;

/** How far a search goes. */
export interface SearchOptions {
  /** Teams that score no more than this are of no interest. */
  readonly cutoff: number;
  /** The states kept after each round. */
  readonly width: number;
  /** The search gives up after trying this many moves of a guard. */
  readonly maxWork: number;
  /** Makes the search *approximate*: a state takes the place of another if it dominates it but for so much. */
  readonly epsilon?: number;
  /** Whether the search follows the pair's own attack. If not, it takes that to yield its most. The relaxation must have joint values for it. */
  readonly followsOwn?: boolean;
  /** Approximate searches with the same relaxation that have walked back. They tighten its bounds. */
  readonly completions?: readonly LabelSearch[];
}

/**
 * Searches a team's joint routes round by round, guided by a `Relaxation`. It keeps the states of the highest bounds,
 * and notes the highest bound that it leaves out. So its own bound is valid at any width, and exact at a large one.
 * Its tables lie in the relaxation's workspace. Its long methods are generators, which pause now and then.
 */
export class LabelSearch {
  /** No pair scores more. An approximate search lowers this only by walking back. */
  bound: number;
  /** Whether a wider search could tell more. */
  cutShort = false;
  /** By rounds played. */
  private readonly layers: Layer[] = [];
  private readonly workspace: Workspace;
  /** Where the search stands, in the kernel's memory. */
  private readonly record: SearchRecord;
  /** The first of its tables. */
  private readonly bottom: Located;
  /** For the addresses of the layers that bound the states of the round at hand. */
  private readonly completions: Ints;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly options: SearchOptions,
  ) {
    const { graph, scoring } = relaxation;
    const { guards, moves } = scoring.board.floor;
    const degree = Math.max(...moves.map(({ length }) => length));
    const { team, stakes } = relaxation;
    const workspace = (this.workspace = graph.workspace);
    this.bound = relaxation.bound;
    this.bottom = workspace.top;
    this.record = workspace.record(SearchRecord, {
      team,
      stakes: stakes[0],
      own: undefined,
      target: undefined,
      completions: workspace.addressesOf([]),
      completionCount: 0,
      threshold: options.cutoff,
      leftOut: -Infinity,
      work: 0,
      maxWork: options.maxWork,
      epsilon: options.epsilon ?? 0,
      arrival: workspace.bytes(team.stride),
      moves: workspace.ints(guards),
      choices: workspace.bytes(guards * degree * workspace.choiceBytes(team.longs)),
      firstChoices: workspace.ints(guards + 1),
      rest: workspace.doubles(guards + 1),
      sums: new SumsRecord(workspace, workspace.allocate(SumsRecord.BYTES)),
      sets: workspace.bytes(2 * (guards + 2) * 8 * team.longs),
      chances: workspace.doubles(Math.max(scoring.rivals.length, scoring.board.his.origin.length)),
    });
    this.completions = workspace.ints(1 + (options.completions?.length ?? 0));
  }

  /** The moves of a guard tried so far. */
  get work(): number {
    return this.record.work;
  }

  /** Only once this is over do the results hold. */
  *walkForward(): Generator<void, void> {
    const { layers, options } = this;
    const { rounds } = this.relaxation.scoring.board.floor;
    const width = Math.min(options.width, Math.floor((8 * MAX_TABLE) / rounds / this.relaxation.team.stride));
    for (let played = 0; played <= rounds; played++) {
      const layer = new Layer(this.workspace, this.relaxation.team, this.relaxation.stakes[played], width);
      this.record.threshold = options.cutoff;
      const isDone = yield* this.fill(layer, played);
      if (!isDone) {
        this.cutShort = true;
        return this.conclude(layers.splice(0).at(-1)?.bounds[0] ?? Infinity);
      }
      this.leaveOut(layer.close());
      layers.push(layer);
    }
    this.cutShort = this.record.leftOut > Math.max(options.cutoff, this.top);
    this.conclude(this.top);
  }

  /**
   * For an approximate search that did not follow the own attack, and got to the end: bounds what each of its states can still gain.
   * A move to a state that was not kept counts as one to the nearest that was, plus all that it could make up on that.
   */
  *walkBack(): Generator<void, void> {
    const { workspace, layers, relaxation } = this;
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
      this.record.threshold + relaxation.scoring.board.floor.rounds * relaxation.scoring.rounding,
    );
  }

  /** The highest score that it found, as it counts scores, or -Infinity if none is above the cutoff. */
  get top(): number {
    return this.layers.at(-1)?.bounds[0] ?? -Infinity;
  }

  /** Whether the walk forward got through every round. */
  get isWhole(): boolean {
    return this.layers.length > 0;
  }

  /** The routes of up to `count` teams that score above the cutoff, the best first. */
  teams(count: number): number[][][] {
    const { workspace, relaxation } = this;
    const { guards, rounds } = relaxation.scoring.board.floor;
    const last = this.layers.at(-1);
    if (!last) return [];
    const { bounds, order, record } = last;
    const rooms = workspace.ints((rounds + 1) * guards);
    // Teams of equal scores mostly differ only in moves that catch nobody.
    const ranks = [...bounds.keys()].filter(
      (rank) => !(bounds[rank - 1] - bounds[rank] <= relaxation.scoring.rounding),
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
  private *fill(layer: Layer, played: number): Generator<void, boolean> {
    const last = this.layers.at(-1);
    for (let rank = 0; ; yield) {
      if (last) {
        this.turnTo(played, layer);
        rank = this.workspace.expandTeams(this.record, last.record, last.order, rank, this.work + SLICE);
      }
      if (last ? rank === last.count : this.start(layer)) return true;
      if (this.work > this.options.maxWork) return false;
      if (layer.isFull) this.leaveOut(layer.grow());
    }
  }

  /** Offers every way to start, unless it must stop first. */
  private start(layer?: Layer): boolean {
    const { relaxation, options } = this;
    const { graph, scoring } = relaxation;
    const { attackerStart } = scoring.board.floor;
    this.turnTo(0, layer);
    const [place, own] = options.followsOwn ? [attackerStart, 0] : [OVER, scoring.ownMost[attackerStart]];
    const mostAlone = graph.value[graph.bestStart()];
    return this.workspace.startTeams(
      this.record,
      relaxation.startRanges,
      mostAlone,
      place,
      scoring.unopposed + own,
    );
  }

  /** Makes the search ready for the moves that end a number of rounds. Without a layer to fill, it walks back. */
  private turnTo(played: number, layer?: Layer): void {
    const { workspace, options } = this;
    const known = [...(layer ? [] : [this]), ...(options.completions ?? [])];
    const { record } = this;
    record.stakes = this.relaxation.stakes[played];
    record.own = options.followsOwn ? this.relaxation.ownAfter(played) : undefined;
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
    const { board, rounding } = this.relaxation.scoring;
    const bound = Math.max(this.record.leftOut, highest) + (board.floor.rounds + 1) * rounding;
    if (!this.options.epsilon) this.bound = Math.min(this.bound, bound);
  }
}
