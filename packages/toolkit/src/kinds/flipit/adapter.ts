import { InputError } from "@atsg/core";
import {
  flipItAttack,
  type FlipItGame,
  type FlipItInformation,
  flipItOrders,
  flipItStrategy,
  formatFlipIt,
  generateFlipIt,
  mapOf,
  type Order,
  parseFlipIt,
} from "@atsg/games";
import type { Section } from "../../wording/section.js";
import { openFieldGame } from "../field/opening.js";
import { ordersText, situationOf } from "../field/orders.js";
import type { KindAdapter } from "../kind.js";
import { flipItFacts } from "./facts.js";

/** The fields that a FlipIt game adds to a solution. */
export interface FlipItTerms {
  readonly orders: readonly Order[];
  /** The attacker's orders, for the situations that can come about. Each has one move. */
  readonly attack: readonly Order[];
}

/** What the players see in the authors' two formats. A file in the third format, `flipit`, says it with a key. */
const INFORMATION: Partial<Record<string, FlipItInformation>> = {
  niflip: "no-information",
  apflip: "all-points",
};

const READINGS: Record<FlipItInformation, string> = {
  "no-information": "no information: the players see only their own moves",
  "all-points": "all points: the players also see what they collect in each round",
};

/** FlipIt games: a defender and an attacker take the vertices of a network from each other. */
export const flipIt: KindAdapter<FlipItGame, FlipItTerms> = {
  read({ text, format }, options) {
    const opened = openFieldGame(
      options,
      (fileOptions) => parseFlipIt(text, { ...fileOptions, information: INFORMATION[format] }),
      ({ setup }) => setup.graph,
    );
    return { ...opened, reading: READINGS[opened.game.setup.information] };
  },
  write({ game }, format) {
    const { information } = game.setup;
    const implied = INFORMATION[format];
    if (!implied || implied === information)
      return formatFlipIt(game, { byExtension: implied !== undefined });
    throw new InputError(
      `this game's information is "${information}", but .${format} files would be read as "${implied}"; ` +
        "to change what the players see, copy the file and give it that extension",
    );
  },
  generate({ seed, rounds, width, height, format = "flipit" }) {
    if (height !== undefined)
      throw new InputError("the size of a FlipIt game is one number, that of its vertices");
    const information = INFORMATION[format];
    const game = generateFlipIt({ seed, rounds, vertices: width, information });
    return formatFlipIt(game, { byExtension: information !== undefined });
  },
  facts: flipItFacts,
  // A .niflip and an .apflip file can have the same text, and still be different games.
  identity: ({ game }) => ({
    ...game.setup,
    graph: mapOf(game).map(({ successors }) => successors),
    id: undefined,
  }),
  terms: ({ game }, answer) => ({
    orders: flipItOrders(game, answer.strategy),
    attack: flipItAttack(game, answer),
  }),
  strategyText: (_, { orders }) => [ordersText("What the defender does", orders)],
  replyText: ({ game }, { attack }) => [attackText(attack, game.setup.rounds)],
  readTerms: async ({ game }, file) =>
    (await import("../field/orders-file.js")).readOrders(file, {
      toOrders: (strategy) => flipItOrders(game, strategy),
      toStrategy: (orders) => flipItStrategy(game, orders),
    }),
  sampler: async (file, random) =>
    (await import("../field/orders-file.js")).orderSampler(
      file,
      random,
      (step) => /\((.*)\)/.exec(step)?.[1] ?? step,
    ),
};

/** One line if he does the same whatever he sees, and otherwise a row for each situation. */
function attackText(attack: readonly Order[], rounds: number): Section {
  const heading = "Expected attack";
  const byRound = Array.from({ length: rounds }, () => new Set<string>());
  for (const { round, moves } of attack) byRound[round - 1].add(moves[0].move);
  if (byRound.every(({ size }) => size === 1))
    return { type: "text", heading, lines: [byRound.flatMap((moves) => [...moves]).join(" → ")] };
  const rows = attack.map((order) => [`${situationOf(order)}: ${order.moves[0].move}`]);
  return { type: "list", heading, noun: "move", columns: ["Situation and move"], rows };
}
