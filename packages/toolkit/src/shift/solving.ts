// Solves a game that can be planned as a whole shift, and completes the answer whichever method found it.
import { followerOf } from "../catalog/catalog.js";
import { attackerOptions } from "../guarantee/attacker.js";
import { facedBy } from "../guarantee/faced.js";
import type { SiteTerms } from "../kinds/site/adapter.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import type { SolveSettings } from "../solve/settings.js";
import { withInfosets } from "./by-infoset.js";
import { reachOf } from "./reach.js";
import { isShiftAnswer } from "./report.js";
import { DEFAULT_SECONDS, solveInStages, type Stage } from "./stages.js";
import { reportOf, riskTermsOf } from "./terms.js";
import { isPlannable, thiefFor } from "./thief.js";
import type { ShiftView } from "./view.js";

/** The share of the time limit that a search of attacks gets, for today's round or for a plan of another method. */
const JUDGING_SHARE = 0.01;

/** How a search is stopped, and where its best plan so far goes. */
interface Watch {
  readonly signal?: AbortSignal;
  readonly onBest?: (record: SolutionRecord) => void;
}

/** Runs the method that the settings name, for at most `seconds` if those are given. */
export type RunMethod = (
  settings: SolveSettings,
  onBest: Watch["onBest"],
  seconds?: number,
) => Promise<SolutionRecord>;

/** The game as a shift, if these settings are for `solveShift`. Any other thief is left to the methods that know every game. */
export function shiftToSolve(problem: Problem, { method, follower }: SolveSettings): ShiftView | undefined {
  const shift = problem.adapter.shift?.(problem);
  return shift && (method === "reroute" || isPlannable(followerOf(follower, problem.catalog)))
    ? shift
    : undefined;
}

export async function solveShift(
  problem: Problem,
  shift: ShiftView,
  settings: SolveSettings,
  { onBest, signal }: Watch,
  runMethod: RunMethod,
): Promise<SolutionRecord> {
  const started = performance.now();
  const complete = shift.isWholeShift ? await completer(problem, shift, settings) : undefined;
  const preparing = complete ? (performance.now() - started) / 1000 : 0;
  const asAsked = (found: SolutionRecord): SolutionRecord => {
    const options = { ...found.options, timeLimit: settings.timeLimit };
    const record = { ...found, options, seconds: preparing + found.seconds };
    return withStrategy(shift, complete?.(record) ?? record);
  };
  const keep = onBest && ((record: SolutionRecord): void => onBest(asAsked(record)));
  const run: Stage = async (given, seconds) => {
    const record = await runMethod(given, keep, seconds);
    // Another stage follows, and may be cut off before it does better.
    if (seconds !== undefined) keep?.(record);
    return record;
  };
  const less = (limit: number): number => Math.max(0, limit - preparing);
  const limits = {
    asked: settings.timeLimit && less(settings.timeLimit),
    shift: less(settings.timeLimit ?? DEFAULT_SECONDS),
  };
  if (settings.method !== "auto")
    return asAsked(
      await run({ ...settings, timeLimit: settings.method === "reroute" ? limits.shift : limits.asked }),
    );

  const reach = reachOf(shift);
  const stages = {
    reach,
    limits,
    // Only reroute can start from a plan that was made for other rules, or that has very many long nights.
    exactStarts: shift.isWholeShift || reach === "far" ? [] : settings.starts,
    isTeam: shift.tables.guards.length > 1,
    signal,
  };
  return asAsked(await solveInStages(settings, run, stages));
}

/** A site's finished answer. Where every attack was tried, the worst that was found is the guarantee. */
export function finished(shift: ShiftView, record: SolutionRecord): SolutionRecord {
  if (record.method === "reroute") return withStrategy(shift, { ...record }, true);
  return record.guarantee === undefined ? record : { ...record, worstFound: record.guarantee };
}

/** A copy of reroute's record has lost its `strategy` and `reply`. */
function withStrategy(shift: ShiftView, record: SolutionRecord, final = false): SolutionRecord {
  return record.method === "reroute"
    ? withInfosets(shift, record as SolutionRecord & SiteTerms, final)
    : record;
}

/** Returns the function that adds to a record what its method could not: today's round, and for an exact method the report. */
async function completer(
  problem: Problem,
  shift: ShiftView,
  settings: SolveSettings,
): Promise<(record: SolutionRecord) => SolutionRecord> {
  const [{ judgePlan }, { besideAnswer, judgeToday }] = await Promise.all([
    import("@atsg/reroute"),
    import("./today.js"),
  ]);
  const thief = thiefFor(shift, attackerOptions(problem, settings));
  const seconds = JUDGING_SHARE * (settings.timeLimit ?? DEFAULT_SECONDS);
  const today = judgeToday(shift, thief, seconds);
  return (record) => {
    const { patrols } = record as SolutionRecord & SiteTerms;
    if (isShiftAnswer(record))
      return { ...record, today: today && besideAnswer(shift, today, { ...record, patrols }) };
    const verdict = judgePlan(shift.tables, shift.planOf(patrols), { ...thief, seconds });
    // The method's own evaluation has tried every attack, so its attacks are the ones to tell of.
    const { replies } = facedBy(problem, record as SolutionRecord & SiteTerms);
    const worstAttacks = replies.map(({ probability, attack, risk: { theft, capture }, leaderValue }) => ({
      ...{ probability, theft, capture, leaderValue },
      ...attack,
    }));
    const report = {
      ...reportOf(shift, verdict, thief),
      worstAttacks,
      worstFound: record.guarantee,
      exhaustive: true,
      today,
    };
    return { ...record, targetRisks: riskTermsOf(shift, verdict).targetRisks, ...report };
  };
}
