// A site as a whole shift.
import { followerRange, TooLargeError } from "@atsg/core";
import {
  attackOfIntrusion,
  hasPlainRules,
  intrusionOfAttack,
  nightsOfPatrols,
  patrolsOfNights,
  replyOfAttack,
  type SiteGame,
  strategyOfNights,
  todaysNights,
  usesShiftRules,
} from "@atsg/warehouse";
import type { ShiftView } from "../../shift/view.js";

/** The site's tables are compiled only when they are read, so a small site's answer does not wait for them. */
export function siteShift(game: SiteGame): ShiftView {
  const { site } = game;
  const isPlain = hasPlainRules(site);
  return {
    get tables() {
      return game.tables;
    },
    rooms: site.rooms.map(({ name }) => name),
    isWholeShift: usesShiftRules(site),
    hasPlainRules: isPlain,
    nodeCount: () => game.nodeCount(),
    payoffRange: () => (isPlain ? rangeByOracles(game) : undefined) ?? rangeOfPayoffs(game),
    thief: site.thief,
    options: site.options ?? [],
    today() {
      const nights = site.today && todaysNights(game);
      return nights && { fixed: nights.fixed, randomStart: nights.random };
    },
    patrolsOf: (plan) => patrolsOfNights(game, plan),
    planOf(patrols) {
      // Another team's guards need not start where these do. The floor, and so each spot's number, is the same.
      const guards = (patrols[0]?.routes ?? []).map(() => ({ breaks: [] }));
      return nightsOfPatrols({ site, tables: { ...game.tables, guards } }, patrols);
    },
    readPlan: async (file) => (await import("./reading.js")).readSitePlan(game, file),
    strategyOf: (plan) => strategyOfNights(game, plan),
    intrusionOf: (attack) => intrusionOfAttack(game, attack),
    replyOf: (intrusion) => replyOfAttack(game, attackOfIntrusion(game, intrusion)),
  };
}

/** The range that the exact methods use, which leaves out what no play can reach. */
function rangeByOracles(game: SiteGame): number | undefined {
  try {
    return followerRange(game);
  } catch (error) {
    if (error instanceof TooLargeError) return undefined;
    throw error;
  }
}

function rangeOfPayoffs({ site }: SiteGame): number {
  const gain = site.rooms.reduce((most, { target }) => Math.max(most, target?.gain ?? 0), 0);
  return gain + site.capture.penalty || 1;
}
