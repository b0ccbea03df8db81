import type { Problem } from "@atsg/toolkit";
import type { Site } from "@atsg/toolkit/site-file";

/** The site that a problem is played on, if it is one that the app can draw. */
export function siteOf({ game }: Problem): Site | undefined {
  return (game as { site?: Site }).site;
}

/** Plain data as JSON that does not depend on the order of its keys. */
export function canonical(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    typeof value === "object" && value && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value,
  );
}

/** Equal for two problems only if a solution of one is a solution of the other. What is only for show or on offer is left out. */
export function identityOf(problem: Problem): string {
  const site = siteOf(problem);
  if (!site) return canonical({ ...problem.record, name: undefined });
  const rooms = site.rooms.map((room) => ({ ...room, position: undefined }));
  const today = site.today?.slice(0, site.today.findLastIndex(({ length }) => length > 0) + 1);
  return canonical({ ...site, rooms, today, name: undefined, clock: undefined, options: undefined });
}
