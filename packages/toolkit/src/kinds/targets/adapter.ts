import { InputError, type Reply, type Strategy } from "@atsg/core";
import {
  attackedTarget,
  coverageOf,
  formatTargetTable,
  parseTargetTable,
  type TargetGame,
  targetGame,
} from "@atsg/games";
import { markIfUnicode } from "../../problem/byte-order-mark.js";
import { counted } from "../../wording/numbers.js";
import type { KindAdapter, Risk } from "../kind.js";
import { attackChancesOf, riskOver } from "./attack-chances.js";
import { attackText, coverageText, tableFacts } from "./text.js";

/** The fields that a target table adds to a solution. */
export interface TargetTerms {
  /** By a target's name, the probability that a guard is there. */
  readonly coverage: Readonly<Record<string, number>>;
  /** The name of the target that the attacker picks, or is likeliest to. */
  readonly attack: string;
  /** Only if he chooses at random: by a target's name, the chance that he strikes there. `risk` is then their mean. */
  readonly attackChances?: Readonly<Record<string, number>>;
  readonly risk: Risk;
}

/** Target tables: the defender covers some of the targets, and the attacker picks one. */
export const targets: KindAdapter<TargetGame, TargetTerms> = {
  read({ text }, options) {
    if (options.leader === 2)
      throw new InputError("--leader 2 does not apply: in a target table the defender leads");
    const warnings: string[] = [];
    const table = parseTargetTable(text, { onWarning: (warning) => warnings.push(warning) });
    const { guards = 1 } = options;
    if (options.guards === undefined)
      warnings.push("a target table does not say how many guards there are, so 1 is assumed; give --guards");
    return {
      game: targetGame(table, { guards }),
      title: table.title ?? "",
      players: { leader: "defender", follower: "attacker" },
      playersAreRoles: true,
      bestPayoff: Math.max(
        ...table.targets.map(({ covered, uncovered }) => Math.max(covered.leader, uncovered.leader)),
      ),
      size: `${counted(table.targets.length, "target")}, ${counted(guards, "guard")}`,
      details: { title: table.title, guards },
      warnings,
    };
  },
  leaderPayoffs: ({ game }) =>
    game.table.targets.flatMap(({ covered, uncovered }) => [covered.leader, uncovered.leader]),
  write: ({ game }) => markIfUnicode(formatTargetTable(game.table)),
  facts: tableFacts,
  identity: ({ game: { table, guards } }) => [
    table.targets.map(({ covered, uncovered }) => [covered, uncovered]),
    guards,
  ],
  terms({ game }, answer, follower) {
    const { targets } = game.table;
    const shares = coverageOf(game, answer.strategy);
    const chances = attackChancesOf(game, shares, follower);
    return {
      // A sum of probabilities can pass 1 by a rounding error.
      coverage: Object.fromEntries(targets.map(({ name }, target) => [name, Math.min(1, shares[target])])),
      attack: targets[attackedTarget(game, answer.reply)].name,
      ...(chances && {
        attackChances: Object.fromEntries(targets.map(({ name }, target) => [name, chances[target]])),
      }),
      risk: chances ? riskOver(game, shares, chances) : riskOf(game, answer),
    };
  },
  risk: ({ game }, answer) => riskOf(game, answer),
  simpleAttacks: ({ game }, { coverage }) =>
    game.table.targets.map(({ name, covered, uncovered }) => {
      const [capture, theft] = [coverage[name], 1 - coverage[name]];
      return {
        leaderValue: capture * covered.leader + theft * uncovered.leader,
        followerValue: capture * covered.follower + theft * uncovered.follower,
        risk: { theft, capture, expectedLoss: 0 - theft * uncovered.leader },
      };
    }),
  strategyText: ({ game }, { coverage }) => coverageText(game, coverage),
  replyText: (_, terms) => attackText(terms),
  readTerms: async ({ game }, file, follower) =>
    (await import("./reading.js")).readCoverage(game, file, follower),
  startFrom: async ({ game }, file) => (await import("./reading.js")).coverageStart(game, file),
  readReply: async ({ game }, file) => (await import("./reading.js")).readTarget(game, file),
  readRota: async ({ game }, text) => (await import("./rota.js")).readTableRota(game, text),
  sampler: async (file, random) => (await import("./reading.js")).coverageSampler(file, random),
};

function riskOf(game: TargetGame, { strategy, reply }: { strategy: Strategy; reply: Reply }): Risk {
  const target = attackedTarget(game, reply);
  const capture = Math.min(1, coverageOf(game, strategy)[target]);
  const theft = 1 - capture;
  return { theft, capture, expectedLoss: 0 - theft * game.table.targets[target].uncovered.leader };
}
