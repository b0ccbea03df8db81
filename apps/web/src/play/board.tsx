import { type Attack, type Move, type Patrol } from "@atsg/toolkit/play";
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
  presenceAt,
} from "@atsg/views/floor";
import type { VNode } from "preact";
import type { Scene } from "./scene.js";
import { formatChance, formatScore, moveText } from "./words.js";

interface Props {
  readonly scene: Scene;
  /** The floor is shown as it is after this round. */
  readonly round: number;
  readonly attack: Attack;
  readonly patrols: readonly Patrol[];
  /** If given, its guards are shown in place of the chances. */
  readonly drawn?: Patrol;
  /** Whether he has been caught by this round. */
  readonly caught: boolean;
  readonly moves: readonly Move[];
  readonly onMove: (move: Move) => void;
}

/** The floor after one round, with the attacker's route. A click on a room that he can reach takes him there. */
export function Board({
  scene: { arena, map },
  round,
  attack,
  patrols,
  drawn,
  caught,
  moves,
  onMove,
}: Props): VNode {
  const presence = drawn ? new Map<number, number>() : presenceAt(patrols, round);
  const route = attack.route.slice(0, round + 1);
  const here = route.at(-1)!;
  return (
    <>
      <style>{FLOOR_STYLE}</style>
      <FloorDrawing
        map={map}
        label="The floor plan. The table of chances holds the same facts."
        under={
          <>
            {moves.map(
              ({ room }) => room !== null && <rect key={room} class="halo" {...around(map, room)} />,
            )}
            <FloorRoute map={map} route={route} player="attacker" />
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
            class: caught && room === here ? "caught" : undefined,
          };
        }}
      >
        {moves.map(
          (move) =>
            move.room !== null && (
              <rect
                key={move.room}
                class="reachable"
                data-move={move.room}
                {...around(map, move.room)}
                onClick={() => onMove(move)}
              >
                <title>{moveText(arena, attack.route.at(-1)!, move)}</title>
              </rect>
            ),
        )}
        {drawn?.routes.map((walked, guard, { length }) => (
          <FloorToken
            key={`guard ${guard}`}
            player="guard"
            at={guardSpot(map, walked[round], guard, length)}
            label={length > 1 ? String(guard + 1) : undefined}
          />
        ))}
        <FloorToken
          key="attacker"
          player="attacker"
          at={here === null ? doorstep(map, attack) : attackerSpot(map, here)}
        />
      </FloorDrawing>
    </>
  );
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
