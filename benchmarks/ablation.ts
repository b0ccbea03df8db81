// `pnpm benchmark ablation`: what branch-price loses on each family of games when one heuristic is switched off.
import { parseArgs } from "node:util";
import { branchPrice } from "@atsg/milp";
import { mean } from "d3-array";
import { FAMILIES, type Family, type Trial } from "./ablation-games.js";
import { printHead, printRow, runParts } from "./measure.js";

/** Each heuristic, by the parameters that switch it off, with the families on which it is measured. */
const HEURISTICS: Record<string, readonly (keyof typeof FAMILIES)[]> = {
  "earlyBranching=0": ["proofs", "gaps", "trees"],
  "strongBranching=0": ["proofs", "gaps"],
  "bestPartners=0": ["proofs", "gaps", "robust"],
  "quickRows=0": ["proofs", "gaps"],
  "multiplierPool=0": ["proofs", "gaps", "robust", "trees"],
  "diveShare=0": ["proofs", "gaps", "robust", "small-teams", "large-teams", "trees"],
  "diveGrowth=0": ["small-teams", "large-teams"],
  "oracles.wholeStates=0": ["proofs", "robust"],
  "oracles.localStarts=0": ["large-sites"],
  "oracles.ownLoss=0": ["large-sites"],
  "oracles.beamEpsilon=0": ["large-sites"],
  "oracles.multiplierSteps=0,oracles.completionBounds=0,oracles.beamBelow=0": ["large-sites"],
  "oracles.thefts=0": ["three-guards"],
  "oracles.narrowWithin=0": ["two-guards", "small-teams"],
};

/** A smaller gap counts as this, so that one proof cannot decide a geometric mean. Sites have payoffs of up to 100. */
const LEAST_GAP = 0.05;

/** The seconds of a first run of each game that is not counted, in which Node compiles the solver. */
const WARM_UP = 0.25;

interface Cost {
  readonly time: number;
  readonly gap: number;
  readonly isCutOff: boolean;
}

/** Prints a row for each family and heuristic. Each `--set` among `args` takes the place of the heuristics. */
export async function printAblation(args: string[]): Promise<void> {
  const options = {
    part: { type: "string" },
    set: { type: "string", multiple: true },
    each: { type: "boolean" },
  } as const;
  const { part, set, each = false } = parseArgs({ args, options }).values;
  // The solver's clock, and with it every time limit, then counts processor time, whatever else the machine does.
  performance.now = () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  };
  printHead(["Family", "Parameters", "Judged by", "Geometric mean", "Times the default's", "Cut off"]);
  const parts = Object.entries(FAMILIES).map(([name, family]) => {
    const acting = Object.keys(HEURISTICS).filter((off) => HEURISTICS[off].some((on) => on === name));
    return [name, () => printFamily(name, family, set ?? acting, each)] as const;
  });
  await runParts(Object.fromEntries(parts), part === undefined ? [] : ["--part", part]);
}

async function printFamily(
  name: string,
  family: Family,
  changes: readonly string[],
  each: boolean,
): Promise<void> {
  const { judgedBy, limit, trials } = family;
  const variants = ["", ...changes].map((change) => ({ change, costs: [] as Cost[] }));
  for (const trial of trials) await costOf(trial, "", WARM_UP);
  for (const trial of trials) {
    for (const { change, costs } of variants) {
      const cost = await costOf(trial, change, limit);
      costs.push(cost);
      if (each)
        console.error(`${trial.name} ${change}: ${cost.time.toFixed(2)} s, gap ${cost.gap.toFixed(2)}`);
    }
  }
  const means = variants.map(({ costs }) => Math.exp(mean(costs, (cost) => Math.log(cost[judgedBy]))!));
  variants.forEach(({ change, costs }, index) => {
    const cutOff = `${costs.filter(({ isCutOff }) => isCutOff).length} of ${costs.length}`;
    printRow([
      name,
      change || "default",
      judgedBy,
      means[index],
      (means[index] / means[0]).toFixed(2),
      cutOff,
    ]);
  });
}

/** `change` is NAME=VALUE, or several with commas between them. */
async function costOf({ game, options }: Trial, change: string, timeLimit: number): Promise<Cost> {
  const settings = change
    .split(",")
    .filter(Boolean)
    .map((setting) => setting.split("="));
  const parameters = Object.fromEntries(settings.map(([name, value]) => [name, Number(value)]));
  const solution = await branchPrice(game(), { ...options, parameters, timeLimit });
  const { seconds, status, upperBound, guarantee, leaderValue } = solution;
  const gap = Math.max(LEAST_GAP, (upperBound ?? Infinity) - (guarantee ?? leaderValue));
  return { time: seconds, gap, isCutOff: status === "time-limit" };
}
