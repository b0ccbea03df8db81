import { brokenDuties, type PlannedNight, type Rounds } from "@atsg/core/shift";
import type { MissedDuty } from "./report.js";
import type { ShiftView } from "./view.js";

/** Each duty that some night of a plan misses, once, with the share of the nights that do. */
export function missedDuties({ tables, rooms }: ShiftView, plan: readonly PlannedNight[]): MissedDuty[] {
  const missed = new Map<string, MissedDuty>();
  for (const night of plan.filter(({ probability }) => probability > 0)) {
    const counted = new Set<string>();
    for (const broken of brokenDuties(tables, night)) {
      const { duty, room } = broken;
      const guard = duty === "check" ? undefined : broken.guard;
      const key = [duty, room, guard, duty === "break" && broken.index].join();
      const known = missed.get(key);
      const rounds =
        duty === "check"
          ? longer(broken.rounds, known?.rounds)
          : duty === "break"
            ? tables.guards[broken.guard].breaks[broken.index].between
            : undefined;
      const share = (known?.probability ?? 0) + (counted.has(key) ? 0 : night.probability);
      missed.set(key, { duty, room: rooms[room], guard, rounds, probability: Math.min(1, share) });
      counted.add(key);
    }
  }
  return [...missed.values()];
}

function longer(one: Rounds, other: Rounds = one): Rounds {
  return one[1] - one[0] > other[1] - other[0] ? one : other;
}
