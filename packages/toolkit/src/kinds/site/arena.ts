import { InputError } from "@atsg/core";
import { hasPlainRules, type SiteGame } from "@atsg/warehouse";
import type { Arena } from "../../play/arena.js";
import type { OpenedGame } from "../kind.js";

/** A site as the attacker sees it. It throws an `InputError` if a play would not follow its rules. */
export function siteArena({ game: { site } }: OpenedGame<SiteGame>): Arena {
  if (!hasPlainRules(site)) {
    throw new InputError(
      "this site cannot be played, since it has rules that a play does not follow: walks of several rounds, exits, " +
        "targets' hours, guards who may overlook the thief, views, alarms or duties",
    );
  }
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
