// A picture of the floor to draw over. It is kept in the browser with the work, and is no part of the site's file.
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Backdrop } from "../../state/step.js";
import { changeWork } from "../../state/work.js";
import { drawn } from "../site/editing.js";
import { DIRECTIONS, type Point, usualGap } from "../site/positions.js";
import { useDrag } from "./use-drag.js";

/** Behind an empty site, a picture is this many of the usual gaps between rooms across. */
const ROOMS_ACROSS = 6;

/** One press of a key moves the picture by this many pixels, or scales it by this factor. */
const STEP = { pixels: 8, factor: 1.05 };

/** A picture cannot be dragged to less than this many pixels across. */
const LEAST_WIDTH = 48;

/** Whether the drawing moves and scales the picture, and leaves the rooms alone. */
export const isAdjusting = signal(false);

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
  const [held, setHeld] = useState<Backdrop>();
  const { image, left, top, width, height } = held ?? backdrop;
  const address = useMemo(() => URL.createObjectURL(image), [image]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  const style = {
    left: `${origin.x + left * scale}px`,
    top: `${origin.y + top * scale}px`,
    width: `${width * scale}px`,
    height: `${height * scale}px`,
  };
  const moved = ({ x, y }: Point): Backdrop => ({
    ...backdrop,
    left: backdrop.left + x / scale,
    top: backdrop.top + y / scale,
  });
  const stretched = ({ x, y }: Point): Backdrop => {
    const wanted = 1 + (x + y) / scale / (backdrop.width + backdrop.height);
    const factor = Math.max(wanted, LEAST_WIDTH / scale / backdrop.width);
    return { ...backdrop, width: backdrop.width * factor, height: backdrop.height * factor };
  };
  const dragging = useDrag((pressed) => {
    const after = pressed.matches(".grip") ? stretched : moved;
    return {
      move: (by) => setHeld(after(by)),
      end(by) {
        setHeld(undefined);
        if (by) changeWork({ backdrop: after(by) });
      },
    };
  });
  const press = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    if (event.ctrlKey || event.metaKey) return;
    if (direction)
      changeWork(
        { backdrop: moved({ x: direction.x * STEP.pixels, y: direction.y * STEP.pixels }) },
        "picture",
      );
    else if (/^[-+=]$/.test(event.key)) scaleBackdrop(backdrop, event.key === "-" ? -1 : 1);
    else if (event.key === "Escape") isAdjusting.value = false;
    else return;
    event.preventDefault();
  };
  return (
    <>
      <img class="backdrop" src={address} alt="" style={style} />
      {isAdjusting.value && (
        <div
          class="picture-frame"
          style={style}
          role="group"
          aria-label="The picture. Arrows move it, and + and − scale it."
          tabIndex={0}
          {...dragging}
          onKeyDown={press}
        >
          <span class="grip" />
        </div>
      )}
    </>
  );
}

/** Makes the picture a step larger or smaller, about its middle. */
export function scaleBackdrop(backdrop: Backdrop, steps: 1 | -1): void {
  const [width, height] = [backdrop.width, backdrop.height].map((length) => length * STEP.factor ** steps);
  const [left, top] = [
    backdrop.left + (backdrop.width - width) / 2,
    backdrop.top + (backdrop.height - height) / 2,
  ];
  changeWork({ backdrop: { ...backdrop, left, top, width, height } }, "picture");
}
