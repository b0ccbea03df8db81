import {
  formatSearch,
  generateSearch,
  mapOf,
  type Order,
  parseSearch,
  type SearchGame,
  searchOrders,
  searchRounds,
  searchRoute,
  searchStrategy,
} from "@atsg/games";
import { formatRoute, formatShare, listed } from "../../wording/numbers.js";
import { openFieldGame } from "../field/opening.js";
import { ordersText } from "../field/orders.js";
import type { KindAdapter } from "../kind.js";
import { searchFacts } from "./facts.js";

/** The fields that a Search game adds to a solution. */
export interface SearchTerms {
  readonly orders: readonly Order[];
  /** The attacker's route, from his start. */
  readonly attack: readonly number[];
  /** The chance that he is caught on that route. */
  readonly risk: { readonly capture: number };
}

/** Search games: an attacker crosses a graph, and the defender's units react to his tracks. */
export const search: KindAdapter<SearchGame, SearchTerms> = {
  read: ({ text }, options) =>
    openFieldGame(
      options,
      (fileOptions) => parseSearch(text, fileOptions),
      ({ setup }) => setup.graphConfig,
    ),
  write: ({ game }) => formatSearch(game),
  generate: ({ seed, rounds, width, height, guards }) =>
    formatSearch(generateSearch({ seed, rounds, lanes: width, units: height ?? guards })),
  facts: searchFacts,
  identity: ({ game }) => ({
    ...game.setup,
    graphConfig: mapOf(game).map(({ successors }) => successors),
    id: undefined,
  }),
  terms: ({ game }, answer) => ({
    orders: searchOrders(answer.strategy),
    attack: searchRoute(game, answer.reply),
    risk: {
      capture: Math.min(
        1,
        searchRounds(game, answer).reduce((sum, { capture }) => sum + capture, 0),
      ),
    },
  }),
  strategyText: (_, { orders }) => [
    ordersText("Where the defender's units go", orders, (move) => `go to ${move}`),
  ],
  replyText: (_, { attack, risk }) => [
    {
      type: "text",
      heading: "Expected attack",
      lines: [formatRoute(attack), `His chance of being caught is ${formatShare(risk.capture)}.`],
    },
  ],
  readTerms: async ({ game }, file) =>
    (await import("../field/orders-file.js")).readOrders(file, {
      toOrders: searchOrders,
      toStrategy: (orders) => searchStrategy(game, orders),
    }),
  readReply: async ({ game }, file) => (await import("./attack.js")).readAttack(game, file),
  sampler: async (file, random) =>
    (await import("../field/orders-file.js")).orderSampler(file, random, tracksIn),
};

/** What the units found in one round of a history, such as "track at 3" for "3 (track) and 9". */
function tracksIn(step: string): string {
  const vertices = Array.from(step.matchAll(/(\d+) \(track\)/g), ([, vertex]) => vertex);
  return vertices.length > 0 ? `track at ${listed(vertices, "and")}` : "no track";
}
