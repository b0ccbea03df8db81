// The keys `guards` and `today`.
import { MAX_GUARDS } from "../check-layout.js";
import { defined } from "../site/defined.js";
import { MAX_BREAKS } from "../site/limits.js";
import type { SiteBreak, SiteGuard } from "../site/site.js";
import { quote } from "./notes.js";
import { roomKey } from "./rooms.js";
import type { Scope } from "./scope.js";
import { numberIn, readCount } from "./values.js";
import { hasKeys, isEmpty, isList, isPlain, textOf, type Value } from "./yaml-reader.js";

/** A guard, and where the file gives him. */
export interface PlacedGuard {
  readonly guard: SiteGuard;
  readonly offset: number;
}

/** A number of guards, or for each his start or his keys. A lone number can be a room too, if one has that name. */
export function readGuards(scope: Scope, value: Value): PlacedGuard[] | undefined {
  const { reader, rooms } = scope;
  const [count, text, { offset }] = [numberIn(value), textOf(value) ?? "", value];
  const isRoom = rooms.has(text) && (!isPlain(value) || count > MAX_GUARDS);
  if (!Number.isNaN(count) && !isRoom) {
    if (rooms.has(text))
      reader.warn(
        offset,
        `guards is read as a count; for one guard who starts in the room ${quote(text)}, write [${text}]`,
      );
    const length = readCount(reader, value, "guards", MAX_GUARDS);
    return length ? Array.from({ length }, () => ({ guard: {}, offset })) : undefined;
  }
  const guards = reader
    .items(value)
    .flatMap((item, index): PlacedGuard[] =>
      (hasKeys(item)
        ? [readGuard(scope, item, index)]
        : rooms.list(item, "guards").map((start) => ({ start }))
      ).map((guard) => ({ guard, offset: item.offset })),
    );
  if (guards.length > MAX_GUARDS)
    return reader.fault(offset, `guards lists ${guards.length} guards, but a site may have ${MAX_GUARDS}`);
  guards.forEach(({ guard: { name }, offset }, index) => {
    if (name && guards.slice(0, index).some(({ guard }) => guard.name === name))
      reader.warn(offset, `two guards are called ${quote(name)}, and a rota will not tell them apart`);
  });
  if (guards.length === 0 && reader.faults.length === 0)
    return reader.mismatch(value, "guards", "a number or a list of rooms");
  return guards.length > 0 ? guards : undefined;
}

function readGuard(scope: Scope, value: Value, index: number): SiteGuard {
  const { reader, rooms } = scope;
  const given = (entry: Value | undefined): Value | undefined =>
    entry && !isEmpty(entry) ? entry : undefined;
  const fields = reader.fields(value, `guard ${index + 1}`, ["name", "start", "end", "breaks"]);
  const [title, start, end, rests] = [fields.name, fields.start, fields.end, fields.breaks].map(given);
  const name = title && (textOf(title) || reader.mismatch(title, `the name of guard ${index + 1}`, "text"));
  const who = name ? quote(name) : `guard ${index + 1}`;
  const breaks = rests
    ? reader.items(rests).flatMap((rest) => readBreak(scope, rest, `a break of ${who}`) ?? [])
    : [];
  if (breaks.length > MAX_BREAKS)
    reader.fault(rests!.offset, `${who} has ${breaks.length} breaks, but may have ${MAX_BREAKS}`);
  return defined({
    name,
    start: start && rooms.one(start, `the start of ${who}`),
    end: end && rooms.one(end, `the end of ${who}`),
    breaks: breaks.length > 0 ? breaks : undefined,
  });
}

function readBreak({ reader, rooms, times }: Scope, value: Value, what: string): SiteBreak | undefined {
  const faultsBefore = reader.faults.length;
  const fields = reader.fields(value, what, ["room", "takes", "between"]);
  if (!(fields.room && fields.takes) && reader.faults.length === faultsBefore) {
    reader.fault(
      value.offset,
      `${what} needs a room and a length, such as "{ room: canteen, takes: 15, between: [75, 105] }"`,
    );
  }
  const room = fields.room && rooms.one(fields.room, what);
  const takes = fields.takes && times.duration(fields.takes, `"takes" of ${what}`, "up");
  const between = fields.between
    ? times.hours(fields.between, `"between" of ${what}`, "inside")
    : ([1, times.rounds ?? 1] as const);
  return room && takes && between ? { room, takes, between } : undefined;
}

/** Today's round: a list of rooms for each guard, in their order or by their names. One guard's may stand alone. */
export function readToday({ reader, rooms }: Scope, value: Value, team: readonly SiteGuard[]): string[][] {
  const roundOf = (round: Value): string[] => (isEmpty(round) ? [] : rooms.list(round, "today"));
  const items = reader.items(value);
  if (!items.some(hasKeys)) {
    const today =
      items.some(isList) ||
      (items.length > 1 && items.some((item) => textOf(item)?.includes(",") && isPlain(item)))
        ? items.map(roundOf)
        : [roundOf(value)];
    if (today.length > team.length)
      reader.fault(
        value.offset,
        `today has rounds for ${today.length} guards, but the site has ${team.length}`,
      );
    return today;
  }
  const names = team.map(({ name }, guard) => name ?? `Guard ${guard + 1}`);
  const today = team.map((): string[] => []);
  for (const entry of reader.entries(value, "today", 'like "Ann: [gate, yard]"')) {
    const guard = names.findIndex((name) => roomKey(name) === roomKey(entry.key));
    if (guard < 0)
      reader.fault(
        entry.keyOffset,
        `${quote(entry.key)} in today is no guard; they are ${names.map(quote).join(", ")}`,
      );
    else if (today[guard].length > 0)
      reader.fault(entry.keyOffset, `${quote(entry.key)} is given twice in today`);
    else today[guard] = roundOf(entry);
  }
  return today;
}
