// The method `auto` on a site: a proof where one is within reach, and otherwise the best plan in the time.
import { TooLargeError } from "@atsg/core";
import type { SolutionRecord } from "../solve/record.js";
import type { SolveSettings } from "../solve/settings.js";
import { valueOf } from "../solve/value.js";
import type { Reach } from "./reach.js";

/** The seconds that a shift gets if no limit is given, and no proof is to be expected. */
export const DEFAULT_SECONDS = 60;

/** What the method that is unlikely to win gets: this share of the time, and at most these seconds. */
const TRIAL = { reroute: 0.1, exact: 0.05, seconds: 3 };

/** The share of the time that a likely proof gets, before reroute takes over. */
const LIKELY_SHARE = 0.7;

/** A gap of this share of the value is close. */
const CLOSE_GAP = 0.05;

/** Runs one method. `limits.asked` is what is left for the whole search, and `seconds` is this stage's share. */
export type Stage = (settings: SolveSettings, seconds?: number) => Promise<SolutionRecord>;

interface Stages {
  readonly reach: Reach;
  /** The seconds that the user allows, if she names any, and those that a search without hope of a proof gets. */
  readonly limits: { readonly asked?: number; readonly shift: number };
  /** The plans that the exact method is to start from. */
  readonly exactStarts: SolveSettings["starts"];
  /** Whether there are several guards. Reroute's nights are then good first columns for the exact method. */
  readonly isTeam?: boolean;
  readonly signal?: AbortSignal;
}

/** Runs the exact method, reroute or both, as the site's size calls for. */
export async function solveInStages(
  settings: SolveSettings,
  run: Stage,
  { reach, limits, exactStarts, isTeam, signal }: Stages,
): Promise<SolutionRecord> {
  const started = performance.now();
  const spent = (): number => (performance.now() - started) / 1000;
  const leftOf = (limit?: number): number | undefined => limit && Math.max(0, limit - spent());
  const trial = (share: number): number => Math.min(TRIAL.seconds, share * limits.shift);
  const isSettled = ({ status, gap }: SolutionRecord): boolean =>
    status === "optimal" || (gap !== null && gap <= (settings.gap ?? -Infinity));

  const exact = (
    limit?: number,
    seconds?: number,
    start?: SolutionRecord,
  ): Promise<SolutionRecord | undefined> =>
    run({ ...settings, starts: withPlanOf(start, exactStarts), timeLimit: leftOf(limit) }, seconds).catch(
      (error: unknown) => {
        if (error instanceof TooLargeError) return undefined;
        throw error;
      },
    );
  const reroute = (seconds?: number, start?: SolutionRecord): Promise<SolutionRecord> => {
    const starts = withPlanOf(start, settings.starts);
    const tuning = { method: "reroute", backend: undefined, gap: undefined };
    return run({ ...settings, ...tuning, starts, timeLimit: leftOf(limits.shift) }, seconds);
  };

  const stages: Record<Reach, () => Promise<SolutionRecord>> = {
    near: async () => (await exact(limits.asked)) ?? reroute(),
    async likely() {
      const first = await exact(limits.shift, LIKELY_SHARE * limits.shift);
      if (first && (isSettled(first) || signal?.aborted)) return first;
      const second = await reroute(undefined, first);
      return withBound(first ? orBetter(second, first) : second, [first, second]);
    },
    async doubtful() {
      const short = await reroute(trial(TRIAL.reroute));
      if (signal?.aborted) return short;
      const seconds = short.status === "optimal" ? trial(TRIAL.exact) : undefined;
      // Reroute's plan may be too large for the exact method to evaluate, where its own plans are not.
      const fromPlan = isTeam ? await exact(limits.asked, seconds, short) : undefined;
      const long = fromPlan ?? (await exact(limits.asked, seconds));
      if (!long) return short.status === "optimal" ? short : reroute(undefined, short);
      return withBound(orBetter(long, short), [short, long]);
    },
    async far() {
      const short = await exact(limits.shift, trial(TRIAL.exact));
      if (short && (isSettled(short) || signal?.aborted)) return short;
      if (short && isClose(short)) {
        const long = (await exact(limits.asked)) ?? short;
        return withBound(orBetter(long, short), [short, long]);
      }
      const long = await reroute(undefined, short);
      return withBound(long, [short, long]);
    },
    beyond: () => reroute(),
  };
  // An exact method that runs first, without the caller's starts, would show worse plans than those, and might end with one.
  const missesStarts =
    (reach === "likely" || reach === "far") && !!settings.starts?.length && !exactStarts?.length;
  const given = missesStarts ? await reroute(0) : undefined;
  if (given && signal?.aborted) return given;
  const found = await stages[reach]();
  // Reroute has weighed the starts itself, and against more attacks.
  const record = given && found.method !== "reroute" ? withBound(orBetter(found, given), [found]) : found;
  return reach === "near" ? record : { ...record, seconds: spent() };
}

/** Some starts, and then the plan of an earlier stage. */
function withPlanOf(
  stage: SolutionRecord | undefined,
  starts: SolveSettings["starts"] = [],
): SolveSettings["starts"] {
  return stage && "patrols" in stage ? [...starts, { patrols: stage.patrols }] : starts;
}

/** Whether the exact method's plan is so near its bound that reroute could gain little, and a proof may be near. */
const isClose = (record: SolutionRecord): boolean =>
  record.gap !== null && record.gap <= CLOSE_GAP * Math.abs(valueOf(record));

/** The last stage's answer, unless it has no proof and an earlier plan is better. The status says how the search ended. */
function orBetter(last: SolutionRecord, earlier: SolutionRecord): SolutionRecord {
  if (last.status === "optimal") return last;
  if (earlier.status === "optimal") return earlier;
  return valueOf(earlier) > valueOf(last) ? { ...earlier, status: last.status } : last;
}

/** Both methods bound the same thing, so the lower bound holds for either plan. */
function withBound(record: SolutionRecord, stages: readonly (SolutionRecord | undefined)[]): SolutionRecord {
  const bounds = stages.flatMap((stage) => stage?.upperBound ?? []);
  if (record.status === "optimal" || bounds.length === 0) return record;
  const upperBound = Math.min(...bounds);
  return { ...record, upperBound, gap: upperBound - (record.guarantee ?? record.leaderValue) };
}
