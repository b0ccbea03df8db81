import type { Game } from "@atsg/core";
import { gameOn } from "../oracles/game-on.js";
import { checkSite } from "./check-site.js";
import { siteFloor } from "./site-floor.js";
import type { Site } from "./site.js";

/** The game of a team of guards, who lead, against one attacker on a site. */
export interface SiteGame extends Game {
  readonly site: Site;
  /** Exact for a tree that is small enough to build. The count of a far larger one is estimated. */
  nodeCount(): number;
}

/** Checks a site and makes its game. For another team, use `siteGame({ ...game.site, guards })`. */
export function siteGame(site: Site): SiteGame {
  checkSite(site);
  return { site, ...gameOn(siteFloor(site)) };
}
