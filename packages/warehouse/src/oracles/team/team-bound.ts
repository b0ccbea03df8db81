import type { Contacts } from "../contacts.js";
import { Effects } from "../effects.js";
import { SEARCH_STATES } from "../limits.js";
import { JointValues } from "../pricing/joint-values.js";
import { narrowed, type Region } from "../pricing/region.js";
import { Rivals } from "../pricing/rivals.js";
import { Survey } from "../pricing/survey.js";
import { StateGraph } from "../state-graph.js";
import { Workspace } from "../workspace.js";
import type { Scoring } from "./scoring.js";

/** Rivals as one guard of a team meets them, with no amount below what he may add to the others' work. */
class HopefulRivals extends Rivals {
  constructor(private readonly scoring: Scoring) {
    super(scoring.board, scoring.rivals);
  }

  override weigh(
    rival: number,
    round: number,
    { moves, met }: Contacts,
    amounts: Float64Array,
    at: number,
  ): void {
    const { board, scoring } = this;
    const step = this.attacks[rival].steps[round];
    const slope = scoring.slopes[round][rival];
    const gain = Math.max(0, scoring.catchGains[round][rival]);
    for (let index = 0; index < moves.length; index++) {
      const near = slope === 0 ? 0 : slope * board.share(board.hers.origin[moves[index]], step);
      // A joint search adds up the team's nearness before its catches, so a catch must be covered without it.
      amounts[at + index] = Math.max(0, near) + (met[index] === 1 ? gain : 0);
    }
  }
}

/**
 * Bounds a team's score by letting its guards' catches add up, as if no two caught the same rival. That needs only
 * one guard's graph. The pair's own attack either escapes every guard, or some guard is the first to catch it.
 */
export class TeamBound {
  readonly graph: StateGraph;
  /**
   * What one guard collects, with an equal share of the own outcome if he must let the own attack escape, and
   * with all of it if he must catch it. They are left out where the own outcome is the same for every pair.
   */
  readonly joint?: { readonly escape: JointValues; readonly capture: JointValues };
  /** Each guard's start in the graph, unless the plan chooses them. */
  readonly starts?: readonly number[];
  readonly bound: number;
  /** The size of the tables, as a measure of effort. */
  readonly work: number;
  /** By guard, the most that he collects from his start: alone, and under each of the joint values. */
  private readonly firsts: readonly { alone: number; escape: number; capture: number }[];

  /** It clears the workspace, and keeps its tables there. */
  constructor(
    private readonly scoring: Scoring,
    ignoresOwn: boolean,
    workspace = new Workspace(),
  ) {
    const { board, region, ownTerms, unopposed } = scoring;
    const { floor, his, hers } = board;
    workspace.clear();
    const graph = (this.graph = new StateGraph(workspace, new Effects(hers, new HopefulRivals(scoring)), {
      limit: SEARCH_STATES,
    }));
    this.starts = floor.starts?.map((room) => hers.starts.indexOf(room));
    // The chance that guards who move at random catch him is at least each one's share, and at most their sum.
    const joint = (this.joint = ignoresOwn
      ? undefined
      : {
          escape: new JointValues(board, graph, region, (move, step) => {
            if (board.meets(move, step)) return -Infinity;
            const { missed, slope } = ownTerms[his.destination[step]];
            const near = slope * board.share(hers.origin[move], step);
            return slope > 0 ? missed / floor.guards + near : (missed + near) / floor.guards;
          }),
          capture: new JointValues(board, graph, region, (move, step) => {
            const { caught, slope } = ownTerms[his.destination[step]];
            const near = slope > 0 ? slope : slope * board.share(hers.origin[move], step);
            if (board.meets(move, step)) return caught + near;
            return his.ends[his.destination[step]] ? -Infinity : near;
          }),
        });
    this.work = graph.firstArc[graph.count] + (joint ? joint.escape.size : 0);

    this.firsts = Array.from({ length: floor.guards }, (_, guard) => {
      const most = (values: Float64Array | undefined): number =>
        this.starts
          ? (values?.[this.starts[guard]] ?? 0)
          : hers.starts.reduce((best, _, state) => Math.max(best, values?.[state] ?? 0), -Infinity);
      return {
        alone: most(graph.value),
        escape: most(joint?.escape.values[0]),
        capture: most(joint?.capture.values[0]),
      };
    });
    const alone = this.total("alone");
    const withOwn = joint
      ? Math.max(
          this.total("escape"),
          alone + Math.max(...this.firsts.map(({ capture, alone }) => capture - alone)),
        )
      : Infinity;
    this.bound = unopposed + Math.min(withOwn, alone + scoring.ownMost[floor.attackerStart]);
  }

  /** The region without the cells that no pair above the floor uses, if there are such. */
  narrow(floor: number): Region | undefined {
    const { joint, scoring } = this;
    if (!joint) return undefined;
    const { his, floor: rules } = scoring.board;
    const needed = floor - scoring.unopposed;
    // Some guard collects at least the mean. The one who catches him collects at least what the others leave to do.
    const { cells } = new Survey(joint.escape, needed / rules.guards);
    const others = this.total("alone") - Math.min(...this.firsts.map(({ alone }) => alone));
    new Survey(joint.capture, needed - others).cells.forEach((allowed, cell) => (cells[cell] |= allowed));
    return narrowed(his, scoring.region, cells);
  }

  private total(part: "alone" | "escape"): number {
    return this.firsts.reduce((sum, first) => sum + first[part], 0);
  }
}
