import { defined } from "./defined.js";
import type { Site, SiteGuard } from "./site.js";

/** Every guard of a site, with his name, start and duties as far as the site gives them. */
export function guardsOf({ guards, team = [] }: Pick<Site, "guards" | "team">): SiteGuard[] {
  return typeof guards === "number"
    ? Array.from({ length: guards }, (_, guard) => team[guard] ?? {})
    : guards.map((start, guard) => ({ ...team[guard], start }));
}

/** A site with these guards in place of its own. */
export function withTeam(site: Site, members: readonly SiteGuard[]): Site {
  const starts = members.flatMap(({ start }) => start ?? []);
  const allStart = starts.length > 0 && starts.length === members.length;
  const team = members.map(({ name, start, end, breaks }) =>
    defined({ name, start: allStart ? undefined : start, end, breaks: breaks?.length ? breaks : undefined }),
  );
  const saysMore = team.some((guard) => Object.keys(guard).length > 0);
  return defined({ ...site, guards: allStart ? starts : members.length, team: saysMore ? team : undefined });
}
