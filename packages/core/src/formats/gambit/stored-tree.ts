import type { ChanceNode, DecisionNode, GameNode } from "../../game/game.js";
import type { Payoffs } from "../../game/payoffs.js";

/** A chance node that remembers its file's labels, so that they can be written again. */
export interface LabelledChance extends ChanceNode {
  readonly labels: readonly string[];
}

/** What the nodes of one information set share. */
export type Move = Omit<DecisionNode, "child"> | Omit<LabelledChance, "child">;

/** A tree in flat arrays, a fraction of the size of an object for each node. Nodes are numbered as they are added. */
export class StoredTree<Key> {
  /** By node, its information set; undefined at a leaf. */
  private readonly keys: (Key | undefined)[] = [];
  /** By node, where its entries start in `children`, or at a leaf in `payoffs`. */
  private readonly starts: number[] = [];
  private readonly children: number[] = [];
  private readonly payoffs: number[] = [];

  get size(): number {
    return this.keys.length;
  }

  addLeaf({ leader, follower }: Payoffs): void {
    this.keys.push(undefined);
    this.starts.push(this.payoffs.length);
    this.payoffs.push(leader, follower);
  }

  addInner(key: Key, childCount: number): void {
    this.keys.push(key);
    this.starts.push(this.children.length);
    for (let child = 0; child < childCount; child++) this.children.push(0);
  }

  /** Makes the node that is added next a child of `parent`. */
  link(parent: number, action: number): void {
    this.children[this.starts[parent] + action] = this.size;
  }

  root(moveOf: (key: Key) => Move): GameNode {
    const { keys, starts, children, payoffs } = this;
    const nodeAt = (node: number): GameNode => {
      const [key, start] = [keys[node], starts[node]];
      if (key === undefined)
        return { kind: "terminal", payoffs: { leader: payoffs[start], follower: payoffs[start + 1] } };
      const move = moveOf(key);
      const child = (action: number): GameNode => nodeAt(children[start + action]);
      if (move.kind === "chance") return { ...move, child };
      return { kind: "decision", player: move.player, infoset: move.infoset, actions: move.actions, child };
    };
    return nodeAt(0);
  }
}
