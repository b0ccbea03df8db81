// Joins what a map shows as touching: lines that cross, a line that ends just short of another, and a place beside a path.
import { counted } from "../../wording/numbers.js";
import type { Coordinates, Path, Survey } from "../survey.js";
import { brief } from "../writing/brief.js";
import { PathMap } from "./path-map.js";

/** In metres: the widest gap that is a slip of the hand, and how near a place must be to lie on a path or to be joined to it. */
const GAP = 5;
const ON_PATH = 15;
const REACH = 200;

/** A crossing this near a piece's end, as a share of the piece, is at that end. */
const AT_END = 1e-9;

/** Adds the junctions and the paths that the coordinates imply. */
export function joinByCoordinates(survey: Survey): void {
  const { places, paths } = survey;
  const pieces = paths.filter(
    ({ from, to, minutes, isUnmapped }) =>
      !isUnmapped && places[from].coordinates && places[to].coordinates && minutes !== undefined,
  );
  if (pieces.length === 0) return;
  const map = new PathMap(survey, pieces);
  const degrees = new Int32Array(places.length);
  for (const { from, to, isUnmapped } of paths) {
    for (const end of [from, to]) if (!(isUnmapped && places[end].isMapPoint)) degrees[end]++;
  }
  const crossings = joinCrossings(map);
  const gaps = closeGaps(map, degrees);
  joinPlaces(map, degrees);
  map.applyCuts();
  if (crossings > 0)
    survey.notes.assumed.add(
      `Paths meet where they cross, unless one is a bridge or a tunnel (${counted(crossings, "crossing")}).`,
    );
  if (gaps > 0)
    survey.notes.assumed.add(
      `A path that ends within ${GAP} m of another joins it (${counted(gaps, "end")}).`,
    );
}

const shareAnEnd = (one: Path, other: Path): boolean =>
  one.from === other.from || one.from === other.to || one.to === other.from || one.to === other.to;

function joinCrossings(map: PathMap): number {
  let count = 0;
  map.pieces.forEach((piece, at) => {
    if (!piece.line) return;
    for (const other of map.laterOverlaps(at)) {
      if (other.line?.level !== piece.line.level || shareAnEnd(piece, other)) continue;
      const shares = crossingOf(map.endsOf(piece), map.endsOf(other));
      if (!shares) continue;
      map.cut(other, shares[1], map.cut(piece, shares[0]));
      count++;
    }
  });
  return count;
}

/** How far along each of two straight pieces they cross, if they do. */
function crossingOf([a, b]: readonly Coordinates[], [c, d]: readonly Coordinates[]): number[] | undefined {
  const cross = (p: Coordinates, q: Coordinates, r: Coordinates, s: Coordinates): number =>
    (q[0] - p[0]) * (s[1] - r[1]) - (q[1] - p[1]) * (s[0] - r[0]);
  const shares = [cross(a, c, c, d), cross(a, c, a, b)].map((area) => area / cross(a, b, c, d));
  return shares.every((share) => share >= -AT_END && share <= 1 + AT_END)
    ? shares.map((share) => Math.min(1, Math.max(0, share)))
    : undefined;
}

/** Joins each loose end of a drawn line to the nearest other line. */
function closeGaps(map: PathMap, degrees: Int32Array): number {
  const { survey, pieces } = map;
  let count = 0;
  for (const piece of pieces) {
    for (const end of [piece.from, piece.to]) {
      if (!piece.line || degrees[end] !== 1) continue;
      // A line may end on itself, as a loop does, but every end is near the pieces just before it.
      const isOther = (other: Path): boolean =>
        other.line?.id !== piece.line?.id || Math.abs(other.line!.metres - piece.line!.metres) > 4 * GAP;
      const point = survey.places[end].coordinates!;
      const foot = map.nearest(point, GAP, (other) => !shareAnEnd(piece, other) && isOther(other));
      if (!foot) continue;
      survey.addPath({
        from: end,
        to: map.cutAll(foot.piece, foot.share),
        minutes: survey.minutesFor(foot.metres),
      });
      count++;
    }
  }
  return count;
}

/** Joins each named place that is on no path to the nearest one. */
function joinPlaces(map: PathMap, degrees: Int32Array): void {
  const { survey } = map;
  const far: string[] = [];
  degrees.forEach((degree, index) => {
    const { name, coordinates } = survey.places[index];
    const foot = degree === 0 && name && coordinates && map.nearest(coordinates, REACH, () => true);
    if (!foot) return;
    const isOnPath = foot.metres <= ON_PATH;
    if (isOnPath) survey.notes.assumed.add(`A place within ${ON_PATH} m of a path is on it.`);
    else far.push(`${name} (${Math.round(foot.metres)} m)`);
    survey.addPath({
      from: index,
      to: map.cutAll(foot.piece, foot.share),
      minutes: isOnPath ? 0 : survey.minutesFor(foot.metres),
    });
  });
  if (far.length > 0)
    survey.notes.assumed.add(`A straight walk leads from the nearest path to ${brief(far)}.`);
}
