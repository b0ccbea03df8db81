// The parts of a network that no walk joins to the rest.
import Flatbush from "flatbush";
import { counted } from "../../wording/numbers.js";
import { metresBetween } from "../reading/lines.js";
import type { Coordinates, Place, Survey } from "../survey.js";
import { brief } from "../writing/brief.js";
import { type Link, partsOf } from "./graph.js";
import { hasRole } from "./listed-rooms.js";

/** Past this many, parts that are cut off are counted and not listed. */
const MOST_PARTS = 8;

/** The places that stay: the largest part, and any other with a named place on a path or with a role. The rest is reported. */
export function keptPlaces({ places, notes }: Survey, links: readonly Link[]): number[] {
  const parts = partsOf(places.length, links);
  const partOf = new Int32Array(places.length);
  parts.forEach((part, at) => part.forEach((place) => (partOf[place] = at)));
  const minutes = new Map(parts.map((part) => [part, 0]));
  for (const { from, time } of links)
    minutes.set(parts[partOf[from]], minutes.get(parts[partOf[from]])! + time);
  const [main, ...others] = parts.toSorted(
    (a, b) => minutes.get(b)! - minutes.get(a)! || b.length - a.length,
  );
  if (others.length === 0) return main;

  const namesIn = (part: readonly number[]): string[] => part.flatMap((place) => places[place].name ?? []);
  const matters = (part: readonly number[]): boolean =>
    part.length > 1 ? namesIn(part).length > 0 : hasRole(places[part[0]]);
  const [apart, dropped] = [others.filter(matters), others.filter((part) => !matters(part))];
  const gapOf = gapFinder(places, main);
  for (const part of apart.slice(0, MOST_PARTS))
    notes.cutOff.add(`No walk leads from the rest of the site to ${brief(namesIn(part))}.${gapOf(part)}`);
  if (apart.length > MOST_PARTS)
    notes.cutOff.add(`The same holds for ${counted(apart.length - MOST_PARTS, "more part")}.`);
  const [names, bare] = [namesIn(dropped.flat()), dropped.filter((part) => part.length > 1)];
  if (names.length > 0) notes.cutOff.add(`Left out, as no path is near or leads there: ${brief(names)}.`);
  if (bare.length > 0) {
    const size = `${bare.length > 1 ? "The largest" : "It"} takes ${Math.ceil(minutes.get(bare[0])!)} min to walk.`;
    notes.cutOff.add(
      `Left out: ${counted(bare.length, "group")} of paths with no named place and no way to the rest. ${size}${gapOf(bare[0])}`,
    );
  }
  return [main, ...apart].flat().sort((a, b) => a - b);
}

/** Returns a function that says where on the map a part comes nearest to the main one, so that the user can mend it. */
function gapFinder(places: readonly Place[], main: readonly number[]): (part: readonly number[]) => string {
  const pointsOf = (part: readonly number[]): Coordinates[] =>
    part.map((place) => places[place].coordinates).filter((point) => point !== undefined);
  const points = pointsOf(main);
  if (points.length === 0) return () => "";
  const squeeze = Math.cos((points[0][1] * Math.PI) / 180);
  const index = new Flatbush(points.length);
  for (const [longitude, latitude] of points) index.add(longitude * squeeze, latitude);
  index.finish();
  return (part) => {
    const gap = pointsOf(part)
      .map((point) => ({
        point,
        metres: metresBetween(point, points[index.neighbors(point[0] * squeeze, point[1], 1)[0]]),
      }))
      .sort((a, b) => a.metres - b.metres)
      .at(0);
    const where = gap?.point
      .toReversed()
      .map((degrees) => degrees.toFixed(5))
      .join(", ");
    return gap ? ` The gap is about ${Math.round(gap.metres).toLocaleString("en")} m wide, at ${where}.` : "";
  };
}
