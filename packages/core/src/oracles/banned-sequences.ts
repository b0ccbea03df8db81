// Sets of replies for a follower who may react to what he sees. A set is the list of sequences that its
// replies must not play. Every infoset that the follower can still reach keeps at least one action.
import { actionsTo } from "../sequence-form/best-plans.js";
import type { NumberedInfoset, SequenceTree } from "../sequence-form/sequence-tree.js";
import { buildPlan, type Plan, pushReversed } from "../strategy/plan.js";
import type { Pair, ReplySet } from "./reply-space.js";

/**
 * In a pair's reply, this stands for any action, at an infoset that has no bearing on the pair's payoffs.
 * Nothing is listed below it. So a pair stays valid in both parts of a set that is split there.
 */
export const ANY = -1;

/** Pairs with their probabilities. */
export type Lottery = readonly { readonly pair: Pair; readonly probability: number }[];

/** Builds a reply by asking `choose` at each infoset reached, which may answer `ANY`. */
export function partialReply(
  tree: SequenceTree,
  choose: (infoset: NumberedInfoset, position: number) => number,
): Plan {
  const reply: number[] = [];
  const pending = tree.children[0].toReversed();
  for (let infoset = pending.pop(); infoset; infoset = pending.pop()) {
    const action = choose(infoset, reply.length);
    reply.push(action);
    if (action !== ANY) pushReversed(pending, infoset.after(action));
  }
  return reply;
}

/** The sequences that a whole or partial reply decides on, parents first, without the empty one. */
export function decided(tree: SequenceTree, reply: Plan): number[] {
  const sequences: number[] = [];
  partialReply(tree, ({ first }, position) => {
    const action = reply[position] ?? ANY;
    if (action !== ANY) sequences.push(first + action);
    return action;
  });
  return sequences;
}

/** The part of a `ReplySpace` that knows nothing of payoffs. */
export class BannedSequences {
  readonly all: ReplySet = [];
  /** A search asks many questions in a row about one set. */
  private recent?: { readonly set: ReplySet; readonly allowed: Uint8Array };

  constructor(protected readonly tree: SequenceTree) {}

  includes(set: ReplySet, reply: Plan): boolean {
    const allowed = this.allowed(set);
    return decided(this.tree, reply).every((sequence) => allowed[sequence]);
  }

  member(set: ReplySet, start: Plan): Plan {
    const allowed = this.allowed(set);
    const wanted = new Set(decided(this.tree, start).filter((sequence) => allowed[sequence]));
    return buildPlan(this.tree.children[0], (infoset) => {
      const { first, actions } = infoset as NumberedInfoset;
      const kept = actions.findIndex((_, action) => wanted.has(first + action));
      return kept >= 0 ? kept : actions.findIndex((_, action) => allowed[first + action]);
    });
  }

  only(reply: Plan): ReplySet {
    return decided(this.tree, reply).flatMap((sequence) => this.alternatives(sequence));
  }

  /** Splits where the lottery first disagrees: the replies that take the likeliest action there, and the rest. */
  split(set: ReplySet, lottery: Lottery): ReplySet[] {
    const { tree } = this;
    const shares = new Map<number, number>();
    for (const { pair, probability } of lottery) {
      for (const sequence of decided(tree, pair.reply))
        shares.set(sequence, (shares.get(sequence) ?? 0) + probability);
    }
    let chosen: { sequence: number; dissent: number } | undefined;
    const pending = [...tree.children[0]];
    for (let infoset = pending.pop(); infoset; infoset = pending.pop()) {
      const { first, actions } = infoset;
      const [likeliest, ...others] = actions
        .map((_, action) => first + action)
        .filter((sequence) => shares.has(sequence))
        .sort((one, other) => shares.get(other)! - shares.get(one)!);
      if (likeliest === undefined) continue;
      const dissent = others.reduce((sum, sequence) => sum + shares.get(sequence)!, 0);
      if (others.length === 0) pushReversed(pending, tree.children[likeliest]);
      else if (!chosen || dissent > chosen.dissent) chosen = { sequence: likeliest, dissent };
    }
    if (!chosen) return [];
    const allowed = this.allowed(set);
    const detours = [...actionsTo(tree, chosen.sequence)]
      .flatMap(([index, action]) => this.alternatives(tree.infosets[index].first + action))
      .filter((sequence) => allowed[sequence]);
    return [
      [...set, ...detours],
      [...set, chosen.sequence],
    ];
  }

  /** The allowed sequences of the shallowest infoset that has several. All the set's replies reach it. */
  protected firstChoice(set: ReplySet): number[] | undefined {
    const allowed = this.allowed(set);
    const reached = [...this.tree.children[0]];
    for (const infoset of reached) {
      const choice = choicesAt(infoset, allowed);
      if (choice.length > 1) return choice;
      for (const next of this.tree.children[choice[0]]) reached.push(next);
    }
    return undefined;
  }

  /** Every reply of a set, as the sequences that it plays in depth-first order, the empty one first. */
  protected membersOf(set: ReplySet): number[][] {
    const allowed = this.allowed(set);
    const { children } = this.tree;
    const replies: number[][] = [];
    const pending = [{ played: [0], open: children[0].toReversed() }];
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { played, open } = top;
      for (let infoset = open.pop(); infoset; infoset = open.pop()) {
        const [taken, ...others] = choicesAt(infoset, allowed);
        for (const other of others)
          pending.push({ played: [...played, other], open: [...open, ...children[other].toReversed()] });
        played.push(taken);
        pushReversed(open, children[taken]);
      }
      replies.push(played);
    }
    return replies;
  }

  /** By sequence, 1 if this reply plays it. */
  protected playedBy(reply: Plan): Uint8Array {
    const played = new Uint8Array(this.tree.sequenceCount);
    for (const sequence of [0, ...decided(this.tree, reply)]) played[sequence] = 1;
    return played;
  }

  /** By sequence, 1 if a reply of the set plays it. */
  protected allowed(set: ReplySet): Uint8Array {
    if (this.recent?.set === set) return this.recent.allowed;
    const allowed = new Uint8Array(this.tree.sequenceCount).fill(1);
    for (const sequence of set) allowed[sequence] = 0;
    for (const { first, parent, actions } of this.tree.infosets) {
      if (!allowed[parent]) allowed.fill(0, first, first + actions.length);
    }
    this.recent = { set, allowed };
    return allowed;
  }

  /**
   * The set without the replies that score no more than `cutoff`, or nothing if it has none such.
   * `scores` is by the sequence at which a play ends. A reply scores the most among its sequences.
   */
  protected narrow(set: ReplySet, scores: Float64Array, cutoff: number): ReplySet | undefined {
    const { infosets, sequenceCount } = this.tree;
    // A reply is worth keeping if it leads to one good sequence. So a sequence must stay if a good one lies
    // below it, above it, or in a branch that the leader may choose to enter instead.
    const goodBranches = new Int32Array(sequenceCount);
    const hasGood = new Uint8Array(infosets.length);
    for (let index = infosets.length - 1; index >= 0; index--) {
      const { first, parent, actions } = infosets[index];
      for (let sequence = first; sequence < first + actions.length; sequence++) {
        if (scores[sequence] > cutoff || goodBranches[sequence] > 0) hasGood[index] = 1;
      }
      goodBranches[parent] += hasGood[index];
    }
    const allowed = this.allowed(set);
    const kept = allowed.slice();
    const goodElsewhere = new Uint8Array(sequenceCount);
    const banned: number[] = [];
    let narrower = false;
    for (const { index, first, parent, actions } of infosets) {
      const free = goodElsewhere[parent] || scores[parent] > cutoff || goodBranches[parent] > hasGood[index];
      for (let sequence = first; sequence < first + actions.length; sequence++) {
        goodElsewhere[sequence] = Number(free);
        if (!(free || scores[sequence] > cutoff || goodBranches[sequence] > 0)) kept[sequence] = 0;
        if (kept[parent] && !kept[sequence]) banned.push(sequence);
        narrower ||= kept[sequence] !== allowed[sequence];
      }
    }
    return narrower ? banned : undefined;
  }

  /** The other sequences that end at the same infoset. */
  private alternatives(sequence: number): number[] {
    const { first, actions } = this.tree.infosets[this.tree.infosetOf[sequence]];
    return actions.map((_, action) => first + action).filter((other) => other !== sequence);
  }
}

function choicesAt({ first, actions }: NumberedInfoset, allowed: Uint8Array): number[] {
  return actions.map((_, action) => first + action).filter((sequence) => allowed[sequence]);
}
