// The equilibrium from its definition, for small games. It reads the `Game` alone and shares no code
// with the packages, so that it can judge them.
import loadHighs from "highs";
import { pureStrategies } from "./pure-strategies.js";

export { pureStrategies };

const highs = await loadHighs();

/** The leader's equilibrium value against a follower who anchors by eq. 10: the best of one LP for each reply. */
export function bruteForce(game, alpha = 0) {
  const plans = pureStrategies(game, "leader");
  const outcomes = pureStrategies(game, "follower").map((reply) =>
    plans.map((plan) => play(game, (infoset, action) => Number(plan[infoset] === action), reply, alpha)),
  );
  const [leaderUnit, followerUnit] = ["leader", "perceived"].map(
    (part) => outcomes.flat().reduce((most, outcome) => Math.max(most, Math.abs(outcome[part])), 0) || 1,
  );
  const values = outcomes.map((against) =>
    maximize(
      against.map(({ leader }) => leader / leaderUnit),
      outcomes.map((rival) =>
        against.map(({ perceived }, plan) => (perceived - rival[plan].perceived) / followerUnit),
      ),
    ),
  );
  return Math.max(...values) * leaderUnit;
}

/** What a named strategy yields against each pure reply: `[{ reply, leader, follower, perceived }]`. */
export function outcomesOf(game, strategy, alpha = 0) {
  const probability = (infoset, action) => strategy[infoset]?.[action] ?? 0;
  return pureStrategies(game, "follower").map((reply) => ({
    reply,
    ...play(game, probability, reply, alpha),
  }));
}

/** Sums over the leaves. `real` is p(σ) of the leader's sequence so far, and `seen` is p″(σ) of eq. 10. */
function play(game, probability, reply, alpha) {
  const total = { leader: 0, follower: 0, perceived: 0 };
  const visit = (node, luck, real, seen) => {
    if (real === 0 && seen === 0) return;
    if (node.kind === "terminal") {
      total.leader += luck * real * node.payoffs.leader;
      total.follower += luck * real * node.payoffs.follower;
      total.perceived += luck * seen * node.payoffs.follower;
    } else if (node.kind === "chance") {
      node.probabilities.forEach((share, move) => visit(node.child(move), luck * share, real, seen));
    } else if (node.player === "follower") {
      visit(node.child(node.actions.indexOf(reply[node.infoset])), luck, real, seen);
    } else {
      node.actions.forEach((action, move) => {
        const next = real * probability(node.infoset, action);
        visit(node.child(move), luck, next, (1 - alpha) * next + (alpha / node.actions.length) * real);
      });
    }
  };
  visit(game.root, 1, 1, 1);
  return total;
}

/** The most of gains · x over distributions x with row · x ≥ 0 for each row; -Infinity if there is none. */
function maximize(gains, rows) {
  const size = gains.length;
  const matrix = [gains.map(() => 1), ...rows];
  return highs.withModel((model) => {
    model.options.set({
      output_flag: false,
      presolve: "off",
      primal_feasibility_tolerance: 1e-10,
      dual_feasibility_tolerance: 1e-10,
    });
    model.passModel({
      numCols: size,
      numRows: matrix.length,
      sense: highs.constants.objectiveSense.maximize,
      colCost: gains,
      colLower: gains.map(() => 0),
      colUpper: gains.map(() => 1),
      rowLower: [1, ...rows.map(() => 0)],
      rowUpper: [1, ...rows.map(() => Infinity)],
      matrix: {
        format: "csr",
        numRows: matrix.length,
        numCols: size,
        starts: Array.from({ length: matrix.length + 1 }, (_, row) => row * size),
        indices: matrix.flatMap((row) => row.map((_, column) => column)),
        values: matrix.flat(),
      },
    });
    const { modelStatus } = model.run();
    if (modelStatus === highs.constants.modelStatus.infeasible) return -Infinity;
    if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS status ${modelStatus}`);
    return model.getObjectiveValue();
  });
}
