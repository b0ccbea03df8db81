import type { Site, SiteThief } from "./site.js";

/** Whether a site uses any key of a whole shift: walks, exits, hours, notice, views, alarms, duties, names and so on. */
export function usesShiftRules(site: Site): boolean {
  const { rooms, team, exits, notice, thief, today, options } = site;
  return [
    ...[team, exits, notice, thief, today, options],
    ...rooms.flatMap((room) => [
      room.walks,
      room.target?.between,
      room.notice,
      room.views,
      room.alarm,
      room.check,
    ]),
  ].some((rule) => rule !== undefined);
}

/**
 * Whether every door takes one round, every meeting is a capture and nothing else is, a theft counts at once and at any
 * hour, and the guards have no duties. The exact methods solve far larger sites of this kind than of any other.
 */
export function hasPlainRules({ rooms, rounds, guards, team = [], exits, notice = 1 }: Site): boolean {
  const isFree = team.every(
    ({ start, end, breaks }) =>
      (start === undefined || typeof guards !== "number") && end === undefined && !breaks?.length,
  );
  return (
    isFree &&
    !exits &&
    rooms.every((room) => {
      const [first, last] = room.target?.between ?? [1, rounds];
      return (
        Object.values(room.walks ?? {}).every((walk) => walk === 1) &&
        (room.notice ?? notice) === 1 &&
        Object.values(room.views ?? {}).every((chance) => chance === 0) &&
        !room.alarm?.chance &&
        (room.check ?? Infinity) > rounds &&
        first === 1 &&
        last >= rounds
      );
    })
  );
}

/** The thief that a site asks to plan for: its own `thief`, or else the worst of him if it uses a shift's rules. */
export function thiefOf(site: Site): SiteThief | undefined {
  return site.thief ?? (usesShiftRules(site) ? { slack: "100%" } : undefined);
}
