import { Effects } from "../tables/effects.js";
import { SEARCH_STATES } from "../limits.js";
import { JointValues } from "../pricing/joint-values.js";
import { narrowed, type Region } from "../branching/region.js";
import { Rivals } from "../pricing/rivals.js";
import { ForwardPass } from "../pricing/forward-pass.js";
import { workspaceFor } from "../tables/kernel-rules.js";
import type { Worth } from "../tables/rules.js";
import { StateGraph } from "../tables/state-graph.js";
import { Multipliers } from "./multipliers.js";
import type { Range } from "./soft-guards.js";
import type { Scoring } from "../pricing/team/scoring.js";

/** Rivals as one guard of a team meets them, with no amount below what he may add to the others' work. */
class HopefulRivals extends Rivals {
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
  /** The workspace's copies of the scoring's `ownTerms` and `ownMost`. */
  readonly inputs: readonly Float64Array[];
}

/**
 * Bounds a team's score by letting its guards' catches add up, as if no two caught the same rival. That needs only
 * one guard's graph. So that a rival does not count in full for every guard, it pays the team a multiplier whether it
 * is caught or not, and each catch of it then gains that much less. Any multipliers of at least 0 give a valid bound.
 */
export class TeamBound {
  readonly graph: StateGraph;
  /** For each guard, the first of the graph's states that he may start in, and the one after the last. */
  readonly startRanges: Int32Array;
  bound: number;
  /** The size of the tables, as a measure of effort. */
  work: number;
  private own?: OwnValues;
  /** Whether the guards can lose on any rival. */
  private readonly hasLosses: boolean;
  /** What the rivals yield besides what the guards collect. */
  private readonly prepaid: number;
  /** The workspace's copies of the multipliers, and by rounds played of the tables for the kernel's `useStakes`. */
  private readonly multipliers: Float64Array;
  private readonly stakes: readonly Float64Array[][];

  /** It clears the workspace, and keeps its tables there. */
  constructor(
    readonly scoring: Scoring,
    workspace = workspaceFor(scoring.board),
    multipliers = new Multipliers(),
  ) {
    const { floor, hers } = scoring.board;
    const graphFor = (amounts: Float64Array): StateGraph => {
      workspace.clear();
      const effects = new Effects(workspace, new HopefulRivals(scoring, amounts));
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
    this.multipliers = workspace.doublesOf(amounts);
    this.stakes = scoring.mostGains.map((gains, played) =>
      [
        scoring.catchGains[played - 1] ?? [],
        scoring.slopes[played - 1] ?? [],
        gains,
        scoring.mostLosses[played],
      ].map((table) => workspace.doublesOf(table)),
    );
    this.hasLosses = scoring.mostLosses[0].some((loss) => loss > 0);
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
  heedOwn(): void {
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
    const terms = ownTerms.flatMap(({ caught, missed, slope }) => [caught, missed, slope]);
    this.own = {
      escape,
      capture,
      inputs: [terms, scoring.ownMost].map((table) => graph.workspace.doublesOf(table)),
    };
    this.work += escape.size;

    const alone = this.mostOf(graph.value);
    const catching = Math.max(...this.mostOf(capture.after(0)).map((most, guard) => most - alone[guard]));
    const withOwn = Math.max(sum(this.mostOf(escape.after(0))), sum(alone) + catching);
    this.bound = Math.min(this.bound, this.prepaid + withOwn);
  }

  /** The region without the cells that no pair above the floor uses, if it knows of such. */
  narrow(floor: number): Region | undefined {
    const { own, scoring } = this;
    if (!own) return undefined;
    const { his, floor: rules } = scoring.board;
    const needed = floor - this.prepaid;
    // Some guard collects at least the mean. The one who catches him collects at least what the others leave to do.
    const { cells } = new ForwardPass(own.escape, needed / rules.guards);
    const alone = this.mostOf(this.graph.value);
    const others = sum(alone) - Math.min(...alone);
    new ForwardPass(own.capture, needed - others).cells.forEach((allowed, cell) => (cells[cell] |= allowed));
    return narrowed(his, scoring.region, cells);
  }

  /** Makes the kernel ready for the states of a search after some rounds. Returns the bytes of such a state. */
  tellKernel(played: number, heedsOwn: boolean): number {
    const { graph, scoring } = this;
    const { workspace } = graph;
    graph.tellKernel();
    workspace.run("useStakes", played - 1, Number(this.hasLosses), ...this.stakes[played]);
    if (heedsOwn) {
      const { escape, capture, inputs } = this.own!;
      escape.tellKernel();
      const values = [escape.after(played), capture.after(played)];
      workspace.run("useOwn", ...inputs, ...values, graph.layers[played], escape.alive[played]);
    }
    return workspace.run("useTeam", scoring.board.floor.guards, this.multipliers, scoring.rounding);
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
