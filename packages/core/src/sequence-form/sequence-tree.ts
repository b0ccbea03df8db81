import { InputError } from "../errors.js";
import type { DecisionNode } from "../game/game.js";
import type { Infoset } from "../strategy/plan.js";

/** An infoset with its place in a `SequenceTree`. */
export interface NumberedInfoset extends Infoset {
  readonly index: number;
  /** The sequence that leads here. */
  readonly parent: number;
  /** Action a ends the sequence `first + a`. */
  readonly first: number;
  after(action: number): readonly NumberedInfoset[];
}

/** One player's sequences, numbered so that each comes after its prefixes. 0 is the empty sequence. */
export interface SequenceTree {
  readonly sequenceCount: number;
  /** Parents come before children. */
  readonly infosets: readonly NumberedInfoset[];
  /** By sequence, the index of the infoset of its last action; -1 for the empty one. */
  readonly infosetOf: Int32Array;
  /** By sequence, the infosets that it leads to. `children[0]` are the roots. */
  readonly children: readonly (readonly NumberedInfoset[])[];
}

/** Most sequences lead to no infoset. They share this list, which stays empty. */
const NONE: NumberedInfoset[] = [];

/** Numbers one player's infosets as a walk meets them, and checks that he has perfect recall. */
export class SequenceTreeBuilder {
  private readonly byName = new Map<string, NumberedInfoset>();
  private readonly infosetOf = [-1];
  private readonly children: NumberedInfoset[][] = [[]];

  /** The infoset of a node that its player reaches by the sequence `parent`. */
  visit(node: DecisionNode, parent: number): NumberedInfoset {
    const known = this.byName.get(node.infoset);
    if (!known) return this.add(node, parent);
    if (known.parent !== parent) {
      throw new InputError(
        `imperfect recall: at ${describe(node)} the player has forgotten what he did or knew before`,
      );
    }
    const { actions } = node;
    if (actions !== known.actions && !sameNames(actions, known.actions)) {
      throw new InputError(
        `${describe(node)} offers ${JSON.stringify(known.actions)} at one node and ${JSON.stringify(actions)} at another`,
      );
    }
    return known;
  }

  build(): SequenceTree {
    return {
      sequenceCount: this.infosetOf.length,
      infosets: [...this.byName.values()],
      infosetOf: Int32Array.from(this.infosetOf),
      children: this.children,
    };
  }

  private add(node: DecisionNode, parent: number): NumberedInfoset {
    const { infoset: name, actions } = node;
    if (actions.length === 0) throw new InputError(`${describe(node)} has no actions`);
    if (new Set(actions).size < actions.length) {
      throw new InputError(`${describe(node)} has two actions of one name: ${JSON.stringify(actions)}`);
    }
    const { children } = this;
    const first = children.length;
    const index = this.byName.size;
    const infoset: NumberedInfoset = {
      name,
      actions,
      index,
      parent,
      first,
      after: (action) => children[first + action],
    };
    for (let action = 0; action < actions.length; action++) {
      this.infosetOf.push(index);
      children.push(NONE);
    }
    if (children[parent] === NONE) children[parent] = [infoset];
    else children[parent].push(infoset);
    this.byName.set(name, infoset);
    return infoset;
  }
}

function sameNames(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((name, index) => name === other[index]);
}

function describe(node: DecisionNode): string {
  return `the ${node.player}'s information set ${JSON.stringify(node.infoset)}`;
}

/**
 * The number of a player's pure strategies, or of those that play only sequences where `allowed` has a 1.
 * Infinity if a double cannot hold it.
 */
export function countPlans(tree: SequenceTree, allowed?: Uint8Array): number {
  const plans = allowed ? Float64Array.from(allowed) : new Float64Array(tree.sequenceCount).fill(1);
  for (const { first, parent, actions } of tree.infosets.toReversed()) {
    if (plans[parent] > 0)
      plans[parent] *= plans.subarray(first, first + actions.length).reduce((sum, count) => sum + count);
  }
  return plans[0];
}
