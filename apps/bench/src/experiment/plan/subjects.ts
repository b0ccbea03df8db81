import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Game, type GameNode, InputError } from "@atsg/core";
import {
  formatNamed,
  formatsOf,
  type GameSource,
  generateGame,
  openProblem,
  type Problem,
  recogniseGame,
} from "@atsg/toolkit";
import { readSource } from "../../files/game-file.js";
import { warnOfGame } from "../../terminal/warn.js";
import type { Plan } from "./plan.js";
import { digest, type Subject } from "./run.js";

/** The shape of the paper's benchmark. */
const SUITE = { layouts: 25, rounds: [3, 4, 5, 6, 7] };

/** The games of a plan. All are read and checked now, so that a bad file stops nothing halfway. */
export async function subjectsOf({ games, rounds, leader }: Plan): Promise<Subject[]> {
  const sources = games.length === 0 ? await generatedSuite() : [];
  for (const path of games.flatMap(filesAt)) sources.push(await readSource(path));
  const subjects: Subject[] = [];
  const warnings = new Map(sources.map(({ name }) => [name, new Set<string>()]));
  // Where no game has rounds, opening the first refuses them.
  const anyHasRounds = sources.some(hasRounds);
  const lengths = rounds ?? (games.length === 0 ? SUITE.rounds : [undefined]);
  for (const [pass, length] of lengths.entries()) {
    for (const source of sources) {
      const fixed = anyHasRounds && !hasRounds(source);
      if (fixed && pass > 0) continue;
      const problem = await openProblem(source, { leader, rounds: fixed ? undefined : length });
      for (const warning of problem.warnings) warnings.get(source.name)!.add(warning);
      subjects.push({
        id: idOf(problem),
        source,
        record: problem.record,
        nodeCount: nodeCountOf(problem.game),
      });
    }
  }
  // Nobody can mend a game of the generated suite.
  if (games.length > 0) for (const [name, ofGame] of warnings) warnOfGame(name, ofGame);
  return subjects;
}

const hasRounds = ({ format }: GameSource): boolean => formatNamed(format).kind.options.includes("rounds");

function generatedSuite(): Promise<GameSource[]> {
  const seeds = Array.from({ length: SUITE.layouts }, (_, index) => index + 1);
  return Promise.all(
    seeds.map(async (seed) =>
      recogniseGame(`generated-${seed}`, await generateGame({ seed, rounds: SUITE.rounds[0] })),
    ),
  );
}

/** A file, or the games in a folder. A .csv or .json file there is as likely to hold results, and is left out. */
function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const endings = formatsOf()
    .flatMap(({ extensions }) => extensions)
    .filter((end) => end !== "csv" && end !== "json");
  const files = readdirSync(path)
    .filter((name) => !name.startsWith(".") && endings.some((end) => name.toLowerCase().endsWith(`.${end}`)))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  if (files.length === 0) throw new InputError(`${path}: this folder has no .${endings.join(" or .")} file`);
  return files.map((name) => join(path, name));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}

/** Two files that hold the same game have the same id, as far as their kind can tell. */
function idOf(problem: Problem): string {
  return digest(problem.adapter.identity?.(problem) ?? [problem.record.sha256, problem.record.leader]);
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
