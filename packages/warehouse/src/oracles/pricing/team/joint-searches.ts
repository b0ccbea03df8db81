import { TooLargeError } from "@atsg/core";
import type { Board } from "../../tables/board.js";
import { workspaceFor } from "../../tables/kernel-rules.js";
import type { Workspace } from "../../tables/workspace.js";
import { Multipliers } from "../../bounds/multipliers.js";
import { Bars } from "../../bounds/bars.js";
import { PAIRS } from "./pair-search.js";
import { TeamBound } from "../../bounds/team-bound.js";
import { type Reach, TeamSearch } from "../../bounds/team-search.js";
import type { Task } from "./team-task.js";

/** About the joint moves that a wide search tries, which takes some seconds. It gives up at three times as many. */
const WIDE_WORK = 30_000_000;

/** Only a search's middle rounds have many states, so one round may keep this many times its share of them. */
const PEAK = 2.5;

/**
 * A team that has more ways to start, or to move in one round, is *vast*. Its joint search ends only if the guide rules
 * nearly all of them out, so it is a last resort, and its reach is short.
 */
const MOST_JOINT_CHOICES = 200_000;
const VAST = { width: 4_096, work: 4_000_000 };

/**
 * The slacks of rough searches, as shares of the mean gain on a rival: of those that look for pairs, and of ever finer outlooks.
 * The former take turns, as each has teams that it always misses.
 */
const SLACKS = { pairs: [0.25, 0.12, 0.35, 0.05], outlooks: [0.25, 0.05] };

/** A rough search offers this many pairs. They cost far less than the search, and each makes the LP's next weights better. */
export const ROUGH_PAIRS = 48;

/** On its way to the end, an outlook's slack adds up in at most about this share of the rounds. */
const SLACK_ROUNDS = 0.5;

/** Outlooks pay once an exact search takes this many moves, and as many as this many states in each position would. */
const EXACT_ALONE = { work: 3_000_000, states: 4 };

/** Where outlooks are needed, an exact search is not even tried against more rivals than this. */
const MOST_RIVALS_ALONE = 100;

/** The width of the search that tells whether outlooks are worth their work. */
const TRIAL_WIDTH = 512;

/** What a bound is sought for: an LP of some `value`, which has use for one only if it is below `useful`. */
export interface Aim {
  readonly value: number;
  readonly useful: number;
  /** True if no better weights will come. */
  readonly isLast: boolean;
}

/** The joint searches of one team's prices. Its generators pause now and then, and the task's bound is valid at every pause. */
export class JointSearches {
  /** The moves tried so far, or work that takes as long. */
  work = 0;
  readonly isVast: boolean;
  /** Whether the team has so many positions that its bounds will come from outlooks, which do not heed the own attack. */
  readonly needsOutlooks: boolean;
  /** The moves that a search tries for each state of its width. */
  readonly workOfAState: number;
  /** The states that a wide search keeps after each round. */
  private readonly wide: number;
  /** Whether the last wide search was too large to be exact. */
  overwhelmed = false;
  /** The board's would not do: it answers other questions while a price is unfinished. */
  private readonly workspace: Workspace;
  private readonly multipliers = new Multipliers();
  /** For each kind of rough search for pairs; and how many there have been. */
  private readonly bars = new Map<string, Bars>();
  private looks = 0;
  /** The most work that an exact search gets without outlooks. It is 0 once that has proved too little. */
  private workAlone: number;

  constructor(board: Board) {
    const { guards, rounds, starts, moves } = board.floor;
    this.workspace = workspaceFor(board);
    let placings = 1;
    for (let guard = 1; guard <= guards; guard++) placings *= (moves.length + guard - 1) / guard;
    const jointMoves = (board.hers.origin.length / moves.length) ** guards;
    this.isVast = Math.max(starts ? 1 : placings, jointMoves) > MOST_JOINT_CHOICES;
    this.wide = this.isVast ? VAST.width : Math.max(128, Math.ceil((PEAK * WIDE_WORK) / rounds / jointMoves));
    // An outlook is of use only if it has room for every position.
    this.workAlone =
      placings > this.wide / 2 || this.isVast
        ? Infinity
        : Math.max(EXACT_ALONE.work, EXACT_ALONE.states * placings * jointMoves * rounds);
    this.needsOutlooks = this.workAlone > EXACT_ALONE.work && this.workAlone < Infinity;
    this.workOfAState = rounds * jointMoves;
  }

  /** Lowers the bound by that of a guide. Gives nothing if the tables are too large. */
  guideFor(task: Task, heedsOwn: boolean, known?: TeamBound): TeamBound | undefined {
    try {
      const guide = known ?? new TeamBound(task.scoring, this.workspace, this.multipliers);
      if (heedsOwn) guide.heedOwn();
      task.lower(guide.bound);
      this.work += guide.work;
      return guide;
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      this.work += WIDE_WORK;
      return undefined;
    }
  }

  /** Looks for better pairs by a narrow search, and lowers the bound too. */
  *look(task: Task, guide: TeamBound, reach: Pick<Reach, "width" | "heedsOwn">): Generator<void, void> {
    (yield* this.search(task, guide, reach)).release();
  }

  /** Looks for pairs that score more than `floor`, by a narrow search whose slack is a `share` of the mean gain. Gives the highest score that it found. */
  *lookRoughly(
    task: Task,
    guide: TeamBound,
    reach: Pick<Reach, "width" | "heedsOwn" | "floor">,
    share = SLACKS.pairs[this.looks++ % SLACKS.pairs.length],
  ): Generator<void, number> {
    const kind = `${reach.width} ${reach.heedsOwn}`;
    if (!this.bars.has(kind)) this.bars.set(kind, new Bars(reach.width));
    const bars = this.bars.get(kind);
    const search = yield* this.search(task, guide, { ...reach, slack: share * task.scoring.meanGain, bars });
    search.release();
    return search.top;
  }

  /** Lowers the bound by a wide search. Where an exact one would be too large, outlooks come first. */
  *prove(task: Task, guide: TeamBound, heedsOwn: boolean, aim: Aim): Generator<void, void> {
    const width = this.wide;
    if (this.workAlone > 0 && !(this.needsOutlooks && task.scoring.rivals.length > MOST_RIVALS_ALONE)) {
      const search = yield* this.search(task, guide, {
        width,
        heedsOwn,
        maxWork: Math.min(this.workAlone, this.maxWork),
      });
      this.overwhelmed = search.cutShort;
      search.release();
      if (!search.cutShort || this.workAlone === Infinity) return;
      this.workAlone = 0;
    }
    this.overwhelmed = true;
    const top = yield* this.lookRoughly(task, guide, { width: TRIAL_WIDTH, floor: this.floorOf(task) });
    // Outlooks do not heed the own attack, so they cannot show less than the best that was found without it.
    if (top >= aim.useful) return;
    const outlooks: TeamSearch[] = [];
    for (const share of [...SLACKS.outlooks, 0]) {
      // A finer search is of little use while the LP's weights are further from their best than the bound is from theirs.
      const best = outlooks[0]?.top ?? top;
      const isFine = !aim.isLast && outlooks.length > 0 && task.bound - best < best - aim.value;
      if (!task.isOpen || isFine) break;
      if (share === 0)
        this.overwhelmed = (yield* this.search(task, guide, { width, heedsOwn, outlooks })).cutShort;
      else if (!(yield* this.addOutlook(task, guide, share * task.scoring.meanGain, outlooks))) break;
    }
    outlooks.at(-1)?.release();
  }

  /** Walks a rough search forward and back, and puts it first among the outlooks. Gives false if it is too large. */
  private *addOutlook(
    task: Task,
    guide: TeamBound,
    slack: number,
    outlooks: TeamSearch[],
  ): Generator<void, boolean> {
    // What the floor rules out bounds the rest, so it must be lower by what the slack may add on the way there.
    const least = Math.max(this.floorOf(task), outlooks[0]?.top ?? -Infinity);
    const floor = least - SLACK_ROUNDS * task.scoring.board.floor.rounds * slack;
    const search = yield* this.search(task, guide, {
      width: this.wide,
      slack,
      floor,
      outlooks: [...outlooks],
    });
    if (!search.isWhole) return false;
    this.work -= search.work;
    yield* search.walkBack();
    this.work += search.work;
    task.lower(search.bound);
    outlooks.unshift(search);
    return true;
  }

  private get maxWork(): number {
    return this.isVast ? VAST.work : 3 * WIDE_WORK;
  }

  private floorOf(task: Task): number {
    return Math.max(task.floor, task.best + task.same);
  }

  /** Walks a search forward, and gives the task its bound and its pairs. */
  private *search(
    task: Task,
    guide: TeamBound,
    reach: Partial<Reach> & Pick<Reach, "width">,
  ): Generator<void, TeamSearch> {
    const search = new TeamSearch(guide, { floor: this.floorOf(task), maxWork: this.maxWork, ...reach });
    yield* search.walkForward();
    this.work += search.work;
    task.lower(search.bound);
    task.found.push(
      ...search.teams(reach.slack ? ROUGH_PAIRS : PAIRS).map((routes) => task.scoring.candidate(routes)),
    );
    return search;
  }
}
