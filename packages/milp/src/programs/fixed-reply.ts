import type { SequenceTree } from "@atsg/core/solver";
import { Program } from "../lp/program.js";
import { addPerceivedValues, addRealizationPlan } from "./best-response.js";
import { type PayoffTable, rewardLeader } from "./payoff-table.js";

/** A pure reply as the follower's sequences that it plays, the empty one first. */
export type ReplySequences = readonly number[];

/** The reply that takes the action of the most weight at each infoset that it reaches. */
export function likeliestReply(follower: SequenceTree, weight: (sequence: number) => number): ReplySequences {
  const reply = [0];
  for (const sequence of reply) {
    for (const { first, actions } of follower.children[sequence]) {
      let best = first;
      for (let next = first + 1; next < first + actions.length; next++) {
        if (weight(next) > weight(best)) best = next;
      }
      reply.push(best);
    }
  }
  return reply;
}

/** The LP for the best commitment to which a reply is a best response. Its first columns are that commitment. */
export function fixedReplyProgram(table: PayoffTable, reply: ReplySequences): Program {
  const program = new Program();
  const commitment = addRealizationPlan(program, "leader", table.leader);
  for (const sequence of reply) rewardLeader(program, table.pairs[sequence], (hers) => commitment + hers);
  // An infoset's value is at most that of the reply's action, and at least that of each other one.
  const played = new Set(reply);
  addPerceivedValues(program, table, commitment, (sequence) =>
    played.has(sequence) ? program.atMost(0) : program.atLeast(0),
  );
  return program;
}
