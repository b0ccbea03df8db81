// The method's loop. τ falls as the time passes, and the nights double whenever there is time to improve twice as many.
import type { Clock } from "../clock.js";
import { affordableNights } from "../limits.js";
import type { Shortlist } from "../shortlist.js";
import type { Context, Trainer } from "./trainer.js";

/** How long a plan is trained: until the clock runs out, or for so many epochs. */
export interface Course {
  readonly clock: Clock;
  readonly epochs: number;
  /** How often the plan is rated on the way, and offered to the shortlist. The last time is at the end. */
  readonly checkpoints: number;
  /** Whether the nights may double. */
  readonly grows: boolean;
}

/** The most seconds of rerouting between two turns of the event loop, in which an abort can arrive. */
const LONGEST_BATCH = 0.7;

/** Returns the best value that the plan had at a checkpoint. */
export async function train(
  context: Context,
  trainer: Trainer,
  shortlist: Shortlist,
  course: Course,
): Promise<number> {
  const { parameters, crew } = context;
  const { firstTemperature, lastTemperature, sweeps, share } = parameters;
  const mostNights = Math.min(parameters.mostNights, affordableNights(crew.kernel.graph));
  const { clock } = course;
  let [best, checked] = [-Infinity, 0];
  let size = { since: clock.seconds, epochs: 0 };
  for (let epoch = 0; !shortlist.isSettled; epoch++) {
    const progress = clock.isUp ? 1 : Math.max(clock.seconds / clock.limit, epoch / course.epochs);
    if (epoch > 0 && Math.floor(progress * course.checkpoints) > checked) {
      checked = Math.floor(progress * course.checkpoints);
      const { attacks, value } = await shortlist.offer(trainer.roster, trainer.pool, trainer);
      trainer.keep(attacks);
      best = Math.max(best, value);
    } else if (progress < 1) await trainer.findAttacks();
    if (!(progress < 1)) break;

    const secondsPerEpoch = (clock.seconds - size.since) / size.epochs;
    const hasTime = clock.secondsLeft > (2 * secondsPerEpoch * sweeps) / share;
    if (course.grows && size.epochs * share >= sweeps && hasTime && 2 * trainer.nights <= mostNights) {
      trainer.double();
      size = { since: clock.seconds, epochs: 0 };
    }
    const temperature = firstTemperature * (lastTemperature / firstTemperature) ** progress;
    await trainer.reroute(temperature, Math.min(LONGEST_BATCH, clock.secondsLeft));
    size.epochs++;
  }
  return best;
}
