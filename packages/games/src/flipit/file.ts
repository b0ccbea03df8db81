import { InputError } from "@atsg/core";
import * as v from "valibot";
import {
  count,
  type GameFileOptions,
  graph,
  id,
  numbers,
  readFile,
  wholes,
  writeFile,
} from "../field/files.js";
import { type FlipItGame, flipItGame } from "./game.js";
import { checkFlipIt, type FlipItInformation, type FlipItSetup } from "./setup.js";

/** The version of our own addition to the authors' format, the key `information`. */
const FORMAT_VERSION = 1;

/** The keys of a file, and their types. */
export const schema = v.object({
  formatVersion: v.nullish(v.literal(FORMAT_VERSION, `${FORMAT_VERSION}; a newer ATSG may read this file`)),
  information: v.nullish(v.picklist(["no-information", "all-points"], '"no-information" or "all-points"')),
  graph,
  entryNodes: wholes,
  rounds: count,
  defenderRewards: numbers,
  attackerRewards: numbers,
  defenderCosts: numbers,
  attackerCosts: numbers,
  id,
});

/** How to read the file of a FlipIt game. */
export interface FlipItFileOptions extends GameFileOptions {
  /** "no-information" for a .niflip file and "all-points" for an .apflip file, whose texts are alike. */
  readonly information?: FlipItInformation;
}

/** Reads the text of a FlipIt file. An `InputError` gives the line, the key and the cause. */
export function parseFlipIt(text: string, options: FlipItFileOptions = {}): FlipItGame {
  const { content, place } = readFile(text, schema, "graph", options);
  const information = options.information ?? content.information;
  if (!information) {
    throw new InputError(
      "the file does not say what the players see; give it the extension .niflip or .apflip, " +
        'or set "information" to "no-information" or "all-points"',
    );
  }
  if (content.information && content.information !== information) {
    options.onWarning?.(
      `${place(["information"])} is "${content.information}", but the file is read as "${information}", as its extension says`,
    );
  }
  const { graph, entryNodes, rounds, defenderRewards, attackerRewards, defenderCosts, attackerCosts, id } =
    content;
  const setup: FlipItSetup = {
    information,
    graph: { vertexCount: graph.vertexCount, edges: graph.edges },
    ...{ entryNodes, rounds, defenderRewards, attackerRewards, defenderCosts, attackerCosts },
    ...(id && { id }),
  };
  checkFlipIt(setup, place);
  return flipItGame({ ...setup, rounds: options.rounds ?? rounds });
}

/**
 * The text of a FlipIt file, which `parseFlipIt` reads back to an equal setup. With `byExtension` it has only the
 * authors' keys, and must be saved as .niflip or .apflip to tell what the players see.
 */
export function formatFlipIt({ setup }: FlipItGame, { byExtension = false } = {}): string {
  const {
    information,
    entryNodes,
    rounds,
    defenderRewards,
    attackerRewards,
    defenderCosts,
    attackerCosts,
    id,
  } = setup;
  return writeFile("graph", setup.graph, {
    ...{ entryNodes, rounds, defenderRewards, attackerRewards, defenderCosts, attackerCosts, id },
    ...(!byExtension && { formatVersion: FORMAT_VERSION, information }),
  });
}
