// JavaScript cannot stop a long computation from within. So a search that must end in time runs in a worker, such as
// a thread or a process, and hands over its best plan as it goes. This module holds that plan, and ends the worker
// if it overstays. It imports nothing, since the command's supervisor must stay quick to load.

/** Why a search was ended by force. */
export type Cutoff = "time-limit" | "interrupted" | "out-of-memory";

/** What a watch needs of a plan: the fields that a cut-off changes. */
export interface WatchedPlan {
  /** How its search ended. */
  readonly status: string;
  /** How long its search took. */
  readonly seconds: number;
  /** Why it has no proof. */
  readonly caveat?: string;
}

/** What becomes of a search. After `begin`, which starts the clock again, it has `timeLimit` seconds. */
export type SearchNews<Plan, Result = Plan> =
  | { readonly kind: "begin"; readonly timeLimit?: number }
  | { readonly kind: "best"; readonly plan: Plan }
  | { readonly kind: "done"; readonly result: Result }
  | { readonly kind: "failed"; readonly error: unknown }
  | { readonly kind: "out-of-memory" };

/** The place where a search runs. */
export interface SearchWorker {
  /** Sends the search a message that asks it to end with its best plan. */
  stop(): void;
  /** Ends the worker by force. A promise must resolve only once all that the worker had sent has been heard. */
  end(): unknown;
}

/** How a caller stops a watched search. */
export interface WatchOptions {
  /** Stops the search. */
  readonly signal?: AbortSignal;
  /** Whether another watch stands over this one. This one then cuts sooner, and waits for a first plan however long it takes. */
  readonly nested?: boolean;
}

const NO_PLAN: Record<Cutoff, string> = {
  "time-limit": "no strategy was found within the time limit. Allow more time, or try a smaller game",
  interrupted: "interrupted before any strategy was found",
  "out-of-memory": "memory ran out before any strategy was found. Try a smaller game",
};

/** A search was cut off before it had handed over any plan. */
export class NoPlanError extends Error {
  override name = "NoPlanError";

  /** `cutoff` says why it was cut off. */
  constructor(readonly cutoff: Cutoff) {
    super(NO_PLAN[cutoff]);
  }
}

/** Seconds that a search has to end by itself. */
const GRACE = {
  /** An answer is due 1 s after the time limit, or 2% after a long one, and showing it takes up to 0.5 s. */
  timeLimit: (limit: number): number => Math.max(1, 0.02 * limit) - 0.5,
  stop: 1,
  /** In place of either, while it has no plan. A late answer is of more use than none. */
  firstPlan: 5,
};

/** The longest delay that a timer takes, in milliseconds: 24 days. */
const LONGEST_TIMER = 2 ** 31 - 1;

const now = (): number => performance.now() / 1000;

/**
 * Runs a search in the worker that `start` starts, which passes the search's news to `hear`. Resolves to its result or,
 * if it overstays or runs out of memory, to the last plan that it handed over. Rejects with a `NoPlanError` if there is none.
 */
export async function watchSearch<Plan extends WatchedPlan, Result = Plan>(
  start: (hear: (news: SearchNews<Plan, Result>) => void) => SearchWorker,
  { signal, nested = false }: WatchOptions = {},
): Promise<Plan | Result> {
  const heard: {
    best?: Plan;
    ending?: SearchNews<Plan, Result> & { kind: "done" | "failed" | "out-of-memory" };
  } = {};
  let began: number | undefined;
  let limit = { at: Infinity, grace: 0 };
  let stoppedAt = Infinity;
  let wake = (): void => {};

  const worker = start((news) => {
    if (news.kind === "best") heard.best = news.plan;
    else if (news.kind !== "begin") heard.ending ??= news;
    else {
      const { timeLimit = Infinity } = news;
      began ??= now();
      limit = { at: now() + timeLimit, grace: GRACE.timeLimit(timeLimit) };
    }
    wake();
  });
  const stop = (): void => {
    stoppedAt = now();
    worker.stop();
    wake();
  };
  const deadline = (): number => {
    if (!heard.best) return nested ? Infinity : Math.min(limit.at, stoppedAt) + GRACE.firstPlan;
    const share = nested ? 0.5 : 1;
    return Math.min(limit.at + share * limit.grace, stoppedAt + share * GRACE.stop);
  };

  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  while (!heard.ending && now() < deadline()) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((resolve) => {
      wake = resolve;
      timer = setTimeout(resolve, Math.min(Math.ceil(1000 * (deadline() - now())), LONGEST_TIMER));
    });
    clearTimeout(timer);
  }
  signal?.removeEventListener("abort", stop);

  if (heard.ending?.kind === "failed") throw heard.ending.error;
  if (heard.ending?.kind === "done") return heard.ending.result;
  const cutoff = heard.ending?.kind ?? (signal?.aborted ? "interrupted" : "time-limit");
  const seconds = now() - (began ?? now());
  await worker.end();
  if (!heard.best) throw new NoPlanError(cutoff);
  return { ...cutShort(heard.best, cutoff), seconds };
}

/** A plan as the answer of a search that was cut off. A proof stands however the search ended. */
function cutShort<Plan extends WatchedPlan>(plan: Plan, cutoff: Cutoff): Plan {
  if (plan.status === "optimal") return plan;
  return cutoff === "out-of-memory"
    ? { ...plan, status: "feasible", caveat: "memory ran out, so this is the best found until then" }
    : { ...plan, status: cutoff, caveat: undefined };
}
