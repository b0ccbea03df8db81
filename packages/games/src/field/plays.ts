import type { Game, GameNode, Reply, Strategy } from "@atsg/core";

/** The defender's strategy and the attacker's reply, as a solution holds them. */
export interface Meeting {
  readonly strategy: Strategy;
  readonly reply: Reply;
}

/** One round of a play: both players' actions, and the infoset at which he chose his. */
interface Turn {
  readonly hers: string;
  readonly his: string;
  readonly hisInfoset: string;
}

interface Play {
  readonly probability: number;
  readonly turns: readonly Turn[];
}

/** Every way that a game can go, to its end. In each round the defender moves first, and there is no chance. */
export function playsOf({ root }: Game, { strategy, reply }: Meeting): Play[] {
  const from = (node: GameNode, play: Play): Play[] => {
    if (node.kind !== "decision") return [play];
    return node.actions.flatMap((hers, action) => {
      const probability =
        play.probability * (node.actions.length > 1 ? (strategy[node.infoset][hers] ?? 0) : 1);
      const answer = probability > 0 && node.child(action);
      if (!answer || answer.kind !== "decision") return [];
      const his = answer.actions.length > 1 ? reply[answer.infoset] : answer.actions[0];
      const turns = [...play.turns, { hers, his, hisInfoset: answer.infoset }];
      return from(answer.child(answer.actions.indexOf(his)), { probability, turns });
    });
  };
  return from(root, { probability: 1, turns: [] });
}
