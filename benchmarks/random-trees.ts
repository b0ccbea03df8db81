// Random trees, on which the rule of the method `auto` is measured.
import { chance, decision, type Game, type GameNode, type Player, seededRandom, terminal } from "@atsg/core";

/** The chance that a play ends at a node, once it is this many moves long. */
const EARLY_END = { probability: 0.15, after: 4 };

interface Shape {
  readonly seed: number;
  readonly depth: number;
  /** The share of nodes at which chance moves. */
  readonly chanceShare: number;
  /** The share of the other's moves, and of chance's, that a player does not see. */
  readonly hidden: number;
}

/** A tree with payoffs from −1 to 1. An infoset is named by all that its player has seen and done, so recall is perfect. */
export function randomTree({ seed, depth, chanceShare, hidden }: Shape): Game {
  const random = seededRandom(seed);
  const menus = new Map<string, string[]>();

  const grow = (moves: number, seen: Record<Player, string>): GameNode => {
    if (moves === depth || (moves >= EARLY_END.after && random() < EARLY_END.probability))
      return terminal(2 * random() - 1, 2 * random() - 1);
    const mover = random() < chanceShare ? "chance" : random() < 0.5 ? "leader" : "follower";
    const watchers = (["leader", "follower"] as const).filter(
      (player) => player === mover || random() >= hidden,
    );
    const after = (move: string): GameNode => {
      const next = { ...seen };
      for (const player of watchers) next[player] += mover[0] + move;
      return grow(moves + 1, next);
    };
    if (mover === "chance") return chance([0.5, after("1")], [0.5, after("2")]);
    const infoset = seen[mover];
    if (!menus.has(infoset)) menus.set(infoset, random() < 0.7 ? ["1", "2"] : ["1", "2", "3"]);
    return decision(
      mover,
      infoset,
      Object.fromEntries(menus.get(infoset)!.map((move) => [move, after(move)])),
    );
  };

  return { root: grow(0, { leader: "L", follower: "F" }) };
}
