// What one participant is given, and how far they have come.
import type { Random } from "@atsg/core";
import {
  type Night,
  observationOf,
  observationsText,
  randomId,
  type Setting,
} from "../../play/observations.js";
import type { Study } from "../study.js";

/** One attack to make: the index of its game, and the name of its plan. */
export interface Task {
  readonly game: number;
  readonly plan: string;
}

export interface Progress {
  readonly formatVersion: 1;
  readonly participant: string;
  /** When they began, in milliseconds since 1970. It stays in the browser, where it helps them find their own entry. */
  readonly begun: number;
  readonly tasks: readonly Task[];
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
  return { formatVersion: 1, participant: randomId(), begun: Date.now(), tasks, nights: [] };
}

export function settingOf({ games }: Study, { game, plan }: Task): Setting {
  return { scene: games[game].scene, challenge: games[game].plans[plan]! };
}

/** The observations file of some participants. An attack has the same id in every file, so it is counted once. */
export function routesText(study: Study, people: readonly Progress[]): string {
  return observationsText(
    people.flatMap(({ participant, tasks, nights }) =>
      nights.map((night, index) => {
        const setting = settingOf(study, tasks[index]);
        const who = { id: `${participant}-${index + 1}`, participant, plan: tasks[index].plan };
        return {
          game: setting.scene.line,
          line: { ...who, ...observationOf(setting, night), ...setting.challenge.terms },
        };
      }),
    ),
  );
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ item }) => item);
}
