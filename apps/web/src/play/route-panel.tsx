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
import { withChoice, withTheft } from "./choices.js";
import { hoursOf, namesOf } from "./rules-text.js";
import { walkAt } from "./spots.js";
import { clockOf, formatChance, moveText, placeName, prizeText, routeText, whereText } from "./words.js";

interface Props {
  readonly arena: Arena;
  readonly patrols: readonly Patrol[];
  readonly attack: Attack;
  readonly moves: readonly Move[];
  /** The round that the floor shows. */
  readonly round: number;
  readonly onRound: (round: number) => void;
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
      {canWait && route.length + 2 <= arena.rounds && <LongWait {...props} />}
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
          </button>
        )}
      </div>
    </>
  );
}

/** Waits for several rounds at once. The round that is picked is the one that the floor shows, so he sees what he waits for. */
function LongWait(props: Props): VNode {
  const { arena, attack, round, onRound, onChange } = props;
  const first = attack.route.length + 1;
  const until = Math.max(first, round);
  const waited = stayingPut(arena, attack, until - 1);
  const isOutside = attack.route.at(-1) === null;
  const clock = clockOf(arena);
  return (
    <div class="row wait">
      <label for="wait-until">{isOutside ? "Come in at" : "Hide until"}</label>
      <select
        id="wait-until"
        value={until}
        onChange={({ currentTarget }) => onRound(Number(currentTarget.value))}
      >
        {Array.from({ length: arena.rounds - first + 1 }, (_, at) => first + at).map((each) => (
          <option key={each} value={each}>
            {clock ? `${timeAfter(each - 1, clock)} (${each})` : `round ${each}`}
          </option>
        ))}
      </select>
      <button type="button" onClick={() => onChange(waited)}>
        Wait {!isOutside && <small>{riskText(props, waited)}</small>}
      </button>
    </div>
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
