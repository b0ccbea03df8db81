// For those who write a solver, or a game with its own oracles.
export { followerIn, perceive, perceiveUnreached } from "../follower.js";
export { blended, type WorstCase } from "../guarantee/worst-case.js";
export type { CoverageView, CoveredTarget } from "../oracles/coverage-view.js";
export type { Oracles, QuantalSlope, ReplySum, Ties, WeightedReply } from "../oracles/oracles.js";
export { type Outcome, type ReplyOutcome, weigh, type Weights } from "../oracles/outcome.js";
export {
  type Cut,
  type Opponent,
  type OutcomeTable,
  type Pair,
  type Price,
  type PriceHint,
  type Pricing,
  pricingOf,
  type ReplySet,
  type ReplySpace,
} from "../oracles/reply-space.js";
export { formBehind, oraclesOf } from "../oracles/tree-oracles.js";
export {
  isLinear,
  type LinearPerception,
  linearPerception,
  perceivePure,
} from "../sequence-form/perception.js";
export { type PairPayoffs, pairPayoffs } from "../sequence-form/pair-payoffs.js";
export { fromRealization, toRealization } from "../sequence-form/realization.js";
export {
  type Leaves,
  MAX_NODES,
  MAX_PAYOFF,
  type SequenceForm,
  sequenceForm,
} from "../sequence-form/sequence-form.js";
export { countPlans, type NumberedInfoset, type SequenceTree } from "../sequence-form/sequence-tree.js";
export {
  type Behaviour,
  buildBehaviour,
  type Choice,
  type Commitment,
  toBehaviour,
  toMix,
  walkBehaviour,
} from "../strategy/behaviour.js";
export { randomIndex, randomPlan, redrawPlan } from "../strategy/random-plan.js";
export { buildPlan, type Infoset, mergePlans, type Mix, type Plan, planKey } from "../strategy/plan.js";
export {
  nameCommitment,
  type Naming,
  readCommitment,
  readStrategy,
  toStrategy,
} from "../strategy/strategy.js";
export {
  leastSize,
  OPTIMALITY_TOLERANCE,
  optimalityWidth,
  payoffScale,
  ROUNDING,
  SUM_TOLERANCE,
  TIE_TOLERANCE,
  tieWidth,
} from "../tolerances.js";
export { kernelMemory, requireWebAssembly } from "./kernel-memory.js";
export { type Incumbent, Run, seeksGuarantee } from "./run.js";
