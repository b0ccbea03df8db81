import { type Game, InputError } from "@atsg/core";
import type { GameFileOptions, Graph } from "@atsg/games";
import { counted, formatCount } from "../../wording/numbers.js";
import type { OpenedGame, OpenOptions } from "../kind.js";

interface FieldGame extends Game {
  readonly setup: { readonly rounds: number; readonly id?: string };
}

/** Opens a Search or FlipIt game with its own `parse`. */
export function openFieldGame<Rules extends FieldGame>(
  { leader, rounds }: OpenOptions,
  parse: (options: GameFileOptions) => Rules,
  graphOf: (game: Rules) => Graph,
): OpenedGame<Rules> {
  if (leader === 2) throw new InputError("--leader 2 does not apply: in this game the defender leads");
  const warnings: string[] = [];
  const game = parse({ rounds, onWarning: (warning) => warnings.push(warning) });
  const { setup } = game;
  const { vertexCount } = graphOf(game);
  return {
    game,
    title: setup.id ?? "",
    players: { leader: "defender", follower: "attacker" },
    playersAreRoles: true,
    size: `${formatCount(vertexCount)} ${vertexCount === 1 ? "vertex" : "vertices"}, ${counted(setup.rounds, "round")}`,
    details: { rounds: setup.rounds },
    warnings,
  };
}

/** The fewest moves to a vertex, for a table. */
export const formatDistance = (distance: number): string =>
  Number.isFinite(distance) ? formatCount(distance) : "no way";
