// `pnpm benchmark NAME [flags]`: provides the games, and then runs `atsg bench --settings benchmarks/settings/NAME.json`.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { printAblation } from "./ablation.js";
import { printAttackers } from "./attackers.js";
import { COMMAND, GENERATED_GAMES, PUBLIC_GAMES, SETTINGS } from "./folders.js";
import { writeGames } from "./games.js";
import { printShifts } from "./shifts.js";
import { printSpeedTable } from "./speed.js";
import { printTreesTable } from "./trees.js";

const [name, ...flags] = process.argv.slice(2);
const names = [...readdirSync(SETTINGS).map((file) => parse(file).name), "ablation", "attackers", "shifts"];

try {
  if (!names.includes(name)) throw new Error(`name a benchmark: ${names.join(", ")}`);
  writeGames(GENERATED_GAMES);
  linkPublicGames();
  const settings = join(SETTINGS, `${name}.json`);
  if (name === "speed") printSpeedTable(settings, flags);
  else if (name === "ablation") await printAblation(flags);
  else if (name === "attackers") await printAttackers(flags);
  else if (name === "shifts") await printShifts(flags);
  else
    process.exitCode =
      spawnSync(process.execPath, [COMMAND, "bench", "--settings", settings, ...flags], { stdio: "inherit" })
        .status ?? 1;
  if (name === "trees" && process.exitCode === 0) printTreesTable(flags);
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 2;
}

/** The settings files name corpus/games, so games that are kept elsewhere get a link from there. */
function linkPublicGames(): void {
  if (existsSync(PUBLIC_GAMES)) return;
  const elsewhere = process.env.ATSG_CORPUS;
  if (elsewhere && existsSync(elsewhere)) symlinkSync(resolve(elsewhere), PUBLIC_GAMES, "junction");
  else console.error("warning: the public games are missing; fetch them with `pnpm corpus`");
}
