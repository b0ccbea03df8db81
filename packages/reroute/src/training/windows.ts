// Shares one epoch's rerouting among threads. Each gets nights of its own, so that no duty is lost between two of them,
// and hours of its own, so that two do not mend the same gap.
import type { Random } from "@atsg/core";
import type { Rounds } from "@atsg/core/shift";
import { dealt, range } from "../arrays.js";
import { shuffled } from "../chance.js";
import type { RerouteParameters } from "../parameters.js";
import type { Window } from "./improve.js";

/** One thread's part. The nights of its windows are indices into `nights`. */
export interface Portion {
  readonly nights: readonly number[];
  readonly windows: readonly Window[];
}

/** The cuts between windows move by up to this share of a window, so that no round is always at an edge. */
const SHIFT = 0.9;

export function portionsOf(
  rounds: number,
  nights: number,
  threads: number,
  { window, share }: RerouteParameters,
  random: Random,
): Portion[] {
  const hands = Math.min(threads, nights);
  const count = Math.max(1, Math.round(rounds / window));
  // A short shift has fewer windows than there are threads. They then share a window, and each takes fewer nights.
  const parts = count === 1 ? 1 : Math.ceil(count / hands) * hands;
  const pieces = rounds / parts < window / 2 ? count : parts;
  const offset = SHIFT * (random() - 0.5);
  const cuts = [
    0,
    ...range(pieces - 1).map((cut) => Math.round(((cut + 1 + offset) * rounds) / pieces)),
    rounds,
  ];
  const stretches = shuffled(
    random,
    range(pieces).map((piece): Rounds => [cuts[piece] + 1, cuts[piece + 1]]),
  );
  const sharers = Math.max(1, hands / pieces);
  const hours = dealt(stretches, Math.min(hands, pieces));
  return dealt(shuffled(random, range(nights)), hands).map((own, hand) => ({
    nights: own,
    windows: hours[hand % hours.length].map((stretch) => ({
      rounds: stretch,
      nights: shuffled(random, own.keys()).slice(0, Math.ceil((share * nights) / sharers)),
    })),
  }));
}
