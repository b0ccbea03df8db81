// A picture of the floor to draw over. It is kept in the browser with the work, and is no part of the site's file.
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Backdrop, changeWork } from "../../state/work.js";
import { drawn } from "../site/editing.js";
import { type Point, usualGap } from "../site/positions.js";

/** Behind an empty site, a picture is this many of the usual gaps between rooms across. */
const ROOMS_ACROSS = 6;

/** Puts a picture behind the drawing, large enough to hold the rooms that are there. */
export async function setBackdrop(file: File): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new Error(`${file.name}: this is no picture that a browser can show. Use a PNG, JPEG or SVG file.`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const points = drawn.value?.site.rooms.map(({ position }) => position!) ?? [];
  const gap = usualGap(points) ?? 1;
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)].map((all) =>
    all.length > 0 ? { low: Math.min(...all), high: Math.max(...all) } : { low: 0, high: 0 },
  );
  const shape = image.naturalWidth / image.naturalHeight || 1;
  const width = Math.max(ROOMS_ACROSS * gap, xs.high - xs.low + gap, (ys.high - ys.low + gap) * shape);
  const height = width / shape;
  const [left, top] = [(xs.low + xs.high - width) / 2, (ys.low + ys.high - height) / 2];
  // A copy, since the file on disk may move or change.
  const copy = new Blob([await file.arrayBuffer()], { type: file.type });
  changeWork({ backdrop: { image: copy, left, top, width, height } });
}

interface BackdropImageProps {
  readonly backdrop: Backdrop;
  /** Where the file's point (0, 0) is on the screen. */
  readonly origin: Point;
  readonly scale: number;
}

export function BackdropImage({ backdrop, origin, scale }: BackdropImageProps): VNode {
  const { image, left, top, width, height } = backdrop;
  const address = useMemo(() => URL.createObjectURL(image), [image]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  const style = {
    left: `${origin.x + left * scale}px`,
    top: `${origin.y + top * scale}px`,
    width: `${width * scale}px`,
    height: `${height * scale}px`,
  };
  return <img class="backdrop" src={address} alt="" style={style} />;
}
