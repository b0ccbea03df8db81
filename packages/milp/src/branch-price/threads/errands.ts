// While only one set is open, one thread has nothing to explore. It then guesses the rivals of the other's LP, which
// meanwhile prices it. Either thread would guess the same, so this changes nothing but the time.
import type { Mix, ReplySpace, Weights } from "@atsg/core/solver";
import type { Guesses } from "../row-search.js";
import { remakeList, remakeMix } from "./remake.js";

/** An answer without `guesses` leaves the errand to the thread that asked. */
export type ErrandMessage =
  | { readonly kind: "guess"; readonly mix: Mix; readonly weights: readonly Weights[] }
  | { readonly kind: "guessed"; readonly guesses?: Guesses };

/** One thread's end of the errands between two. Each can have one under way. */
export class Errands {
  /** How many the other thread has done for this one. */
  count = 0;
  private settle?: (guesses: Guesses | undefined) => void;

  constructor(
    private readonly space: ReplySpace,
    private readonly send: (message: ErrandMessage) => void,
  ) {}

  /** See `Witness.guess`. */
  ask(mix: Mix, weights: readonly Weights[]): Promise<Guesses | undefined> | undefined {
    if (this.settle) return undefined;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.send({ kind: "guess", mix, weights });
    });
  }

  receive(message: ErrandMessage): void {
    if (message.kind === "guess") this.send({ kind: "guessed", guesses: this.guess(message) });
    else {
      if (message.guesses) this.count++;
      this.finish(message.guesses?.map((replies) => replies.map(remakeList)));
    }
  }

  /** Ends the errand that is under way. Give it no guesses if the other thread has gone. */
  finish(guesses?: Guesses): void {
    this.settle?.(guesses);
    this.settle = undefined;
  }

  private guess({ mix, weights }: ErrandMessage & { kind: "guess" }): Guesses | undefined {
    const own = remakeMix(mix);
    try {
      return weights.map(({ leader, follower, perceived }) =>
        this.space.guessReplies!(own, { leader, follower, perceived }),
      );
    } catch {
      // The thread that asked will meet the same fault, and knows what to do about it.
      return undefined;
    }
  }
}
