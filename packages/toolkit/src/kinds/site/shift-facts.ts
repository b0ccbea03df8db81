// What `atsg info` says of a site's walks, sensors and duties. Each part is left out if the site has none.
import { guardsOf, type Site, type SiteBreak, thiefOf, usesShiftRules } from "@atsg/warehouse";
import { describeRounds } from "../../rota/shift.js";
import { isolated } from "../../wording/isolated.js";
import { counted, formatAmount, formatShort } from "../../wording/numbers.js";
import type { Section } from "../../wording/section.js";
import type { KindFacts } from "../kind.js";

const percent = (chance: number): string => `${formatShort(100 * chance)}%`;
const names = (rooms: readonly string[]): string => rooms.map(isolated).join(", ");

/** The facts that a whole shift adds to a site's, with every time as the rounds that it was read as. */
export function shiftFacts(site: Site): Required<Pick<KindFacts, "data" | "summary" | "sections">> {
  if (!usesShiftRules(site)) return { data: {}, summary: [], sections: [] };
  const { rooms, exits, notice, team, today, options, clock } = site;
  const length = (rounds: number): string =>
    counted(rounds, "round") + (clock ? ` (${formatShort(rounds * clock.minutesPerRound)} min)` : "");
  const pairs = (key: "walks" | "views"): [string, string, number][] =>
    rooms.flatMap((room) =>
      Object.entries(room[key] ?? {}).map(([to, value]): [string, string, number] => [room.name, to, value]),
    );
  const walks = pairs("walks").map(([from, to, rounds]) => ({ from, to, rounds }));
  const views = pairs("views").map(([from, of, chance]) => ({ from, of, chance }));
  const notices = rooms.flatMap(({ name, notice }) => (notice === undefined ? [] : { room: name, notice }));
  const alarms = rooms.flatMap(({ name, alarm }) => (alarm ? { room: name, ...alarm } : []));
  const checks = rooms.flatMap(({ name, check }) => (check ? { room: name, every: check } : []));
  const [guards, thief] = [guardsOf(site), thiefOf(site)!];
  const nameOf = (guard: number): string => isolated(guards[guard].name ?? `Guard ${guard + 1}`);
  const breakText = ({ room, takes, between }: SiteBreak): string =>
    `${length(takes)} in ${isolated(room)}, within ${describeRounds(between, clock)}`;

  const longest = walks.reduce((most, { rounds }) => Math.max(most, rounds), 0);
  const ownNotices = notices.map(({ room, notice }) => `${percent(notice)} in ${isolated(room)}`);
  const summary: [string, string | false | undefined][] = [
    ["Exits", exits && names(exits)],
    ["Longest walk", longest > 0 && length(longest)],
    [
      "Notice",
      (notice !== undefined || notices.length > 0) && [percent(notice ?? 1), ...ownNotices].join("; "),
    ],
    ["Thief", site.thief ? thiefText(thief) : "the worst of him (slack 100%), unless you name another"],
  ];
  const table = (columns: string[], rows: string[][]): Section[] =>
    rows.length > 0 ? [{ type: "table", columns, rows }] : [];
  return {
    data: {
      ...{ exits, walks, notice: notice ?? 1, notices, views, alarms, team: guards, checks, thief, today },
      options: options?.map(({ name, cost }) => ({ name, cost })),
    },
    summary: summary.filter((row): row is [string, string] => Boolean(row[1])),
    sections: [
      table(
        ["Guard", "Starts", "Ends", "Breaks"],
        (team ? guards : []).map(({ start = "anywhere", end = "anywhere", breaks = [] }, guard) => [
          nameOf(guard),
          isolated(start),
          isolated(end),
          breaks.map(breakText).join("; ") || "none",
        ]),
      ),
      table(
        ["Check", "At least once in"],
        checks.map(({ room, every }) => [
          isolated(room),
          every > 1 ? length(every) : "each round: a manned post",
        ]),
      ),
      table(
        ["View from", "Of", "Chance"],
        views.map(({ from, of, chance }) => [isolated(from), isolated(of), percent(chance)]),
      ),
      table(
        ["Alarm", "Chance", "If a guard is within"],
        alarms.map(({ room, chance, reach }) => [isolated(room), percent(chance), length(reach)]),
      ),
      table(
        ["Guard", "Today's round"],
        (today ?? []).slice(0, guards.length).map((round, guard) => [nameOf(guard), names(round) || "none"]),
      ),
      table(
        ["Option", "Cost a year"],
        (options ?? []).map(({ name, cost }) => [isolated(name), formatAmount(cost)]),
      ),
    ].flat(),
  };
}

function thiefText({ alpha = 0, slack }: NonNullable<Site["thief"]>): string {
  const anchoring = `α = ${typeof alpha === "number" ? alpha : alpha.join(" to ")}`;
  return slack === undefined ? anchoring : `${anchoring}, slack ${slack}`;
}
