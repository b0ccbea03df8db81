import {
  type Behaviour,
  buildBehaviour,
  type Commitment,
  toBehaviour,
  toMix,
  walkBehaviour,
} from "../strategy/behaviour.js";
import { type Infoset, mergePlans, type Mix } from "../strategy/plan.js";
import type { WorstCase } from "./worst-case.js";

/** The shares that are tried are whole percents, then tenths of a percent, and so on to this many decimals. */
const MOST_DECIMALS = 10;

/** Dropping the rarest pure strategies is tried below each of these shares, the boldest first. */
const DUST = [0.01, 0.001];

/**
 * A commitment like the given one that is easier to print and to follow: few pure strategies, with round shares.
 * It is the simplest found whose guarantee is above `least`. Gives nothing if there is none, or no time to look.
 */
export function withRoundShares(
  worstCase: WorstCase,
  commitment: Commitment,
  least: number,
  hasTime: () => boolean,
): Commitment | undefined {
  const roots = worstCase.oracles.leader;
  const behaviour = toBehaviour(roots, commitment);
  const holds = (candidate: Commitment): boolean => hasTime() && worstCase.of(candidate, least).value > least;
  let mix = isLotteryOverPaths(behaviour) ? mergePlans(toMix(commitment)) : undefined;
  for (const dust of DUST) {
    const kept = mix?.filter(({ probability }) => probability >= dust) ?? [];
    if (kept.length === 0 || kept.length === mix?.length || !holds(mergePlans(kept))) continue;
    mix = mergePlans(kept);
    break;
  }
  for (let decimals = 2; decimals <= MOST_DECIMALS; decimals++) {
    const candidate = mix ? roundedMix(mix, decimals) : roundedBehaviour(roots, behaviour, decimals);
    if (holds(candidate)) return candidate;
  }
  return undefined;
}

/** Whether the leader learns nothing as she goes. Her strategy is then shown as a list of routes with their shares. */
function isLotteryOverPaths(behaviour: Behaviour): boolean {
  let paths = behaviour.choices.length <= 1;
  walkBehaviour(behaviour, ({ below }) => (paths &&= below.every((next) => !next || next.length <= 1)));
  return paths;
}

function roundedMix(mix: Mix, decimals: number): Mix {
  const shares = rounded(
    mix.map(({ probability }) => probability),
    decimals,
  );
  return mix.flatMap(({ plan }, index) => (shares[index] > 0 ? [{ plan, probability: shares[index] }] : []));
}

function roundedBehaviour(roots: readonly Infoset[], behaviour: Behaviour, decimals: number): Behaviour {
  const byName = new Map<string, readonly number[]>();
  walkBehaviour(behaviour, ({ infoset, probabilities }) => byName.set(infoset.name, probabilities));
  return buildBehaviour(roots, ({ name }) => rounded(byName.get(name)!, decimals));
}

/** Shares with so many decimals that still sum to one: those with the largest remainders are rounded up. */
function rounded(shares: readonly number[], decimals: number): number[] {
  const whole = 10 ** decimals;
  const units = shares.map((share) => Math.floor(share * whole));
  const remainder = (index: number): number => shares[index] * whole - units[index];
  const order = [...shares.keys()].sort((one, other) => remainder(other) - remainder(one));
  const missing = whole - units.reduce((sum, count) => sum + count);
  for (const index of order.slice(0, Math.max(0, missing))) units[index]++;
  return units.map((count) => count / whole);
}
