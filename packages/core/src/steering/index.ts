// Steering as a method of its own.
export { presets, solve, type SteeringOptions, type SteeringParameters } from "./solve.js";

// The parts that @atsg/easg and @atsg/o2uct are built from.
export { type ParameterRange, readParameters } from "./parameters.js";
export { Patience } from "./patience.js";
export { Refusals } from "./refusals.js";
export { ReplyPayoffs } from "./reply-payoffs.js";
export { Steering } from "./steering.js";
export { type Branching, type Reached, StrategyTree } from "./strategy-tree.js";
