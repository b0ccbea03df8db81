// Makes a variant of a site, which has been solved as a what-if, the site itself.
import { guardsOf, type Site } from "@atsg/toolkit/site-file";
import { setRounds } from "./clock.js";
import { setWays, walkTo } from "./doors.js";
import { placeRooms, roomNamed } from "./rooms.js";
import type { Path, SiteText } from "./site-text.js";
import { addGuard, guardsAt, setGuardCount } from "./team.js";

type Option = NonNullable<Site["options"]>[number];

/** `variant` is the site with one of its options, which then leaves the list, or with other numbers of guards and rounds. */
export function adoptVariant(file: SiteText, variant: Site, optionName?: string): void {
  const option = file.site.options?.find(({ name }) => name === optionName);
  if (option) takeOption(file, option, variant);
  if (variant.rounds !== file.site.rounds) setRounds(file, String(variant.rounds));
  const size = guardsOf(variant).length;
  if (size !== guardsAt(file.top).length) setGuardCount(file, size);
  // Guards who have only starts lose them when their number changes.
  if (typeof variant.guards === "number" && !variant.team)
    for (let guard = 0; guard < size; guard++) file.put(["guards", guard, "start"], undefined);
}

function takeOption(file: SiteText, { name, changes }: Option, variant: Site): void {
  const option: Path = ["options", { name }];
  /** Gives the site a value as the option types it. A null takes a thing away. */
  const take = (path: Path, value: unknown): void => {
    if (value === null) file.put(path, undefined);
    else if (value !== undefined) file.make(path).copy(file.at([...option, ...path])!);
  };
  const takeEach = (path: Path, values?: object | null): void => {
    if (values === null) take(path, null);
    for (const [key, value] of Object.entries(values ?? {}))
      take([...path, path[0] === "views" ? { name: key } : key], value);
  };
  // A plan knows rooms by their order, which is that of their first lines.
  if (changes.rooms?.some(({ exits }) => exits))
    for (const { name } of variant.rooms)
      if (!file.at(["doors", { name }])) file.put(["doors", { name }], []);
  for (const { name, exits = {}, target, position, views, alarm, check, ...details } of changes.rooms ?? []) {
    const walk = (from: string, to: string): number | undefined =>
      roomNamed(variant, from)!.exits.includes(to) ? walkTo(roomNamed(variant, from)!, to) : undefined;
    for (const to of Object.keys(exits)) setWays(file, name, to, walk(name, to), walk(to, name));
    const old = roomNamed(file.site, name)?.target;
    // An option that changes only a loss leaves the gain as it was.
    if (old && target?.loss !== undefined && !file.typed(["targets", { name }, "gain"]))
      file.put(["targets", { name }, "gain"], String(old.gain));
    takeEach(["targets", { name }], target);
    takeEach(["rooms", { name }], details);
    takeEach(["views", { name }], views);
    takeEach(["alarms", { name }], alarm);
    take(["checks", { name }], check);
    if (position) placeRooms(file, new Map([[name, position]]));
  }
  for (const guard of guardsAt(file.at(option)!)) addGuard(file, [], guard);
  for (const key of ["capture", "thief"] as const) takeEach([key], changes[key]);
  for (const key of ["entrances", "exits", "notice", "today"] as const) take([key], changes[key]);
  file.put(option, undefined);
}
