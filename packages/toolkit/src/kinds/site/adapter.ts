import { InputError } from "@atsg/core";
import { generateSite, type Intrusion, intrusionOf, riskOf, type SiteGame, siteGame } from "@atsg/warehouse";
import { formatSite, parseSite } from "@atsg/warehouse/site-file";
import { counted } from "../../wording/numbers.js";
import type { KindAdapter } from "../kind.js";
import { type TeamTerms, teamTerms } from "../team/terms.js";
import { patrolsText, safetyText } from "../team/text.js";
import { siteArena } from "./arena.js";
import { siteFacts, siteIdentity } from "./facts.js";

/** The fields that a site adds to a solution. */
export interface SiteTerms extends TeamTerms<string> {
  /** It has no `strike` if the attacker is deterred. */
  readonly attack: Intrusion<string>;
}

/** Sites: a team of guards patrols named rooms, and the attacker comes in from outside. */
export const site: KindAdapter<SiteGame, SiteTerms> = {
  read({ text }, options) {
    if (options.leader === 2) throw new InputError("--leader 2 does not apply: on a site the guards lead");
    const warnings: string[] = [];
    const parsed = parseSite(text, {
      rounds: options.rounds,
      onWarning: (warning) => warnings.push(warning),
    });
    const game = siteGame({ ...parsed, guards: options.guards ?? parsed.guards });
    const { name, rooms, rounds, guards, clock } = game.site;
    const count = typeof guards === "number" ? guards : guards.length;
    const freesStarts = typeof guards !== typeof parsed.guards;
    return {
      game,
      title: name ?? "",
      players: { leader: "defender", follower: "attacker" },
      playersAreRoles: true,
      bestPayoff: Math.max(0, game.site.capture.reward),
      size: [counted(rooms.length, "room"), counted(rounds, "round"), counted(count, "guard")].join(", "),
      ...(freesStarts && { reading: "guards may start anywhere, since --guards replaces the file's starts" }),
      // Fixed starts are not recorded as `guards`, which would free them when the game is opened again.
      details: {
        title: name,
        rounds,
        ...(typeof guards === "number" ? { guards } : { starts: guards }),
        clock,
      },
      warnings,
    };
  },
  write: ({ game }, format) => formatSite(game.site, { json: format === "site-json" }),
  generate: ({ seed, format, rounds, guards = 2, width = 12, height = 1 }) =>
    formatSite(generateSite({ seed, rounds, guards, rooms: width * height }), {
      json: format === "site-json",
    }),
  facts: siteFacts,
  identity: siteIdentity,
  terms({ game }, answer) {
    const { patrols, ...risks } = teamTerms<string>(game, answer);
    return { patrols, attack: intrusionOf<string>(game, answer.reply), ...risks };
  },
  risk: ({ game }, { strategy, reply }) => riskOf(game, strategy, reply),
  simpleAttacks({ game }, { targetRisks = [] }) {
    const { reward, penalty } = game.site.capture;
    const thefts = targetRisks
      .filter(({ intrusion }) => intrusion)
      .map(({ chance, loss, gain }) => ({
        leaderValue: (1 - chance) * reward - chance * loss,
        followerValue: chance * gain - (1 - chance) * penalty,
        risk: { theft: chance, capture: 1 - chance, expectedLoss: chance * loss },
      }));
    return [{ leaderValue: 0, followerValue: 0, risk: { theft: 0, capture: 0, expectedLoss: 0 } }, ...thefts];
  },
  strategyText: (_, { patrols }, whole) => patrolsText(patrols, { nameOf: String }, whole),
  replyText: ({ game }, terms) => safetyText(terms, terms.attack, { nameOf: String, clock: game.site.clock }),
  arena: siteArena,
  readTerms: async ({ game }, file) => (await import("./reading.js")).readSitePatrols(game, file),
  startFrom: async ({ game }, file) => (await import("./reading.js")).siteStart(game, file),
  readReply: async ({ game }, file) => (await import("./reading.js")).readSiteAttack(game, file),
  sampler: async (file, random) => (await import("../team/sampler.js")).teamSampler(file, random),
};
