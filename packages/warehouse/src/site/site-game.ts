import type { Game } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import { gameOn } from "../oracles/game-on.js";
import { tablesOf } from "../shift/tables.js";
import { ShiftTree } from "../shift/tree/shift-tree.js";
import { checkSite } from "./check-site.js";
import { fitsFloor, siteFloor } from "./site-floor.js";
import type { Site } from "./site.js";

/** The game of a team of guards, who lead, against one attacker on a site. */
export interface SiteGame extends Game {
  readonly site: Site;
  /** The site's rules as numbers, worked out when they are first read. Its room number i is spot i. */
  readonly tables: ShiftTables;
  /** Exact for a tree that is small enough to build. The count of a far larger one is estimated. */
  nodeCount(): number;
}

/** Checks a site and makes its game. For another team, give it the site that `withGuardCount` or `withTeam` makes. */
export function siteGame(site: Site): SiteGame {
  checkSite(site);
  let tables: ShiftTables | undefined;
  const compiled = {
    site,
    get tables() {
      return (tables ??= tablesOf(site));
    },
  };
  // The oracles of a floor know only plain rules.
  return Object.assign(compiled, fitsFloor(site) ? gameOn(siteFloor(site)) : new ShiftTree(compiled).game);
}
