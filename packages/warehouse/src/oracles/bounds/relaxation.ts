// A Lagrangian relaxation of a team's pricing problem. It drops the rule that a rival counts only once, however many guards
// catch it, so that each guard can be routed alone:  score ≤ Σ multipliers + Σ over guards of his best route's (gains − multipliers)⁺.
import { type Ints, OwnRecord, StakesRecord, TeamRecord } from "../../kernel-bindings.js";
import { Effects } from "../tables/effects.js";
import { SEARCH_STATES } from "../limits.js";
import { JointValues } from "../pricing/joint-values.js";
import { narrowed, type Region } from "../branching/region.js";
import { Rivals } from "../pricing/rivals.js";
import { ForwardPass } from "../pricing/forward-pass.js";
import type { Worth } from "../tables/rules.js";
import { StateGraph } from "../tables/state-graph.js";
import type { Workspace } from "../tables/workspace.js";
import type { Multipliers } from "./multipliers.js";
import type { Range } from "./soft-guards.js";
import type { Scoring } from "../pricing/team/scoring.js";

/** Rivals as one guard of a team meets them, with no amount below what he may add to the others' work. */
class RelaxedRivals extends Rivals {
  constructor(
    private readonly scoring: Scoring,
    private readonly multipliers: Float64Array,
  ) {
    super(
      scoring.board,
      scoring.rivals.map((rival) => ({ ...rival, unopposed: 0 })),
      true,
    );
  }

  /** A joint search adds up the team's nearness before its catches, so a catch must be covered without it. */
  protected override worthAt(rival: number, round: number): Worth {
    const { catchGains, slopes } = this.scoring;
    const gain = Math.max(0, catchGains[round][rival] - this.multipliers[rival]);
    return worthBy(gain, 0, Math.max(0, slopes[round][rival]));
  }
}

/** The worth of a round that yields `caught` or `missed`, plus `slope` times the share of a guard's moves that catch him. */
const worthBy = (caught: number, missed: number, slope: number): Worth => ({
  caught,
  missed,
  seenCaught: slope,
  seenMissed: 0,
});

/** What one guard collects: with an equal share of the own outcome if he must let the own attack escape, and with all of it if he must catch it. */
interface OwnValues {
  readonly escape: JointValues;
  readonly capture: JointValues;
  /** By rounds played, what the kernel's search needs of them. */
  readonly records: readonly OwnRecord[];
}

/** Bounds a team's score, and what each state of a joint search can still gain. Any multipliers of at least 0 give valid bounds. */
export class Relaxation {
  readonly graph: StateGraph;
  /** For each guard, the first of the graph's states that he may start in, and the one after the last. */
  readonly startRanges: Ints;
  /** What the kernel's search needs: of all rounds, and by rounds played. */
  readonly team: TeamRecord;
  readonly stakes: readonly StakesRecord[];
  bound: number;
  /** The size of the tables, as a measure of effort. */
  work: number;
  private own?: OwnValues;
  /** What the rivals yield besides what the guards collect. */
  private readonly prepaid: number;

  /** It clears the workspace, and keeps its tables there. */
  constructor(
    readonly scoring: Scoring,
    workspace: Workspace,
    multipliers: Multipliers,
  ) {
    const { floor, hers } = scoring.board;
    const graphFor = (amounts: Float64Array): StateGraph => {
      workspace.clear();
      const effects = new Effects(workspace, new RelaxedRivals(scoring, amounts));
      return new StateGraph(effects, { limit: SEARCH_STATES });
    };
    const ranges = Array.from({ length: floor.guards }, (_, guard): Range => {
      const start = floor.starts && hers.starts.indexOf(floor.starts[guard]);
      return start === undefined ? [0, hers.starts.length] : [start, start + 1];
    });
    const { amounts, work } = multipliers.tuned(
      scoring,
      () => graphFor(new Float64Array(scoring.rivals.length)),
      ranges,
    );
    const graph = (this.graph = graphFor(amounts));
    this.startRanges = workspace.intsOf(ranges.flat());
    const longs = Math.ceil(graph.effects.words / 2);
    this.team = workspace.record(TeamRecord, {
      graph: graph.record,
      effects: graph.effects.record,
      size: floor.guards,
      longs,
      stride: workspace.stateBytes(longs, floor.guards),
      multipliers: workspace.doublesOf(amounts),
      rounding: scoring.rounding,
    });
    const hasLosses = scoring.mostLosses[0].some((loss) => loss > 0);
    this.stakes = scoring.mostGains.map((gains, played) =>
      workspace.record(StakesRecord, {
        round: played - 1,
        catchGains: workspace.doublesOf(scoring.catchGains[played - 1] ?? []),
        slopes: workspace.doublesOf(scoring.slopes[played - 1] ?? []),
        mostGains: workspace.doublesOf(gains),
        mostLosses: workspace.doublesOf(scoring.mostLosses[played]),
        hasLosses,
      }),
    );
    this.prepaid = amounts.reduce(
      (sum, multiplier) => sum + multiplier,
      scoring.unopposed + scoring.rounding,
    );
    this.bound = this.prepaid + sum(this.mostOf(graph.value)) + scoring.ownMost[floor.attackerStart];
    this.work = work + graph.firstArc[graph.count];
  }

  /**
   * Works out joint values for the pair's own attack, which either escapes every guard, or some guard is the first to
   * catch it. That may lower the bound. They must be made while no search is under way.
   */
  followOwn(): void {
    if (this.own) return;
    const { graph, scoring } = this;
    const { board, region, ownTerms } = scoring;
    const { floor, his } = board;
    // The chance that guards who move at random catch him is at least each one's share, and at most their sum.
    const escapes = ownTerms.map(({ missed, slope }) =>
      worthBy(-Infinity, missed / floor.guards, slope > 0 ? slope : slope / floor.guards),
    );
    const captures = ownTerms.map(({ caught, slope }, place) => {
      const most = Math.max(0, slope);
      return worthBy(caught + most, his.ends[place] ? -Infinity : most, Math.min(0, slope));
    });
    const [escape, capture] = [escapes, captures].map(
      (worths) => new JointValues(board, graph, region, worths, true),
    );
    const { workspace, layers } = graph;
    const terms = workspace.doublesOf(
      ownTerms.flatMap(({ caught, missed, slope }) => [caught, missed, slope]),
    );
    const most = workspace.doublesOf(scoring.ownMost);
    const records = this.stakes.map((_, played) =>
      workspace.record(OwnRecord, {
        indexOf: escape.indexOf,
        terms,
        most,
        escape: escape.after(played),
        capture: capture.after(played),
        first: layers[played],
        width: escape.alive[played],
      }),
    );
    this.own = { escape, capture, records };
    this.work += escape.size;

    const alone = this.mostOf(graph.value);
    const catching = Math.max(...this.mostOf(capture.after(0)).map((most, guard) => most - alone[guard]));
    const withOwn = Math.max(sum(this.mostOf(escape.after(0))), sum(alone) + catching);
    this.bound = Math.min(this.bound, this.prepaid + withOwn);
  }

  /** The region without the cells that no pair above the cutoff uses, if it knows of such. */
  narrow(cutoff: number): Region | undefined {
    const { own, scoring } = this;
    if (!own) return undefined;
    const { his, floor } = scoring.board;
    const needed = cutoff - this.prepaid;
    // Some guard collects at least the mean. The one who catches him collects at least what the others leave to do.
    const { cells } = new ForwardPass(own.escape, needed / floor.guards);
    const alone = this.mostOf(this.graph.value);
    const others = sum(alone) - Math.min(...alone);
    new ForwardPass(own.capture, needed - others).cells.forEach((allowed, cell) => (cells[cell] |= allowed));
    return narrowed(his, scoring.region, cells);
  }

  /** The own attack after some rounds, as the kernel's search reads it. `followOwn` must have been called. */
  ownAfter(played: number): OwnRecord {
    return this.own!.records[played];
  }

  /** By guard, the highest of some values among his starts. */
  private mostOf(values: Float64Array): number[] {
    const { startRanges } = this;
    return Array.from({ length: startRanges.length / 2 }, (_, guard) =>
      Math.max(...values.subarray(startRanges[2 * guard], startRanges[2 * guard + 1])),
    );
  }
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
