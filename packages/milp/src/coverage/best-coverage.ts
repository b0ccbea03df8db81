import type { Solution } from "@atsg/core";
import type { CoverageView, Run } from "@atsg/core/solver";
import { isMonotone, knotAt } from "./knots.js";
import { LevelExplorer } from "./level-explorer.js";
import { QuantalExplorer } from "./quantal-explorer.js";
import { type Best, highestPayoff, searchParts } from "./search.js";

/** The search aims this much closer than a proof needs, since turning a coverage into a strategy rounds it. */
const MARGIN = 1 / 8;

/** Beyond this λ times an appeal, rounding error in the appeal would change the odds of an attack noticeably. */
const MOST_SCORE = 1e12;

/** All targets whose scores are lower than the highest by this much have a chance below 1e-30 between them. */
const HOPELESS = 80;

/**
 * On a table of so many targets, a grid cannot follow an appeal that is not linear once λ times its size is this high.
 * The attacked target is then given a lead of `lead` over all other scores instead, which leaves them next to no chance.
 */
const TOO_SHARP = { targets: 50, score: 2e4, lead: 16 };

/** The coverages at which the terms of the appeals are checked, for one target and for all together. */
const PROBES = { each: 1024, all: 20_000 };

/** Milliseconds between the coverages that the run is given, as it takes a while to turn one into a strategy. */
const OFFER_PERIOD = 3000;

const NOT_MONOTONE =
  "a term of the follower's appeal both rises and falls with the coverage, so nothing bounds it between the coverages that were tried";
const UNFINISHED = "the search reached its limit of work or of precision before the bound met the value";

/** The best plan on a table of targets, against a follower who has an appeal of his own or a λ. It comes with a bound. */
export async function bestCoverage(run: Run, view: CoverageView, gap = 0): Promise<Solution> {
  const { targets, linear } = view;
  const steps = Math.min(PROBES.each, Math.ceil(PROBES.all / targets.length));
  const isBounded = linear || targets.every((target) => isMonotone(target, steps));
  const best = new BestCoverage(run, view, gap);
  let parts = 0;
  const proceed = (isProof: boolean) => (bound: number) => {
    parts++;
    if (isProof && isBounded) run.prove(bound);
    if (performance.now() > best.handedOver + OFFER_PERIOD) best.handOver();
    return run.proceed();
  };

  const lambda = run.follower.quantal?.lambda;
  const size = Math.max(
    ...targets.flatMap((target) => [0, 1].map((x) => Math.abs(knotAt(target, x).appeal))),
  );
  let bound: number | undefined;
  if (lambda === undefined) bound = await searchParts(new LevelExplorer(view, best), best, proceed(true));
  else {
    const usable = Math.min(lambda, MOST_SCORE / size);
    if (!linear && targets.length >= TOO_SHARP.targets && usable * size > TOO_SHARP.score) {
      best.widen(run.oracles.scale.leader / (usable * size));
      await searchParts(new LevelExplorer(view, best, -TOO_SHARP.lead / usable), best, proceed(false));
    } else {
      const found = await searchParts(
        new QuantalExplorer(view, usable, best),
        best,
        proceed(usable === lambda),
      );
      if (usable === lambda) bound = found;
    }
    // He is all but exact, so the replies that are nearly his best give the bound.
    bound ??= await boundNearBest(view, best, HOPELESS / lambda, proceed(true));
  }
  best.handOver();
  run.prove(isBounded ? bound : highestPayoff(view));
  if (!isBounded) run.doubt(NOT_MONOTONE);
  else if (run.upperBound - run.merit > gap) run.doubt(UNFINISHED);
  return run.finish({ parts });
}

/** A bound that holds if he picks any target whose appeal is within `slack` of the highest. */
function boundNearBest(
  view: CoverageView,
  { value, tolerance }: Best,
  slack: number,
  proceed: (bound: number) => Promise<boolean>,
): Promise<number> {
  // The coverages of this search count on his picking her favourite, so only their values are kept.
  const reached = {
    value,
    tolerance,
    offer: (_: unknown, higher: number) => void (reached.value = Math.max(reached.value, higher)),
  };
  return searchParts(new LevelExplorer(view, reached, slack), reached, proceed);
}

class BestCoverage implements Best {
  value = -Infinity;
  handedOver = performance.now();
  private fresh?: readonly number[];

  constructor(
    private readonly run: Run,
    private readonly view: CoverageView,
    private gap: number,
  ) {}

  get tolerance(): number {
    return Math.max(this.gap, MARGIN * this.run.toleranceAt(this.value));
  }

  /** Ends the search sooner, where its answer cannot be closer than `gap` anyway. */
  widen(gap: number): void {
    this.gap = Math.max(this.gap, gap);
  }

  offer(coverage: readonly number[], value: number): void {
    if (value > this.value) [this.fresh, this.value] = [coverage, value];
  }

  handOver(): void {
    if (this.fresh) this.run.offer(this.view.commitmentOf(this.fresh));
    [this.fresh, this.handedOver] = [undefined, performance.now()];
  }
}
