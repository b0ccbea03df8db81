// What a rota needs of a site, and the reading of one.
import { guardsOf, patrolsOfNights, type Site, type SiteGame } from "@atsg/warehouse";
import type { GameDetails, SolutionFile } from "../kind.js";

/** What a solution records so that its rota can be made without the site's file. */
export function rotaDetails(site: Site): Pick<GameDetails, "guardNames" | "checks" | "coordinates"> {
  const guards = guardsOf(site);
  const checks = site.rooms.flatMap(({ name, check }) => (check ? [{ room: name, every: check }] : []));
  const points = site.rooms.flatMap(({ name, latitude, longitude }) =>
    latitude === undefined || longitude === undefined ? [] : [[name, { latitude, longitude }] as const],
  );
  return {
    ...(guards.some(({ name }) => name) && {
      guardNames: guards.map(({ name }, guard) => name ?? `Guard ${guard + 1}`),
    }),
    ...(checks.length > 0 && { checks }),
    ...(points.length > 0 && { coordinates: Object.fromEntries(points) }),
  };
}

/** The patrols of a rota's nights. */
export async function readSiteRota(game: SiteGame, text: string, warn: (message: string) => void): Promise<SolutionFile> {
  const { readNights } = await import("../../rota/reading/nights.js");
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
