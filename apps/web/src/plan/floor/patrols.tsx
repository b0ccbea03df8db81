// A plan played out on the drawing: one night's patrol as tokens, over the chances of all the patrols.
import type { SiteTerms } from "@atsg/toolkit";
import type { Site } from "@atsg/toolkit/site-file";
import { presenceAt } from "@atsg/views/floor";
import { signal } from "@preact/signals";
import { Pause, Play } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../../parts/icon-button.js";
import type { Point } from "../site/positions.js";

/** How many milliseconds a round is shown for. */
const ROUND_TIME = 1100;

/** Guards who share a room stand this many pixels apart. */
const SHOULDERS = 16;

/** What the drawing shows of a plan in one round. */
export interface Moment {
  /** For each room, the chance that a guard is in it. */
  readonly presence: ReadonlyMap<string, number>;
  /** Where each guard is on the night that is played. */
  readonly guards: readonly Whereabouts[];
}

/** A share of the way from one room to another. In a room, both are the same. */
interface Whereabouts {
  readonly from: string;
  readonly to: string;
  readonly share: number;
}

/** `luck` is a number from 0 to 1 that picks the night's patrol. */
const playing = signal({ round: 0, luck: 0, isOn: !matchMedia("(prefers-reduced-motion: reduce)").matches });

export function momentOf({ patrols }: SiteTerms): Moment {
  let left = playing.value.luck;
  const { routes } = patrols.find(({ probability }) => (left -= probability) < 0) ?? patrols[0];
  const round = Math.min(playing.value.round, routes[0].length - 1);
  return { presence: presenceAt(patrols, round), guards: routes.map((route) => whereIn(route, round)) };
}

/** A route has null for a round that ends on a walk. */
function whereIn(route: readonly (string | null)[], round: number): Whereabouts {
  const left = route.findLastIndex((room, at) => room !== null && at <= round);
  const arrives = route.findIndex((room, at) => room !== null && at >= round);
  return { from: route[left]!, to: route[arrives]!, share: (round - left) / (arrives - left || 1) };
}

export function Guards({ moment, places }: { moment: Moment; places: ReadonlyMap<string, Point> }): VNode {
  return (
    <div aria-hidden="true">
      {moment.guards.map(({ from, to, share }, guard, all) => {
        const [start, end] = [places.get(from), places.get(to)];
        const place = start &&
          end && { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) };
        const before = all.slice(0, guard).filter((other) => other.from === from && other.to === to).length;
        return (
          place && (
            <span
              key={guard}
              class="walker"
              style={{ translate: `${place.x + before * SHOULDERS}px ${place.y}px` }}
            >
              {guard + 1}
            </span>
          )
        );
      })}
    </div>
  );
}

/** Plays night after night, each drawn afresh from the plan. */
export function Player({ site: { rounds }, moment }: { site: Site; moment: Moment }): VNode {
  const { isOn } = playing.value;
  const round = Math.min(playing.value.round, rounds);
  const set = (change: Partial<typeof playing.value>): void =>
    void (playing.value = { ...playing.value, ...change });
  useEffect(() => {
    if (!isOn) return;
    const next = round < rounds ? { round: round + 1 } : { round: 0, luck: Math.random() };
    const timer = setTimeout(() => set(next), ROUND_TIME);
    return () => clearTimeout(timer);
  }, [isOn, round, rounds]);
  const when = round === 0 ? "Start" : `Round ${round} of ${rounds}`;
  const places = moment.guards.map(({ from, to }) => (from === to ? `in ${to}` : `on the way to ${to}`));
  return (
    <div class="playback">
      <IconButton
        label={isOn ? "Pause the patrols" : "Play the patrols"}
        Icon={isOn ? Pause : Play}
        onClick={() => set({ isOn: !isOn })}
      />
      <input
        type="range"
        aria-label="Round"
        aria-valuetext={`${when}: guards ${places.join(", ")}`}
        min={0}
        max={rounds}
        value={round}
        onFocus={() => set({ isOn: false })}
        onInput={({ currentTarget }) => set({ round: currentTarget.valueAsNumber, isOn: false })}
      />
      <strong>{when}</strong>
    </div>
  );
}
