// The rules of a shift that have no field. They are shown, so that the details never tell less than the file.
import { guardsOf, type Site, type SiteGuard, type SiteRoom } from "@atsg/toolkit/site-file";
import { counted, describeRounds, formatShare, isolated, listed } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { panel } from "../site/selection.js";

type Rule = string | false | undefined;

const percent = (chance: number): string =>
  formatShare(chance, Number.isInteger(+(100 * chance).toFixed(9)) ? 0 : 1);
const all = (names: readonly string[]): string => listed(names.map(isolated), "and");

export function roomRules(
  { exits, clock }: Site,
  { name, target, notice, views, alarm, check }: SiteRoom,
): Rule[] {
  return [
    exits?.includes(name) && "The thief can get away from here.",
    target?.between && `He can strike here only in ${describeRounds(target.between, clock)}.`,
    notice !== undefined && `A guard who meets him here catches him with a chance of ${percent(notice)}.`,
    ...Object.entries(views ?? {}).map(
      ([seen, chance]) => `A guard here sees ${isolated(seen)}: ${percent(chance)}.`,
    ),
    alarm &&
      `An alarm catches him with a chance of ${percent(alarm.chance)}, if a guard is within ${counted(alarm.reach, "round")}.`,
    check !== undefined &&
      (check === 1 ? "A guard is always here." : `A guard checks it every ${counted(check, "round")}.`),
  ];
}

export function siteRules(site: Site): Rule[] {
  const { team, exits, notice, today, options, clock } = site;
  const dutiesOf = ({ name, start, end, breaks = [] }: SiteGuard, guard: number): string =>
    `${isolated(name ?? `Guard ${guard + 1}`)} ${listed(
      [
        start ? `starts in ${isolated(start)}` : "starts anywhere",
        ...breaks.map(
          ({ room, takes, between }) =>
            `rests for ${counted(takes, "round")} in ${isolated(room)} within ${describeRounds(between, clock)}`,
        ),
        ...(end ? [`ends in ${isolated(end)}`] : []),
      ],
      "and",
    )}.`;
  return [
    ...(team ? guardsOf(site).map(dutiesOf) : []),
    exits && `A theft counts once the thief gets away. His ways out are ${all(exits)}.`,
    notice !== undefined && `A guard who meets him catches him with a chance of ${percent(notice)}.`,
    today && "The file gives today’s round.",
    options && `The file has these options: ${all(options.map(({ name }) => name))}.`,
  ];
}

export function Rules({ rules }: { rules: readonly Rule[] }): VNode | null {
  const shown = rules.filter((rule) => typeof rule === "string");
  if (shown.length === 0) return null;
  return (
    <div class="rules small">
      <ul>
        {shown.map((rule) => (
          <li>{rule}</li>
        ))}
      </ul>
      <button onClick={() => (panel.value = "text")}>Change these in the text</button>
    </div>
  );
}
