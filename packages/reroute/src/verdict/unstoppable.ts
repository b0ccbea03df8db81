// The chance of success that each strike keeps against any plan, because the guards cannot be near in time.
// It lets every guard be at once in every spot that his start, his end room and his breaks allow.
import type { ShiftGuard } from "@atsg/core/shift";
import { strikeOf, strikesOf } from "../attacks/list.js";
import type { OpenWindow } from "../contract.js";
import { FAR, type Graph } from "../graph.js";

/** What keeps guards away. Each cause also counts those before it. */
const CAUSES = ["doors", "start", "end", "break"] as const;
type Cause = OpenWindow["cause"];

/** By strike, a chance of success that no plan can lower. It is 0 for a strike that cannot be made. */
export function leastSurvivals(graph: Graph, cause: Cause = "break"): Float64Array {
  const { rounds, spots, thief, tables } = graph;
  const escapes = leastEscapes(graph, cause);
  const moves = thief.to.length;
  const width = spots + 1;
  const inward = new Float64Array((rounds + 1) * width).fill(1, spots, width);
  const outward = new Float64Array((rounds + 1) * width);
  for (let round = 0; round <= rounds; round++) outward.set(graph.exits, round * width);
  for (let round = 1, back = rounds; round <= rounds; round++, back--) {
    for (let move = 0; move < moves; move++) {
      const [from, to] = [thief.from[move], thief.to[move]];
      const entering = inward[(round - 1) * width + from] * escapes[(round - 1) * moves + move];
      if (entering > inward[round * width + to]) inward[round * width + to] = entering;
      const leaving = outward[back * width + to] * escapes[(back - 1) * moves + move];
      if (leaving > outward[(back - 1) * width + from]) outward[(back - 1) * width + from] = leaving;
    }
  }
  const survivals = new Float64Array(tables.targets.length * rounds);
  for (const strike of strikesOf(tables)) {
    const { room, takes } = tables.targets[Math.floor(strike / rounds)];
    const round = (strike % rounds) + 1;
    survivals[strike] = inward[round * width + room] * outward[(round + takes - 1) * width + room];
    for (let later = round; later < round + takes - 1; later++)
      survivals[strike] *= escapes[later * moves + thief.first[room]];
  }
  return survivals;
}

/** The stretches of rounds in which a strike is sure to succeed, given what `leastSurvivals` found. */
export function openWindows(graph: Graph, survivals: Float64Array): OpenWindow[] {
  const { rounds, tables } = graph;
  const byCause: Partial<Record<Cause, Float64Array>> = { break: survivals };
  const windows: OpenWindow[] = [];
  for (const target of tables.targets.keys()) {
    for (let round = 1; round <= rounds; round++) {
      const strike = strikeOf(rounds, target, round);
      if (survivals[strike] < 1) continue;
      const cause = CAUSES.find((cause) => (byCause[cause] ??= leastSurvivals(graph, cause))[strike] === 1)!;
      const last = windows.at(-1);
      if (last?.target === target && last.cause === cause && last.rounds[1] === round - 1)
        windows[windows.length - 1] = { ...last, rounds: [last.rounds[0], round] };
      else windows.push({ target, rounds: [round, round], cause });
    }
  }
  return windows;
}

/** By round and thief's move, his chance of surviving it if every guard who could be in his way were there. */
function leastEscapes(graph: Graph, cause: Cause): Float64Array {
  const { rounds, spots, threats } = graph;
  const reached = new Uint8Array(spots * (rounds + 1));
  const guards = new Map(graph.tables.guards.map((guard) => [JSON.stringify(guard), guard]));
  for (const guard of guards.values())
    for (let spot = 0; spot < spots; spot++)
      for (const [first, last] of roundsAt(graph, guard, spot, CAUSES.indexOf(cause)))
        reached.fill(1, spot * (rounds + 1) + first, spot * (rounds + 1) + last + 1);
  const escapes = new Float64Array(rounds * threats.length).fill(1);
  threats.forEach((faced, move) => {
    for (const { to, chance } of faced) {
      for (let round = 1, at = move; round <= rounds; round++, at += threats.length)
        if (reached[to * (rounds + 1) + round]) escapes[at] = Math.min(escapes[at], 1 - chance);
    }
  });
  return escapes;
}

/** The stretches of rounds that a guard can end at a spot on duty, heeding the first `causes` causes after the doors. */
function roundsAt(
  graph: Graph,
  { start, end, breaks }: ShiftGuard,
  spot: number,
  causes: number,
): number[][] {
  const arrival = start === undefined ? 0 : graph.distancesFrom(start)[spot];
  if (arrival === FAR) return [];
  const departure = end === undefined || causes < 2 ? 0 : graph.distancesTo(end)[spot];
  let stretches = [[causes < 1 ? 0 : arrival, graph.rounds - departure]];
  for (const { room, takes, between } of causes < 3 ? [] : breaks) {
    const lastBefore = between[1] - takes + 1 - Math.max(1, graph.distancesTo(room)[spot]);
    const firstAfter = between[0] + takes - 1 + Math.max(1, graph.distancesFrom(room)[spot]);
    if (firstAfter <= lastBefore + 1) continue;
    stretches = stretches
      .flatMap(([first, last]) => [
        [first, Math.min(last, lastBefore)],
        [Math.max(first, firstAfter), last],
      ])
      .filter(([first, last]) => first <= last);
  }
  return stretches.filter(([first, last]) => first <= last);
}
