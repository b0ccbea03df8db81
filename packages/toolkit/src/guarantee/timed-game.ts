import { type Follower, type Game, TooLargeError } from "@atsg/core";
import {
  type Oracles,
  oraclesOf,
  type ReplyOutcome,
  type SequenceForm,
  sequenceForm,
} from "@atsg/core/solver";

type GameWithOracles = Game & Required<Pick<Game, "oracles">>;

/**
 * The same game, for evaluations that are extras and may be left undone. Its tree is expanded at most once.
 * Its oracles throw a `TooLargeError` rather than seek a reply that would not be found within `seconds` from now.
 */
export function timedGame(game: Game, seconds: number): GameWithOracles {
  const deadline = performance.now() + 1000 * seconds;
  let slowest = 0;
  let form: SequenceForm | undefined;
  const timed = <Result>(seek: () => Result): Result => {
    const started = performance.now();
    if (started + slowest > deadline) throw new TooLargeError("there is no time to evaluate the strategy");
    const result = seek();
    slowest = Math.max(slowest, performance.now() - started);
    return result;
  };
  const oracles = (follower: Follower): Oracles => {
    const own = game.oracles?.(follower) ?? oraclesOf(game, follower, (form ??= sequenceForm(game)));
    // Without this oracle, a guarantee would expand a tree that the game's own oracles are there to avoid.
    if (!own.weightedReply) throw new TooLargeError("the game has no quick way to find a guarantee");
    return new Proxy(own, {
      get(_, name) {
        const member: unknown = Reflect.get(own, name);
        if (typeof member !== "function") return member;
        return (...args: unknown[]): unknown => timed((): unknown => member.apply(own, args));
      },
    });
  };
  return { root: game.root, oracles };
}

/** The result of some work, or nothing if it was too large, or too slow for a `timedGame`. */
export function unlessTooDear<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooLargeError) return undefined;
    throw error;
  }
}

/**
 * The same game, for guarantees of one strategy only. It remembers the replies that it has found, since guarantees
 * with different slacks ask for mostly the same ones.
 */
export function remembering(game: GameWithOracles): GameWithOracles {
  const known = new Map<string, ReplyOutcome>();
  const oracles = (follower: Follower): Oracles => {
    const own = game.oracles(follower);
    const weightedReply: Oracles["weightedReply"] = (commitment, weights) => {
      const key = JSON.stringify([follower.perceive([1, 0]), weights]);
      if (!known.has(key)) known.set(key, own.weightedReply!(commitment, weights));
      return known.get(key)!;
    };
    return Object.create(own, { weightedReply: { value: weightedReply } }) as Oracles;
  };
  return { root: game.root, oracles };
}
