// Runs the searches that move all the guards at once, and fits their size to the team. Each gives a draft price its
// pairs and a bound: first the relaxation's, and then that of a label search.
import { TooLargeError } from "@atsg/core";
import type { Tuning } from "../parameters.js";
import type { DraftPrice } from "../pricing/team/draft-price.js";
import type { Board } from "../tables/board.js";
import { workspaceFor } from "../tables/kernel-rules.js";
import type { Workspace } from "../tables/workspace.js";
import { LabelSearch, type SearchOptions } from "./label-search.js";
import { Relaxation } from "./relaxation.js";

/** Only a search's middle rounds have many states, so one round may keep this many times its share of them. */
const PEAK = 2.5;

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
  /** The board's would not do: it answers other questions while a price is unfinished. */
  private readonly workspace: Workspace;
  /** The draft whose relaxation lies in the workspace. It has none if the tables were too large. */
  private current?: { readonly draft: DraftPrice; relaxation?: Relaxation };

  constructor(
    board: Board,
    private readonly tuning: Tuning,
  ) {
    const { exactWork, hugeChoices, hugeWidth, hugeWork } = tuning.parameters;
    const { guards, rounds, starts, moves } = board.floor;
    this.workspace = workspaceFor(board);
    let placings = 1;
    for (let guard = 1; guard <= guards; guard++) placings *= (moves.length + guard - 1) / guard;
    const jointMoves = (board.hers.origin.length / moves.length) ** guards;
    this.isHuge = Math.max(starts ? 1 : placings, jointMoves) > hugeChoices;
    const width = Math.max(128, Math.ceil((PEAK * exactWork) / rounds / jointMoves));
    this.wide = this.isHuge ? { width: hugeWidth, maxWork: hugeWork } : { width, maxWork: 3 * exactWork };
  }

  /** Lowers a draft's bound to that of its relaxation, which the draft's later searches need. */
  relax(draft: DraftPrice, followsOwn: boolean): Relaxation | undefined {
    if (!draft.isOpen) return undefined;
    const known = this.relaxationOf(draft);
    const before = known?.work ?? 0;
    this.current = { draft };
    try {
      const relaxation = known ?? new Relaxation(draft.scoring, this.workspace);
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
    if (relaxation && draft.isOpen) yield* this.search(draft, relaxation, options);
  }

  /** Lowers the bound by a wide search. */
  *prove(draft: DraftPrice, followsOwn: boolean): Generator<void, void> {
    const relaxation = this.relax(draft, followsOwn);
    if (relaxation) this.wasExact = yield* this.search(draft, relaxation, { ...this.wide, followsOwn });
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

  /** Runs a search, and gives the draft its bound and its pairs. Tells whether no wider search could say more. */
  private *search(draft: DraftPrice, relaxation: Relaxation, options: Options): Generator<void, boolean> {
    const search = new LabelSearch(relaxation, {
      cutoff: draft.toBeat,
      maxWork: this.wide.maxWork,
      ...options,
    });
    yield* search.run();
    this.work += search.work;
    draft.lower(search.bound);
    const teams = search.teams(this.tuning.parameters.jointColumns);
    draft.found.push(...teams.map((routes) => draft.scoring.candidate(routes)));
    search.release();
    return !search.cutShort;
  }
}
