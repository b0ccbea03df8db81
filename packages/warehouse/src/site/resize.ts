// A site with another number of guards or rounds, and a sentence for each duty that this changes.
import { checkCount, MAX_GUARDS } from "../check-layout.js";
import { defined } from "./defined.js";
import { clashingDuties, guardText } from "./impossible.js";
import type { Site, SiteBreak, SiteGuard } from "./site.js";
import { guardsOf, withTeam } from "./team.js";

/** A changed site, and what a user should know about the change. */
export interface ResizedSite {
  readonly site: Site;
  readonly note?: string;
}

/**
 * A site with `count` guards. If its guards have names or duties, the first keep theirs, and each new one gets the
 * start, end and breaks of the last. Otherwise all of them may start anywhere.
 */
export function withGuardCount(site: Site, count: number): ResizedSite {
  checkCount("the number of guards", count, MAX_GUARDS);
  const own = guardsOf(site);
  const today = site.today?.slice(0, count);
  const options = site.options?.map((option) => ({
    ...option,
    changes: defined({
      ...option.changes,
      today: option.changes.today?.slice(0, count + (option.changes.guards?.length ?? 0)),
    }),
  }));
  const trimmed = defined({ ...site, today, options });
  if (!site.team) {
    const note = "guards may start anywhere, since --guards replaces the file's starts";
    return { site: { ...trimmed, guards: count }, ...(typeof site.guards !== "number" && { note }) };
  }
  const extra = { ...own.at(-1), name: undefined };
  const resized = withTeam(
    trimmed,
    Array.from({ length: count }, (_, guard) => own[guard] ?? extra),
  );
  if (count === own.length) return { site: resized };
  const note =
    count < own.length
      ? `--guards keeps the first ${count > 1 ? `${count} ` : ""}of the file's ${own.length} guards, with the duties that it gives`
      : `each guard that --guards adds has the start, end and breaks of ${guardText(site, own.length - 1)}`;
  return { site: resized, note };
}

/** A site with another length. A break whose hours reach past the new end is taken before it or, failing that, left out. */
export function withRounds(site: Site, rounds: number): ResizedSite {
  const keeping = (keeps: (rest: SiteBreak) => boolean): Site => {
    const cut = (guard: SiteGuard): SiteGuard =>
      defined({
        ...guard,
        breaks: guard.breaks?.filter(keeps).map((rest) => ({
          ...rest,
          between: [rest.between[0], Math.min(rest.between[1], rounds)] as const,
        })),
      });
    const options = site.options?.map((option) => ({
      ...option,
      changes: defined({ ...option.changes, rounds: undefined, guards: option.changes.guards?.map(cut) }),
    }));
    return withTeam({ ...site, rounds, options }, guardsOf(site).map(cut));
  };
  if (rounds >= site.rounds) return { site: keeping(() => true) };
  const squeezed = keeping(({ takes, between }) => between[0] + takes - 1 <= rounds);
  const resized = clashingDuties(squeezed) ? keeping(({ between }) => between[1] <= rounds) : squeezed;
  const breaksIn = (each: Site): SiteBreak[] => guardsOf(each).flatMap(({ breaks = [] }) => breaks);
  const dropped = breaksIn(site).length - breaksIn(resized).length;
  const moved = breaksIn(site).filter(({ between }) => between[1] > rounds).length - dropped;
  const changes = [
    [dropped, "left out"],
    [moved, "taken before it"],
  ] as const;
  const texts = changes.flatMap(([count, fate]) =>
    count > 0 ? `${count} ${count > 1 ? "breaks are" : "break is"} ${fate}` : [],
  );
  return {
    site: resized,
    ...(texts.length > 0 && { note: `the shift now ends with round ${rounds}, so ${texts.join(" and ")}` }),
  };
}
