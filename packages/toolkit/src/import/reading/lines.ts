// Paths that are given by their course on the globe.
import CheapRuler from "cheap-ruler";
import type { Coordinates, Path, Survey } from "../survey.js";

/** The metres between two points that are at most some tens of kilometres apart. */
export function metresBetween(one: Coordinates, other: Coordinates): number {
  return new CheapRuler((one[1] + other[1]) / 2, "meters").distance(one, other);
}

export const isOnGlobe = ([longitude, latitude]: Coordinates): boolean =>
  Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;

/** The points of a "LINESTRING (…)", as OSMnx writes the course of an edge. None unless they are degrees. */
export function courseIn(text: string): Coordinates[] {
  const points = (/^LINESTRING[ Z]*\((.*)\)$/i.exec(text)?.[1].split(",") ?? []).map((point): Coordinates => {
    const [longitude, latitude] = point.trim().split(" ").map(Number);
    return [longitude, latitude];
  });
  return points.length > 1 && points.every(isOnGlobe) ? points : [];
}

/**
 * Adds a path for each straight piece of a course. Pieces share the given minutes by their lengths. Lines meet
 * where they have a point in common. The ends are the places `from` and `to`, where those are given.
 * A line that was drawn on a map has a `level`.
 */
export function addCourse(
  survey: Survey,
  course: readonly Coordinates[],
  path: Partial<Path>,
  level?: string,
): void {
  const places = course.map((coordinates, at) => {
    const end = at === 0 ? path.from : at === course.length - 1 ? path.to : undefined;
    if (end === undefined) return survey.placeAt(coordinates);
    survey.places[end].coordinates ??= coordinates;
    return end;
  });
  const pieces = course.slice(1).map((point, at) => metresBetween(course[at], point));
  const whole = pieces.reduce((sum, metres) => sum + metres, 0);
  const id = survey.paths.length;
  let walked = 0;
  pieces.forEach((metres, at) => {
    const share = whole > 0 ? metres / whole : 1 / pieces.length;
    const minutes = path.minutes === undefined ? survey.minutesFor(metres) : share * path.minutes;
    const line = level === undefined ? undefined : { id, metres: walked, level };
    survey.addPath({
      from: places[at],
      to: places[at + 1],
      minutes,
      isOneWay: path.isOneWay,
      street: path.street,
      line,
    });
    walked += metres;
  });
}

/** Adds a path between two places, along its course if it has one. A one-way path stays in one piece. */
export function addWalk(survey: Survey, path: Path, course: readonly Coordinates[]): void {
  if (course.length === 0 || path.isOneWay) return survey.addPath(path);
  // A network that has each street once may give its course from either end.
  const start = survey.places[path.from].coordinates;
  const isReversed = start && metresBetween(start, course[0]) > metresBetween(start, course.at(-1)!);
  addCourse(survey, isReversed ? course.toReversed() : course, path);
}
