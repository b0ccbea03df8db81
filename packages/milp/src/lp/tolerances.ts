// Payoffs enter a program in units that make the usual ones about 1, so these are all relative to such a payoff.

/** How far a solution may break a constraint: the tightest that HiGHS accepts. */
export const FEASIBILITY_TOLERANCE = 1e-10;

/** The same in a mixed-integer search, which cuts off true solutions if it is held much tighter. */
export const INTEGER_TOLERANCE = 1e-8;

/** A search ends when its bound is this close to its incumbent: well inside what counts as optimal. */
export const SEARCH_GAP = 1e-9;

/** Back ends take a smaller coefficient for 0. Bounds are checked against the program with all of them. */
export const LEAST_COEFFICIENT = 1e-12;
