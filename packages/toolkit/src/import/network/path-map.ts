import CheapRuler from "cheap-ruler";
import Flatbush from "flatbush";
import type { Coordinates, Path, Survey } from "../survey.js";

/** A place on a piece of a path, at a share of the way along it. */
interface Cut {
  readonly share: number;
  readonly place: number;
}

/** The straight pieces of the paths, in a spatial index, and the places at which they are to be cut. */
export class PathMap {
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
