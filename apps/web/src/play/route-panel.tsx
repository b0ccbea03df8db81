import { type Arena, type Attack, type Move, type Patrol, stayingPut, withMove } from "@atsg/toolkit/play";
import { presenceAt } from "@atsg/views/floor";
import type { VNode } from "preact";
import { withTheft } from "./choices.js";
import { formatChance, moveText, placeName, prizeText, routeText } from "./words.js";

interface Props {
  readonly arena: Arena;
  readonly patrols: readonly Patrol[];
  readonly attack: Attack;
  readonly moves: readonly Move[];
  readonly onChange: (attack: Attack) => void;
  /** Missing if there is nothing to undo. */
  readonly onUndo?: () => void;
  readonly onGo: () => void;
}

/** The route so far, and what the person can do next. */
export function RoutePanel({ arena, patrols, attack, moves, onChange, onUndo, onGo }: Props): VNode {
  const { route, strike } = attack;
  const here = route.at(-1)!;
  const theft = withTheft(arena, attack);
  const isWhole = moves.length === 0;
  const presence = presenceAt(patrols, route.length);
  return (
    <>
      <div aria-live="polite">
        <h3>
          {isWhole ? "Your route is ready" : `Round ${route.length} of ${arena.rounds}: choose your move`}
        </h3>
        <p class="muted">
          {route.length === 1
            ? `You begin ${here === null ? "" : "in "}${placeName(arena, here)}.`
            : routeText(arena, route)}
          {strike && `. You steal there, for ${prizeText(arena, strike.room)}.`}
          {isWhole && !strike && ". You steal nothing."}
        </p>
      </div>
      <div class="moves" data-first>
        {theft && (
          <button type="button" class="steal" onClick={() => onChange(theft)}>
            Steal here
            <small>{prizeText(arena, here)}</small>
          </button>
        )}
        {moves.map((move) => (
          <button
            type="button"
            key={move.room ?? "outside"}
            class={move.strikes ? "steal" : undefined}
            onClick={() => onChange(withMove(arena, attack, move))}
          >
            {moveText(arena, here, move)}
            <small>
              {move.room === null ? "safe" : `guarded ${formatChance(presence.get(move.room) ?? 0)}`}
              {move.strikes && `, prize ${prizeText(arena, move.room!)}`}
            </small>
          </button>
        ))}
        {isWhole && (
          <button type="button" class="primary go" onClick={onGo}>
            Go
          </button>
        )}
      </div>
      <div class="row">
        <button type="button" class="quiet" data-keeps-focus aria-disabled={!onUndo} onClick={onUndo}>
          Undo
        </button>
        {!isWhole && !moves[0].strikes && (
          <button type="button" class="quiet" onClick={() => onChange(stayingPut(arena, attack))}>
            {here === null ? "Stay outside to the end" : "Stay here to the end"}
          </button>
        )}
      </div>
    </>
  );
}
