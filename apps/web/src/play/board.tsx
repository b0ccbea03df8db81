import type { Threat } from "@atsg/core/shift";
import type { Attack, Move, Patrol } from "@atsg/toolkit/play";
import {
  attackerSpot,
  FLOOR_STYLE,
  FloorDrawing,
  type FloorMap,
  FloorRoute,
  FloorToken,
  formatBrief,
  guardSpot,
  type Point,
  pointOnWay,
} from "@atsg/views/floor";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Scene } from "./scene.js";
import { isResting, walkAt, watchAt } from "./spots.js";
import { formatChance, formatScore, moveText } from "./words.js";

interface Props {
  readonly scene: Scene;
  /** The floor is shown as it is after this round. */
  readonly round: number;
  readonly attack: Attack;
  readonly patrols: readonly Patrol[];
  /** If given, its guards are shown in place of the chances. */
  readonly drawn?: Patrol;
  /** What caught him, if that happened in this round. */
  readonly capture?: Threat;
  readonly moves: readonly Move[];
  readonly onMove: (move: Move) => void;
}

/** The floor after one round, with the attacker's route. A click on a room that he can reach takes him there. */
export function Board({ scene, round, attack, patrols, drawn, capture, moves, onMove }: Props): VNode {
  const { arena, map } = scene;
  const presence = drawn ? new Map<number, number>() : watchAt(patrols, round);
  const route = attack.route.slice(0, round + 1);
  const here = route.at(-1)!;
  const goals = moves.flatMap((move) =>
    move.room === null ? [] : { move, room: walkAt(arena, move.room)?.to ?? move.room },
  );
  const thief = here === null ? doorstep(map, attack) : (onWalk(scene, here) ?? attackerSpot(map, here));

  // A large floor scrolls rather than shrink until it cannot be read, and follows him.
  const frame = useRef<HTMLDivElement>(null);
  const focus = thief ?? (goals[0] && map.rooms[goals[0].room]);
  useEffect(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = frame.current!;
    const { left, top, width, height } = map.bounds;
    if (!focus) return;
    frame.current!.scrollTo({
      left: ((focus.x - left) / width) * scrollWidth - clientWidth / 2,
      top: ((focus.y - top) / height) * scrollHeight - clientHeight / 2,
    });
  }, [map, focus?.x, focus?.y]);

  return (
    <div class="play-floor" ref={frame}>
      <style>{FLOOR_STYLE}</style>
      <FloorDrawing
        map={map}
        label="The floor plan. The table of chances holds the same facts."
        under={
          <>
            {goals.map(({ room }) => (
              <rect key={room} class="halo" {...around(map, room)} />
            ))}
            <FloorRoute
              map={map}
              route={route.map((spot) => walkAt(arena, spot)?.to ?? spot)}
              player="attacker"
            />
            {capture && <CaptureMark scene={scene} spot={here} capture={capture} />}
          </>
        }
        state={(room) => {
          const chance = presence.get(room);
          const { theft } = arena.rooms[room];
          return {
            shade: chance,
            note: chance ? formatChance(chance) : undefined,
            tag:
              theft && formatScore(theft.gain, formatBrief) + (theft.takes > 1 ? ` in ${theft.takes}` : ""),
            class: capture && capture.cause !== "swap" && room === here ? "caught" : undefined,
          };
        }}
      >
        {goals.map(({ move, room }) => (
          <rect
            key={room}
            class="reachable"
            data-move={room}
            {...around(map, room)}
            onClick={() => onMove(move)}
          >
            <title>{moveText(arena, attack.route.at(-1)!, move)}</title>
          </rect>
        ))}
        {drawn?.routes.map((walked, guard, { length }) => (
          <g key={`guard ${guard}`} class={isResting(drawn, guard, round) ? "resting" : undefined}>
            <FloorToken
              player="guard"
              at={onWalk(scene, walked[round]) ?? guardSpot(map, walked[round], guard, length)}
              label={length > 1 ? String(guard + 1) : undefined}
            />
          </g>
        ))}
        <FloorToken key="attacker" player="attacker" at={thief} />
      </FloorDrawing>
    </div>
  );
}

/** A ring where the two passed each other, or a line to a guard who was elsewhere. */
function CaptureMark({
  scene,
  spot,
  capture,
}: {
  scene: Scene;
  spot: number;
  capture: Threat;
}): VNode | null {
  const [thief, guard] = [spot, capture.to].map((each) => onWalk(scene, each) ?? scene.map.rooms[each]);
  if (capture.cause === "view" || capture.cause === "alarm")
    return <path class="capture-mark sight" d={`M${thief.x},${thief.y}L${guard.x},${guard.y}`} />;
  if (capture.cause === "meeting" && spot < scene.arena.rooms.length) return null;
  return <circle class="capture-mark" cx={(thief.x + guard.x) / 2} cy={(thief.y + guard.y) / 2} r={17} />;
}

function onWalk({ arena, map }: Scene, spot: number): Point | undefined {
  const walk = walkAt(arena, spot);
  return walk && pointOnWay(map, walk.from, walk.to, walk.done / walk.rounds);
}

/** A rectangle just outside a room's walls. */
function around(
  { rooms, box }: FloorMap,
  room: number,
): Record<"x" | "y" | "width" | "height" | "rx", number> {
  const [width, height] = [box.width + 10, box.height + 10];
  return { x: rooms[room].x - width / 2, y: rooms[room].y - height / 2, width, height, rx: 12 };
}

/** He waits by the entrance that he will use. Until he has chosen one, he is not drawn. */
function doorstep({ rooms }: FloorMap, { route }: Attack): Point | undefined {
  const entrance = route.find((room) => room !== null);
  return entrance === undefined ? undefined : rooms[entrance].outside;
}
