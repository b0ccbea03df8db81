import type { Run } from "@atsg/core/solver";
import { type Branch, type Exploration, type Terms, unexplored } from "./branch.js";
import type { Crew, Helper } from "./crew.js";
import { Frontier } from "./frontier.js";
import { Plunges } from "./plunges.js";
import { floorOf } from "./pricer.js";

/** Milliseconds for which the calling thread waits before it looks for work again. */
const IDLE_WAIT = 2;

/** A helper gets a branch in advance only while so many wait. Among fewer, that branch may be the only good one. */
const PLENTY = 8;

/** Branch and bound. It hands branches to explorers, mostly best bound first, and can pause and go on later. */
export class Search {
  /** See `Terms`. */
  attained = -Infinity;
  private readonly frontier = new Frontier();
  private readonly plunges = new Plunges();
  private readonly active = new Set<Branch>();
  /** Branches that were within the gap when their turn came, and the highest of their bounds. */
  private parked: Branch[] = [];
  private parkedBound = -Infinity;
  /** A bound on all that has been ruled out or given up. */
  private closed = -Infinity;
  private gap = 0;
  private solvesLeft = 0;
  /** Those of the branch that the calling thread explores. */
  private ownTerms?: Terms;

  /** If the search `proves`, its bound holds for the whole problem, and the run is told of it. */
  constructor(
    private readonly run: Run,
    private readonly crew: Crew,
    roots: readonly Branch[],
    private readonly proves: boolean,
  ) {
    this.frontier.add({ children: roots });
  }

  /** Nothing in the roots is worth more than this. It comes from the branches' own bounds, never from the incumbent. */
  get bound(): number {
    let bound = Math.max(this.closed, this.parkedBound, this.frontier.bound);
    // A branch that is being explored may have lost replies that were worth up to the floor.
    for (const branch of this.active) bound = Math.max(bound, branch.bound, floorOf(this.run, this.attained));
    return bound;
  }

  /** Explores until every branch is within `gap` of the best that is known, and then gives true; or for so many LP solves. */
  async advance(gap: number, solves = Infinity): Promise<boolean> {
    const { crew } = this;
    this.frontier.add({ children: this.parked, ranked: true });
    [this.parked, this.parkedBound, this.gap, this.solvesLeft, crew.search] = [
      [],
      -Infinity,
      gap,
      solves,
      this,
    ];
    do {
      if (crew.errors.length > 0) break;
      const branch = this.take();
      this.dispatch();
      crew.setIdle(!branch);
      if (branch) this.settle(branch, await crew.own.explore(branch, (this.ownTerms = this.terms)));
      else if (this.active.size === 0) break;
      else {
        crew.recall();
        await new Promise((resolve) => setTimeout(resolve, IDLE_WAIT));
      }
    } while (await this.run.proceed());
    if (crew.errors.length > 0) throw crew.errors[0];
    this.prove();
    crew.search = undefined;
    return this.active.size === 0 && this.frontier.bound === -Infinity;
  }

  prove(): void {
    if (this.proves) this.run.prove(this.bound);
  }

  /**
   * Gives a branch to each idle helper. This thread hears of a finished one only between its own LP solves, so a helper
   * also gets its next branch in advance. All are told what still waits, so that none stays with a poor branch.
   */
  dispatch(): void {
    const { crew, frontier } = this;
    for (const helper of crew.helpers) if (helper.load === 0 && !this.handTo(helper)) crew.recall();
    for (const helper of crew.helpers) if (helper.load === 1 && frontier.size >= PLENTY) this.handTo(helper);
    for (const helper of crew.helpers) helper.setWaiting(frontier.bound);
    if (this.ownTerms) this.ownTerms.waiting = frontier.bound;
  }

  /** False if there is no branch to give. */
  private handTo(helper: Helper): boolean {
    const { crew } = this;
    const branch = this.take();
    if (!branch) return false;
    const giveBack = (): Exploration => {
      crew.helpers.delete(helper);
      return { ...unexplored(branch), closed: floorOf(this.run, this.attained) };
    };
    void helper
      .explore(branch, this.terms)
      .catch(giveBack)
      .then((exploration) => {
        this.settle(branch, exploration);
        crew.search?.dispatch();
      });
    return true;
  }

  private get terms(): Terms {
    return { waiting: this.frontier.bound, attained: this.attained, gap: this.gap, solves: this.solvesLeft };
  }

  private take(): Branch | undefined {
    const { run, attained } = this;
    while (this.solvesLeft > 0) {
      const branch = this.frontier.take();
      if (!branch) break;
      if (branch.bound <= floorOf(run, attained)) this.closed = Math.max(this.closed, branch.bound);
      else if (branch.bound <= Math.max(run.merit, attained) + this.gap) {
        this.parked.push(branch);
        this.parkedBound = Math.max(this.parkedBound, branch.bound);
      } else {
        this.active.add(branch);
        return branch;
      }
    }
    return undefined;
  }

  private settle(branch: Branch, exploration: Exploration): void {
    this.active.delete(branch);
    this.closed = Math.max(this.closed, exploration.closed);
    // A search for plans alone must not settle for an LP's value: at a huge β, its mix may be too near a tie to keep it.
    if (this.proves) this.attained = Math.max(this.attained, exploration.attained);
    this.solvesLeft -= exploration.solves;
    if (exploration.doubt && this.proves) this.run.doubt(exploration.doubt);
    const { frontier, plunges } = this;
    if (plunges.goOn(branch, exploration, Math.max(this.run.merit, this.attained), frontier.bound)) {
      frontier.add({ children: exploration.children.slice(1), ranked: true });
      frontier.add({ children: exploration.children.slice(0, 1) });
    } else frontier.add(exploration);
    this.prove();
  }
}
