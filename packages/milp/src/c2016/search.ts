import type { NumberedInfoset, SequenceTree } from "@atsg/core/solver";
import type { Candidate, LpRun } from "../lp-run.js";
import type { Model } from "../lp/backend.js";
import { FEASIBILITY_TOLERANCE, SEARCH_GAP } from "../lp/tolerances.js";
import { likeliestReply } from "../programs/fixed-reply.js";
import type { PayoffTable } from "../programs/payoff-table.js";
import { correlatedProgram } from "./program.js";

/** Whom a search works for. Values are in the program's units. */
export interface SearchClient {
  /** Called once the program is known to fit, so that a game that is too large is refused before any LP is solved. */
  begin?(): void;
  /** No commitment worth this or less is wanted. */
  cutoff(): number;
  /** Told of each commitment found, with what it earns against a best reply. */
  accept(candidate: Candidate): void;
  /** Told of each bound on the equilibrium value. */
  bound(value: number): void;
}

/** The replies that play none of the banned sequences, and a bound on what they yield. */
interface Branch {
  readonly banned: readonly number[];
  readonly bound: number;
}

/**
 * Depth-first branch and bound on one warm model, until the correlated plan tells the follower one pure
 * reply. Returns the number of nodes solved.
 */
export async function searchReplies(run: LpRun, table: PayoffTable, client: SearchClient): Promise<number> {
  const { program, reply } = correlatedProgram(table);
  run.recordSize(program.build());
  client.begin?.();
  if (!(await run.proceed())) return 0;
  const model = run.backend.createModel(program.build());
  const open: Branch[] = [{ banned: [], bound: Infinity }];
  const tried = new Set<string>();
  let banned: readonly number[] = [];
  let closedBound = -Infinity;
  let nodes = 0;

  /** The branches that remain of one after its LP, or its final bound. */
  const explore = (branch: Branch): Branch[] | number => {
    if (branch.bound <= client.cutoff() + SEARCH_GAP) return branch.bound;
    moveBans(model, reply, banned, branch.banned);
    banned = branch.banned;
    const result = model.solve(run.secondsLeft);
    if (result.status === "time-limit") return [branch];
    nodes++;
    if (result.status !== "optimal") return -Infinity;
    const { objective, values } = result;
    if (objective <= client.cutoff() + SEARCH_GAP) return objective;

    const told = (sequence: number): number => values[reply + sequence];
    const likeliest = likeliestReply(table.follower, told);
    if (!tried.has(likeliest.join())) {
      tried.add(likeliest.join());
      const candidate = run.bestFor(table, likeliest);
      if (candidate) client.accept(candidate);
    }
    const mixed = shallowestMixed(table.follower, told);
    if (!mixed) return objective;
    // Banning an action's siblings, rather than requiring it, keeps the replies that never get here.
    const sequences = mixed.actions
      .map((_, action) => mixed.first + action)
      .sort((a, b) => told(a) - told(b));
    return sequences.map((kept) => ({
      banned: [...branch.banned, ...sequences.filter((sequence) => sequence !== kept)],
      bound: objective,
    }));
  };

  try {
    while (open.length > 0 && (await run.proceed())) {
      const remainder = explore(open.pop()!);
      if (typeof remainder === "number") closedBound = Math.max(closedBound, remainder);
      else for (const branch of remainder) open.push(branch);
      client.bound(open.reduce((most, { bound }) => Math.max(most, bound), closedBound));
    }
  } finally {
    model.dispose();
  }
  // Notes the reason, if the last LP with a fixed reply ran out of time.
  run.stopped();
  run.counts.lps += nodes;
  return nodes;
}

function moveBans(model: Model, reply: number, from: readonly number[], to: readonly number[]): void {
  const [before, after] = [new Set(from), new Set(to)];
  for (const sequence of before) if (!after.has(sequence)) model.setBounds(reply + sequence, 0, 1);
  for (const sequence of after) if (!before.has(sequence)) model.setBounds(reply + sequence, 0, 0);
}

/** The first infoset, breadth first, at which the follower may be told more than one action. */
function shallowestMixed(
  follower: SequenceTree,
  told: (sequence: number) => number,
): NumberedInfoset | undefined {
  const reached = [0];
  for (const sequence of reached) {
    for (const infoset of follower.children[sequence]) {
      const possible = infoset.actions
        .map((_, action) => infoset.first + action)
        .filter((next) => told(next) > FEASIBILITY_TOLERANCE);
      if (possible.length > 1) return infoset;
      reached.push(...possible);
    }
  }
  return undefined;
}
