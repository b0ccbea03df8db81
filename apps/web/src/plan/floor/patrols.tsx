// A plan played out on the drawing: one night's patrol as tokens, over the chances of all the patrols.
import type { SiteTerms } from "@atsg/toolkit";
import type { Site } from "@atsg/toolkit/site-file";
import { describeRounds, isolated } from "@atsg/toolkit/wording";
import { presenceAt } from "@atsg/views/floor";
import { Footprints, Pause, Play } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../../parts/icon-button.js";
import { play, playing, worstAttack } from "../answer/replay.js";
import type { Point } from "../site/positions.js";

/** How many milliseconds a round is shown for. */
const ROUND_TIME = 1100;

/** The same for a round in which the thief only hides, as he may for hours. */
const HIDING_TIME = 120;

/** Guards who share a room stand this many pixels apart. */
const SHOULDERS = 16;

/** What the drawing shows of a plan in one round. */
export interface Moment {
  /** For each room, the chance that a guard is in it. */
  readonly presence: ReadonlyMap<string, number>;
  /** Where each guard is on the night that is played. */
  readonly guards: readonly Whereabouts[];
  /** Only while the worst attack is played. */
  readonly thief?: Whereabouts;
}

/** A share of the way from one room to another. In a room, both are the same. */
interface Whereabouts {
  readonly from: string;
  readonly to: string;
  readonly share: number;
}

export function momentOf({ patrols }: SiteTerms): Moment {
  const attack = playing.value.isAttack && worstAttack.value;
  let left = playing.value.luck;
  const { routes } = patrols.find(({ probability }) => (left -= probability) < 0) ?? patrols[0];
  const round = Math.min(playing.value.round, attack ? attack.last : routes[0].length - 1);
  const presence = presenceAt(patrols, round);
  // He meets all the nights, so no single night's guards are shown with him.
  if (attack) return { presence, guards: [], thief: whereIn(attack.route, Math.max(round, attack.first)) };
  return { presence, guards: routes.map((route) => whereIn(route, round)) };
}

/** A route has null for a round that ends on a walk. */
function whereIn(route: readonly (string | null)[], round: number): Whereabouts {
  const left = route.findLastIndex((room, at) => room !== null && at <= round);
  const arrives = route.findIndex((room, at) => room !== null && at >= round);
  return { from: route[left]!, to: route[arrives]!, share: (round - left) / (arrives - left || 1) };
}

/** The guards, or the thief. */
export function Guards({ moment, places }: { moment: Moment; places: ReadonlyMap<string, Point> }): VNode {
  return (
    <div aria-hidden="true">
      {(moment.thief ? [moment.thief] : moment.guards).map(({ from, to, share }, guard, all) => {
        const [start, end] = [places.get(from), places.get(to)];
        const place = start &&
          end && { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) };
        const before = all.slice(0, guard).filter((other) => other.from === from && other.to === to).length;
        return (
          place && (
            <span
              key={moment.thief ? "thief" : guard}
              class={moment.thief ? "walker thief" : "walker"}
              style={{ translate: `${place.x + before * SHOULDERS}px ${place.y}px` }}
            >
              {moment.thief ? <Footprints /> : guard + 1}
            </span>
          )
        );
      })}
    </div>
  );
}

/** Plays night after night, each drawn afresh from the plan, or the worst attack once. */
export function Player({ site, moment }: { site: Site; moment: Moment }): VNode {
  const { isOn } = playing.value;
  const attack = moment.thief && worstAttack.value;
  const [first, last] = attack ? [attack.first, attack.last] : [0, site.rounds];
  const round = Math.max(first, Math.min(playing.value.round, last));
  const deed = attack && deedOf(site, attack, moment.thief, round);
  useEffect(() => {
    if (!isOn) return;
    const again = attack ? { isOn: false } : { round: 0, luck: Math.random() };
    const time = deed?.startsWith("hides") ? HIDING_TIME : ROUND_TIME;
    const timer = setTimeout(() => play(round < last ? { round: round + 1 } : again), time);
    return () => clearTimeout(timer);
  }, [isOn, round, last, attack]);
  const when =
    round === 0
      ? "Start"
      : site.clock && attack
        ? describeRounds([round, round], site.clock)
        : `Round ${round} of ${site.rounds}`;
  const places = moment.guards.map(({ from, to }) => (from === to ? `in ${to}` : `on the way to ${to}`));
  return (
    <div class="playback">
      <IconButton
        label={`${isOn ? "Pause" : "Play"} the ${attack ? "attack" : "patrols"}`}
        Icon={isOn ? Pause : Play}
        onClick={() => play({ isOn: !isOn, round: attack && round === last ? first : round })}
      />
      <input
        type="range"
        aria-label="Round"
        aria-valuetext={deed ? `${when}: he ${deed}` : `${when}: guards ${places.join(", ")}`}
        min={first}
        max={last}
        value={round}
        onFocus={() => play({ isOn: false })}
        onInput={({ currentTarget }) => play({ round: currentTarget.valueAsNumber, isOn: false })}
      />
      <strong>{when}</strong>
      {deed && (
        <p class="deed small">
          <span>The thief {deed}.</span>
          <button onClick={() => play({ isAttack: false })}>Show the patrols</button>
        </p>
      )}
    </div>
  );
}

function deedOf(
  { rooms }: Site,
  { route, strike, first, last }: NonNullable<typeof worstAttack.value>,
  { from, to }: Whereabouts,
  round: number,
): string {
  const takes = rooms.find(({ name }) => name === strike.room)?.target?.takes ?? 1;
  const room = isolated(to);
  if (round >= strike.round && round < strike.round + takes) return `steals in ${room}`;
  if (round === first) return `comes in at ${room}`;
  if (round === last) return `gets away at ${room}`;
  if (from !== to) return `is on the way to ${room}`;
  return route[round - 1] === to ? `hides in ${room}` : `steps into ${room}`;
}
