// The equilibrium from its definition, in exact fractions, for small games. It shares no code with the
// packages and never rounds, so it can judge them on games whose payoffs differ by many orders of magnitude.
import { pureStrategies } from "./pure-strategies.js";
import * as q from "./fractions.js";

/**
 * The leader's equilibrium value against a follower who anchors by eq. 10: the best of one LP for each reply.
 * With `ties: { stake, size }`, he also accepts a reply that trails a rival by these shares of the differences
 * between the two, and of their payoffs. That shows how much the value depends on what counts as a tie.
 */
export function exactValue(game, alpha = 0, { ties } = {}) {
  const plans = pureStrategies(game, "leader");
  const outcomes = pureStrategies(game, "follower").map((reply) =>
    plans.map((plan) => play(game, (infoset, action) => Number(plan[infoset] === action), reply, alpha)),
  );
  let best;
  for (const own of outcomes) {
    const gains = own.map(({ leader }) => leader);
    if (best && !q.isBelow(best, q.largest(gains))) continue;
    const rows = outcomes.map((rival) =>
      own.map(({ perceived }, plan) => lead(perceived, rival[plan].perceived, ties)),
    );
    const value = maximize(gains, rows);
    if (value && (!best || q.isBelow(best, value))) best = value;
  }
  return q.toNumber(best);
}

/**
 * What a named strategy yields against each pure reply: `[{ reply, leader, follower, perceived, regret }]`.
 * `regret` is how much more the follower perceives from his best reply. Each is rounded once, at the end.
 */
export function exactOutcomes(game, strategy, alpha = 0) {
  const probability = (infoset, action) => strategy[infoset]?.[action] ?? 0;
  const replies = pureStrategies(game, "follower");
  const outcomes = replies.map((reply) => play(game, probability, reply, alpha));
  const most = q.largest(outcomes.map(({ perceived }) => perceived));
  return outcomes.map(({ leader, follower, perceived }, index) => ({
    reply: replies[index],
    leader: q.toNumber(leader),
    follower: q.toNumber(follower),
    perceived: q.toNumber(perceived),
    regret: q.toNumber(q.minus(most, perceived)),
  }));
}

/** The leader's payoff from a named strategy, when only exact ties go her way. */
export function exactWorth(game, strategy, alpha = 0) {
  const best = exactOutcomes(game, strategy, alpha).filter(({ regret }) => regret === 0);
  return Math.max(...best.map(({ leader }) => leader));
}

/** The least that a named strategy earns at one α, against any lottery over replies that costs him at most `slack`. */
export function exactGuarantee(game, strategy, alpha, slack) {
  const probability = (infoset, action) => strategy[infoset]?.[action] ?? 0;
  const outcomes = distinct(
    pureStrategies(game, "follower").map((reply) => play(game, probability, reply, alpha)),
  );
  const level = q.minus(q.largest(outcomes.map(({ perceived }) => perceived)), q.exactly(slack));
  const harms = outcomes.map(({ leader }) => q.minus(q.ZERO, leader));
  return -q.toNumber(maximize(harms, [outcomes.map(({ perceived }) => q.minus(perceived, level))]));
}

/**
 * A guarantee that some plan surely has at one α. By duality a plan guarantees, for any reply j and any β ≥ 0, the least
 * over replies k of a(k) + β·(b(j) − b(k) − slack). This gives the best of that over all plans, all j and the `betas`.
 */
export function attainableGuarantee(game, alpha, slack, betas) {
  const plans = pureStrategies(game, "leader");
  const outcomes = distinct(
    pureStrategies(game, "follower").map((reply) =>
      plans.map((plan) => play(game, (infoset, action) => Number(plan[infoset] === action), reply, alpha)),
    ),
  );
  const entry = (beta, meant, { leader, perceived }) =>
    q.plus(leader, q.times(q.exactly(beta), q.minus(q.minus(meant.perceived, perceived), q.exactly(slack))));
  const values = betas.flatMap((beta) =>
    outcomes.map((meant) =>
      maximin(outcomes.map((rival) => rival.map((outcome, plan) => entry(beta, meant[plan], outcome)))),
    ),
  );
  return q.toNumber(q.largest(values));
}

function distinct(items) {
  const keyOf = (item) =>
    JSON.stringify(item, (_, value) => (typeof value === "bigint" ? String(value) : value));
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** The most over distributions x of the least row · x. With the rows above 0, it is t / (1 − t) for the most t in (x, t). */
function maximin(rows) {
  const shift = q.minus(q.ONE, q.smallest(rows.flat()));
  const shifted = rows.map((row) => [...row.map((entry) => q.plus(entry, shift)), q.fraction(-1n)]);
  const t = maximize([...rows[0].map(() => q.ZERO), q.ONE], shifted);
  return q.minus(q.over(t, q.minus(q.ONE, t)), shift);
}

function lead(own, rival, ties) {
  const difference = q.minus(own, rival);
  if (!ties) return difference;
  return q.sum([
    difference,
    q.times(q.exactly(ties.stake), q.abs(difference)),
    q.times(q.exactly(ties.size), q.plus(q.abs(own), q.abs(rival))),
  ]);
}

/** Sums over the leaves. `real` is p(σ) of the leader's sequence so far, and `seen` is p″(σ) of eq. 10. */
function play(game, probability, reply, alpha) {
  const bias = q.exactly(alpha);
  const total = { leader: q.ZERO, follower: q.ZERO, perceived: q.ZERO };
  const visit = (node, luck, real, seen) => {
    if (real.top === 0n && seen.top === 0n) return;
    if (node.kind === "terminal") {
      const add = (part, weight, payoff) =>
        (total[part] = q.plus(total[part], q.times(q.times(luck, weight), q.exactly(payoff))));
      add("leader", real, node.payoffs.leader);
      add("follower", real, node.payoffs.follower);
      add("perceived", seen, node.payoffs.follower);
    } else if (node.kind === "chance") {
      shares(node.probabilities).forEach((share, move) =>
        visit(node.child(move), q.times(luck, share), real, seen),
      );
    } else if (node.player === "follower") {
      visit(node.child(node.actions.indexOf(reply[node.infoset])), luck, real, seen);
    } else {
      const anchored = q.over(q.times(bias, real), q.exactly(node.actions.length));
      shares(node.actions.map((action) => probability(node.infoset, action))).forEach((share, move) => {
        const next = q.times(real, share);
        visit(node.child(move), luck, next, q.plus(q.times(q.minus(q.ONE, bias), next), anchored));
      });
    }
  };
  visit(game.root, q.ONE, q.ONE, q.ONE);
  return total;
}

/** Weights scaled to sum to one. They are all 0 only where the leader never arrives. */
function shares(weights) {
  const exact = weights.map(q.exactly);
  const total = q.sum(exact);
  return total.top === 0n ? exact : exact.map((weight) => q.over(weight, total));
}

/**
 * The most of gains · x over distributions x with row · x ≥ 0 for each row; undefined if there is none.
 * With the gains shifted above 0, x may sum to at most one, so the simplex method can start from x = 0.
 * It pivots in whole numbers (Edmonds 1967) by Bland's rule, which cannot cycle.
 */
function maximize(gains, rows) {
  const shift = q.minus(q.ONE, q.smallest(gains));
  const costs = q.asWholeNumbers(gains.map((gain) => q.plus(gain, shift)));
  const binding = rows.filter((row) => row.some(({ top }) => top < 0n));
  const table = [
    ...binding.map((row) => [...q.asWholeNumbers(row).map((entry) => -entry), 0n]),
    [...gains.map(() => 1n), 1n],
    [...costs.map((cost) => -cost), 0n],
  ];
  const [last, objective] = [gains.length, table.length - 1];
  const free = gains.map((_, column) => column);
  const basic = table.slice(0, -1).map((_, row) => last + row);
  for (let divisor = 1n; ;) {
    const improving = free.filter((_, column) => table[objective][column] < 0n);
    if (improving.length === 0) {
      if (table[objective][last] === 0n) return undefined;
      const share = (variable, row) =>
        q.times(gains[variable] ?? q.ZERO, q.fraction(table[row][last], divisor));
      return q.sum(basic.map(share));
    }
    const column = free.indexOf(Math.min(...improving));
    const row = [...basic.keys()]
      .filter((row) => table[row][column] > 0n)
      .reduce((a, b) => {
        const order = table[a][last] * table[b][column] - table[b][last] * table[a][column];
        return order < 0n || (order === 0n && basic[a] < basic[b]) ? a : b;
      });
    const pivot = table[row][column];
    table.forEach((line, index) => {
      if (index === row) return;
      table[index] = line.map((entry, k) =>
        k === column ? -entry : (entry * pivot - line[column] * table[row][k]) / divisor,
      );
    });
    [table[row][column], divisor] = [divisor, pivot];
    [free[column], basic[row]] = [basic[row], free[column]];
  }
}
