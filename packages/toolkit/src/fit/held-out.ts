// Judges a model by attacks that it was not fitted to, so that more parameters are no advantage in themselves.
import { seededRandom } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { ObservationLine } from "./lines.js";
import { linesOf, type Trial } from "./trials.js";

/** The observations are split into at most this many parts, each of which is held out once. */
const MOST_FOLDS = 5;

/** Some of the observations. */
export type Among = (line: ObservationLine) => boolean;

/** For each observation, the natural logarithm of the chance that a model gives to its reply. */
export type LogChances = Map<ObservationLine, number>;

/** A model that has been fitted to all the observations, and once more without each fold. */
export interface Candidate {
  readonly model: "random" | "quantal" | "anchoring" | "nonlinear-anchoring" | "suqr" | "prospect";
  /** The most likely follower of this model, given all the observations. */
  readonly follower: FollowerSettings;
  readonly logLikelihood: number;
  /** Each observation's chance under the fit that did not see it. */
  readonly heldOut: LogChances;
}

/** How the observations were split. */
export class Folds {
  /** The attacks of one participant are alike, so they are held out together. A line that names none stands alone. */
  readonly groups: readonly (readonly ObservationLine[])[];
  readonly byParticipant: boolean;
  /** For each fold, the observations that are held out. */
  readonly tests: readonly Among[];

  constructor(trials: readonly Trial[]) {
    const lines = trials.flatMap(linesOf);
    const named = new Map<string, ObservationLine[]>();
    for (const line of lines.filter(({ participant }) => participant !== undefined)) {
      const name = String(line.participant);
      if (!named.has(name)) named.set(name, []);
      named.get(name)!.push(line);
    }
    const alone = lines.filter(({ participant }) => participant === undefined).map((line) => [line]);
    this.byParticipant = named.size > 0 && named.size + alone.length > 1;
    // The order must not depend on which participant's file came first.
    const people = [...named.keys()].sort().map((name) => named.get(name)!);
    this.groups = this.byParticipant ? [...people, ...alone] : lines.map((line) => [line]);
    // Lines with the same reply are neighbours here. Dealing them out in turn would make each fold a copy of the rest.
    const dealt = shuffled(this.groups);
    const count = Math.min(MOST_FOLDS, dealt.length);
    const foldOf = new Map(dealt.flatMap((group, place) => group.map((line) => [line, place % count])));
    this.tests = Array.from({ length: count }, (_, fold) => (line) => foldOf.get(line) === fold);
  }

  /** `predict` is given the observations to fit to, and those whose chances are wanted. */
  heldOut(predict: (training: Among, test: Among, fold: number) => LogChances): LogChances {
    return new Map(this.tests.flatMap((test, fold) => [...predict((line) => !test(line), test, fold)]));
  }
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const random = seededRandom(1);
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((one, other) => one.key - other.key).map(({ item }) => item);
}
