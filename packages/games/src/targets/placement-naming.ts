// Where guards are placed one by one, a strategy has thousands of information sets, each with a move for every free
// target. These functions touch only the moves that are made. The general ones would need hundreds of megabytes.
import type { Strategy } from "@atsg/core";
import { type Infoset, type Mix, type Naming, SUM_TOLERANCE } from "@atsg/core/solver";
import { freeTarget, type Placement } from "./guard-moves.js";

export function placementNaming(names: readonly string[], first: Infoset): Naming {
  const root = first as Placement;
  const indices = new Map(names.map((name, target) => [name, target]));

  const write = (mix: Mix): Strategy => {
    const masses = new Map<string, Map<string, number>>();
    for (const { plan, probability } of mix.filter((each) => each.probability > 0).sort(inTreeOrder)) {
      let infoset = root;
      for (const action of plan) {
        const target = names[freeTarget(infoset.taken, action)];
        const moves = masses.get(infoset.name) ?? new Map<string, number>();
        masses.set(infoset.name, moves.set(target, (moves.get(target) ?? 0) + probability));
        [infoset] = infoset.after(action);
      }
    }
    return Object.fromEntries([...masses].map(([name, moves]) => [name, sharesOf([...moves])]));
  };

  const read = (strategy: Strategy): Mix | undefined => {
    const mix = [];
    const pending = [{ infoset: root, plan: [] as number[], probability: 1 }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { name, taken } = top.infoset;
      const moves = Object.entries(Object.hasOwn(strategy, name) ? (strategy[name] ?? {}) : {});
      const total = moves.reduce((sum, [, share]) => sum + share, 0);
      if (!(Math.abs(total - 1) <= SUM_TOLERANCE)) return undefined;
      for (const [move, share] of moves) {
        const target = indices.get(move);
        if (target === undefined || taken.includes(target) || typeof share !== "number" || share < 0)
          return undefined;
        if (share === 0) continue;
        const action = target - taken.filter((other) => other < target).length;
        const [plan, probability] = [[...top.plan, action], (top.probability * share) / total];
        const [infoset] = top.infoset.after(action);
        if (infoset) pending.push({ infoset, plan, probability });
        else mix.push({ plan, probability });
      }
    }
    return mix.sort(inTreeOrder);
  };

  return { write, read };
}

function inTreeOrder(one: Mix[number], other: Mix[number]): number {
  const place = one.plan.findIndex((action, index) => action !== other.plan[index]);
  return place < 0 ? 0 : one.plan[place] - other.plan[place];
}

/** Each move's share of the total. */
function sharesOf(moves: readonly (readonly [string, number])[]): Record<string, number> {
  const total = moves.reduce((sum, [, mass]) => sum + mass, 0);
  return Object.fromEntries(moves.map(([name, mass]) => [name, mass / total]));
}
