// The attack that hurts most, to be played on the drawing in place of the patrols.
import { facedBy, isShiftAnswer, type SiteTerms } from "@atsg/toolkit";
import { computed, signal } from "@preact/signals";
import { Footprints } from "lucide-preact";
import type { VNode } from "preact";
import { siteOf } from "../../state/identity.js";
import { planId, solved } from "../../state/plans.js";
import { pickTool, TOOLS } from "../floor/tools.js";

/** The attack of the plan that is shown. It is missing if the thief does not strike. */
export const worstAttack = computed(() => {
  if (!solved.value || !siteOf(solved.value.problem)) return undefined;
  const { problem, record } = solved.value;
  const attack = isShiftAnswer(record)
    ? record.worstAttacks[0]
    : facedBy(problem, record as typeof record & SiteTerms).replies[0].attack;
  if (!attack?.strike) return undefined;
  const { route, strike } = attack;
  return { route, strike, first: route.findIndex(Boolean), last: route.findLastIndex(Boolean) };
});

/** What the drawing plays. `luck` is a number from 0 to 1 that picks the night's patrol. */
export const playing = signal({
  isAttack: false,
  round: 0,
  luck: 0,
  isOn: !matchMedia("(prefers-reduced-motion: reduce)").matches,
});

export const play = (change: Partial<typeof playing.value>): void =>
  void (playing.value = { ...playing.peek(), ...change });

planId.subscribe(() => play({ isAttack: false }));

export function replay(): void {
  pickTool(TOOLS[0]);
  play({ isAttack: true, round: worstAttack.value!.first, isOn: true });
  document.querySelector(".board")?.scrollIntoView({ block: "nearest" });
}

export function ReplayButton(): VNode | null {
  return worstAttack.value ? (
    <button onClick={replay}>
      <Footprints /> Replay the attack on the drawing
    </button>
  ) : null;
}
