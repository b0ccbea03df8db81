// From the file's units to the screen's pixels. Zooming spreads the rooms apart, and keeps their names readable.
import { type Point, usualGap } from "../site/positions.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Camera {
  /** The point that is in the middle of the screen. */
  readonly centre: Point;
  /** Pixels for one unit of the file. */
  readonly scale: number;
}

/** The pixels between neighbouring rooms: the most that fitting gives them, the least for names, and where they become dots. */
const GAP = { most: 150, least: 62, ofDots: 44 };

/** Up to this many rooms always keep their names. */
const FEW_ROOMS = 20;

/** A room that is drawn as a dot is this many pixels across. */
export const DOT = 12;

/** A room's width in pixels. It shrinks where rooms are close, but never so far that a word does not fit. */
const ROOM_WIDTH = { most: 104, least: 52, ofGap: 0.76 };

/** The pixels that the zoom buttons take in the bottom right corner. */
const BUTTONS = { width: 120, height: 46 };

export function toScreen({ centre, scale }: Camera, { width, height }: Size, { x, y }: Point): Point {
  return { x: width / 2 + (x - centre.x) * scale, y: height / 2 + (y - centre.y) * scale };
}

export function fromScreen({ centre, scale }: Camera, { width, height }: Size, { x, y }: Point): Point {
  return { x: centre.x + (x - width / 2) / scale, y: centre.y + (y - height / 2) / scale };
}

/**
 * The camera that shows all the rooms and a picture's `corners`. To keep their names readable, it may show as little as
 * a `share` of the floor's width.
 */
function fitted(rooms: readonly Point[], corners: readonly Point[], screen: Size, share: number): Camera {
  const points = [...rooms, ...corners];
  if (points.length === 0) return { centre: { x: 0, y: 0 }, scale: GAP.most };
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const gap = usualGap(rooms) ?? 1;
  const margin = corners.length > 0 ? 0 : gap;
  const filling = Math.min(screen.width / (right - left + margin), screen.height / (bottom - top + margin));
  const least = rooms.length <= FEW_ROOMS || filling >= (share * GAP.least) / gap ? GAP.least / gap : 0;
  const scale = corners.length > 0 ? filling : Math.max(least, Math.min(GAP.most / gap, filling));
  return { centre: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale };
}

/** The same, but with a strip left free at the bottom if a room would otherwise lie under the zoom buttons. */
export function fittedBesideButtons(...[rooms, corners, screen, share]: Parameters<typeof fitted>): Camera {
  const whole = fitted(rooms, corners, screen, share);
  const { width, height } = roomSize(rooms, whole);
  const isCovered = (room: Point): boolean => {
    const { x, y } = toScreen(whole, screen, room);
    return x + width / 2 > screen.width - BUTTONS.width && y + height / 2 > screen.height - BUTTONS.height;
  };
  if (!rooms.some(isCovered)) return whole;
  const { centre, scale } = fitted(
    rooms,
    corners,
    { ...screen, height: screen.height - BUTTONS.height },
    share,
  );
  return { centre: { ...centre, y: centre.y + BUTTONS.height / 2 / scale }, scale };
}

export function roomSize(rooms: readonly Point[], { scale }: Camera): Size {
  const gap = (usualGap(rooms) ?? Infinity) * scale;
  if (gap < GAP.ofDots && rooms.length > FEW_ROOMS) return { width: DOT, height: DOT };
  const wanted = gap * ROOM_WIDTH.ofGap;
  const width = Math.round(Math.max(ROOM_WIDTH.least, Math.min(ROOM_WIDTH.most, wanted)));
  return { width, height: Math.round(18 + 0.4 * width) };
}
