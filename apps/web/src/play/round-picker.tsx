import type { Arena } from "@atsg/toolkit/play";
import type { VNode } from "preact";
import { roundText } from "./words.js";

/** With more rounds than this, the arrows are too slow a way through them. */
const FEW_ROUNDS = 16;

interface Props {
  readonly arena: Arena;
  /** What the floor shows, such as "Where the guards may be". */
  readonly subject: string;
  readonly round: number;
  readonly last: number;
  readonly onRound: (round: number) => void;
}

/** Says which round the floor shows, and steps to another. */
export function RoundPicker({ arena, subject, round, last, onRound }: Props): VNode {
  const step = (to: number, label: string, arrow: string): VNode => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={to < 0 || to > last}
      onClick={() => to >= 0 && to <= last && onRound(to)}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <path d={arrow} fill="none" stroke="currentColor" stroke-width="2" />
      </svg>
    </button>
  );
  return (
    <div class="round-picker" data-repeats>
      {step(round - 1, "Show the round before", "M10.5,2.5L5,8L10.5,13.5")}
      <p>
        {subject} <strong>{round === 0 ? "at the start" : `after ${roundText(arena, round)}`}</strong>
      </p>
      {step(round + 1, "Show the next round", "M5.5,2.5L11,8L5.5,13.5")}
      {last > FEW_ROUNDS && (
        <input
          type="range"
          aria-label="The round that the floor shows"
          min={0}
          max={last}
          value={round}
          onInput={({ currentTarget }) => onRound(currentTarget.valueAsNumber)}
        />
      )}
    </div>
  );
}
