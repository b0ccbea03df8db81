import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, it } from "vitest";

const corpus = fileURLToPath(new URL("../../corpus", import.meta.url));
const games = process.env.ATSG_CORPUS || join(corpus, "games");

/** The path of a file among the public games. */
export const corpusPath = (...parts) => join(games, ...parts);

/** A suite that needs the public games. It is skipped without them, unless ATSG_CORPUS says where they should be. */
export function describeWithCorpus(name, suite) {
  if (process.env.ATSG_CORPUS || existsSync(games)) return describe(name, suite);
  console.warn(`Skipping "${name}": fetch the public games with \`pnpm corpus\`.`);
  return describe(name, () => it.skip("needs the public games"));
}

/** The rows of a table of known values, such as corpus/warehouse/values.csv, as objects of strings. */
export function corpusValues(family, table = "values") {
  const [header, ...rows] = readFileSync(join(corpus, family, `${table}.csv`), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}
