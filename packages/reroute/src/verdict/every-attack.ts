// Lists all that the thief can do on a tiny site. A thief who anchors may prefer an attack that is not the safest,
// and only a whole list proves which.
import type { Attack, ShiftTables } from "@atsg/core/shift";

/** Every attack, those that steal nothing too. It is undefined if there are more than `most`. */
export function everyAttack(tables: ShiftTables, most: number): Attack[] | undefined {
  if (walksOf(tables, most) > most) return undefined;
  const { rounds, thiefMoves, targets, exits } = tables;
  const attacks: Attack[] = [];
  const open: Attack[] = [{ route: [] }];
  for (let attack = open.pop(); attack && attacks.length <= most; attack = open.pop()) {
    const { route, strike } = attack;
    const spot = route.at(-1) ?? thiefMoves.length - 1;
    if (route.length === rounds || (strike && (exits?.includes(spot) ?? true))) {
      attacks.push(attack);
      continue;
    }
    const round = route.length + 1;
    for (const { to } of thiefMoves[spot]) {
      open.push({ ...attack, route: [...route, to] });
      const target = strike ? -1 : targets.findIndex(({ room }) => room === to);
      if (target < 0) continue;
      const { takes, between } = targets[target];
      if (round >= between[0] && round <= Math.min(between[1], rounds - takes + 1))
        open.push({ route: [...route, ...new Array<number>(takes).fill(to)], strike: { target, round } });
    }
  }
  return attacks.length > most ? undefined : attacks;
}

/** How many ways there are to spend the shift without stealing. The count stops once it has passed `most`. */
function walksOf({ rounds, thiefMoves }: ShiftTables, most: number): number {
  let counts = thiefMoves.map(() => 1);
  for (let round = 0; round < rounds && counts[counts.length - 1] <= most; round++) {
    const later = counts;
    counts = thiefMoves.map((moves) => moves.reduce((sum, { to }) => sum + later[to], 0));
  }
  return counts[counts.length - 1];
}
