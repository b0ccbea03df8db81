// The method's loop. τ falls as the time passes, and the nights double whenever there is time to improve twice as many.
import type { Clock } from "../clock.js";
import type { Shortlist } from "../shortlist.js";
import type { Context, Trainer } from "./trainer.js";

/** How long a plan is trained: until the clock runs out, or for so many epochs. */
export interface Course {
  readonly clock: Clock;
  readonly epochs: number;
  /** How often the plan is rated on the way, and offered to the shortlist. The last time is at the end. */
  readonly checkpoints: number;
  /** The nights double up to this number. */
  readonly mostNights: number;
}

/** A checkpoint takes up to this many times as long as an epoch's search. */
const CHECKPOINT_COST = 2;

/** Returns the best value that the plan had at a checkpoint. */
export async function train(
  context: Context,
  trainer: Trainer,
  shortlist: Shortlist,
  course: Course,
): Promise<number> {
  const { firstTemperature, lastTemperature, sweeps, searchSeconds } = context.parameters;
  const { clock, mostNights } = course;
  let [best, checkpoint, searching] = [-Infinity, 0, 0];
  /** Since the nights last doubled: when that was, and how often they have all been rerouted. */
  let [since, swept] = [0, 0];
  const spare = (): number => clock.secondsLeft - CHECKPOINT_COST * searching;
  if (clock.isUp) return best;
  for (let epoch = 0; !shortlist.isSettled; epoch++) {
    const isLast = epoch > 0 && spare() <= searching;
    const progress = isLast ? 1 : Math.min(1, Math.max(clock.seconds / clock.limit, epoch / course.epochs));
    const started = clock.seconds;
    if (epoch > 0 && Math.floor(progress * course.checkpoints) > checkpoint) {
      checkpoint = Math.floor(progress * course.checkpoints);
      const { attacks, value } = await shortlist.offer(trainer.roster, trainer.pool, trainer);
      trainer.keep(attacks);
      best = Math.max(best, value);
    } else {
      await trainer.findAttacks();
      searching = clock.seconds - started;
    }
    if (progress === 1 || shortlist.isSettled) break;

    // Twice the nights are better only if there is time to reroute them all again.
    const secondsPerSweep = (clock.seconds - since) / swept;
    if (swept >= sweeps && spare() > 2 * secondsPerSweep * sweeps && 2 * trainer.nights <= mostNights) {
      trainer.double();
      [since, swept] = [clock.seconds, 0];
    }
    const temperature = firstTemperature * (lastTemperature / firstTemperature) ** progress;
    swept += await trainer.reroute(temperature, Math.min(2 * Math.max(searchSeconds, searching), spare()));
  }
  return best;
}
