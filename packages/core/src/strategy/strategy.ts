import { InputError } from "../errors.js";
import { SUM_TOLERANCE } from "../tolerances.js";
import {
  type Behaviour,
  buildBehaviour,
  type Commitment,
  toBehaviour,
  toMix,
  walkBehaviour,
} from "./behaviour.js";
import { buildPlan, type Infoset, type Mix, type Plan } from "./plan.js";

/** The leader's behaviour by name: infoset → action → probability. An action left out is never taken. */
export type Strategy = Readonly<Record<string, Readonly<Record<string, number>>>>;

/** The follower's pure reply by name: infoset → action. */
export type Reply = Readonly<Record<string, string>>;

/** A game's own way between lotteries and named strategies, where the leader's infosets have too many actions to list. */
export interface Naming {
  /** Names a lottery. */
  write(mix: Mix): Strategy;
  /** Gives nothing for a strategy that is faulty or unusual, which is then read in the general way. */
  read(strategy: Strategy): Mix | undefined;
}

/** The leader's first infosets, and perhaps a quick way to name her strategies. Oracles are such a thing. */
interface LeaderTree {
  readonly leader: readonly Infoset[];
  readonly naming?: Naming;
}

/** Names a commitment. */
export function nameCommitment({ leader, naming }: LeaderTree, commitment: Commitment): Strategy {
  return naming ? naming.write(toMix(commitment)) : toStrategy(toBehaviour(leader, commitment));
}

/** Checks a named strategy, and gives it in whichever form is quicker. */
export function readCommitment({ leader, naming }: LeaderTree, strategy: Strategy): Commitment {
  return naming?.read(strategy) ?? readStrategy(leader, strategy);
}

/** Names a behaviour, at the infosets that it reaches. */
export function toStrategy(behaviour: Behaviour): Strategy {
  const entries: [string, Record<string, number>][] = [];
  walkBehaviour(behaviour, ({ infoset, probabilities }) => {
    const named = probabilities.map((probability, action) => [infoset.actions[action], probability] as const);
    entries.push([infoset.name, Object.fromEntries(named.filter(([, probability]) => probability > 0))]);
  });
  return Object.fromEntries(entries);
}

/** Names the follower's plan. */
export function toReply(roots: readonly Infoset[], plan: Plan): Reply {
  const entries: [string, string][] = [];
  buildPlan(roots, (infoset, position) => {
    entries.push([infoset.name, infoset.actions[plan[position]]]);
    return plan[position];
  });
  return Object.fromEntries(entries);
}

/** Checks a named strategy against the leader's tree. Infosets that it never reaches are ignored. */
export function readStrategy(roots: readonly Infoset[], strategy: Strategy): Behaviour {
  return buildBehaviour(roots, ({ name, actions }) => {
    const fail = (cause: string): never => {
      throw new InputError(`strategy at the information set ${JSON.stringify(name)}: ${cause}`);
    };
    if (!Object.hasOwn(strategy, name)) {
      return actions.length === 1 ? [1] : fail("the leader can get there, but no probabilities are given");
    }
    const given = strategy[name];
    if (typeof given !== "object" || given === null) fail("expected a probability for each action");
    const legal = new Set(actions);
    let sum = 0;
    for (const [action, probability] of Object.entries(given)) {
      const quoted = JSON.stringify(action);
      if (!legal.has(action)) fail(`${quoted} is not a legal move; the moves are ${JSON.stringify(actions)}`);
      if (!(typeof probability === "number" && probability >= 0)) {
        fail(
          `the probability of ${quoted} is ${JSON.stringify(probability)}, but must be a number from 0 to 1`,
        );
      }
      sum += probability;
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE)
      fail(`the probabilities sum to ${Number(sum.toPrecision(10))}, not 1`);
    return actions.map((action) => (Object.hasOwn(given, action) ? given[action] : 0));
  });
}
