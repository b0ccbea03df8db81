// The attacks that the person has made in Play. They stay until she forgets them, whatever becomes of their plans.
import type { GameLine, ObservationLine } from "@atsg/toolkit/fit";
import { storedSignal } from "../state/storage.js";
import { type Night, observationOf, observationsText, randomId, scoreOf } from "./observations.js";
import type { Opponent } from "./opponent.js";

/** The attacks on one plan. */
export interface Series {
  readonly key: string;
  readonly game: GameLine;
  /** The plan as an observation gives it. That of a game which is too large to fit has megabytes, and is not kept. */
  readonly terms?: object;
  /** Each has her score, and that of the best reply in the same night. */
  readonly attacks: readonly {
    readonly line: ObservationLine;
    readonly score: number;
    readonly best: number;
  }[];
}

interface Log {
  readonly formatVersion: 1;
  readonly player: string;
  readonly series: readonly Series[];
}

export const log = await storedSignal<Log>("attacks", { formatVersion: 1, player: randomId(), series: [] });

export function record(opponent: Opponent, night: Night): void {
  const { key, scene, challenge } = opponent;
  const attack = {
    line: { id: randomId(), ...observationOf(opponent, night) },
    score: scoreOf(opponent, night),
    best: scoreOf(opponent, { ...night, attack: challenge.bestAttack! }),
  };
  const terms = scene.isTooLargeToFit ? undefined : challenge.terms;
  log.change((old) => {
    const earlier = old.series.find((each) => each.key === key);
    const series = { key, game: scene.line, terms, attacks: [...(earlier?.attacks ?? []), attack] };
    return { ...old, series: [...old.series.filter((each) => each !== earlier), series] };
  });
}

/** Forgets the attacks in the games of one file's name. */
export function forget(file: string): void {
  log.change((old) => ({ ...old, series: old.series.filter(({ game }) => game.file !== file) }));
}

/** A fit tells the plans that are called "own" apart by their patrols. */
export function seriesText(series: readonly Series[]): string {
  const participant = log.value.player;
  return observationsText(
    series.flatMap(({ game, terms, attacks }) =>
      attacks.map(({ line }) => ({ game, line: { ...line, participant, plan: "own", ...terms } })),
    ),
  );
}
