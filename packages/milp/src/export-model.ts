import { type Follower, type Game, InputError } from "@atsg/core";
import { followerIn, linearPerception, sequenceForm, type SequenceTree } from "@atsg/core/solver";
import { sequenceFormProgram } from "./bc2015/program.js";
import { correlatedProgram } from "./c2016/program.js";
import { requireLinear, requireTree } from "./lp-run.js";
import { formatLp, formatMps } from "./lp/model-files.js";
import { payoffTable, unitsOf } from "./programs/payoff-table.js";

const PROGRAMS = { bc2015: sequenceFormProgram, c2016: correlatedProgram };
const FORMATS = {
  lp: { write: formatLp, objective: "maximise the leader's payoff" },
  mps: { write: formatMps, objective: "minimise MINUS the leader's payoff" },
};

/** Payoffs outside these sizes stay divided by their unit: solvers take 1e20 for infinite, and 1e-7 for 0. */
const [LEAST_UNIT, MOST_UNIT] = [1e-3, 1e9];

/** What `exportModel` writes. */
export interface ExportOptions {
  /** bc2015's MILP, or c2016's first LP. */
  readonly method: "bc2015" | "c2016";
  /** The rational follower by default. */
  readonly follower?: Follower;
  /** CPLEX LP, the default, which maximises the leader's payoff; or free MPS, which minimises minus that payoff. */
  readonly format?: "lp" | "mps";
}

/** A method's program as the text of a file for another solver. Its opening comments explain the variables. */
// oxlint-disable-next-line typescript/require-await -- callers rely on a promise, which also carries the errors
export async function exportModel(game: Game, options: ExportOptions): Promise<string> {
  const { method, format = "lp" } = options;
  const follower = followerIn(options);
  if (!Object.hasOwn(PROGRAMS, method)) {
    throw new InputError(
      `only bc2015 and c2016 have a model to export, and the method is ${JSON.stringify(method)}`,
    );
  }
  if (!Object.hasOwn(FORMATS, format)) {
    throw new InputError(`a model's format is "lp" or "mps", not ${JSON.stringify(format)}`);
  }
  requireLinear(method, follower);
  const form = sequenceForm(game);
  requireTree(method, game.oracles?.(follower));
  const unit = unitsOf(form);
  const { program } = PROGRAMS[method](payoffTable(form, linearPerception(form.leader, follower), unit));
  const built = program.build();
  const isUsual = unit.leader >= LEAST_UNIT && unit.leader <= MOST_UNIT;
  const objective = built.variables.objective.map((gain) => gain * (isUsual ? unit.leader : 1));
  const comments = [
    `${method}: ${FORMATS[format].objective}${isUsual ? "" : ` over ${unit.leader}`}.`,
    `At the optimum, her payoff is ${method === "c2016" ? "an upper bound on " : ""}the equilibrium value.`,
    "The probability that a player's own moves lead to an infoset and take an action there:",
    ...legend("leader", form.leader),
    ...legend("follower", form.follower),
  ];
  const variables = { ...built.variables, objective };
  return FORMATS[format].write({ ...built, variables, names: program.names(), comments });
}

function legend(player: string, tree: SequenceTree): string[] {
  return tree.infosets.flatMap(({ name, actions, first }) =>
    actions.map(
      (action, index) => `${player}_${first + index} ${JSON.stringify(name)} ${JSON.stringify(action)}`,
    ),
  );
}
