import { roomKey } from "@atsg/warehouse/site-file";
import type { Survey } from "../survey.js";

/** The last words of a street's name that fit a room's box. The end is kept, since that is often what tells trails apart. */
const LAST_WORDS = /(?<=^|\s)\S.{0,23}$|\S{24}$/u;

/**
 * A distinct name for each of some places. A junction is called after a street that it is on, or else "junction",
 * with a number. If it is on no map, only its id can tell a person where it is, so it keeps that.
 */
export function roomNames({ places, paths }: Survey, rooms: readonly number[]): Map<number, string> {
  const streets = new Map<number, string>();
  for (const { from, to, street = "" } of paths) {
    // OSMnx writes the names of joined streets as a Python list.
    const name = street && LAST_WORDS.exec(street.replace(/^\[(['"])(.*?)\1.*/, "$2").trim())?.[0];
    if (name) for (const end of [from, to]) streets.set(end, streets.get(end) ?? name);
  }
  const [names, taken, counts] = [new Map<number, string>(), new Set<string>(), new Map<string, number>()];
  const give = (room: number, name: string): boolean =>
    taken.size < taken.add(roomKey(name)).size && Boolean(names.set(room, name));
  const ownName = (room: number): string | undefined =>
    places[room].name ?? ((places[room].coordinates ?? places[room].position) ? undefined : places[room].id);
  const nameless = rooms.filter((room) => !(ownName(room) !== undefined && give(room, ownName(room)!)));
  for (const room of nameless) {
    const stem = ownName(room) ?? streets.get(room) ?? "junction";
    let count = counts.get(stem) ?? Number(ownName(room) !== undefined);
    do count++;
    while (!give(room, /\d$/.test(stem) ? `${stem} (${count})` : `${stem} ${count}`));
    counts.set(stem, count);
  }
  return names;
}
