import {
  generateSite,
  hasPlainRules,
  type Intrusion,
  intrusionOf,
  riskOf,
  type SiteGame,
} from "@atsg/warehouse";
import { formatSite } from "@atsg/warehouse/site-file";
import type { KindAdapter } from "../kind.js";
import { type TeamTerms, teamTerms } from "../team/terms.js";
import { patrolsText, safetyText } from "../team/text.js";
import { siteArena } from "./arena.js";
import { siteFacts, siteIdentity } from "./facts.js";
import { openSite } from "./opening.js";
import { siteShift } from "./shift.js";
import { treeTerms } from "./tree-terms.js";

/** The fields that a site adds to a solution. If the site has walks or breaks, its patrols are `ShiftPatrol`s. */
export interface SiteTerms extends TeamTerms<string> {
  /** It has no `strike` if the attacker is deterred. */
  readonly attack: Intrusion<string>;
}

/** Sites: a team of guards patrols named rooms, and the attacker comes in from outside. */
export const site: KindAdapter<SiteGame, SiteTerms> = {
  read: openSite,
  write: ({ game }, format) => formatSite(game.site, { json: format === "site-json" }),
  generate: ({ seed, format, rounds, guards = 2, width = 12, height = 1 }) =>
    formatSite(generateSite({ seed, rounds, guards, rooms: width * height }), {
      json: format === "site-json",
    }),
  facts: siteFacts,
  identity: siteIdentity,
  terms({ game }, answer) {
    if (!hasPlainRules(game.site)) return treeTerms(game, answer) as SiteTerms;
    const { patrols, ...risks } = teamTerms<string>(game, answer);
    return { patrols, attack: intrusionOf<string>(game, answer.reply), ...risks };
  },
  risk: ({ game }, answer) =>
    hasPlainRules(game.site) ? riskOf(game, answer.strategy, answer.reply) : treeTerms(game, answer).risk,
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
  shift: ({ game }) => siteShift(game),
  leaderPayoffs: ({ game: { site } }) => [
    0,
    site.capture.reward,
    ...site.rooms.flatMap(({ target }) => (target ? 0 - target.loss : [])),
  ],
  arena: siteArena,
  readTerms: async ({ game }, file) => (await import("./reading.js")).readSitePatrols(game, file),
  startFrom: async ({ game }, file) => (await import("./reading.js")).siteStart(game, file),
  readReply: async ({ game }, file) => (await import("./reading.js")).readSiteAttack(game, file),
  readRota: async ({ game }, text, warn) => (await import("./rota.js")).readSiteRota(game, text, warn),
  sampler: async (file, random) => (await import("../team/sampler.js")).teamSampler(file, random),
};
