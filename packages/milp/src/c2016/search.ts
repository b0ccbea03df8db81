import type { NumberedInfoset, SequenceTree } from "@atsg/core/solver";
import type { Client, LpRun } from "../lp-run.js";
import { FEASIBILITY_TOLERANCE } from "../lp/tolerances.js";
import { fixedReplyProgram, likeliestReply, type ReplySequences } from "../programs/fixed-reply.js";
import type { PayoffTable } from "../programs/payoff-table.js";
import { correlatedProgram } from "./program.js";

/**
 * Where a back end's answer cannot be confirmed, the search splits on without its guidance, which may mean trying
 * every reply. The number of such splits times the program's coefficients is held to this: some seconds of work.
 */
const MAX_BLIND_WORK = 2_000_000;

/** Whom a search of the replies works for. */
export interface SearchClient extends Client {
  /** Called once the program is known to fit, so that a game that is too large is refused before any LP is solved. */
  begin?(): void;
  /** Told of each proven bound on the equilibrium value. */
  bound(value: number): void;
}

/** The replies that play none of the banned sequences, and a proven bound on what they yield. */
interface Branch {
  readonly banned: readonly number[];
  readonly bound: number;
}

/**
 * Depth-first branch and bound on one model, until the correlated plan tells the follower one pure
 * reply. Returns the number of nodes solved.
 */
export async function searchReplies(run: LpRun, table: PayoffTable, client: SearchClient): Promise<number> {
  const { program: builder, reply } = correlatedProgram(table);
  const program = builder.build();
  run.recordSize(program);
  client.begin?.();
  if (!(await run.proceed()) || run.isSettled) return 0;
  const model = run.createModel(program);
  const open: Branch[] = [{ banned: [], bound: Infinity }];
  const tried = new Set<string>();
  let banned = new Set<number>();
  let blindSplits = MAX_BLIND_WORK / program.rows.values.length;
  let closedBound = -Infinity;
  let nodes = 0;

  const ban = (sequences: Set<number>): void => {
    for (const sequence of banned) if (!sequences.has(sequence)) model.setBounds(reply + sequence, 0, 1);
    for (const sequence of sequences) if (!banned.has(sequence)) model.setBounds(reply + sequence, 0, 0);
    banned = sequences;
  };

  /** The branches that remain of one after its LP, or its final bound. */
  const explore = (branch: Branch): Branch[] | number => {
    if (branch.bound <= client.cutoff()) return branch.bound;
    ban(new Set(branch.banned));
    const result = model.solve();
    if (!result.optimum && run.stopped()) return [branch];
    nodes++;
    const bound = Math.min(branch.bound, result.bound());
    if (bound <= client.cutoff()) return bound;

    const told = (sequence: number): number =>
      banned.has(sequence) ? -1 : (result.optimum?.values[reply + sequence] ?? 0);
    const likeliest = likeliestReply(table.follower, told);
    if (result.optimum && !tried.has(likeliest.join())) {
      tried.add(likeliest.join());
      run.tryReply(table, likeliest, client);
    }
    let infoset = shallowestMixed(table.follower, told);
    if (!infoset) {
      if (bound <= client.cutoff()) return bound;
      infoset = firstOpen(table.follower, likeliest, banned);
      if (!infoset) return Math.min(bound, run.settle(fixedReplyProgram(table, likeliest).build(), client));
      if (blindSplits-- <= 0) return bound;
    }
    // Banning an action's siblings, rather than requiring it, keeps the replies that never get here.
    const sequences = sequencesAt(infoset).sort((a, b) => told(a) - told(b));
    return sequences.map((kept) => ({
      banned: [...branch.banned, ...sequences.filter((sequence) => sequence !== kept)],
      bound,
    }));
  };

  try {
    while (open.length > 0 && !run.isSettled && (await run.proceed())) {
      const remainder = explore(open.pop()!);
      if (typeof remainder === "number") closedBound = Math.max(closedBound, remainder);
      else for (const branch of remainder) open.push(branch);
      client.bound(open.reduce((most, { bound }) => Math.max(most, bound), closedBound));
    }
  } finally {
    model.dispose();
  }
  run.counts.lps += nodes;
  return nodes;
}

/** The search of a run's whole game, which gives the run its incumbents and bounds. */
export function searchWholeGame(run: LpRun, begin?: () => void): Promise<number> {
  return searchReplies(run, run.table, {
    begin,
    cutoff: () => run.cutoff(),
    accept: (candidate) => run.accept(candidate),
    bound: (value) => run.proveScaled(value),
  });
}

function sequencesAt({ first, actions }: NumberedInfoset): number[] {
  return actions.map((_, action) => first + action);
}

/** The first infoset, breadth first, at which the follower may be told more than one action. */
function shallowestMixed(
  follower: SequenceTree,
  told: (sequence: number) => number,
): NumberedInfoset | undefined {
  const reached = [0];
  for (const sequence of reached) {
    for (const infoset of follower.children[sequence]) {
      const possible = sequencesAt(infoset).filter((next) => told(next) > FEASIBILITY_TOLERANCE);
      if (possible.length > 1) return infoset;
      reached.push(...possible);
    }
  }
  return undefined;
}

/** The first infoset on a reply's way at which the bans leave a choice. Without one, they leave only that reply. */
function firstOpen(
  follower: SequenceTree,
  reply: ReplySequences,
  banned: ReadonlySet<number>,
): NumberedInfoset | undefined {
  return reply
    .flatMap((sequence) => follower.children[sequence])
    .find((infoset) => sequencesAt(infoset).filter((sequence) => !banned.has(sequence)).length > 1);
}
