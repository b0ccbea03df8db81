// What the person may want to read while choosing: the rules, and the guards' plan in full.
import type { Arena, Patrol } from "@atsg/toolkit/play";
import { counted, formatShare } from "@atsg/toolkit/wording";
import { FloorLegend } from "@atsg/views/floor";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Scene } from "./scene.js";
import { formatScore, placeName, routeText } from "./words.js";

/** The rules of one game, for its attacker. */
export function Rules({ scene: { arena, map } }: { scene: Scene }): VNode {
  const { rounds, rooms, start, choosesToStrike, catchesInDoors } = arena;
  const penalties = new Set(rooms.map(({ caught }) => caught));
  return (
    <details class="card" open>
      <summary>The rules</summary>
      <ul class="rules">
        <li>
          You have {counted(rounds, "round")}. In each, you and the guards stay or pass one door, all at once.
          {start === null && " You may wait outside, and enter at a red arrow. You cannot leave again."}
        </li>
        <li>
          {choosesToStrike
            ? "You may steal once, in a room with a yellow tag. A tag such as “+50 in 2” means that you score 50 if you stay there uncaught for 2 rounds."
            : "The game ends when you enter a room with a yellow tag. If no guard is there, you score what its tag says."}
        </li>
        <li>
          You are caught if you end a round in a room with a guard
          {catchesInDoors ? ", or pass one in a door" : ". Passing one in a door is safe"}.{" "}
          {penalties.size === 1
            ? `Being caught scores ${formatScore(rooms[0].caught)}.`
            : "The table gives the score for being caught in each room."}{" "}
          If time runs out, you score 0.
        </li>
        <li>
          The guards cannot see you. They walk one of their patrols, drawn at random after you have chosen.
        </li>
      </ul>
      <FloorLegend map={map} target="target, with its prize" />
    </details>
  );
}

/** Every patrol with its probability. The chances for single rooms do not show which of them go together. */
export function PatrolList({ arena, patrols }: { arena: Arena; patrols: readonly Patrol[] }): VNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="card" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The guards’ {counted(patrols.length, "patrol")}</summary>
      {isOpen && (
        <dl class="patrol-list">
          {patrols.map(({ probability, routes }) => (
            <div>
              <dt>{formatShare(probability, 1)}</dt>
              {routes.map((route) => (
                <dd>
                  From {placeName(arena, route[0])}: {routeText(arena, route)}
                </dd>
              ))}
            </div>
          ))}
        </dl>
      )}
    </details>
  );
}
