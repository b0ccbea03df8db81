import type { Site } from "@atsg/toolkit/site-file";
import { Maximize, ZoomIn, ZoomOut } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { IconButton } from "../../parts/icon-button.js";
import { work } from "../../state/work.js";
import { doorsOf } from "../site/doors.js";
import { moveRoom, tryEdit } from "../site/editing.js";
import { gridStep, type Point, rounded } from "../site/positions.js";
import { roomNamed } from "../site/rooms.js";
import { select, selectedRoom } from "../site/selection.js";
import { BackdropImage, isAdjusting } from "./backdrop.js";
import { DOT, fromScreen, roomSize, toScreen } from "./camera.js";
import { Doors } from "./doors.js";
import { pressKey } from "./keys.js";
import { Guards, type Moment } from "./patrols.js";
import { RoomBox } from "./room-box.js";
import { SightChances, SightLines } from "./sight-lines.js";
import { addRoomAt, doorStart, tool } from "./tools.js";
import { useCamera } from "./use-camera.js";
import { useDrag } from "./use-drag.js";

/** Rooms snap to a grid whose lines are at least this many pixels apart. Over a picture it is finer. */
const SNAP = { plain: 16, overPicture: 4 };

/** One press of a zoom button changes the scale by this factor. */
const ZOOM = 1.3;

/** Turning the wheel by this many pixels zooms as one press does. */
const WHEEL_NOTCH = 40;

const roomAt = (element: unknown): string | undefined =>
  (element as Element).closest<HTMLElement>("[data-room]")?.dataset.room;

interface FloorProps {
  /** Every room has a position. */
  readonly site: Site;
  /** The plan in the round that is shown. */
  readonly moment?: Moment;
}

/** The drawing of a site, on which it is edited and its patrols are played. */
export function Floor({ site, moment }: FloorProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const { backdrop } = work.value;
  const positions = useMemo(() => site.rooms.map(({ position }) => position!), [site]);
  const doors = useMemo(() => doorsOf(site), [site]);
  const { camera, screen, setCamera, zoom, fit } = useCamera(element, positions, backdrop);
  const size = useMemo(() => roomSize(positions, camera), [positions, camera.scale]);
  const [held, setHeld] = useState<{ name: string; position: Point }>();
  const snap = (backdrop ? SNAP.overPicture : SNAP.plain) / camera.scale;
  const places = new Map(
    site.rooms.map(({ name, position }) => [
      name,
      toScreen(camera, screen, name === held?.name ? held.position : position!),
    ]),
  );
  const selected = selectedRoom.value?.name;

  const dragging = useDrag((pressed) => {
    const room = roomNamed(site, roomAt(pressed));
    const moved = (from: Point, by: Point, sign = 1): Point => ({
      x: from.x + (sign * by.x) / camera.scale,
      y: from.y + (sign * by.y) / camera.scale,
    });
    // Dots are too many to drag the floor between them.
    if (!room || size.width === DOT)
      return { move: (by) => setCamera({ ...camera, centre: moved(camera.centre, by, -1) }) };
    const after = (by: Point): Point => rounded(moved(room.position!, by), snap);
    return {
      move: (by) => setHeld({ name: room.name, position: after(by) }),
      end(by) {
        setHeld(undefined);
        if (by) tryEdit((file) => moveRoom(file, room.name, after(by)));
      },
    };
  });

  const pointAt = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.current!.getBoundingClientRect();
    return rounded(fromScreen(camera, screen, { x: clientX - left, y: clientY - top }), snap);
  };
  const isBare = ({ target }: Event): boolean => !(target as Element).closest(".place, .way");
  // The first click of a double click has added a room, and the second would land on it.
  const isRepeat = ({ detail }: MouseEvent): boolean => detail > 1 && tool.value.onFloor !== undefined;
  const click = (event: MouseEvent): void => {
    if (isRepeat(event)) return;
    const name = roomAt(event.target);
    if (name !== undefined) tool.value.onRoom(name);
    else if (isBare(event) && tool.value.onFloor) tool.value.onFloor(pointAt(event));
    else if (isBare(event)) {
      doorStart.value = undefined;
      select();
    }
  };
  // A pinch on a touchpad arrives as the wheel with Ctrl. The wheel alone scrolls the page.
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(ZOOM ** Math.max(-1, Math.min(1, -event.deltaY / WHEEL_NOTCH)), pointAt(event));
  };
  const press = (event: KeyboardEvent): void => {
    if (!pressKey(event, site, roomAt(event.target), gridStep(SNAP.plain / camera.scale))) return;
    event.preventDefault();
    // The focus follows the selection, and stays on the drawing when its room is deleted.
    const boxes = [...element.current!.querySelectorAll<HTMLElement>("[data-room]")];
    if (/^Arrow/.test(event.key)) boxes.find((box) => roomAt(box) === selectedRoom.value?.name)?.focus();
    if (/^(Delete|Backspace)/.test(event.key)) element.current!.focus();
  };
  const bringIntoView = (name: string | undefined): void => {
    const place = name === undefined ? undefined : places.get(name);
    if (!place || screen.width === 0) return;
    const beyond = (at: number, room: number, length: number): number =>
      Math.min(0, at - 0.6 * room) + Math.max(0, at + 0.6 * room - length);
    const x = screen.width / 2 + beyond(place.x, size.width, screen.width);
    const y = screen.height / 2 + beyond(place.y, size.height, screen.height);
    setCamera({ ...camera, centre: fromScreen(camera, screen, { x, y }) });
  };
  useLayoutEffect(
    () => bringIntoView(selected),
    [selected, selectedRoom.value?.position?.x, selectedRoom.value?.position?.y],
  );
  useLayoutEffect(() => bringIntoView(moment?.thief?.to), [moment?.thief?.to]);

  const drawing = {
    ...dragging,
    onClick: click,
    onKeyDown: press,
    onMouseDown: (event: MouseEvent) => isRepeat(event) && event.preventDefault(),
    onDblClick: (event: MouseEvent) => !isRepeat(event) && isBare(event) && addRoomAt(pointAt(event)),
  };
  const origin = toScreen(camera, screen, { x: 0, y: 0 });
  const grid = gridStep(SNAP.plain / camera.scale) * camera.scale;
  return (
    <div class="floor-frame">
      <div
        ref={element}
        class={`canvas${size.width < 80 ? " crowded" : ""}${size.width === DOT ? " dots" : ""}${tool.value.onFloor ? " adding" : ""}`}
        role="application"
        aria-label="Floor plan"
        aria-describedby="floor-keys"
        tabIndex={site.rooms.length === 0 ? 0 : -1}
        style={{
          "--room-width": `${size.width}px`,
          "--room-height": `${size.height}px`,
          backgroundSize: `${grid}px ${grid}px`,
          backgroundPosition: `${origin.x - grid / 2}px ${origin.y - grid / 2}px`,
        }}
        {...(backdrop && isAdjusting.value ? {} : drawing)}
        onWheel={wheel}
        onKeyUp={({ key, target }) => key === "Tab" && bringIntoView(roomAt(target))}
      >
        {screen.width > 0 && (
          <>
            {backdrop && <BackdropImage backdrop={backdrop} origin={origin} scale={camera.scale} />}
            <svg aria-hidden="true">
              <Doors site={site} doors={doors} places={places} room={size} />
              <SightLines site={site} places={places} selected={selected} />
            </svg>
            {site.rooms.map((room, at) => (
              <RoomBox
                key={room.name}
                site={site}
                room={room}
                place={places.get(room.name)!}
                isSelected={room.name === (doorStart.value ?? selected)}
                isTabStop={selected === undefined ? at === 0 : room.name === selected}
                presence={moment && (moment.presence.get(room.name) ?? 0)}
              />
            ))}
            {selectedRoom.value && <SightChances room={selectedRoom.value} places={places} />}
            {moment && <Guards moment={moment} places={places} />}
          </>
        )}
      </div>
      <div class="zoom">
        <IconButton
          label="Zoom out"
          Icon={ZoomOut}
          onClick={() => zoom(1 / ZOOM, selectedRoom.value?.position)}
        />
        <IconButton label="Zoom in" Icon={ZoomIn} onClick={() => zoom(ZOOM, selectedRoom.value?.position)} />
        <IconButton label="Show the whole floor" Icon={Maximize} onClick={fit} />
      </div>
    </div>
  );
}
