// `pnpm benchmark attackers [--part table,gain]`: plans against the followers of docs/attackers.md.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { anchoring, followerRange, quantal, quantalValue, seededRandom, type Solution } from "@atsg/core";
import { solve } from "@atsg/milp";
import { parseWarehouse } from "@atsg/warehouse";
import { mean, min, range } from "d3-array";
import { PUBLIC_GAMES } from "./folders.js";
import { folderFor, measureSolve, printHead, printRow, runParts } from "./measure.js";

const [TARGETS, GUARDS] = [1000, 20];

/** The size of the payoffs, and the follower. */
const TABLES = [
  [1, "anchoring:lambda=0.76"],
  [1, "anchoring:alpha=0.1,lambda=1000"],
  [1, "suqr"],
  [1, "prospect"],
  [1, "prospect:lambda=0.76"],
  [1e6, "anchoring:lambda=0.76"],
  [1e6, "prospect"],
  [1e6, "prospect:lambda=0.76"],
] as const;

const [ALPHA, LAMBDAS] = [0.1, [2, 10, 50, 200]];

export function printAttackers(args: string[]): Promise<void> {
  return runParts({ table: printTables, gain: printGains }, args);
}

/** Times the whole command, from its start to its last line of JSON. The target is 2 s and 200 MB. */
function printTables(): void {
  const folder = folderFor("attackers");
  const table = join(folder, "targets.csv");
  printHead(["Payoffs up to", "Follower", "Status", "Value", "Gap", "Seconds", "CPU seconds", "Peak MB"]);
  for (const [unit, follower] of TABLES) {
    writeFileSync(table, randomTable(unit));
    const args = [table, "--guards", `${GUARDS}`, "--follower", follower];
    const { answer, seconds, cpuSeconds, megabytes } = measureSolve<Solution & { gap: number }>(folder, args);
    printRow([
      10 * unit,
      follower,
      answer.status,
      answer.leaderValue,
      answer.gap,
      seconds,
      cpuSeconds,
      megabytes,
    ]);
  }
}

/** Each payoff's size is drawn from 1 to 10 units, as in the field's experiments. */
function randomTable(unit: number): string {
  const random = seededRandom(1);
  const rows = range(TARGETS).map((index) => [
    `target ${index + 1}`,
    ...[1, -1, -1, 1].map((sign) => (sign * unit * (1 + 9 * random())).toFixed(4)),
  ]);
  return ["target,defender covered,defender uncovered,attacker covered,attacker uncovered", ...rows].join(
    "\n",
  );
}

/** What the plan for a λ earns above three other plans, all valued against that follower, on the layouts of 5 rounds. */
async function printGains(): Promise<void> {
  const folder = join(PUBLIC_GAMES, "warehouse");
  const names = readdirSync(folder).filter((name) => name.endsWith("-5.ggame"));
  const follower = anchoring(ALPHA);
  const rows = LAMBDAS.map((): number[][] => []);
  for (const name of names) {
    const game = parseWarehouse(readFileSync(join(folder, name), "utf8"));
    const slack = followerRange(game);
    const rivals = [];
    for (const options of [{ follower }, { follower, slack: slack / 100 }, { slack }])
      rivals.push(await solve(game, options));
    for (const [index, lambda] of LAMBDAS.entries()) {
      const { leaderValue } = await solve(game, { follower: quantal(lambda, follower) });
      const gains = rivals.map(
        ({ strategy }) => leaderValue - quantalValue(game, strategy, { follower, lambda }).leaderValue,
      );
      rows[index].push([leaderValue, ...gains, min(gains)!]);
    }
  }
  console.log(`\nMeans over ${names.length} layouts, with α = ${ALPHA}:\n`);
  printHead([
    "λ",
    "Value",
    "Over equilibrium",
    "Over robust",
    "Over maximin",
    "Over their best",
    "Least gain",
  ]);
  rows.forEach((games, index) =>
    printRow([
      LAMBDAS[index],
      ...range(5).map((column) => mean(games, (row) => row[column])!),
      min(games, (row) => row[4])!,
    ]),
  );
}
