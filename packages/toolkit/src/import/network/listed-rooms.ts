// Matches the rows of the tables of rooms, and the points of maps, with the places of the paths.
import { InputError } from "@atsg/core";
import { nearestName } from "@atsg/core/formats";
import type { ListedRoom, Place, RoomFacts, Survey } from "../survey.js";
import { brief } from "../writing/brief.js";

/** Looking for the name that was meant compares it with every other, so it is done for only this many. */
const MOST_HINTS = 10;

export const hasRole = ({ theft, isEntrance, isExit }: RoomFacts): boolean =>
  Boolean(theft ?? isEntrance ?? isExit);

/** Gives each listed room's facts to its place. A room that no path names becomes a place of its own. */
export function matchListedRooms(survey: Survey): void {
  const onPaths = survey.places.flatMap(({ name }) => name ?? []);
  const isMapped = survey.places.some(({ coordinates }) => coordinates);
  const listedAs = new Map<number, ListedRoom>();
  const [strays, unused]: string[][] = [[], []];
  // Rooms with coordinates come first, so that a table can give the losses of a map's points in any order of the files.
  const byCoordinates = (room: ListedRoom): number => Number(!room.facts.coordinates);
  for (const room of survey.listed.toSorted((a, b) => byCoordinates(a) - byCoordinates(b))) {
    const { name, id, facts } = room;
    const key = (name ?? id)!;
    let index = survey.find(name) ?? placeWithId(survey, room);
    const earlier = index === undefined ? undefined : listedAs.get(index);
    // Two points of one map may well have one name, such as "Toilets".
    if (earlier?.source === room.source && facts.coordinates) index = undefined;
    if (index === undefined && !(facts.coordinates && isMapped)) {
      if (!hasRole(facts)) unused.push(key);
      if (!hasRole(facts)) continue;
      const meant = strays.length < MOST_HINTS ? nearestName(key, onPaths) : undefined;
      if (meant)
        survey.notes.cutOff.add(
          `${room.source}, ${room.where}: no walk leads to "${key}"; did you mean "${meant}"?`,
        );
      strays.push(key);
    }
    index ??= survey.addPlace(name === undefined ? { id } : { name });
    const place = survey.places[index];
    refuseTwoThefts(place, room, listedAs.get(index));
    Object.assign(place, facts);
    // Walks may call a room by its number, and the table of rooms by its name.
    const isAlias = name !== undefined && survey.find(name) !== index;
    if (isAlias || hasRole(facts)) place.name = isAlias ? name : (place.name ?? key);
    survey.alias(key, index);
    listedAs.set(index, room);
  }
  if (unused.length > 0) survey.notes.cutOff.add(`Left out, as no walk leads there: ${brief(unused)}.`);
}

/** A point's number in its own table says nothing about a junction that lies elsewhere. */
function placeWithId(survey: Survey, { id, name, facts }: ListedRoom): number | undefined {
  const index = survey.find(id);
  const [known, own] = [
    index === undefined ? undefined : survey.places[index].coordinates,
    facts.coordinates,
  ];
  const isElsewhere = known && own && Math.hypot(known[0] - own[0], known[1] - own[1]) > SAME_SPOT;
  return name !== undefined && isElsewhere ? undefined : index;
}

/** In degrees: about a metre. */
const SAME_SPOT = 1e-5;

function refuseTwoThefts(place: Place, room: ListedRoom, earlier: ListedRoom | undefined): void {
  const { theft } = room.facts;
  if (!theft || !place.theft || JSON.stringify(theft) === JSON.stringify(place.theft)) return;
  const before = earlier ? ` (${earlier.source}, ${earlier.where})` : "";
  throw new InputError(
    `${room.source}: ${room.where}: "${room.name ?? room.id}" is a target already${before}, with other figures; a room has one loss`,
  );
}
