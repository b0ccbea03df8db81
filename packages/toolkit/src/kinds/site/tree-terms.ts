// The terms of an answer that an exact method found in the tree of a tiny site with the rules of a whole shift.
import type { Reply, Strategy } from "@atsg/core";
import { type Attack, captureChance, type PlannedNight, type ShiftTables } from "@atsg/core/shift";
import {
  attackOfReply,
  type Intrusion,
  intrusionOfAttack,
  nightsOfStrategy,
  patrolsOfNights,
  type Risk,
  type ShiftPatrol,
  type SiteGame,
} from "@atsg/warehouse";

export function treeTerms(
  game: SiteGame,
  { strategy, reply }: { strategy: Strategy; reply: Reply },
): { patrols: ShiftPatrol[]; attack: Intrusion<string>; risk: Risk } {
  const [plan, attack] = [nightsOfStrategy(game, strategy), attackOfReply(game, reply)];
  return {
    patrols: patrolsOfNights(game, plan),
    attack: intrusionOfAttack(game, attack),
    risk: riskOf(game.tables, plan, attack),
  };
}

function riskOf(tables: ShiftTables, plan: readonly PlannedNight[], { route, strike }: Attack): Risk {
  const { thiefMoves, guardMoves, targets, exits } = tables;
  const moves = route.map((to, played) =>
    thiefMoves[route[played - 1] ?? guardMoves.length].find((move) => move.to === to)!,
  );
  const uncaught = (night: PlannedNight): number =>
    moves.reduce(
      (chance, { threats }, played) => chance * (1 - captureChance(threats, night, played + 1)),
      1,
    );
  const free = Math.min(
    1,
    plan.reduce((sum, night) => sum + night.probability * uncaught(night), 0),
  );
  const getsAway = strike && (exits?.includes(route.at(-1)!) ?? true);
  const theft = getsAway ? free : 0;
  return {
    theft,
    capture: 1 - free,
    expectedLoss: strike ? 0 - theft * targets[strike.target].payoffs.leader : 0,
  };
}
