import { InputError, type Reply } from "@atsg/core";
import { type SearchGame, searchReply } from "@atsg/games";
import { z } from "zod";
import { checkShape } from "../../reading/shape.js";
import type { SolutionFile } from "../kind.js";

const shape = z.object({ attack: z.array(z.int("a vertex's number"), "a list of vertices").nullish() });

/** The reply that a file's `attack` describes. */
export function readAttack(game: SearchGame, file: SolutionFile): Reply | undefined {
  const { attack } = checkShape(shape, file);
  try {
    return attack ? searchReply(game, attack) : undefined;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`attack: ${error.message}`) : error;
  }
}
