// Runs the searches that move all the guards at once, and fits their size to the team. Each gives a draft price its
// pairs and a bound: first the relaxation's, then that of a label search, and for a larger team that of completion bounds.
import { TooLargeError } from "@atsg/core";
import type { Tuning } from "../parameters.js";
import type { DraftPrice } from "../pricing/team/draft-price.js";
import type { Board } from "../tables/board.js";
import { workspaceFor } from "../tables/kernel-rules.js";
import type { Workspace } from "../tables/workspace.js";
import { LabelSearch, type SearchOptions } from "./label-search.js";
import { Multipliers } from "./multipliers.js";
import { Relaxation } from "./relaxation.js";

/** Only a search's middle rounds have many states, so one round may keep this many times its share of them. */
const PEAK = 2.5;

/** What a bound is sought for: an LP of some `value`, which has use for one only if it is below `useful`. */
export interface Aim {
  readonly value: number;
  readonly useful: number;
}

type Options = Partial<SearchOptions> & Pick<SearchOptions, "width">;

/** The joint searches of one team. Its generators pause now and then. */
export class JointSearches {
  /** The moves tried so far, or work that takes as long. */
  work = 0;
  /** Whether the team has so many choices that its searches seldom end. They are then a last resort. */
  readonly isHuge: boolean;
  /** Whether the last wide search was exact. */
  wasExact = true;
  /** How far a wide search goes. */
  private readonly wide: { readonly width: number; readonly maxWork: number };
  /** The most work that an exact search gets before completion bounds take over. It is 0 once they have. */
  private workAlone = Infinity;
  /** The board's would not do: it answers other questions while a price is unfinished. */
  private readonly workspace: Workspace;
  private readonly multipliers: Multipliers;
  /** The draft whose relaxation lies in the workspace. It has none if the tables were too large. */
  private current?: { readonly draft: DraftPrice; relaxation?: Relaxation };

  constructor(
    board: Board,
    private readonly tuning: Tuning,
  ) {
    const { exactWork, hugeChoices, hugeWidth, hugeWork } = tuning.parameters;
    const { completionBounds, completionsAfter, statesPerPlacing } = tuning.parameters;
    const { guards, rounds, starts, moves } = board.floor;
    this.workspace = workspaceFor(board);
    this.multipliers = new Multipliers(tuning);
    let placings = 1;
    for (let guard = 1; guard <= guards; guard++) placings *= (moves.length + guard - 1) / guard;
    const jointMoves = (board.hers.origin.length / moves.length) ** guards;
    this.isHuge = Math.max(starts ? 1 : placings, jointMoves) > hugeChoices;
    const width = Math.max(128, Math.ceil((PEAK * exactWork) / rounds / jointMoves));
    this.wide = this.isHuge ? { width: hugeWidth, maxWork: hugeWork } : { width, maxWork: 3 * exactWork };
    // Completion bounds are of use only if a layer has space for every placing.
    if (completionBounds && !this.isHuge && placings <= width / 2)
      this.workAlone = Math.max(completionsAfter, statesPerPlacing * placings * jointMoves * rounds);
  }

  /** Lowers a draft's bound to that of its relaxation, which the draft's later searches need. */
  relax(draft: DraftPrice, followsOwn: boolean): Relaxation | undefined {
    if (!draft.isOpen) return undefined;
    const known = this.relaxationOf(draft);
    const before = known?.work ?? 0;
    this.current = { draft };
    try {
      const relaxation = known ?? new Relaxation(draft.scoring, this.workspace, this.multipliers);
      if (followsOwn) relaxation.followOwn();
      draft.lower(relaxation.bound);
      this.work += relaxation.work - before;
      return (this.current.relaxation = relaxation);
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      this.work += this.tuning.parameters.exactWork;
      return undefined;
    }
  }

  /** Looks for better pairs by a narrow search, if the draft has been relaxed. */
  *beam(draft: DraftPrice, options: Options): Generator<void, void> {
    const relaxation = this.relaxationOf(draft);
    if (relaxation && draft.isOpen) (yield* this.search(draft, relaxation, options)).release();
  }

  /** Lowers the bound by a wide search. */
  *prove(draft: DraftPrice, followsOwn: boolean, aim: Aim): Generator<void, void> {
    const relaxation = this.relax(draft, followsOwn);
    if (!relaxation) return;
    if (this.workAlone > 0) {
      const maxWork = Math.min(this.workAlone, this.wide.maxWork);
      const search = yield* this.search(draft, relaxation, { ...this.wide, maxWork, followsOwn });
      this.wasExact = !search.cutShort;
      search.release();
      if (this.wasExact || this.workAlone === Infinity) return;
      this.workAlone = 0;
    }
    const before = draft.bound;
    this.wasExact = false;
    yield* this.proveByCompletions(draft, relaxation, followsOwn, aim);
    this.tuning.count("completionBounds", draft.bound < before);
  }

  /** Takes the cells out of the draft's region that its relaxation rules out. */
  narrow(draft: DraftPrice): void {
    const { bound, cutoff, scoring } = draft;
    const relaxation = this.relaxationOf(draft);
    const within = this.tuning.parameters.narrowWithin * scoring.board.scale.leader;
    if (!relaxation || bound <= cutoff || relaxation.bound - cutoff >= within) return;
    draft.narrowed = relaxation.narrow(cutoff);
    this.tuning.count("narrowing", draft.narrowed !== undefined);
  }

  private relaxationOf(draft: DraftPrice): Relaxation | undefined {
    return this.current?.draft === draft ? this.current.relaxation : undefined;
  }

  /**
   * An approximate search keeps few states. Walking back through them bounds what any state can still gain, and with
   * those *completion bounds* a finer search drops most of its states. The last search is exact.
   */
  private *proveByCompletions(
    draft: DraftPrice,
    relaxation: Relaxation,
    followsOwn: boolean,
    aim: Aim,
  ): Generator<void, void> {
    const { meanGain, board } = draft.scoring;
    const { beamWidth, beamEpsilon, coarseEpsilon, fineEpsilon } = this.tuning.parameters;
    const epsilons = [coarseEpsilon * meanGain, fineEpsilon * meanGain];
    // These searches take the own attack to go as well as it can, so they cannot show less than a beam that does so too.
    const trial = yield* this.search(draft, relaxation, {
      width: 2 * beamWidth,
      epsilon: beamEpsilon * meanGain,
    });
    trial.release();
    if (trial.top >= aim.useful) return;
    const completions: LabelSearch[] = [];
    // A finer search is of little use while the LP's weights are further from their best than the bound is from theirs.
    const goesOn = ([last] = completions): boolean =>
      draft.isOpen && !(last && draft.bound - last.top < last.top - aim.value);
    for (const epsilon of epsilons) {
      if (!goesOn()) break;
      // What the cutoff rules out bounds the rest, so it must be lower by what epsilon may add in half of the rounds.
      const cutoff =
        Math.max(draft.toBeat, completions[0]?.top ?? -Infinity) - (board.floor.rounds / 2) * epsilon;
      const search = yield* this.search(draft, relaxation, {
        ...this.wide,
        epsilon,
        cutoff,
        completions: [...completions],
      });
      if (!search.isWhole) break;
      const before = search.work;
      yield* search.walkBack();
      this.work += search.work - before;
      draft.lower(search.bound);
      completions.unshift(search);
    }
    if (completions.length === epsilons.length && goesOn())
      this.wasExact = !(yield* this.search(draft, relaxation, { ...this.wide, followsOwn, completions }))
        .cutShort;
    completions.at(-1)?.release();
  }

  /** Walks a search forward, and gives the draft its bound and its pairs. */
  private *search(draft: DraftPrice, relaxation: Relaxation, options: Options): Generator<void, LabelSearch> {
    const search = new LabelSearch(relaxation, {
      cutoff: draft.toBeat,
      maxWork: this.wide.maxWork,
      ...options,
    });
    yield* search.walkForward();
    this.work += search.work;
    draft.lower(search.bound);
    const teams = search.teams(this.tuning.parameters.jointColumns);
    draft.found.push(...teams.map((routes) => draft.scoring.candidate(routes)));
    return search;
  }
}
