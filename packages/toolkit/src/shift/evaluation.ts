// What a given plan for a whole shift is worth.
import type { PlannedNight } from "@atsg/core/shift";
import { judgePlan } from "@atsg/reroute";
import type { EvaluationRecord } from "../answer/evaluation-record.js";
import { type Attacker, attackerOptions } from "../guarantee/attacker.js";
import { FORMAT_VERSION, type Problem } from "../problem/problem.js";
import { withInfosets } from "./by-infoset.js";
import { missedDuties } from "./duties.js";
import type { ShiftReport } from "./report.js";
import { reportOf, riskTermsOf, valuesOf } from "./terms.js";
import { thiefFor } from "./thief.js";
import { judgeToday } from "./today.js";
import type { ShiftView } from "./view.js";

/** The most that the search for a figure beside the main one may take. */
const SIDE_SECONDS = 1.5;

/** Judges a plan by a wide search of attacks, and lists the duties that it misses. */
export function evaluateShift(
  problem: Problem,
  shift: ShiftView,
  plan: readonly PlannedNight[],
  attacker: Attacker,
  isSolution: boolean,
): EvaluationRecord & ShiftReport {
  const options = attackerOptions(problem, attacker);
  const thief = thiefFor(shift, options);
  const verdict = judgePlan(shift.tables, plan, thief);
  const tied = valuesAt(shift, plan, attacker.follower.alpha);
  const heading = {
    formatVersion: FORMAT_VERSION,
    game: problem.record,
    follower: attacker.follower,
  } as const;
  return withInfosets(
    shift,
    {
      ...heading,
      slack: options.slack,
      ...valuesOf(verdict),
      pessimisticLeaderValue: Math.min(tied.pessimisticLeaderValue, verdict.reply.leaderValue),
      nights: isSolution ? undefined : plan.length,
      brokenDuties: missedDuties(shift, plan),
      today: judgeToday(shift, thief, SIDE_SECONDS),
      ...riskTermsOf(shift, verdict),
      ...reportOf(shift, verdict, thief),
    },
    true,
  );
}

/** What a plan earns against a thief of one α who makes no mistakes, with his ties going to the defender and against her. */
export function valuesAt(
  shift: ShiftView,
  plan: readonly PlannedNight[],
  alpha: number,
): Pick<EvaluationRecord, "leaderValue" | "pessimisticLeaderValue"> {
  const { reply, worstFound } = judgePlan(shift.tables, plan, { alpha, slack: 0, seconds: SIDE_SECONDS });
  return { leaderValue: reply.leaderValue, pessimisticLeaderValue: Math.min(worstFound!, reply.leaderValue) };
}
