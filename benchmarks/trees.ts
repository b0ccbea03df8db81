// The table that `pnpm benchmark trees` prints at its end: each family's times beside their targets.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { group, max, median } from "d3-array";
import { inRepository } from "./folders.js";
import { type Result, secondsOf } from "./speed-rows.js";

interface TreeResult extends Result {
  readonly game: { readonly format: string; readonly rounds?: number };
  readonly follower: { readonly alpha: number };
}

const ROWS: readonly { title: string; target: string; holds: (game: TreeResult["game"]) => boolean }[] = [
  {
    title: "FlipIt, 5 rounds",
    target: "median 5 s, worst 60 s",
    holds: ({ format }) => format.endsWith("flip"),
  },
  {
    title: "Search, 4 and 5 rounds",
    target: "3 s each",
    holds: ({ format, rounds = 0 }) => format === "sgame" && rounds <= 5,
  },
  {
    title: "Search, 6 and 7 rounds",
    target: "60 s each",
    holds: ({ format, rounds = 0 }) => format === "sgame" && rounds > 5,
  },
  { title: "Leduc poker", target: "2 s", holds: ({ format }) => format === "efg" },
];

/** Prints a row for each family and α that has results. `args` are the flags that `atsg bench` was given. */
export function printTreesTable(args: string[]): void {
  const { out } = parseArgs({ args, options: { out: { type: "string" } }, strict: false }).values;
  const folder = typeof out === "string" ? out : inRepository("benchmarks/results/trees");
  const lines = readFileSync(join(folder, "results.jsonl"), "utf8").trim().split("\n");
  const results = lines.map((line) => JSON.parse(line) as TreeResult);
  console.log("\n| Games | α | Proven | Median s | Worst s | Peak MB | Target |\n|" + " --- |".repeat(7));
  for (const { title, target, holds } of ROWS) {
    const family = results.filter(({ game }) => holds(game));
    for (const [alpha, runs] of group(family, ({ follower }) => follower.alpha)) {
      const proven = runs.filter(({ status }) => status === "optimal").length;
      const times = [median(runs, secondsOf), max(runs, secondsOf)].map((seconds) => seconds?.toFixed(2));
      const megabytes = max(runs, (run) => run.peakMemoryMb);
      console.log(
        `| ${[title, alpha, `${proven} of ${runs.length}`, ...times, megabytes, target].join(" | ")} |`,
      );
    }
  }
}
