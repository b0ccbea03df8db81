import { isClosingIn } from "./nearness.js";
import type { ReplyLp, Workshop } from "./reply-lp.js";

/** A dive ends once its reply can give no more than this share of the way from the incumbent to the relaxation's value. */
const LEAST_PROMISE = { plain: 0.2, polishing: 0.1 };

/** A dive's LP is still moving if its value changed by this share of that way in so many solves. */
const MOVE = { share: 0.02, solves: 8 };

/** It is not expected to rise by more than this many times that change. */
const FURTHER = 2;

/** A dive stops growing with this share of its budget left, or of the run's time, so that it can still reach a plan. */
const RESERVE = { budget: 0.2, time: 0.03 };

/** After this many solves a dive lowers its ambition, in inverse proportion to its age. */
const AMBITIOUS_SOLVES = 50;

/** How far a dive goes. */
export interface Budget {
  readonly solves: number;
  /** It stops growing once this holds for its LP's value. */
  readonly isEnough?: (value: number) => boolean;
}

/** The seconds for which a dive may still grow. */
export const timeToGrow = ({ run, lastCalls }: Workshop): number =>
  Math.min(run.secondsLeft, lastCalls.wait) - RESERVE.time * run.seconds;

/**
 * Looks for a better incumbent. A relaxation's mix seldom is one: until no rival is left, the follower answers
 * it with a reply that suits the leader badly. So this takes the LP of one reply alone, and adds only
 * rows for as long as the LP stays good enough, which reaches a mix that he does answer with that reply.
 * Near the end of a proof, a dive that has found a better plan *polishes* it: it goes on with the same LP for a better one still.
 * `top` is the relaxation's value, and `hope` the most that a plan found from it may be worth.
 */
export async function dive(
  shop: Workshop,
  lp: ReplyLp,
  top: number,
  hope: number,
  { solves, isEnough }: Budget,
): Promise<void> {
  const { run, space, pricer, pace } = shop;
  const { branch } = lp;
  const { toll, fullToll } = lp.objective;
  const values: number[] = [];
  let budget = solves;
  let stage: keyof typeof LEAST_PROMISE = "plain";
  const isPromising = (): boolean =>
    branch.bound + toll - fullToll - pricer.floor > Math.max(0, LEAST_PROMISE[stage] * (hope - pricer.floor));
  let isGrowing = pace.growingShare > 0;
  while (lp.age < budget && isPromising() && (await run.proceed())) {
    const floor = pricer.floor + fullToll;
    const own = lp.solve();
    if (!own) break;
    const earlier = values.at(-MOVE.solves) ?? -Infinity;
    values.push(own.value);
    const isMoving = Math.abs(own.value - earlier) > MOVE.share * (top - floor);
    isGrowing &&=
      (lp.age < pace.growingShare * budget || (isMoving && lp.age < (1 - RESERVE.budget) * budget)) &&
      timeToGrow(shop) > 0 &&
      !isEnough?.(own.value - fullToll);
    if (isGrowing && own.value > floor) {
      const rows = lp.maySkipRows(own) ? 0 : lp.addRows(own, "guessed");
      if (rows + (await lp.addColumns(own)) > 0) continue;
    }
    const ambition = pace.ambition * (stage === "plain" ? Math.min(1, AMBITIOUS_SOLVES / lp.age) : 1);
    const goodEnough = own.value > floor + ambition * (Math.min(top, branch.bound + toll) - floor);
    // No bound may come to end a dive that has stalled.
    const isHopeless = !isMoving || FURTHER * Math.abs(own.value - earlier) < floor - own.value;
    if (!goodEnough && isHopeless && space.boundsLag) break;
    // Rows that it will need in any case can come with the columns.
    const rows = !goodEnough && own.value > floor ? lp.addRows(own, "guessed") : 0;
    if ((goodEnough ? lp.addRows(own) : rows + (await lp.addColumns(own))) > 0) continue;
    if (goodEnough) lp.attain(own);
    if (!(goodEnough && pricer.floor + fullToll > floor && isClosingIn(shop, lp, hope))) break;
    // Polishing has a budget of its own.
    if (stage === "plain") [stage, budget] = ["polishing", lp.age + solves];
  }
}
