// What @atsg/easg and @atsg/o2uct share. It is no interface for other programs.
export { type ParameterRange, readParameters } from "./parameters.js";
export { Patience } from "./patience.js";
export { Refusals } from "./refusals.js";
export { ReplyPayoffs } from "./reply-payoffs.js";
export { Steering } from "./steering.js";
export { type Branching, type Reached, StrategyTree } from "./strategy-tree.js";
