// Finds the game files that a path, a folder or a pattern stands for.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@atsg/core";
import { formatsOf, type GameSource } from "@atsg/toolkit";
import picomatch from "picomatch";
import { readSource } from "../../files/game-file.js";
import { readText } from "../../files/read-text.js";

/** A folder of games often holds other files with these endings, such as a table of results. */
const SHARED_ENDINGS = ["csv", "yaml", "yml"];

export async function sourcesAt(path: string): Promise<GameSource[]> {
  const paths = isFolder(path) ? await gamesIn(path) : isPattern(path) ? matches(path) : [path];
  const sources: GameSource[] = [];
  for (const each of paths) sources.push(await readSource(each));
  return sources;
}

async function gamesIn(folder: string): Promise<string[]> {
  const games: string[] = [];
  for (const name of namesIn(folder)) if (await isGame(join(folder, name))) games.push(join(folder, name));
  if (games.length > 0) return games;
  throw new InputError(
    `${folder}: this folder has no game file; a matrix in a .csv file must be given by its own name`,
  );
}

/** A plain .json file is never taken, since a solution or a settings file begins just as a Warehouse Game does. */
async function isGame(path: string): Promise<boolean> {
  for (const format of formatsOf()) {
    const ending = format.extensions.find((end) => path.toLowerCase().endsWith(`.${end}`));
    if (ending === undefined || ending === "json") continue;
    if (!SHARED_ENDINGS.includes(ending)) return true;
    if (format.recognises?.(await readText(path).catch(() => ""), path)) return true;
  }
  return false;
}

/** Only the last part of a path may be a pattern, so a folder's name needs no escaping. */
const isPattern = (path: string): boolean => /[*?[]/.test(basename(path)) && !existsSync(path);

function matches(pattern: string): string[] {
  const folder = dirname(pattern);
  const fits = picomatch(basename(pattern));
  const names = isFolder(folder) ? namesIn(folder).filter((name) => fits(name)) : [];
  if (names.length === 0) throw new InputError(`${pattern}: no file matches this pattern`);
  return names.map((name) => join(folder, name));
}

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}
