/** A place on the drawing, with y growing downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Bounds = Readonly<Record<"left" | "top" | "width" | "height", number>>;

/** The smallest rectangle that holds some points with a margin around them. */
export function boundsOf(points: readonly Point[], margin = 0): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - margin, Math.min(...ys) - margin];
  return { left, top, width: Math.max(...xs) + margin - left, height: Math.max(...ys) + margin - top };
}
