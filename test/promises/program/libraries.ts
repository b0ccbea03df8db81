// Calls of the remaining exports, with the types and options that they had in version 1.0.
import type * as Core from "@atsg/core";
import {
  anchoring,
  chance,
  decision,
  evaluate,
  InputError,
  matrixGame,
  nonlinearAnchoring,
  seededRandom,
  SolverError,
  terminal,
  TooLargeError,
} from "@atsg/core";
import type { GameNames, NamedGame, ParseOptions } from "@atsg/core/formats";
import { formatEfg, formatMatrix, formatNfg, parseEfg, parseMatrix, parseNfg } from "@atsg/core/formats";
import * as solver from "@atsg/core/solver";
import * as easg from "@atsg/easg";
import * as milp from "@atsg/milp";
import * as o2uct from "@atsg/o2uct";
import * as warehouse from "@atsg/warehouse";
import { CELLS, COLUMNS, ROWS } from "./own-game.js";

export const table: Core.Game = matrixGame(CELLS, { rows: ROWS, columns: COLUMNS });
export const errors: Error[] = [new InputError("a"), new TooLargeError("b"), new SolverError("c")];
export const draws: number[] = Array.from({ length: 3 }, seededRandom(7));
export const constants: number[] = [
  solver.MAX_NODES,
  solver.MAX_PAYOFF,
  solver.SUM_TOLERANCE,
  solver.TIE_TOLERANCE,
];
export const ownFollower: Core.Follower = {
  name: "own",
  linear: true,
  perceive: (real) => real.map((q) => 0.8 * q + 0.2 / real.length),
};

// A user may write out a whole set of parameters, so these types can gain no required field.
const easgParameters: easg.EasgParameters = {
  crossoverRate: 0.8,
  elites: 2,
  localSearches: 20,
  maxGenerations: 1000,
  maxPlans: 16,
  memory: 30,
  minImprovement: 1e-5,
  mutationRate: 0.5,
  patience: 60,
  populationSize: 30,
  selectionPressure: 0.9,
  steeringRounds: 400,
  weightMutationShare: 0.5,
};
const { tuned } = o2uct.presets;
const o2uctParameters: o2uct.O2uctParameters = {
  exploration: tuned.exploration,
  growthRate: tuned.growthRate,
  improvementWindow: tuned.improvementWindow,
  maxFeasibilityPasses: tuned.maxFeasibilityPasses,
  maxPositivePasses: tuned.maxPositivePasses,
  maxSamples: tuned.maxSamples,
  memory: tuned.memory,
  minImprovement: tuned.minImprovement,
  patience: tuned.patience,
  rivalShare: tuned.rivalShare,
  steeringRounds: tuned.steeringRounds,
};
export const paperPresets = { easg: easg.presets.paper, o2uct: o2uct.presets.paper };

const backend: milp.BackendName = "glpk";
const lp: milp.LpOptions = { backend };
const search: milp.BranchPriceOptions = { backend: "highs", gap: 0, assistants: (): milp.Port[] => [] };
const exact: milp.Cbk2018Options = { preset: "exact" };
const evolution: easg.EasgOptions = { preset: "tuned", parameters: easgParameters };
const sampling: o2uct.O2uctOptions = { preset: "tuned", parameters: o2uctParameters };

/** Every method, whether it proves its answer, and whether it needs the game's tree. */
export const methods: { name: string; solve: Core.Solver; proves?: true; expands?: true }[] = [
  { name: "solve", solve: milp.solve, proves: true },
  {
    name: "branchPrice",
    solve: (game, options) => milp.branchPrice(game, { ...options, ...search }),
    proves: true,
  },
  { name: "bc2015", solve: milp.bc2015, proves: true, expands: true },
  {
    name: "c2016",
    solve: (game, options) => milp.c2016(game, { ...options, ...lp }),
    proves: true,
    expands: true,
  },
  {
    name: "cbk2018",
    solve: (game, options) => milp.cbk2018(game, { ...options, ...exact }),
    proves: true,
    expands: true,
  },
  { name: "easg", solve: (game, options) => easg.solve(game, { ...options, ...evolution }) },
  { name: "o2uct", solve: (game, options) => o2uct.solve(game, { ...options, ...sampling }) },
];

export const assist = (game: Core.Game, port: milp.Port): Promise<void> =>
  milp.assistBranchPrice(game, port, { follower: anchoring(0), backend });
export const ownPort: milp.Port = { addEventListener() {}, close() {}, postMessage() {}, start() {} };
export const model = (
  options: milp.ExportOptions = { method: "bc2015", format: "mps", follower: anchoring(0) },
): Promise<string> => milp.exportModel(table, options);

/** This compiles only while `Status` has no other member. */
export const isProven = (status: Core.Status): boolean =>
  ({ optimal: true, feasible: false, "time-limit": false, interrupted: false })[status];

/** A user's solver may build its solution by hand, without Run. */
export function byHand(strategy: Core.Strategy): Core.Solution {
  const evaluation: Core.Evaluation = evaluate(table, strategy, { follower: nonlinearAnchoring(0) });
  const { leaderValue, followerValue, perceivedFollowerValue } = evaluation;
  const reply: Core.Reply = evaluation.reply;
  const values: Core.Values = { leaderValue, followerValue, perceivedFollowerValue, reply };
  const statistics = { pessimistic: evaluation.pessimisticLeaderValue };
  return {
    ...values,
    method: "by hand",
    seconds: 0,
    statistics,
    status: "feasible",
    strategy,
    upperBound: null,
  };
}

/** The table, written in each format and read back. */
export function roundTrips(): NamedGame[] {
  const names: GameNames = { title: "Table", comment: "", players: { leader: "She", follower: "He" } };
  const options: ParseOptions = { leader: 1 };
  const named = { ...table, ...names };
  return [
    parseEfg(formatEfg(named), options),
    parseNfg(formatNfg(named), options),
    parseMatrix(formatMatrix(named, { delimiter: ";" }), options),
  ];
}

export function sequenceFacts(): Record<string, unknown> {
  const player: Core.Player = "leader";
  const end: Core.TerminalNode = terminal(1, -1);
  const later: Core.Subtree = () => decision("follower", "guess", { heads: end, tails: terminal(0, 2) });
  const toss: Core.ChanceNode = chance([0.25, later], [0.75, end]);
  const root: Core.GameNode = decision(player, "start", { toss, stop: end });
  const form: solver.SequenceForm = solver.sequenceForm({ root });
  const tree: solver.SequenceTree = form.leader;
  const leaves: solver.Leaves = form.leaves;
  const first: solver.NumberedInfoset = tree.infosets[0];
  const follower = anchoring(0.5);
  const { leader: roots } = solver.oraclesOf({ root }, follower, form);
  const behaviour: solver.Behaviour = solver.readStrategy(roots, { start: { toss: 0.25, stop: 0.75 } });
  const realization: Float64Array = solver.toRealization(tree, behaviour);
  const { sequences, starts, weights }: solver.LinearPerception = solver.linearPerception(tree, follower);
  const visited: [string, number][] = [];
  solver.walkBehaviour(behaviour, ({ infoset }: solver.Choice, reach) => visited.push([infoset.name, reach]));
  const { chance: chances, leaderPayoff, followerPayoff, leaderSequence, followerSequence } = leaves;
  return {
    sizes: [
      form.nodeCount,
      leaves.count,
      tree.sequenceCount,
      solver.countPlans(form.follower),
      tree.children.length,
    ],
    first: [first.index, first.first, first.parent, first.after(0).length, tree.infosetOf[1]],
    scale: form.scale,
    leaves: Array.from(chances, (p, leaf) =>
      [p, leaderPayoff[leaf], followerPayoff[leaf], leaderSequence[leaf], followerSequence[leaf]].join(),
    ).sort(),
    perception: [[...sequences], [...starts], [...weights]],
    realization: [...realization],
    strategy: solver.toStrategy(solver.fromRealization(tree, realization, roots)),
    mix: solver
      .mergePlans([...solver.toMix(behaviour), { plan: [0], probability: 1 }])
      .map(({ plan, probability }) => [...plan, probability].join())
      .sort(),
    visited,
    unreached: [solver.isLinear(follower), solver.perceiveUnreached(follower, 2)],
  };
}

export function warehouseFacts(): Record<string, unknown> {
  const interception: Core.Payoffs = { leader: 1, follower: -1 };
  const rooms: warehouse.Room[] = [
    { exits: [1], interception, name: "Lodge", position: { x: 0, y: 0 } },
    { exits: [0, 2], interception, attack: { leader: -4, follower: 5 } },
    { exits: [1], interception },
  ];
  const layout: warehouse.Layout = { id: "row", rooms, defenderStart: 0, attackerStart: 2, rounds: 1 };
  const game: warehouse.WarehouseGame = warehouse.parseWarehouse(
    warehouse.formatWarehouse(warehouse.warehouseGame(layout)),
  );
  const patrols: warehouse.Patrol[] = [{ probability: 1, route: [0, 0] }];
  const strategy = warehouse.patrolStrategy(game, patrols);
  const { leaderValue, reply } = evaluate(game, strategy);
  const attack: warehouse.Route = warehouse.attackOf(game, reply);
  const options: warehouse.GenerateOptions = { seed: 1, rounds: 3, width: 4, height: 4 };
  return {
    strategy,
    reply,
    leaderValue,
    attack,
    patrols: warehouse.patrolsOf(game, strategy),
    distances: warehouse.distancesFrom(game.layout.rooms, 0),
    nodes: [game.nodeCount(), warehouse.generateWarehouse(options).nodeCount()],
  };
}
