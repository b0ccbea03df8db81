import { type Game, type GameNode, InputError } from "@atsg/core";
import {
  formatNamed,
  type GameSource,
  generateGame,
  type OpenOptions,
  openProblem,
  type Problem,
  recogniseGame,
} from "@atsg/toolkit";
import { warnOfGame } from "../../terminal/warn.js";
import { sourcesAt } from "./game-files.js";
import { digest, type Subject } from "./run.js";
import type { Settings } from "./settings.js";

/** The shape of the paper's benchmark. */
const SUITE = { layouts: 25, rounds: [3, 4, 5, 6, 7] };

/** The options that only some kinds of game take, each with the values to try. */
type Choices = Readonly<Record<string, readonly unknown[] | undefined>>;

/** The games of an experiment. All are read and checked now, so that a bad file cannot stop it halfway. */
export async function subjectsOf({ games, rounds, guards, zeroSum, leader }: Settings): Promise<Subject[]> {
  const sources = games.length === 0 ? await generatedSuite() : [];
  for (const path of games) sources.push(...(await sourcesAt(path)));
  const choices = {
    rounds: rounds ?? (games.length === 0 ? SUITE.rounds : undefined),
    guards,
    zeroSum: zeroSum ? [true] : undefined,
  };
  checkTaken(choices, sources);

  const subjects: Subject[] = [];
  const opened = new Set<string>();
  const warnings = new Map(sources.map(({ name }) => [name, new Set<string>()]));
  for (const combination of combinationsOf(choices)) {
    for (const [index, source] of sources.entries()) {
      const taken = combination.filter(([option]) => takes(source, option));
      // A game that takes none of the options is opened once, and not once for each of their values.
      if (opened.has(JSON.stringify([index, taken]))) continue;
      opened.add(JSON.stringify([index, taken]));
      const options: OpenOptions = { leader, ...Object.fromEntries(taken) };
      const problem = await openProblem(source, options);
      for (const warning of problem.warnings) warnings.get(source.name)!.add(warning);
      subjects.push({
        id: idOf(problem),
        source,
        options,
        record: problem.record,
        nodeCount: nodeCountOf(problem.game),
      });
    }
  }
  // Nobody can mend a game of the generated suite.
  if (games.length > 0) for (const [name, ofGame] of warnings) warnOfGame(name, ofGame);
  return subjects;
}

function takes(source: GameSource, option: string): boolean {
  const { kind, format } = formatNamed(source.format);
  return [...kind.options, ...(format.options ?? [])].some((taken) => taken === option);
}

function checkTaken(choices: Choices, sources: readonly GameSource[]): void {
  for (const [option, values] of Object.entries(choices)) {
    if (!values || sources.some((source) => takes(source, option))) continue;
    const flag = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    throw new InputError(`--${flag} applies to none of these games`);
  }
}

/** Every way to pick one value for each option that has any. */
function combinationsOf(choices: Choices): [option: string, value: unknown][][] {
  return Object.entries(choices).reduce<[string, unknown][][]>(
    (combinations, [option, values]) =>
      values
        ? combinations.flatMap((earlier) =>
            values.map((value): [string, unknown][] => [...earlier, [option, value]]),
          )
        : combinations,
    [[]],
  );
}

function generatedSuite(): Promise<GameSource[]> {
  const seeds = Array.from({ length: SUITE.layouts }, (_, index) => index + 1);
  return Promise.all(
    seeds.map(async (seed) =>
      recogniseGame(`generated-${seed}`, await generateGame({ seed, rounds: SUITE.rounds[0] })),
    ),
  );
}

/** Two files that hold the same game have the same id, as far as their kind can tell. */
function idOf(problem: Problem): string {
  const { adapter, record, details } = problem;
  return digest(
    adapter.identity?.(problem) ?? [
      record.sha256,
      record.leader,
      ...Object.entries(details ?? {}).filter(([, value]) => value !== undefined),
    ],
  );
}

function nodeCountOf(game: Game): number {
  // A long game's count can overflow, and JSON has no infinity.
  if (game.nodeCount) return Math.min(game.nodeCount(), Number.MAX_VALUE);
  const unvisited: GameNode[] = [game.root];
  let count = 0;
  for (let node = unvisited.pop(); node; node = unvisited.pop()) {
    count++;
    if (node.kind === "terminal") continue;
    const children = node.kind === "chance" ? node.probabilities.length : node.actions.length;
    for (let move = 0; move < children; move++) unvisited.push(node.child(move));
  }
  return count;
}
