// What one participant is given, and how far they have come. It is kept in the browser, so it survives a reload.
import type { Random } from "@atsg/core";
import { type Night, type Observed, randomId } from "../../play/observations.js";
import type { Study } from "../study.js";

/** One attack to make: the index of its game, and the name of its plan. */
export interface Task {
  readonly game: number;
  readonly plan: string;
}

export interface Progress {
  readonly participant: string;
  readonly tasks: readonly Task[];
  /** Whether the tutorial is over. */
  readonly hasBegun: boolean;
  /** One for each task that is done. */
  readonly nights: readonly Night[];
}

/**
 * A new participant, who meets the games in random order. The kinds of plan are put in a random order too, and each game
 * shows the first that it has. So within a game every plan is equally likely, and a person keeps to one kind if possible.
 */
export function enrol({ games, repeats }: Pick<Study, "games" | "repeats">, random: Random): Progress {
  const names = shuffled([...new Set(games.flatMap(({ plans }) => Object.keys(plans)))], random);
  const tasks = shuffled([...games.keys()], random).flatMap((game) =>
    new Array<Task>(repeats).fill({ game, plan: names.find((name) => games[game].plans[name])! }),
  );
  return { participant: randomId(), tasks, hasBegun: false, nights: [] };
}

export function observedIn({ games }: Study, { tasks, nights }: Progress): Observed[] {
  return nights.map((night, index) => {
    const { game, plan } = tasks[index];
    return { ...night, plan, scene: games[game].scene, challenge: games[game].plans[plan]! };
  });
}

const keyOf = ({ id }: Study): string => `atsg-study-${id}`;

export function restore(study: Study): Progress | undefined {
  try {
    return (JSON.parse(localStorage.getItem(keyOf(study)) ?? "null") as Progress | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keep(study: Study, progress: Progress): void {
  try {
    localStorage.setItem(keyOf(study), JSON.stringify(progress));
  } catch {
    // Some browsers give a local file no storage. The study still works, though a reload starts it again.
  }
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ item }) => item);
}
