import { judgePlan, type Thief } from "@atsg/reroute";
import type { PlannedNight } from "@atsg/core/shift";
import { missedDuties } from "./duties.js";
import type { RoundValue, TodayValues } from "./report.js";
import type { ShiftView } from "./view.js";

/** What today's round is worth against a thief, and which duties it misses. Each search may take `seconds`. */
export function judgeToday(shift: ShiftView, thief: Thief, seconds?: number): TodayValues | undefined {
  const today = shift.today();
  const judge = (plan: readonly PlannedNight[]): RoundValue => {
    const { worstFound, guarantee, reply } = judgePlan(shift.tables, plan, { ...thief, seconds });
    return { worstFound, guarantee, leaderValue: reply.leaderValue, brokenDuties: missedDuties(shift, plan) };
  };
  return today && { fixed: judge(today.fixed), randomStart: judge(today.randomStart) };
}
