// `pnpm benchmark shifts [--part sites,rows,growth]`: whole shifts against the worst thief, on two threads.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { judgePlan } from "@atsg/reroute";
import { generateSite, nightsOfPatrols, type ShiftPatrol, type Site, siteGame } from "@atsg/warehouse";
import { formatSite, parseSite } from "@atsg/warehouse/site-file";
import { range } from "d3-array";
import { inRepository } from "./folders.js";
import { folderFor, type Measured, measureSolve, printHead, printRow, runParts } from "./measure.js";

interface Answer {
  readonly status: string;
  readonly worstFound?: number;
  readonly guarantee?: number;
  readonly patrols: readonly ShiftPatrol[];
  readonly statistics: Readonly<Record<string, number>>;
}

/** Each site with its seconds, and the payoff that it should reach. */
const SITES = [
  ["benchmarks/shifts/three-entrances.yaml", 5, 0],
  ["benchmarks/shifts/ring.yaml", 10, -0.705],
  ["benchmarks/shifts/museum-night.yaml", 30, -12],
  ["benchmarks/shifts/roads.yaml", 30, -0.79],
  ["benchmarks/shifts/centre.yaml", 2, -35_700],
  ["benchmarks/shifts/centre.yaml", 30, -35_700],
  ["examples/sites/freight.yaml", 60, -30],
  ["benchmarks/shifts/campus.yaml", 120, -41],
] as const;

/** Rings and lines: the shape, its rooms, and the rounds of a theft. */
const ROWS = [
  ["ring", 10, 4],
  ["ring", 20, 6],
  ["ring", 30, 7],
  ["line", 7, 3],
  ["line", 12, 5],
] as const;

/** A size like that of the freight depot, and then ten times each part of it. */
const SIZES = [
  { rooms: 40, rounds: 240, guards: 3 },
  { rooms: 40, rounds: 2400, guards: 3 },
  { rooms: 400, rounds: 240, guards: 3 },
  { rooms: 40, rounds: 240, guards: 30 },
];

/** The second opinion on each plan: a beam 24 times as wide as that of training, with no limit on its rounds. */
const RECHECK = { seconds: 30, parameters: { judgeWidth: 96, proofSteps: 0 } };

export function printShifts(args: string[]): Promise<void> {
  return runParts({ sites: printSites, rows: printRows, growth: printGrowth }, args);
}

function plan(path: string, seconds: number): Measured<Answer> {
  return measureSolve(folderFor("shifts"), [
    path,
    "--slack",
    "100%",
    "--threads",
    "2",
    "--time-limit",
    `${seconds}`,
  ]);
}

function planSite(site: Site, seconds: number): Measured<Answer> {
  const path = join(folderFor("shifts"), "site.yaml");
  writeFileSync(path, formatSite(site));
  return plan(path, seconds);
}

const foundIn = ({ worstFound, guarantee }: Answer): number => worstFound ?? guarantee!;

function printSites(): void {
  printHead([
    "Site",
    "Limit",
    "Target",
    "Found",
    "Found again",
    "Proven",
    "Status",
    "Nights",
    "Seconds",
    "Peak MB",
  ]);
  for (const [name, limit, target] of SITES) {
    const { answer, seconds, megabytes } = plan(inRepository(name), limit);
    const game = siteGame(parseSite(readFileSync(inRepository(name), "utf8")));
    const again = judgePlan(game.tables, nightsOfPatrols(game, answer.patrols), RECHECK).worstFound!;
    const { guarantee = "", status, patrols } = answer;
    printRow([
      name.split("/").at(-1)!,
      limit,
      target,
      foundIn(answer),
      again,
      guarantee,
      status,
      patrols.length,
      seconds,
      megabytes,
    ]);
  }
}

function printRows(): void {
  printHead(["Shape", "Rooms", "A theft takes", "Thefts stopped", "Proven", "Status", "Seconds"]);
  for (const [shape, count, takes] of ROWS) {
    const names = range(count).map((room) => `post ${room + 1}`);
    const neighbours = (room: number): number[] =>
      [room - 1, room + 1].map((next) => (shape === "ring" ? (next + count) % count : next));
    const rooms = names.map((name, room) => ({
      name,
      exits: neighbours(room).flatMap((next) => names[next] ?? []),
      target: { loss: 1, gain: 1, takes },
    }));
    const { answer, seconds } = planSite(
      { rounds: 96, guards: 1, entrances: names, rooms, capture: { reward: 0, penalty: 0 } },
      10,
    );
    printRow([
      shape,
      count,
      takes,
      1 + foundIn(answer),
      1 + (answer.guarantee ?? -1),
      answer.status,
      seconds,
    ]);
  }
}

function printGrowth(): void {
  printHead([
    "Rooms",
    "Rounds",
    "Guards",
    "First plan, s",
    "Its cost",
    "Cost in 30 s",
    "Nights",
    "Reroutes",
    "Seconds",
    "Peak MB",
  ]);
  for (const size of SIZES) {
    const plain = generateSite({ seed: 1, ...size, rounds: SIZES[0].rounds });
    // A guard may overlook the thief, who must get out again. So no team closes the site, and the search never ends early.
    const site = {
      ...plain,
      rounds: size.rounds,
      exits: plain.entrances,
      notice: 0.8,
      capture: { reward: 0, penalty: 0 },
    };
    const [first, { answer, seconds, megabytes }] = [planSite(site, 0.01), planSite(site, 30)];
    const { patrols, statistics } = answer;
    printRow([
      size.rooms,
      size.rounds,
      size.guards,
      first.seconds,
      -foundIn(first.answer),
      -foundIn(answer),
      patrols.length,
      statistics.reroutes,
      seconds,
      megabytes,
    ]);
  }
}
