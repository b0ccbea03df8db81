// What is trained, from which plan, and for how long: first for the worst case, and then for the thief who is assumed.
import { lowest } from "../arrays.js";
import { safestByTarget } from "../attacks/pool.js";
import type { Clock } from "../clock.js";
import { affordableNights } from "../limits.js";
import { evened, planOf } from "../nights/roster.js";
import type { Candidate, Shortlist } from "../shortlist.js";
import { aimsAt, worstCase } from "./aim.js";
import { train } from "./train.js";
import { type Context, Trainer } from "./trainer.js";

/** How often a plan is rated in a whole training, and in a trial. */
const CHECKPOINTS = { whole: 12, trial: 2 };

/** Of the epochs of the worst case, a trial gets this share, and the training that follows the trials this. */
const EPOCHS = { trial: 0.1, after: 0.5 };

/** A given plan that costs less than this share of the best plain one has been trained before. */
const TRAINED = 0.8;

/** Trains the safest plan of the shortlist. `plain` is the safest of those that the caller did not give. */
export async function trainForWorstCase(
  context: Context,
  shortlist: Shortlist,
  plain: Candidate,
  clock: Clock,
): Promise<void> {
  const { graph } = context.workers.kernel;
  const { firstNights, epochs } = context.parameters;
  const { roster, attacks, rest } = shortlist.safest;
  // Few nights improve soonest, but a trained plan would lose its balance with them.
  const nights = Math.max(firstNights, rest < TRAINED * plain.rest ? roster.probabilities.length : 0);
  const trainer = new Trainer(
    context,
    worstCase(graph.tables),
    evened(roster, capped(context, nights)),
    attacks,
  );
  await train(context, trainer, shortlist, {
    clock,
    epochs,
    checkpoints: CHECKPOINTS.whole,
    mostNights: capped(context, Infinity),
  });
}

/** Tries briefly to deter the thief, and to lure him to a few targets, and then goes on with what did best. */
export async function trainForThief(context: Context, shortlist: Shortlist, clock: Clock): Promise<void> {
  const { judge, parameters, workers } = context;
  const { graph } = workers.kernel;
  const { roster, attacks } = shortlist.safest;
  const safest = safestByTarget(graph.tables.targets.length, attacks);
  const aims = aimsAt(
    graph.tables,
    judge.assumption,
    safest,
    judge.choices.safest(planOf(graph, roster), attacks),
  );
  const nights = capped(context, 2 * parameters.firstNights);
  const trial = {
    epochs: EPOCHS.trial * parameters.epochs,
    checkpoints: CHECKPOINTS.trial,
    mostNights: nights,
  };
  const trials = clock.share(0.5);
  const values = new Map<Trainer, number>();
  for (const [index, aim] of aims.entries()) {
    const trainer = new Trainer(context, aim, evened(roster, nights), attacks);
    values.set(
      trainer,
      await train(context, trainer, shortlist, { ...trial, clock: trials.share(1 / (aims.length - index)) }),
    );
  }
  const best = lowest(values.keys(), (trainer) => -values.get(trainer)!);
  const course = {
    clock: clock.share(1),
    epochs: EPOCHS.after * parameters.epochs,
    checkpoints: CHECKPOINTS.whole,
  };
  if (best) await train(context, best, shortlist, { ...course, mostNights: capped(context, Infinity) });
}

function capped({ parameters, workers }: Context, nights: number): number {
  return Math.min(nights, parameters.mostNights, affordableNights(workers.kernel.graph));
}
