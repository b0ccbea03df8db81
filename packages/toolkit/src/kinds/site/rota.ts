import { guardsOf, patrolsOfNights, type SiteGame } from "@atsg/warehouse";
import { readNights } from "../../rota/reading/nights.js";
import type { SolutionFile } from "../kind.js";

/** The patrols of a rota's nights. */
export function readSiteRota(game: SiteGame, text: string, warn: (message: string) => void): SolutionFile {
  const { site, tables } = game;
  const ground = {
    rounds: site.rounds,
    clock: site.clock,
    rooms: site.rooms.map(({ name }) => name),
    guardMoves: tables.guardMoves,
    guards: guardsOf(site).map(({ name }, guard) => ({ name, start: tables.guards[guard].start })),
  };
  return { patrols: patrolsOfNights(game, readNights(text, ground, warn)) };
}
