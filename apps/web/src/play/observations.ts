import type { GameLine, ObservationLine } from "@atsg/toolkit/fit";
import {
  type Attack,
  attackTerms,
  type Challenge,
  drawPatrol,
  type Ending,
  endingOf,
} from "@atsg/toolkit/play";
import type { Scene } from "./scene.js";

/** One attack, with what was drawn against it: the index of a patrol, and his luck with guards who may overlook him. */
export interface Night {
  readonly attack: Attack;
  readonly patrol: number;
  readonly luck: number;
}

/** A plan in a game. */
export interface Setting {
  readonly scene: Scene;
  readonly challenge: Challenge;
}

export function drawNight(challenge: Challenge, attack: Attack): Night {
  return { attack, patrol: drawPatrol(challenge, Math.random), luck: Math.random() };
}

export function endingIn({ scene, challenge }: Setting, { patrol, attack, luck }: Night): Ending {
  return endingOf(scene.arena, challenge.patrols[patrol], attack, luck);
}

/** What the attacker got in a night. */
export const scoreOf = (setting: Setting, night: Night): number => endingIn(setting, night).payoffs.follower;

/** An id that says nothing of whom it is given to. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/** What an observation says of a night. It lacks the plan, and who played. */
export function observationOf(setting: Setting, night: Night): ObservationLine {
  const { arena, line } = setting.scene;
  return {
    formatVersion: line.formatVersion,
    game: line.defineGame,
    payoff: endingIn(setting, night).payoffs.leader,
    ...attackTerms(arena, night.attack),
  };
}

/** The text of an observations file. Each game stands before its attacks, so `atsg fit` needs nothing else. */
export function observationsText(observed: readonly { game: GameLine; line: ObservationLine }[]): string {
  return observed
    .flatMap(({ game, line }, at) => (game === observed[at - 1]?.game ? [line] : [game, line]))
    .map((line) => `${JSON.stringify(line)}\n`)
    .join("");
}
