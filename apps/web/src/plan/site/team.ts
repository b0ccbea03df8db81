// The guards, and the rounds that they walk today. A guard's round follows him through any change of the team.
import { guardsOf, roomKey, type Site } from "@atsg/toolkit/site-file";
import { counted, listed } from "@atsg/toolkit/wording";
import { itemsOf, type Part } from "./yaml/part.js";
import { follow, type Path, roundsIn, type SiteText } from "./site-text.js";

/** The most guards that a site file may have. */
export const MOST_GUARDS = 100;

/** The guards that a site or an option gives. */
export const guardsAt = (scope: Part): Part[] => itemsOf(follow(scope, "guards"));

export function guardName(guard: Part, index: number): string {
  const name = follow(guard, "name");
  return name && !name.isEmpty ? name.text : `Guard ${index + 1}`;
}

/** How many guards must start in a room. */
export const guardsIn = (site: Site, room: string): number =>
  guardsOf(site).filter(({ start }) => start === room).length;

/** An option's guards join the site's. */
const teamIn = ({ top }: SiteText, scope: Part): Part[] => [
  ...guardsAt(top),
  ...(scope === top ? [] : guardsAt(scope)),
];

/** Each guard's round in a site or an option, if he has one. */
function roundsByGuard(file: SiteText, scope: Part): Map<Part, Part> {
  const [team, today] = [teamIn(file, scope), follow(scope, "today")];
  const keys = team.map((guard, at) => roomKey(guardName(guard, at)));
  return new Map(
    roundsIn(today).map((round, at) => [
      team[round === today || round.key === undefined ? at : keys.indexOf(roomKey(round.key))],
      round,
    ]),
  );
}

/** Makes a change to guards, and then gives each the round that he had. */
function changeTeam(file: SiteText, change: () => void): void {
  const before = file.scopes.map((scope) => [scope, roundsByGuard(file, scope)] as const);
  change();
  for (const [scope, rounds] of before) {
    const [team, today] = [teamIn(file, scope), follow(scope, "today")];
    for (const [guard, round] of rounds) if (!team.includes(guard)) file.drop(round);
    const last = team.findLastIndex((guard) => rounds.has(guard));
    for (const [at, guard] of team.slice(0, last + 1).entries()) {
      const round = rounds.get(guard);
      const isByName = [...rounds.values()].some((each) => each !== today && each.key !== undefined);
      if (!round && !isByName) today!.push([], at);
      else if (round && isByName && roomKey(round.key!) !== roomKey(guardName(guard, at)))
        round.key = guardName(guard, at);
    }
  }
  dropEmptyToday(file);
  const team = guardsAt(file.top);
  const starts = team.filter((guard) => follow(guard, "start")).length;
  if (team.some(({ items }) => items.length !== (starts > 0 ? 1 : 0)) || (starts > 0 && starts < team.length))
    file.useShiftRules();
}

export function dropEmptyToday(file: SiteText): void {
  for (const today of file.scopes.flatMap((scope) => follow(scope, "today") ?? []))
    if (!today.isEmpty && roundsIn(today).every(({ isEmpty }) => isEmpty)) file.drop(today);
}

/** Adds a guard to the site or to an option. Unless he is a copy of a `model`, he has the duties of the last, as for `--guards`. */
export function addGuard(file: SiteText, scope: Path = [], model?: Part): void {
  changeTeam(file, () => {
    const last = teamIn(file, file.at(scope)!).at(-1);
    const guard = file.make([...scope, "guards"]).push({});
    if (model) guard.copy(model);
    else if (last) follow(guard.copy(last), "name")?.remove();
  });
}

export function removeGuard(file: SiteText, path: Path): void {
  changeTeam(file, () => file.drop(file.at(path)));
}

/** The last guards go. It returns what was done besides, if anything. */
export function setGuardCount(file: SiteText, count: number): string | undefined {
  const team = guardsAt(file.top);
  const going = team.slice(count).map((guard, at) => guardName(guard, count + at));
  const hadMore = team
    .slice(count)
    .some((guard) => !guard.isEmpty || roundsByGuard(file, file.top).has(guard));
  for (let size = team.length; size > count; size--) removeGuard(file, ["guards", size - 1]);
  for (let size = team.length; size < count; size++) addGuard(file);
  if (hadMore)
    return `${listed(going, "and")} left the team, with all that was said of ${going.length > 1 ? "them" : "him"}.`;
  const last = team.at(-1);
  return count > team.length && last?.items.some((entry) => entry !== follow(last, "name"))
    ? `Each new guard has the duties of ${guardName(last, team.length - 1)}. Change them under Guards.`
    : undefined;
}

/** Guards who may start anywhere are placed first, and the team grows only if they are too few. It returns how the team stands. */
export function setGuardsIn(file: SiteText, room: string, count: number): string | undefined {
  const starts = guardsOf(file.site).map(({ start }) => start);
  let [kept, lacking] = [0, count - guardsIn(file.site, room)];
  changeTeam(file, () => {
    for (const [at, start] of starts.entries()) {
      if (start === room && kept++ >= count) file.put(["guards", at, "start"], (starts[at] = undefined));
      else if (start === undefined && lacking-- > 0) file.put(["guards", at, "start"], (starts[at] = room));
    }
    for (let added = 0; added < lacking; added++) file.make(["guards"]).push({ start: room });
  });
  if (lacking > 0) return `Every guard had a start, so the team has grown to ${starts.length + lacking}.`;
  const free = starts.filter((start) => start === undefined).length;
  return free > 0 && free < starts.length
    ? `${free} of ${counted(starts.length, "guard")} may start anywhere.`
    : undefined;
}

/** Adds a room to the end of the round that a guard walks today. */
export function addStop(file: SiteText, guard: number, room: string): void {
  const team = guardsAt(file.top);
  const own = roundsByGuard(file, file.top).get(team[guard]);
  if (own) return void own.push(room);
  const today = file.make(["today"]);
  const [first] = roundsIn(today);
  if (first && first !== today && first.key !== undefined)
    return void today.add(guardName(team[guard], guard), [room]);
  if (!first || first === today) {
    const alone = itemsOf(first).map(({ text }) => text);
    today.set({}).push(alone);
  }
  while (today.items.length <= guard) today.push([]);
  today.items[guard].push(room);
}

export function removeStop(file: SiteText, guard: number, stop: number): void {
  file.drop(itemsOf(roundsByGuard(file, file.top).get(guardsAt(file.top)[guard]))[stop]);
  dropEmptyToday(file);
}

/** Sets or clears a guard's name, start or end. */
export function setDuty(file: SiteText, path: Path, value: string | undefined): void {
  changeTeam(file, () => file.put(path, value));
}

/** Adds a break of one round, at any time, to the guard at a path. */
export function addBreak(file: SiteText, guard: Path, room: string): void {
  changeTeam(file, () => file.make([...guard, "breaks"]).push({ room, takes: "1" }));
}
