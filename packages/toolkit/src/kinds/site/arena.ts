import type { SiteGame } from "@atsg/warehouse";
import type { Arena } from "../../play/arena.js";
import type { OpenedGame } from "../kind.js";

/** A site as the attacker sees it. */
export function siteArena({ game: { site } }: OpenedGame<SiteGame>): Arena {
  return {
    rules: { site },
    rounds: site.rounds,
    rooms: site.rooms.map(({ name, target }) => ({
      id: name,
      name,
      // Subtracting from 0 keeps a payoff of nothing from being -0.
      caught: 0 - site.capture.penalty,
      ...(target && { theft: { gain: target.gain, takes: target.takes } }),
    })),
    start: null,
    catchesInDoors: true,
    choosesToStrike: true,
  };
}
