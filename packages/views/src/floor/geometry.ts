/** A place on the drawing, with y growing downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Size = Readonly<Record<"width" | "height", number>>;

export type Bounds = Size & Readonly<Record<"left" | "top", number>>;

/** The smallest rectangle that holds some points with a margin around them. */
export function boundsOf(points: readonly Point[], margin = 0): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { left, top, width: Math.max(...xs) + margin - left, height: Math.max(...ys) + margin - top };
}

/** The point at a share of the way along a parabola, whose middle lies `bend` to the right of the straight line. */
export function along(from: Point, to: Point, share: number, bend = 0): Point {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const aside = (4 * share * (1 - share) * bend) / (Math.hypot(across, down) || 1);
  return { x: from.x + share * across - aside * down, y: from.y + share * down + aside * across };
}

/** The direction from one point to another, in degrees clockwise from the right. */
export function heading(from: Point, to: Point): number {
  return Math.round((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
}
