import type { SolveOptions, Solver } from "@atsg/core";
import type { BranchPriceOptions } from "@atsg/milp";

/** The LP solvers, by the name that `--backend` takes. */
export const BACKENDS = ["highs", "glpk"] as const;

/** The settings that only some methods take. */
export interface Tuning {
  readonly preset?: string;
  readonly backend?: (typeof BACKENDS)[number];
  readonly gap?: number;
  readonly parameters?: Readonly<Record<string, number | boolean | string>>;
  readonly restarts?: number;
}

/** A way of solving games: what it is, which settings it takes, and how to load its code. */
export interface Method {
  readonly summary: string;
  /** Whether it draws random numbers, so that the seed matters. */
  readonly random: boolean;
  /** Whether it can spend a long time inside the LP solver, where it cannot be asked to stop. */
  readonly blocking: boolean;
  /** The names of its variants, with the default first. */
  readonly presets: readonly string[];
  readonly accepts: readonly (keyof Tuning)[];
  /** True if it can maximise a guarantee. Any other method is refused a slack or a range of α. */
  readonly guarantees?: boolean;
  /** Imports the solver, so that only a method that is used is loaded. */
  load(): Promise<Solver<SolveOptions & Tuning & Pick<BranchPriceOptions, "assistants" | "spareAssistants">>>;
}

const LP_METHOD = { random: false, blocking: true, presets: [], accepts: ["backend"] } as const;
const HEURISTIC = {
  random: true,
  blocking: false,
  presets: ["tuned", "paper"],
  accepts: ["preset", "parameters", "restarts"],
} as const;

/** The methods, by the name that `--method` takes. */
export const methods: Readonly<Record<string, Method>> = {
  auto: {
    summary: "an exact method where a proof is within reach, and otherwise reroute or a heuristic",
    ...LP_METHOD,
    accepts: ["backend", "gap"],
    guarantees: true,
    load: async () => (await import("@atsg/milp")).solve,
  },
  "branch-price": {
    summary: "exact, and the fastest: rules out whole sets of replies by linear programs",
    ...LP_METHOD,
    blocking: false,
    accepts: ["backend", "gap", "parameters"],
    guarantees: true,
    load: async () => (await import("@atsg/milp")).branchPrice,
  },
  reroute: {
    summary: "for a whole shift on a site: reroutes one guard at a time against the attacks that it finds",
    random: true,
    blocking: false,
    presets: [],
    accepts: ["parameters"],
    guarantees: true,
    load: async () => (await import("../kinds/site/solver.js")).solveSite,
  },
  bc2015: {
    summary: "exact: one mixed-integer program (Bošanský and Čermák 2015)",
    ...LP_METHOD,
    load: async () => (await import("@atsg/milp")).bc2015,
  },
  c2016: {
    summary: "exact: branching on correlated equilibria (Čermák et al. 2016)",
    ...LP_METHOD,
    load: async () => (await import("@atsg/milp")).c2016,
  },
  cbk2018: {
    summary: "heuristic or exact: a growing restricted game (Černý et al. 2018)",
    ...LP_METHOD,
    presets: ["paper", "exact"],
    accepts: ["backend", "preset"],
    load: async () => (await import("@atsg/milp")).cbk2018 as Solver,
  },
  o2uct: {
    summary: "heuristic, for any follower: samples replies, and fits a plan to each",
    ...HEURISTIC,
    // oxlint-disable-next-line typescript/no-unnecessary-type-assertion -- tsc needs it: `preset` is narrower
    load: async () => (await import("@atsg/o2uct")).solve as Solver,
  },
  easg: {
    summary: "heuristic, for any follower: breeds a population of plans",
    ...HEURISTIC,
    // oxlint-disable-next-line typescript/no-unnecessary-type-assertion -- tsc needs it: `preset` is narrower
    load: async () => (await import("@atsg/easg")).solve as Solver,
  },
  steering: {
    summary: "heuristic, for any follower: the local search that does the work of tuned easg and o2uct",
    ...HEURISTIC,
    presets: ["tuned"],
    // oxlint-disable-next-line typescript/no-unnecessary-type-assertion -- tsc needs it: `preset` is narrower
    load: async () => (await import("@atsg/core/steering")).solve as Solver,
  },
};
