// A user's game that answers the solvers' questions itself, with only the methods that version 1.0 asked for.
import type { DecisionNode, Follower, Game, Payoffs } from "@atsg/core";
import { terminal } from "@atsg/core";
import type {
  Commitment,
  Cut,
  Infoset,
  Mix,
  Opponent,
  Oracles,
  Outcome,
  Pair,
  Plan,
  Price,
  ReplyOutcome,
  ReplySet,
  ReplySpace,
  Ties,
  WeightedReply,
} from "@atsg/core/solver";
import { payoffScale, perceive, perceivePure, TIE_TOLERANCE, toBehaviour } from "@atsg/core/solver";

/** The leader picks a row and the follower a column. A cell holds her payoff and his. */
export const CELLS: readonly (readonly (readonly [number, number])[])[] = [
  [
    [2, 1],
    [4, 0],
    [0, -1],
  ],
  [
    [1, 0],
    [3, 2],
    [5, -2],
  ],
];
export const ROWS = ["up", "down"];
export const COLUMNS = ["left", "middle", "right"];

/** He plays the middle while "up" seems to have a probability of at most 2/3. She earns 3 plus its true one. */
export const optimum = (alpha: number): number => 3 + (2 / 3 - alpha / 2) / (1 - alpha);

const indices = (list: readonly unknown[]): number[] => list.map((_, index) => index);
const best = <Item>(items: readonly Item[], score: (item: Item) => number): Item =>
  items.reduce((most, item) => (score(item) > score(most) ? item : most));
const expected = (weights: readonly number[], column: number, player: 0 | 1): number =>
  weights.reduce((sum, weight, row) => sum + weight * CELLS[row][column][player], 0);

class TableOracles implements Oracles {
  readonly leader: readonly Infoset[] = [{ name: "row", actions: ROWS, after: () => [] }];
  readonly follower: readonly Infoset[] = [{ name: "column", actions: COLUMNS, after: () => [] }];
  readonly scale: Payoffs = payoffScale(
    CELLS.flat().map(([hers]) => hers),
    CELLS.flat().map(([, his]) => his),
  );

  constructor(readonly model: Follower) {}

  pair(plan: Plan, reply: Plan): Pair {
    const seen = perceivePure(this.model, ROWS.length, plan[0]);
    return { plan, reply, leader: CELLS[plan[0]][reply[0]][0], perceived: expected(seen, reply[0], 1) };
  }

  outcome(commitment: Commitment, [column]: Plan): Outcome {
    const { probabilities } = toBehaviour(this.leader, commitment).choices[0];
    return {
      leader: expected(probabilities, column, 0),
      follower: expected(probabilities, column, 1),
      perceived: expected(perceive(this.model, probabilities), column, 1),
    };
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    const all = indices(COLUMNS).map((column) => ({
      ...this.outcome(commitment, [column]),
      reply: [column],
    }));
    const least = Math.max(...all.map(({ perceived }) => perceived)) - TIE_TOLERANCE * this.scale.follower;
    const tied = all.filter(({ perceived }) => perceived >= least);
    return best(tied, ({ leader }) => (ties === "for-leader" ? leader : -leader));
  }

  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    const worth = (row: number): number =>
      replies.reduce((sum, { reply, leader, perceived }) => {
        const pair = this.pair([row], reply);
        return sum + leader * pair.leader + perceived * pair.perceived;
      }, 0);
    const row = best(indices(ROWS), worth);
    return { plan: [row], value: worth(row) };
  }

  sequencePayoffs([column]: Plan): (infoset: Infoset, action: number) => Payoffs {
    return (_, row) => ({ leader: CELLS[row][column][0], follower: CELLS[row][column][1] });
  }

  offPlanPayoffs(): () => number {
    return () => 0;
  }

  replySpace(): ReplySpace {
    return new Columns(this);
  }
}

/** A set of replies is a list of columns. */
class Columns implements ReplySpace {
  readonly all: ReplySet = indices(COLUMNS);

  constructor(private readonly oracles: TableOracles) {}

  includes(set: ReplySet, reply: Plan): boolean {
    return reply.length === 0 || set.includes(reply[0]);
  }

  member(set: ReplySet, start: Plan): Plan {
    return set.includes(start[0]) ? start : [set[0]];
  }

  only(reply: Plan): ReplySet {
    return reply;
  }

  split(
    set: ReplySet,
    lottery: readonly { readonly pair: Pair; readonly probability: number }[],
  ): ReplySet[] {
    const played = new Set(lottery.map(({ pair }) => pair.reply[0]));
    return set.length === 1 || played.size === 1 ? [] : Array.from(set, (column) => [column]);
  }

  price(set: ReplySet, cut: Cut, floor: number): Price {
    const pairs = indices(ROWS).flatMap((row) =>
      Array.from(set, (column) => this.oracles.pair([row], [column])),
    );
    const worth = ({ plan, leader, perceived }: Pair): number =>
      cut.reduce(
        (sum, { rival, weight }) => sum + weight * (perceived - this.oracles.pair(plan, rival).perceived),
        leader,
      );
    const pair = best(pairs, worth);
    return { bound: worth(pair), pairs: worth(pair) > floor ? [pair] : [] };
  }

  against(reply: Plan): Opponent {
    const pair = (plan: Plan): Pair => this.oracles.pair(plan, reply);
    return { pair, perceived: (plan) => pair(plan).perceived };
  }

  respond(mix: Mix): { response: ReplyOutcome; rivals: Plan[] } {
    return { response: this.oracles.bestReply(mix), rivals: indices(COLUMNS).map((column) => [column]) };
  }
}

const root: DecisionNode = {
  kind: "decision",
  player: "leader",
  infoset: "row",
  actions: ROWS,
  child: (row) => ({
    kind: "decision",
    player: "follower",
    infoset: "column",
    actions: COLUMNS,
    child: (column) => terminal(...CELLS[row][column]),
  }),
};

export const ownGame: Game = { root, nodeCount: () => 9, oracles: (follower) => new TableOracles(follower) };

/** The same game for the methods that promise never to expand one: any step into its tree throws. */
export const sealedGame: Game = {
  ...ownGame,
  root: {
    ...root,
    child() {
      throw new Error("this game was expanded, although it has oracles");
    },
  },
};
