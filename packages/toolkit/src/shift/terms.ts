// From the planner's verdict, which has only numbers, to the fields of an answer.
import type { Values } from "@atsg/core";
import type { AttackOutcome, Thief, Verdict } from "@atsg/reroute";
import type { SiteTerms } from "../kinds/site/adapter.js";
import type { ShiftReport } from "./report.js";
import type { ShiftView } from "./view.js";

/** What a plan is worth by a verdict. */
export function valuesOf({
  worstFound,
  guarantee,
  reply,
}: Verdict): Omit<Values, "reply"> & Pick<Verdict, "worstFound" | "guarantee"> {
  const { leaderValue, followerValue, perceivedFollowerValue } = reply;
  return { worstFound, guarantee, leaderValue, followerValue, perceivedFollowerValue };
}

/** The fields that every answer on a site has: the attack that looks best to the thief, and the risk at each target. */
export function riskTermsOf(shift: ShiftView, { reply, safest }: Verdict): Omit<SiteTerms, "patrols"> {
  const { targets } = shift.tables;
  // Subtracting from 0 keeps a loss of nothing from being -0.
  const lossAt = (target?: number): number => (target === undefined ? 0 : 0 - targets[target].payoffs.leader);
  return {
    attack: shift.intrusionOf(reply),
    risk: {
      theft: reply.theft,
      capture: reply.capture,
      expectedLoss: reply.theft * lossAt(reply.strike?.target),
    },
    targetRisks: targets.map(({ room, payoffs }, target) => ({
      room: shift.rooms[room],
      loss: lossAt(target),
      gain: payoffs.follower,
      chance: safest[target]?.theft ?? 0,
      intrusion: safest[target] && shift.intrusionOf(safest[target]),
    })),
  };
}

/** The fields that only the answer for a whole shift has. */
export function reportOf(shift: ShiftView, verdict: Verdict, thief: Thief, widelyJudged = true): ShiftReport {
  const { rooms, tables } = shift;
  const worst: readonly (AttackOutcome & { readonly probability: number })[] =
    verdict.worstFound === undefined ? [{ ...verdict.reply, probability: 1 }] : verdict.worst;
  return {
    assumesWorst: thief.alpha === undefined && thief.slack === undefined,
    exhaustive: verdict.exhaustive,
    widelyJudged,
    worstAttacks: worst.map((attack) => {
      const { probability, theft, capture, leaderValue } = attack;
      return { probability, theft, capture, leaderValue, ...shift.intrusionOf(attack) };
    }),
    openWindows: verdict.openWindows.map(({ target, rounds, cause }) => ({
      room: rooms[tables.targets[target].room],
      rounds,
      cause,
    })),
    exposure: tables.targets.map(({ room, takes, payoffs }, target) => ({
      room: rooms[room],
      loss: 0 - payoffs.leader,
      takes,
      // An attack that is carried through ends in a theft or in a capture.
      costs: verdict.chances[target].map((chance) =>
        chance === null ? null : 0 - chance * payoffs.leader - (1 - chance) * tables.capture.leader,
      ),
    })),
  };
}
