import {
  type Arena,
  type Attack,
  captureRisk,
  type Move,
  type Patrol,
  stayingPut,
  tablesOf,
} from "@atsg/toolkit/play";
import { counted, isolated, timeAfter } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { beforeWait, withChoice, withTheft } from "./choices.js";
import { hoursOf, namesOf } from "./rules-text.js";
import { walkAt } from "./spots.js";
import { clockOf, formatChance, moveText, placeName, prizeText, routeText, whereText } from "./words.js";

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
export function RoutePanel(props: Props): VNode {
  const { arena, patrols, attack, moves, onChange, onUndo, onGo } = props;
  const { route } = attack;
  const here = route.at(-1)!;
  const theft = withTheft(arena, attack);
  const isWhole = moves.length === 0;
  const canWait = !isWhole && !moves[0].strikes;
  const clock = clockOf(arena);
  const when = `Round ${route.length} of ${arena.rounds}${clock ? `, ${timeAfter(route.length - 1, clock)}` : ""}`;
  return (
    <>
      <div aria-live="polite">
        <h3>{isWhole ? "Your route is ready" : `${when}: choose your move`}</h3>
        <p class="muted">{storyOf(arena, attack, isWhole, theft !== undefined)}</p>
        {here !== null && route.length > 1 && (
          <p class="muted">
            Risk {isWhole ? "in all" : "so far"}:{" "}
            <strong>{formatChance(captureRisk(arena, patrols, attack)!)}</strong>
          </p>
        )}
      </div>
      <div class="moves" data-first>
        {theft && (
          <button type="button" class="steal" onClick={() => onChange(theft)}>
            Steal here
            <small>
              {prizeText(arena, here)}
              {theft.route.length > route.length && `, ${riskText(props, theft)}`}
            </small>
          </button>
        )}
        {moves.map((move) => {
          const [next, walk] = [withChoice(arena, attack, move), walkAt(arena, move.room)];
          return (
            <button
              type="button"
              key={move.room ?? "outside"}
              class={move.strikes ? "steal" : undefined}
              onClick={() => onChange(next)}
            >
              {moveText(arena, here, move)}
              <small>
                {walk && `${counted(walk.rounds, "round")}, `}
                {riskText(props, next)}
                {move.strikes && `, prize ${prizeText(arena, move.room!)}`}
              </small>
            </button>
          );
        })}
        {isWhole && (
          <button type="button" class="primary go" onClick={onGo}>
            Go
          </button>
        )}
      </div>
      {canWait && <LongWait {...props} />}
      <div class="row">
        <button
          type="button"
          class="quiet"
          data-keeps-focus
          data-repeats
          aria-disabled={!onUndo}
          onClick={onUndo}
        >
          Undo
        </button>
        {canWait && (
          <button type="button" class="quiet" onClick={() => onChange(stayingPut(arena, attack))}>
            {here === null ? "Stay outside to the end" : "Stay here to the end"}
            {here !== null && <small>{riskText(props, stayingPut(arena, attack))}</small>}
          </button>
        )}
      </div>
    </>
  );
}

/** Picks the round of his next move, and so waits for several rounds at once, or takes a wait back. */
function LongWait({ arena, attack, onChange }: Props): VNode | null {
  const arrived = beforeWait(arena, attack);
  const first = arrived.route.length;
  const clock = clockOf(arena);
  return first + 2 > arena.rounds ? null : (
    <label class="row">
      {attack.route.at(-1) === null ? "Come in at" : "Hide here until"}
      <select
        data-keeps-focus
        value={attack.route.length}
        onChange={({ currentTarget }) =>
          onChange(stayingPut(arena, arrived, Number(currentTarget.value) - 1))
        }
      >
        {Array.from({ length: arena.rounds - first + 1 }, (_, at) => first + at).map((round) => (
          <option key={round} value={round}>
            {clock && `${timeAfter(round - 1, clock)}, `}round {round}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The chance of capture in all the rounds that `next` adds, for one who has come this far. */
function riskText({ arena, patrols, attack }: Props, next: Attack): string {
  const risk = captureRisk(arena, patrols, next, attack.route.length - 1);
  if (risk === undefined) return "already caught";
  return risk === 0 ? "safe" : `risk ${formatChance(risk)}`;
}

function storyOf(arena: Arena, { route, strike }: Attack, isWhole: boolean, canSteal: boolean): string {
  const here = route.at(-1)!;
  if (route.length === 1) return `You begin ${whereText(arena, here)}.`;
  const way = `${routeText(arena, route)}.`;
  if (strike) {
    const { exits = [here] } = tablesOf(arena);
    const theft = `${way} You steal from ${isolated(placeName(arena, strike.room))}, for ${prizeText(arena, strike.room)}.`;
    if (!isWhole) return `${theft} Now reach an exit: ${namesOf(arena, exits)}.`;
    return exits.includes(here) ? theft : `${theft} But you reach no exit, so it does not count.`;
  }
  if (isWhole) return `${way} You steal nothing.`;
  if (canSteal || here === null || !arena.rooms[here].theft) return way;
  const hours = hoursOf(arena, here);
  return `${way} ${hours ? `A theft here can begin only in ${hours}, and must end in time.` : "It is too late for a theft here."}`;
}
