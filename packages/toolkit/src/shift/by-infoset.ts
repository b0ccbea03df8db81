// An information set is named by the whole night so far, so a long plan's `strategy` would fill gigabytes.
import { InputError, type Solution } from "@atsg/core";
import type { Intrusion, ShiftPatrol } from "@atsg/warehouse";
import type { ShiftView } from "./view.js";

/** A field of more characters than this is left out of the JSON. */
const MOST_CHARACTERS = 4_000_000;

interface InOwnTerms {
  readonly attack: Intrusion<string>;
  readonly patrols?: readonly ShiftPatrol[];
}

/**
 * Gives an answer its `reply` and, if it has patrols, its `strategy`. Each is made when it is first read, and is not
 * enumerable, so neither JSON nor a copy of the answer has it. A `final` answer has them as plain fields if they are small.
 */
export function withInfosets<Answer extends InOwnTerms>(
  shift: ShiftView,
  answer: Answer,
  final = false,
): Answer & Pick<Solution, "strategy" | "reply"> {
  const { rooms, tables } = shift;
  const { patrols, attack } = answer;
  const nameLength = rooms.reduce((sum, name) => sum + name.length + 1, 0) / rooms.length;
  const routeLength = (nameLength * tables.rounds ** 2) / 2;
  const define = (field: string, characters: number, make: () => object): void => {
    const value =
      final && shift.hasPlainRules && characters <= MOST_CHARACTERS ? unlessRefused(make) : undefined;
    let made: object | undefined;
    const lazy = { get: () => (made ??= make()), enumerable: false };
    Object.defineProperty(answer, field, {
      configurable: true,
      ...(value ? { value, enumerable: true } : lazy),
    });
  };
  // A large team chooses guard by guard, and so has an information set for each in every round.
  const nightLength = tables.guards.length ** 2 * routeLength;
  if (patrols)
    define("strategy", patrols.length * nightLength, () => shift.strategyOf(shift.planOf(patrols)));
  define("reply", routeLength, () => shift.replyOf(attack));
  return answer as Answer & Pick<Solution, "strategy" | "reply">;
}

/** A site that is too large to be a tree at all has no information sets. */
function unlessRefused(make: () => object): object | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
