// Reads a site's patrols and attack from a solution file, which may have been typed by hand.
import type { Reply, Strategy } from "@atsg/core";
import type { PlannedNight } from "@atsg/core/shift";
import {
  attackOfIntrusion,
  hasPlainRules,
  intrusionReply,
  nightsOfPatrols,
  replyOfAttack,
  type SiteGame,
  strategyOfNights,
} from "@atsg/warehouse";
import { z } from "zod";
import { nameFinder } from "../../reading/names.js";
import { checkShape } from "../../reading/shape.js";
import type { SolutionFile } from "../kind.js";
import { forLargerTeam } from "../team/larger-team.js";
import { readTeamPatrols, room, type RoomFinder } from "../team/patrols.js";
import { shiftPatrolsIn } from "../team/sampler.js";

const strike = z.object({ room, round: z.int("a whole number") }, "a room and a round");
const route = z.array(room.nullable(), "a list of rooms, with null for outside");
const shape = z.object({
  attack: z.object({ route, strike: strike.nullish() }, 'an object with "route" and "strike"').nullish(),
});

/** The strategy that a file's `patrols` describe. */
export function readSitePatrols(game: SiteGame, file: SolutionFile): Strategy {
  if (!hasPlainRules(game.site)) return strategyOfNights(game, readSitePlan(game, file));
  return readTeamPatrols<string>(game, file, finderOf(game));
}

/** The same for the patrols of a team that may be smaller. */
export function siteStart(game: SiteGame, file: SolutionFile): Strategy {
  const { guards } = game.site;
  return readSitePatrols(game, forLargerTeam(file, typeof guards === "number" ? guards : guards.length));
}

/** The nights that a file's `patrols` describe. A wrong start is let through, to be listed with the other missed duties. */
export function readSitePlan(game: SiteGame, file: SolutionFile): PlannedNight[] {
  const find = finderOf(game);
  const patrols = shiftPatrolsIn(file).map(({ routes, ...patrol }, index) => ({
    ...patrol,
    routes: routes.map((route, guard) =>
      route.map((room, step) =>
        room === null ? null : find(room, `patrols[${index}].routes[${guard}][${step}]`),
      ),
    ),
  }));
  const { site, tables } = game;
  return nightsOfPatrols(
    { site, tables: { ...tables, guards: tables.guards.map(({ breaks }) => ({ breaks })) } },
    patrols,
  );
}

/** The reply that a file's `attack` describes. */
export function readSiteAttack(game: SiteGame, file: SolutionFile): Reply | undefined {
  const { attack } = checkShape(shape, file);
  if (!attack) return undefined;
  const find = finderOf(game);
  const { route, strike } = attack;
  const intrusion = {
    route: route.map((room, step) => (room === null ? null : find(room, `attack.route[${step}]`))),
    ...(strike && { strike: { ...strike, room: find(strike.room, "attack.strike.room") } }),
  };
  if (hasPlainRules(game.site)) return intrusionReply<string>(game, intrusion);
  return replyOfAttack(game, attackOfIntrusion(game, intrusion));
}

function finderOf({ site }: SiteGame): RoomFinder<string> {
  const names = site.rooms.map(({ name }) => name);
  return nameFinder(names, "room");
}
