// The toolkit's attacker, as the planner of shifts takes him.
import { type Follower, InputError } from "@atsg/core";
import type { Thief } from "@atsg/reroute";
import type { ShiftView } from "./view.js";

/** A percentage is turned into an amount to 15 digits, so 100% may fall short of the range by this share. */
const ROUNDING = 1e-12;

/** Whether the planner knows this model of the thief. */
export const isPlannable = ({ name, linear }: Follower): boolean => name === "anchoring" && linear === true;

/** A slack of the whole range allows him anything, which the planner is told by naming neither α nor a slack. */
export function thiefFor(
  shift: ShiftView,
  { follower, slack }: { follower: Follower; slack?: number },
): Thief {
  if (!isPlannable(follower)) {
    throw new InputError(
      `a whole shift is planned and judged only against a thief who anchors linearly, and not against "${follower.name}"; leave out --follower`,
    );
  }
  if (slack !== undefined && slack >= (1 - ROUNDING) * shift.payoffRange()) return {};
  // Of two moves he sees one that is never made with a weight of α / 2.
  const alpha = follower.range
    ? ([follower.range.low, follower.range.high] as const)
    : 2 * follower.perceive([1, 0])[1];
  return { alpha, slack };
}
