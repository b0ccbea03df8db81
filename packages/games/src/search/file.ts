import * as v from "valibot";
import { Checks } from "../field/checks.js";
import {
  count,
  type GameFileOptions,
  graph,
  id,
  number,
  readFile,
  whole,
  wholes,
  writeFile,
} from "../field/files.js";
import { distancesFrom } from "../field/graph.js";
import { type SearchGame, searchGame } from "./game.js";
import { checkSearch, type SearchSetup } from "./setup.js";

const target = v.object({ position: whole, payoff: number }, 'like {"position": 11, "payoff": 1.5}');

/** The keys of a file, and their types. */
export const schema = v.object({
  graphConfig: graph,
  rounds: count,
  defenderUnitCount: v.nullish(count),
  defenderStartingPositions: wholes,
  defenderVertices: v.array(wholes, "a list that holds a list of vertices for each unit"),
  attackerStartingPosition: whole,
  targets: v.array(target, "a list of targets"),
  trackVertices: wholes,
  coveringUpTracksPossible: v.boolean("true or false"),
  id,
});

/** Reads the text of a .sgame file. An `InputError` gives the line, the key and the cause. */
export function parseSearch(text: string, options: GameFileOptions = {}): SearchGame {
  const { content, place } = readFile(text, schema, "graphConfig", options);
  const { defenderUnitCount, graphConfig, id, ...rest } = content;
  const { vertexCount, edges } = graphConfig;
  const setup: SearchSetup = { graphConfig: { vertexCount, edges }, ...rest, ...(id && { id }) };
  const starts = setup.defenderStartingPositions;
  new Checks(place).length(
    "defenderStartingPositions",
    starts,
    defenderUnitCount ?? starts.length,
    "unit that defenderUnitCount counts",
  );
  checkSearch(setup, place);
  const game = searchGame({ ...setup, rounds: options.rounds ?? setup.rounds });
  const distances = distancesFrom(graphConfig, [setup.attackerStartingPosition]);
  if (!setup.targets.some(({ position }) => distances[position] <= game.setup.rounds))
    options.onWarning?.("the attacker cannot reach a target before the game ends");
  return game;
}

/** The text of a .sgame file, which `parseSearch` reads back to an equal setup. */
export function formatSearch({ setup }: SearchGame): string {
  return writeFile("graphConfig", setup.graphConfig, {
    rounds: setup.rounds,
    defenderUnitCount: setup.defenderStartingPositions.length,
    defenderStartingPositions: setup.defenderStartingPositions,
    defenderVertices: setup.defenderVertices,
    attackerStartingPosition: setup.attackerStartingPosition,
    targets: setup.targets,
    trackVertices: setup.trackVertices,
    coveringUpTracksPossible: setup.coveringUpTracksPossible,
    id: setup.id,
  });
}
