import type { ObservationLine } from "@atsg/toolkit/fit";
import { type Attack, attackTerms, type Challenge, endingOf } from "@atsg/toolkit/play";
import type { Scene } from "./scene.js";

/** One attack, and the index of the patrol that was drawn against it. */
export interface Night {
  readonly attack: Attack;
  readonly patrol: number;
}

/** A night with where it was played, and the name of the plan. */
export interface Observed extends Night {
  readonly scene: Scene;
  readonly challenge: Challenge;
  readonly plan: string;
}

/** What the attacker got in a night. */
export function scoreOf({ scene, challenge, patrol, attack }: Omit<Observed, "plan">): number {
  return endingOf(scene.arena, challenge.patrols[patrol], attack).payoffs.follower;
}

/** An id that says nothing of whom it is given to. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** The text of an observations file, which carries its games so that `atsg fit` needs nothing else. */
export function observationsText(participant: string, nights: readonly Observed[]): string {
  const games = new Set(nights.map(({ scene }) => scene.line));
  const lines = nights.map(
    ({ scene: { arena, line }, challenge, plan, attack, patrol }, night): ObservationLine => ({
      formatVersion: line.formatVersion,
      id: `${participant}-${night + 1}`,
      participant,
      game: line.defineGame,
      plan,
      payoff: endingOf(arena, challenge.patrols[patrol], attack).payoffs.leader,
      ...attackTerms(arena, attack),
      ...challenge.terms,
    }),
  );
  return [...games, ...lines].map((line) => `${JSON.stringify(line)}\n`).join("");
}
