export { prospect, quantal, suqr } from "./attackers.js";
export { InputError, SolverError, TooLargeError } from "./errors.js";
export { evaluate, type Evaluation, type Values } from "./evaluate.js";
export { anchoring, type Follower, nonlinearAnchoring } from "./follower.js";
export { chance, decision, matrixGame, type Subtree, terminal } from "./game/builders.js";
export type { ChanceNode, DecisionNode, Game, GameNode, Player, TerminalNode } from "./game/game.js";
export type { Payoffs } from "./game/payoffs.js";
export { alphaRange } from "./guarantee/alpha-range.js";
export {
  followerRange,
  guarantee,
  type Guarantee,
  quantalValue,
  type QuantalValues,
} from "./guarantee/guarantee.js";
export { type Random, seededRandom } from "./random.js";
export type { Progress, Solution, SolveOptions, Solver, Status } from "./solver/contract.js";
export type { Reply, Strategy } from "./strategy/strategy.js";
