import { anchoring, type Game, InputError, type Strategy } from "@atsg/core";
import { buildBehaviour, oraclesOf, SUM_TOLERANCE, toStrategy } from "@atsg/core/solver";

/** Joins the steps in the name of an infoset: one for the start, and one for each round played. */
export const STEP = " > ";

/** What a player does in one situation, in words. */
export interface Order {
  /** Counted from 1. */
  readonly round: number;
  /** What the player has done and seen in each round so far. */
  readonly history: readonly string[];
  /** The likeliest first. */
  readonly moves: readonly { readonly move: string; readonly probability: number }[];
}

/** How one kind of game words the names in its tree. */
export interface Wording {
  /** The action that a step in an infoset's name began with. */
  actionIn(step: string): string;
  /** Words an action, or a step, which is an action with what the player then saw in brackets. */
  readonly say: (step: string) => string;
}

/** A strategy's orders, round by round. Within a round, those that the player's own moves make likeliest come first. */
export function ordersIn(strategy: Strategy, wording: Wording): Order[] {
  return Object.entries(strategy)
    .map(([name, lottery]) => {
      const [start, ...steps] = name.split(STEP);
      let [before, reach] = [start, 1];
      for (const step of steps) {
        // A strategy need not list an infoset that has only one action.
        if (Object.hasOwn(strategy, before)) reach *= strategy[before][wording.actionIn(step)] ?? 0;
        before += STEP + step;
      }
      return { steps, reach, lottery };
    })
    .filter(({ reach }) => reach > 0)
    .sort((one, other) => one.steps.length - other.steps.length || other.reach - one.reach)
    .map(({ steps, lottery }) => ({
      round: steps.length + 1,
      history: steps.map((step) => wording.say(step)),
      moves: Object.entries(lottery)
        .filter(([, probability]) => probability > 0)
        .map(([action, probability]) => ({ move: wording.say(action), probability }))
        .sort((one, other) => other.probability - one.probability),
    }));
}

/** The defender's strategy that some orders describe. Orders for situations that they never lead to are ignored. */
export function strategyIn(game: Game, orders: readonly Omit<Order, "round">[], wording: Wording): Strategy {
  const places = new Map<string, number>();
  orders.forEach(({ history }, index) => {
    const key = JSON.stringify(history);
    if (places.has(key))
      throw new InputError(`orders[${index}] repeats the history of orders[${places.get(key)}]`);
    places.set(key, index);
  });
  const behaviour = buildBehaviour(oraclesOf(game, anchoring(0)).leader, ({ name, actions }) => {
    const history = JSON.stringify(name.split(STEP).slice(1).map(wording.say));
    const index = places.get(history);
    if (index !== undefined)
      return oddsOf(orders[index].moves, actions.map(wording.say), `orders[${index}].moves`);
    if (actions.length === 1) return [1];
    throw new InputError(`orders has no entry with the history ${history}, which can come about`);
  });
  return toStrategy(behaviour);
}

/** The probability that an order gives to each legal move. */
function oddsOf(moves: Order["moves"], legal: readonly string[], place: string): number[] {
  const odds = legal.map(() => 0);
  moves.forEach(({ move, probability }, index) => {
    if (!legal.includes(move)) {
      throw new InputError(
        `${place}[${index}].move is ${JSON.stringify(move)}, but the legal moves there are ${JSON.stringify(legal)}`,
      );
    }
    if (!(probability >= 0))
      throw new InputError(`${place}[${index}].probability is ${probability}, but must be from 0 to 1`);
    odds[legal.indexOf(move)] += probability;
  });
  const sum = odds.reduce((total, probability) => total + probability);
  if (Math.abs(sum - 1) <= SUM_TOLERANCE) return odds;
  throw new InputError(`${place}: the probabilities sum to ${Number(sum.toPrecision(10))}, not 1`);
}
