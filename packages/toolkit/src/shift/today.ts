import { judgePlan, type Thief } from "@atsg/reroute";
import type { PlannedNight } from "@atsg/core/shift";
import type { ShiftPatrol } from "@atsg/warehouse";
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

/**
 * A short search may end with today's round itself, and has then tried more attacks on it than `judgeToday` had time for.
 * The round takes that lower figure, so that one plan does not seem better than itself.
 */
export function besideAnswer(
  shift: ShiftView,
  today: TodayValues,
  answer: Omit<RoundValue, "brokenDuties"> & { readonly patrols: readonly ShiftPatrol[] },
): TodayValues {
  const { worstFound, guarantee, leaderValue, patrols } = answer;
  const valueOf = (kind: keyof TodayValues): RoundValue => {
    const own = today[kind];
    const seemsBetter = own.brokenDuties.length === 0 && own.worstFound! > worstFound!;
    return seemsBetter && walksOf(shift.patrolsOf(shift.today()![kind])) === walksOf(patrols)
      ? { ...own, worstFound, guarantee, leaderValue }
      : own;
  };
  return { fixed: valueOf("fixed"), randomStart: valueOf("randomStart") };
}

/** Equal for two plans that walk the same nights equally often. */
function walksOf(patrols: readonly ShiftPatrol[]): string {
  const shares = new Map<string, number>();
  for (const { probability, ...night } of patrols) {
    const key = JSON.stringify([night.routes, night.breaks?.flat()]);
    shares.set(key, (shares.get(key) ?? 0) + probability);
  }
  return [...shares]
    .map(([key, share]) => key + share.toFixed(9))
    .sort()
    .join();
}
