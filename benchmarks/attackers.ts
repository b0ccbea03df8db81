// `pnpm benchmark attackers [--part table,gain]`: plans against the followers of docs/attackers.md.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { anchoring, followerRange, quantal, quantalValue, seededRandom, type Solution } from "@atsg/core";
import { solve } from "@atsg/milp";
import { parseWarehouse } from "@atsg/warehouse";
import { max, mean, min, range, sum } from "d3-array";
import { COMMAND, inRepository, PUBLIC_GAMES } from "./folders.js";

const USAGE = new URL("usage.js", import.meta.url).href;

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

const PARTS: Record<string, () => void | Promise<void>> = { table: printTables, gain: printGains };

export async function printAttackers(args: string[]): Promise<void> {
  const { part } = parseArgs({ args, options: { part: { type: "string" } } }).values;
  for (const name of part?.split(",") ?? Object.keys(PARTS)) {
    if (!Object.hasOwn(PARTS, name))
      throw new Error(`there is no part "${name}"; the parts are ${Object.keys(PARTS).join(", ")}`);
    await PARTS[name]();
  }
}

/** Times the whole command, from its start to its last line of JSON. The target is 2 s and 200 MB. */
function printTables(): void {
  const folder = inRepository("benchmarks/results/attackers");
  mkdirSync(folder, { recursive: true });
  const [table, log] = [join(folder, "targets.csv"), join(folder, "usage.jsonl")];
  printHead(["Payoffs up to", "Follower", "Status", "Value", "Gap", "Seconds", "CPU seconds", "Peak MB"]);
  for (const [unit, follower] of TABLES) {
    writeFileSync(table, randomTable(unit));
    rmSync(log, { force: true });
    const started = performance.now();
    const { status, stdout } = spawnSync(
      process.execPath,
      [COMMAND, "solve", table, "--guards", `${GUARDS}`, "--follower", follower, "--json"],
      {
        stdio: ["ignore", "pipe", "inherit"],
        maxBuffer: Infinity,
        env: { ...process.env, NODE_OPTIONS: `--import=${USAGE}`, ATSG_USAGE_LOG: log },
      },
    );
    const seconds = (performance.now() - started) / 1000;
    if (status !== 0) throw new Error(`solve failed for ${follower}`);
    const answer = JSON.parse(stdout.toString()) as Solution & { gap: number };
    const lines = readFileSync(log, "utf8").trim().split("\n");
    const used = lines.map((line) => JSON.parse(line) as NodeJS.ResourceUsage);
    const cpu = sum(used, (each) => each.userCPUTime + each.systemCPUTime) / 1e6;
    const megabytes = max(used, (each) => each.maxRSS)! / 1024;
    printRow([10 * unit, follower, answer.status, answer.leaderValue, answer.gap, seconds, cpu, megabytes]);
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

function printRow(cells: readonly (string | number)[]): void {
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(4)) : cell)).join(" | ")} |`,
  );
}

function printHead(titles: readonly string[]): void {
  printRow(titles);
  printRow(titles.map(() => "---"));
}
