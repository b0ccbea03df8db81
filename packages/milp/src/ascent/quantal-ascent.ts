// A good plan against a quantal responder in any game. Her value has many local peaks, so it is climbed from the plans
// that trust him fully, in part and not at all. Each of those is judged first, so the answer is never worse than they are.
import {
  anchoring,
  type Follower,
  type Game,
  type Solution,
  type SolveOptions,
  type Solver,
  TooLargeError,
} from "@atsg/core";
import {
  formBehind,
  isLinear,
  type Mix,
  type Oracles,
  oraclesOf,
  perceive,
  type Plan,
  randomPlan,
  readStrategy,
  type Run,
  toMix,
} from "@atsg/core/solver";
import { climb, type Landscape } from "./climb.js";
import { exactLandscape, ListedLandscape } from "./landscapes.js";
import { allReplies, someReplies } from "./reply-list.js";

/** The slacks of the robust plans that the climb starts from, as shares of the range of the follower's payoffs. */
const SLACKS = [0.01, 0.001];

/** The share of a time limit that finding the starts may take. */
const STARTS_SHARE = 0.7;

/** Without a time limit, the search for each start has this many seconds. */
const START_SECONDS = 30;

/** A game with at most this many leaves is also climbed from so many plans drawn at random. */
const RANDOM_STARTS = { leaves: 2000, count: 8 };

/** Where the replies are sampled, a climb is repeated with a new sample, at most this often. */
const MOST_SAMPLES = 6;

/** Above this λ times the range of his payoffs, slopes are too steep to follow, and the climb assumes this one. */
const MOST_SHARPNESS = 1e7;

/** A round of the climb must gain this many of the tolerance of a proof. */
const LEAST_GAIN = 3;

const NO_PROOF =
  "against a follower who errs at random, only a target table has a bound; this plan is the best of several local searches";

/** `exact` finds the starts: equilibrium plans, and plans of the best guarantee. */
export async function quantalAscent(
  run: Run,
  game: Game,
  exact: Solver,
  options: SolveOptions,
): Promise<Solution> {
  const linear = linearLike(run.follower);
  const oracles = oraclesOf(game, linear, formBehind(run.oracles));
  const starts = await startsOf(run, game, exact, options, linear);
  if ((formBehind(oracles)?.leaves.count ?? Infinity) <= RANDOM_STARTS.leaves) {
    for (let count = 0; count < RANDOM_STARTS.count; count++)
      starts.push([{ plan: randomPlan(oracles.leader, run.random), probability: 1 }]);
  }

  const lambda = Math.min(run.follower.quantal!.lambda, MOST_SHARPNESS / oracles.scale.follower);
  const replies = oracles.quantalSlope ? undefined : allReplies(oracles.follower);
  const whole = oracles.quantalSlope
    ? exactLandscape(oracles, lambda)
    : replies && new ListedLandscape(oracles, lambda, replies);
  try {
    for (const start of starts) {
      if (run.stopped()) break;
      await (whole ? ascend(run, whole, start) : ascendBySamples(run, oracles, lambda, start));
    }
    run.doubt(NO_PROOF);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    run.doubt(
      "the plan grew too large to be valued against a follower who errs at random, so the search stopped",
    );
  }
  return run.finish({ starts: starts.length });
}

/** The same follower without his λ, or for one who is not linear, the anchoring one who is most like him. */
function linearLike(follower: Follower): Follower {
  if (isLinear(follower)) return { ...exactly(follower), linear: true };
  return anchoring(Math.min(1, 2 * perceive(follower, [1, 0])[1]));
}

function exactly(follower: Follower): Follower {
  return { name: follower.name, linear: follower.linear, perceive: (shares) => follower.perceive(shares) };
}

/** Solves for each start and offers it to the run. The best comes first. */
async function startsOf(
  run: Run,
  game: Game,
  exact: Solver,
  options: SolveOptions,
  linear: Follower,
): Promise<Mix[]> {
  const range = run.oracles.scale.follower;
  const [robust, ...finer] = SLACKS.map(
    (share) => [exact, { follower: linear, slack: share * range }] as const,
  );
  const equilibrium = isLinear(run.follower) ? exact : (await import("@atsg/core/steering")).solve;
  const aims = [
    robust,
    [exact, { follower: anchoring(0), slack: range }],
    [equilibrium, { follower: exactly(run.follower) }],
    ...finer,
  ] as const;
  const keptBack = run.secondsLeft === Infinity ? 0 : (1 - STARTS_SHARE) * run.secondsLeft;
  const starts: { mix: Mix; value: number }[] = [];
  for (const [index, [solve, attacker]] of aims.entries()) {
    if (!(await run.proceed())) break;
    const seconds = Math.max(0, run.secondsLeft - keptBack) / (aims.length - index);
    const timeLimit = seconds === Infinity ? START_SECONDS : seconds;
    const { strategy } = await solve(game, { ...options, ...attacker, timeLimit, onProgress: undefined });
    const behaviour = readStrategy(run.oracles.leader, strategy);
    starts.push({ mix: toMix(behaviour), value: run.offer(behaviour).leader });
  }
  return starts.sort((one, other) => other.value - one.value).map(({ mix }) => mix);
}

/** Climbs, and lets the run judge where that leads, now and then. */
async function ascend(run: Run, landscape: Landscape, start: Mix): Promise<Mix> {
  let [latest, rounds] = [start, 0];
  for (latest of climb(landscape, start, LEAST_GAIN * run.tolerance)) {
    if (Number.isInteger(Math.log2(++rounds))) run.offer(latest);
    if (!(await run.proceed())) break;
  }
  run.offer(latest);
  return latest;
}

/** A climb on a sample can exploit the replies that it lacks. So each new sample keeps the best replies seen so far. */
async function ascendBySamples(run: Run, oracles: Oracles, lambda: number, start: Mix): Promise<void> {
  const known: Plan[] = [];
  let mix = start;
  for (let sample = 0; sample < MOST_SAMPLES && !run.stopped(); sample++) {
    const before = run.merit;
    const replies = someReplies(oracles, mix, known, run.random);
    mix = await ascend(run, new ListedLandscape(oracles, lambda, replies), mix);
    known.push(oracles.bestReply(mix).reply);
    if (sample > 0 && run.merit - before <= LEAST_GAIN * run.tolerance) return;
  }
}
