// A door may be listed from either side, so the lines of doors are edited door by door.
import { roomKey, type Site } from "@atsg/toolkit/site-file";
import { isMap, isScalar, isSeq, Pair, Scalar, YAMLMap } from "yaml";
import { walkTo } from "./edits.js";
import { deleteAt, DOOR_KEYS, namesIn } from "./mentions.js";
import {
  fieldOf,
  inPlaceOf,
  itemsOf,
  listNode,
  nameNode,
  pairsOf,
  removePairs,
  roomOf,
} from "./yaml-nodes.js";

/** Rewrites the doors that differ between two sites, and leaves all others as they were typed. */
export function reviseDoors(top: YAMLMap, before: Site, after: Site): void {
  const [had, wanted] = [waysOf(before), waysOf(after)];
  const lines = (): Pair[] => DOOR_KEYS.flatMap((key) => pairsOf(fieldOf(top, key)?.value));
  const done = new Set<string>();
  for (const [id, { from, to }] of [...had, ...wanted]) {
    if (had.get(id)?.walk === wanted.get(id)?.walk || done.has(id)) continue;
    done.add(id).add(idOf(to, from));
    for (const line of lines()) {
      if (roomOf(line.key) === roomKey(from)) deleteAt(line, roomKey(to));
      if (roomOf(line.key) === roomKey(to)) deleteAt(line, roomKey(from));
    }
    const [there, back] = [wanted.get(id), wanted.get(idOf(to, from))];
    if (there && there.walk === back?.walk) addWay(lineOf(top, "doors", from), there);
    else for (const way of [there, back]) if (way) addWay(lineOf(top, "oneWayDoors", way.from), way);
  }
  const oneWay = fieldOf(top, "oneWayDoors");
  removePairs(oneWay?.value, ({ value }) => roomsIn(value).length === 0);
  removePairs(top, (pair) => pair === oneWay && pairsOf(pair.value).length === 0);
  // A room exists by being named in a line of doors, so one without any door needs an empty line.
  const mentioned = new Set(lines().flatMap(({ key, value }) => [roomOf(key), ...roomsIn(value)]));
  for (const { name } of after.rooms) if (!mentioned.has(roomKey(name))) lineOf(top, "doors", name);
}

interface Way {
  readonly from: string;
  readonly to: string;
  readonly walk: number;
}

const idOf = (from: string, to: string): string => JSON.stringify([from, to]);

function waysOf({ rooms }: Site): Map<string, Way> {
  return new Map(
    rooms.flatMap((room) =>
      room.exits.map((to) => [idOf(room.name, to), { from: room.name, to, walk: walkTo(room, to) }] as const),
    ),
  );
}

function roomsIn(value: unknown): string[] {
  const listed = itemsOf(value).flatMap((item) => (isScalar(item) ? namesIn(item) : []));
  return [...listed, ...pairsOf(value).map(({ key }) => key)].map(roomOf);
}

/** A room's line under a key. Either is added if it is missing. */
function lineOf(top: YAMLMap, key: string, room: string): Pair {
  let field = fieldOf(top, key);
  const found = pairsOf(field?.value).find((line) => roomOf(line.key) === roomKey(room));
  if (found) return found;
  if (!field) {
    const doors = fieldOf(top, "doors");
    top.items.splice(
      doors ? top.items.indexOf(doors) + 1 : top.items.length,
      0,
      (field = new Pair(new Scalar(key))),
    );
  }
  // An empty mapping is written as {}, and lines that were added to it would share its one line.
  if (pairsOf(field.value).length === 0) field.value = inPlaceOf(field.value, new YAMLMap());
  const line = new Pair(nameNode(room), listNode([]));
  if (isSeq(field.value)) field.value.items.push(Object.assign(new YAMLMap(), { items: [line] }));
  else (field.value as YAMLMap).items.push(line);
  return line;
}

function addWay(line: Pair, { to, walk }: Way): void {
  const timed = new Pair(nameNode(to), new Scalar(String(walk)));
  if (isMap(line.value)) return void line.value.items.push(timed);
  const item = walk === 1 ? nameNode(to) : Object.assign(new YAMLMap(), { flow: true, items: [timed] });
  if (isSeq(line.value) && (walk === 1 || line.value.items.length > 0))
    return void line.value.items.push(item);
  const listed = itemsOf(line.value).flatMap((each) => namesIn(each as Scalar).map(nameNode));
  line.value = inPlaceOf(line.value, listed.length === 0 && walk > 1 ? item : listNode([...listed, item]));
}
