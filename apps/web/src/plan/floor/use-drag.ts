import type { HTMLAttributes } from "preact";
import { useRef } from "preact/hooks";
import type { Point } from "../site/positions.js";

/** A press that moves by fewer pixels than this is a click. */
const SLIP = 5;

/** What a drag does, given how many pixels it has come. `end` is given none if the browser broke it off. */
export interface Drag {
  move(by: Point): void;
  end?(by?: Point): void;
}

type Handlers = Pick<
  HTMLAttributes<HTMLDivElement>,
  "onPointerDown" | "onPointerMove" | "onPointerUp" | "onPointerCancel" | "onClickCapture"
>;

/** The handlers for an element in which things are dragged, by mouse or finger. A drag never also counts as a click. */
export function useDrag(begin: (pressed: Element) => Drag): Handlers {
  const press = useRef<{ from: PointerEvent; drag?: Drag } | undefined>(undefined);
  const dragged = useRef(false);
  const travel = (event: PointerEvent): Point => {
    const { from } = press.current!;
    return { x: event.clientX - from.clientX, y: event.clientY - from.clientY };
  };
  const release = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    press.current?.drag?.end?.(event.type === "pointerup" ? travel(event) : undefined);
    press.current = undefined;
    // The click that ends a drag comes at once, if at all.
    setTimeout(() => (dragged.current = false));
  };
  return {
    onPointerDown(event) {
      if (event.isPrimary && event.button === 0) press.current = { from: event };
    },
    onPointerMove(event) {
      if (!press.current || !event.isPrimary || event.buttons === 0) return;
      const by = travel(event);
      if (!press.current.drag && Math.hypot(by.x, by.y) < SLIP) return;
      press.current.drag ??= begin(press.current.from.target as Element);
      event.currentTarget.setPointerCapture(event.pointerId);
      dragged.current = true;
      press.current.drag.move(by);
    },
    onPointerUp: release,
    onPointerCancel: release,
    onClickCapture(event) {
      if (dragged.current) event.stopPropagation();
    },
  };
}
