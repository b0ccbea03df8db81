// What the files say, gathered in one form: places, the paths between them, and what is known of the rooms.
import { roomKey } from "@atsg/warehouse/site-file";
import { checkLimit } from "./limits.js";

/** Degrees east and north, in GeoJSON's order. */
export type Coordinates = [longitude: number, latitude: number];

/** Two times of day, in minutes from midnight. The second may be on the next day. A missing one is that end of the shift. */
export type Hours = readonly [from: number | undefined, until: number | undefined];

/** What a theft costs and brings, the minutes that it takes, and when the goods are there. */
export interface Theft {
  readonly loss: number;
  readonly gain?: number;
  readonly minutes?: number;
  readonly hours?: Hours;
}

/** What a file may say of a room. */
export interface RoomFacts {
  coordinates?: Coordinates;
  /** Where a drawing has it, with y growing downwards. */
  position?: readonly [x: number, y: number];
  theft?: Theft;
  isEntrance?: boolean;
  isExit?: boolean;
  /** A point of a map is joined to the nearest path, even if a table gives it walks too. */
  isMapPoint?: boolean;
}

/** A room, a junction, or a bend in a path. Only a place without a `name` is merged into another. */
export interface Place extends RoomFacts {
  name?: string;
  /** What its file calls it, if that is no name for people. */
  id?: string;
}

/** A way between two places, which are given by their indices. */
export interface Path {
  readonly from: number;
  readonly to: number;
  /** Missing if the file gives neither a time nor a length. */
  readonly minutes?: number;
  readonly isOneWay?: boolean;
  readonly street?: string;
  /** True if a table gives only its two ends, so that nothing is known to lie beside it. */
  readonly isUnmapped?: boolean;
  /** Only for a piece of a line that was drawn on a map, which also meets the lines that it touches. */
  readonly line?: DrawnLine;
}

export interface DrawnLine {
  readonly id: number;
  /** How far along the line the piece starts. */
  readonly metres: number;
  /** Lines of different levels cross without meeting. */
  readonly level: string;
}

/** A row of a table of rooms, or a point on a map, before it is matched with the places of the paths. */
export interface ListedRoom {
  readonly name?: string;
  readonly id?: string;
  readonly facts: RoomFacts;
  /** The file, or the sheet, and the line in it. */
  readonly source: string;
  readonly where: string;
}

/** Collects what the readers find. */
export class Survey {
  readonly places: Place[] = [];
  paths: Path[] = [];
  readonly listed: ListedRoom[] = [];
  /** Sentences for the user: what each file held, what was assumed, and what was left out or is cut off. */
  readonly notes = { read: new Set<string>(), assumed: new Set<string>(), cutOff: new Set<string>() };
  private readonly speedNote: string;
  private readonly byKey = new Map<string, number>();
  private readonly byPoint = new Map<string, number>();

  constructor(private readonly speed: { readonly kmPerHour: number; readonly isGiven: boolean }) {
    this.speedNote = `People walk at ${speed.kmPerHour} km/h (--speed).`;
  }

  /** The place that has this name or id, in any letter case. */
  find(key: string | undefined): number | undefined {
    return key === undefined ? undefined : this.byKey.get(roomKey(key));
  }

  /** The place with this key, which is `fresh` if there is none yet. */
  placeFor(key: string, fresh: Place): number {
    const folded = roomKey(key);
    if (!this.byKey.has(folded)) this.byKey.set(folded, this.addPlace(fresh));
    return this.byKey.get(folded)!;
  }

  /** The bend or junction at a point, to the centimetre. It is new if there is none yet. */
  placeAt(coordinates: Coordinates): number {
    const key = `${Math.round(coordinates[0] * 1e7)} ${Math.round(coordinates[1] * 1e7)}`;
    if (!this.byPoint.has(key)) this.byPoint.set(key, this.addPlace({ coordinates }));
    return this.byPoint.get(key)!;
  }

  /** Lets `find` know a place by a further key, unless that is taken. */
  alias(key: string, place: number): void {
    if (this.find(key) === undefined) this.byKey.set(roomKey(key), place);
  }

  addPlace(place: Place): number {
    checkLimit("points", this.places.length + 1);
    return this.places.push(place) - 1;
  }

  /** A path from a place to itself is left out, since staying is always allowed. */
  addPath(path: Path): void {
    checkLimit("walks", this.paths.length + 1);
    if (path.from !== path.to) this.paths.push(path);
  }

  /** The time that it takes to walk a distance. */
  minutesFor(metres: number): number {
    if (!this.speed.isGiven) this.notes.assumed.add(this.speedNote);
    return (metres * 60) / (1000 * this.speed.kmPerHour);
  }
}
