// Joins what a map shows as touching: lines that cross, a line that ends just short of another, and a place beside a path.
import CheapRuler from "cheap-ruler";
import Flatbush from "flatbush";
import { counted } from "../../wording/numbers.js";
import type { Coordinates, Path, Survey } from "../survey.js";
import { brief } from "../writing/brief.js";

/** In metres: the widest gap that is a slip of the hand, and how near a place must be to lie on a path or to be joined to it. */
const GAP = 5;
const ON_PATH = 15;
const REACH = 200;

/** A crossing this near a piece's end, as a share of the piece, is at that end. */
const AT_END = 1e-9;

/** A place on a piece of a path, at a share of the way along it. */
interface Cut {
  readonly share: number;
  readonly place: number;
}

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

/** The straight pieces of the paths, in a spatial index, and the places at which they are to be cut. */
class PathMap {
  private readonly index: Flatbush;
  private readonly ruler: CheapRuler;
  private readonly cuts = new Map<Path, Cut[]>();

  constructor(
    readonly survey: Survey,
    readonly pieces: readonly Path[],
  ) {
    this.ruler = new CheapRuler(this.endsOf(pieces[0])[0][1], "meters");
    this.index = new Flatbush(pieces.length);
    for (const piece of pieces) this.index.add(...this.boxOf(piece));
    this.index.finish();
  }

  endsOf({ from, to }: Path): [Coordinates, Coordinates] {
    return [this.survey.places[from].coordinates!, this.survey.places[to].coordinates!];
  }

  /** The pieces after this one whose rectangles overlap its own. */
  laterOverlaps(at: number): Path[] {
    return this.index
      .search(...this.boxOf(this.pieces[at]), (other) => other > at)
      .map((other) => this.pieces[other]);
  }

  /** The nearest point of any accepted piece, if it is within `reach` metres. */
  nearest(
    point: Coordinates,
    reach: number,
    accepts: (piece: Path) => boolean,
  ): { piece: Path; share: number; metres: number } | undefined {
    const { ruler, index, pieces } = this;
    let best: ReturnType<PathMap["nearest"]>;
    for (const at of index.search(...ruler.bufferPoint(point, reach))) {
      if (!accepts(pieces[at])) continue;
      const foot = ruler.pointOnLine(this.endsOf(pieces[at]), point);
      const metres = ruler.distance(foot.point, point);
      if (metres < (best?.metres ?? reach)) best = { piece: pieces[at], share: foot.t, metres };
    }
    return best;
  }

  pointAt(piece: Path, share: number): Coordinates {
    const [start, end] = this.endsOf(piece);
    return [start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])];
  }

  /** Makes a piece pass through a place, which is a new junction unless it is given. */
  cut(
    piece: Path,
    share: number,
    place = this.survey.addPlace({ coordinates: this.pointAt(piece, share) }),
  ): number {
    if (!this.cuts.has(piece)) this.cuts.set(piece, []);
    this.cuts.get(piece)!.push({ share, place });
    return place;
  }

  /** Cuts a piece, and with it any that joins the same two places, such as a street's other direction. */
  cutAll(piece: Path, share: number): number {
    const place = this.cut(piece, share);
    for (const at of this.index.search(...this.boxOf(piece))) {
      const twin = this.pieces[at];
      if (twin.from === piece.to && twin.to === piece.from) this.cut(twin, 1 - share, place);
      else if (twin !== piece && twin.from === piece.from && twin.to === piece.to)
        this.cut(twin, share, place);
    }
    return place;
  }

  applyCuts(): void {
    this.survey.paths = this.survey.paths.flatMap((path) => {
      const cuts = this.cuts.get(path)?.sort((a, b) => a.share - b.share);
      if (!cuts) return path;
      const stops = [{ share: 0, place: path.from }, ...cuts, { share: 1, place: path.to }];
      return stops.slice(1).map(({ share, place }, at) => ({
        ...path,
        from: stops[at].place,
        to: place,
        minutes: path.minutes! * (share - stops[at].share),
      }));
    });
  }

  private boxOf(piece: Path): [number, number, number, number] {
    const [[x1, y1], [x2, y2]] = this.endsOf(piece);
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  }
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
