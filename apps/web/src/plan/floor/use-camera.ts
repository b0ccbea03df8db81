import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Backdrop } from "../../state/step.js";
import type { Point } from "../site/positions.js";
import { type Camera, fittedBesideButtons, type Size } from "./camera.js";

/** At first, names are shown if this much of the floor then fits. */
const FIRST_SHARE = 0.55;

/** What of the floor an element shows. */
export interface View {
  readonly camera: Camera;
  readonly screen: Size;
  readonly setCamera: (camera: Camera) => void;
  /** The point that it zooms about stays where it is on the screen. Without one, the middle does. */
  readonly zoom: (factor: number, about?: Point) => void;
  /** Shows the whole floor. */
  readonly fit: () => void;
}

/** The camera shows the whole floor when the element changes its width or its picture, and otherwise stays where it is put. */
export function useCamera(
  element: RefObject<HTMLElement | null>,
  rooms: readonly Point[],
  backdrop?: Backdrop,
): View {
  const [screen, setScreen] = useState<Size>({ width: 0, height: 0 });
  const [camera, setCamera] = useState<Camera>({ centre: { x: 0, y: 0 }, scale: 1 });
  const corners = backdrop
    ? [0, 1].map((far) => ({
        x: backdrop.left + far * backdrop.width,
        y: backdrop.top + far * backdrop.height,
      }))
    : [];
  const fit = (): void => setCamera(fittedBesideButtons(rooms, corners, screen, 1));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setScreen({ width: contentRect.width, height: contentRect.height }),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (screen.width > 0) setCamera(fittedBesideButtons(rooms, corners, screen, FIRST_SHARE));
  }, [screen.width, backdrop?.image.size]);
  const zoom = (factor: number, about?: Point): void =>
    setCamera(({ centre, scale }) => {
      const { x, y } = about ?? centre;
      return {
        centre: { x: x + (centre.x - x) / factor, y: y + (centre.y - y) / factor },
        scale: scale * factor,
      };
    });
  return { camera, screen, setCamera, zoom, fit };
}
