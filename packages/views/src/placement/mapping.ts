// From a game to the map that is drawn: rooms in pixels, doors that pass round rooms, and arrows at the entrances.
import { type Door, doorsOf, type Layout, type Site } from "@atsg/warehouse";
import type { FloorMap, MapDoor } from "../floor/floor-map.js";
import { along, boundsOf, type Point, type Size } from "../floor/geometry.js";
import { formatBrief } from "../parts/amounts.js";
import { placedOnMap } from "./geography.js";
import { letter } from "./lettering.js";
import { placeRooms, placeToScale } from "./placement.js";
import type { RoomToPlace } from "./room-graph.js";

/** The space between two rooms' boxes, and around the whole drawing. */
const GAP: Size = { width: 30, height: 36 };
const MARGIN = 14;

/** The points at which a door is tested for running into something. */
const SAMPLES = Array.from({ length: 23 }, (_, step) => (step + 1) / 24);

/** Past this many doors nobody follows a single one, and all are left straight. */
const MOST_BENT_DOORS = 400;

/** The sides and corners of a room where the arrow of an entrance may stand, the preferred first. */
const SIDES = [[-1, 0], [1, 0], [0, 1], [0, -1], [-1, 1], [1, 1], [-1, -1], [1, -1]]; // prettier-ignore

/** What a map needs to know of a room, or of a vertex of any graph. */
export interface RoomFacts extends RoomToPlace {
  readonly name: string;
  readonly exits: readonly number[];
  readonly loss?: number;
  readonly guardStart: boolean;
  readonly attackerStart?: boolean;
}

/** Places the rooms of a site or a Warehouse Game, for `FloorDrawing`. The same game always gives the same map. */
export function floorMapOf(game: { readonly site: Site } | { readonly layout: Layout }): Promise<FloorMap> {
  if (!("site" in game)) return mapOfRooms(layoutRooms(game.layout));
  const onMap = placedOnMap(game.site);
  return mapOfRooms(siteRooms(onMap ?? game.site), { isToScale: onMap !== undefined });
}

/** Places any graph, for `FloorDrawing`. If it `isToScale`, its positions keep their proportions. */
export async function mapOfRooms(
  facts: readonly RoomFacts[],
  { isToScale = false }: { readonly isToScale?: boolean } = {},
): Promise<FloorMap> {
  const links = doorsOf({ rooms: facts });
  const { box, letterings } = letter(facts.map(({ name }) => name));
  const cell = { width: box.width + GAP.width, height: box.height + GAP.height };
  const points = await (isToScale ? placeToScale(facts, links, cell) : placeRooms(facts, links));
  const centres = points.map(({ x, y }) => ({
    x: Math.round(x * cell.width),
    y: Math.round(y * cell.height),
  }));
  const doors = links.map((door) => ({
    ...door,
    bend: links.length > MOST_BENT_DOORS ? 0 : bendOf(door, centres, box),
  }));
  const rooms = facts.map(({ name, loss, entrance, guardStart, attackerStart }, room) => ({
    name,
    ...centres[room],
    ...letterings[room],
    ...(loss !== undefined && { loss: formatBrief(loss) }),
    ...(entrance && { outside: outsideOf(centres[room], centres, doors, box) }),
    ...(guardStart && { guardStart }),
    ...(attackerStart && { attackerStart }),
  }));
  const extremes = [
    ...centres.flatMap(({ x, y }) =>
      [-0.5, 0.5].map((to) => ({ x: x + to * box.width, y: y + to * box.height })),
    ),
    ...rooms.flatMap(({ outside }) => outside ?? []),
    ...doors.flatMap((door) => (door.bend ? courseOf(door, centres) : [])),
  ].map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  return { rooms, doors, box, bounds: boundsOf(extremes, MARGIN) };
}

function siteRooms({ rooms, entrances, guards }: Site): RoomFacts[] {
  const indexOf = new Map(rooms.map(({ name }, room) => [name, room]));
  return rooms.map(({ name, exits, target, position }) => ({
    name,
    position,
    exits: exits.map((exit) => indexOf.get(exit)!),
    loss: target?.loss,
    entrance: entrances.includes(name),
    guardStart: typeof guards !== "number" && guards.includes(name),
  }));
}

function layoutRooms({ rooms, defenderStart, attackerStart }: Layout): RoomFacts[] {
  return rooms.map(({ name, exits, attack, position }, room) => ({
    name: name || String(room),
    position,
    exits,
    loss: attack && 0 - attack.leader,
    guardStart: room === defenderStart,
    attackerStart: room === attackerStart,
  }));
}

const courseOf = ({ from, to, bend }: MapDoor, centres: readonly Point[]): Point[] =>
  SAMPLES.map((share) => along(centres[from], centres[to], share, bend));

/** Whether a point is in a room, or within `margin` of it. */
const touches = (point: Point, centre: Point, box: Size, margin: number): boolean =>
  Math.abs(point.x - centre.x) < box.width / 2 + margin &&
  Math.abs(point.y - centre.y) < box.height / 2 + margin;

const cheapest = <Choice>(choices: readonly Choice[], costOf: (choice: Choice) => number): Choice => {
  const costs = choices.map(costOf);
  return choices[costs.indexOf(Math.min(...costs))];
};

/** The least bend with which a door touches the fewest other rooms. */
function bendOf(door: Door, centres: readonly Point[], box: Size): number {
  const others = centres.filter((_, room) => room !== door.from && room !== door.to);
  const hits = (bend: number): number =>
    courseOf({ ...door, bend }, centres).filter((point) =>
      others.some((other) => touches(point, other, box, 3)),
    ).length;
  if (hits(0) === 0) return 0;
  return (
    cheapest(
      Array.from({ length: 17 }, (_, step) => 12 * Math.ceil(step / 2) * (step % 2 ? 1 : -1)),
      hits,
    ) || 0
  );
}

/** The spot beside an entrance that is clearest of doors and other rooms. */
function outsideOf(centre: Point, centres: readonly Point[], doors: readonly MapDoor[], box: Size): Point {
  const courses = doors.flatMap((door) => courseOf(door, centres));
  const spots = SIDES.map(([across, down]) => {
    // A target's tag stands out above its room.
    const reach = across && down ? 8 : down < 0 ? 23 : 14;
    return { x: centre.x + across * (box.width / 2 + reach), y: centre.y + down * (box.height / 2 + reach) };
  });
  return cheapest(spots, (spot) => {
    const onDoor = courses.some(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) < 14);
    const byRoom = centres.some((other) => other !== centre && touches(spot, other, box, GAP.width - 4));
    return 2 * Number(onDoor) + Number(byRoom);
  });
}
