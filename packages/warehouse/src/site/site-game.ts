import type { Game } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import { gameOn } from "../oracles/game-on.js";
import { tablesOf } from "../shift/tables.js";
import { checkSite } from "./check-site.js";
import { hasPlainRules } from "./rules-used.js";
import { siteFloor } from "./site-floor.js";
import type { Site } from "./site.js";

/** The game of a team of guards, who lead, against one attacker on a site. */
export interface SiteGame extends Game {
  readonly site: Site;
  /** The site's rules as numbers, worked out when they are first read. Its room number i is spot i. */
  readonly tables: ShiftTables;
  /** Exact for a tree that is small enough to build. The count of a far larger one is estimated. */
  nodeCount(): number;
}

/** Checks a site and makes its game. For another team, use `siteGame({ ...game.site, guards })`. */
export function siteGame(site: Site): SiteGame {
  checkSite(site);
  let tables: ShiftTables | undefined;
  let game: Required<Game> | undefined;
  const tree = (): Required<Game> => (game ??= gameOn(siteFloor(site)));
  return {
    site,
    get tables() {
      return (tables ??= tablesOf(site));
    },
    get root() {
      return tree().root;
    },
    nodeCount: () => (hasPlainRules(site) ? tree().nodeCount() : Infinity),
    oracles: (follower) => tree().oracles(follower),
  };
}
