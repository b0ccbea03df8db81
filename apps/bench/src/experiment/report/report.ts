import { join } from "node:path";
import { InputError } from "@atsg/core";
import { counted } from "@atsg/toolkit/wording";
import { drawChart } from "@atsg/views/charts";
import { writeOutput } from "../../files/output-file.js";
import { fileError } from "../../files/read-text.js";
import { printBlocks } from "../../terminal/table.js";
import { printable } from "../../terminal/text.js";
import { warn } from "../../terminal/warn.js";
import type { Brief } from "../results/brief.js";
import { ResultReader, resultsPath } from "../results/reader.js";
import { comparisonsOf } from "./comparison.js";
import { disagreementsOf } from "./disagreements.js";
import { figuresOf } from "./figures.js";
import { pageOf } from "./page.js";
import { gamesCsv, summaryCsv } from "./spreadsheets.js";
import { byBucket, byRounds } from "./statistics.js";

/** Merges the results in some folders, and writes the page, the figures and the tables into the first. */
export async function report(folders: readonly string[]): Promise<void> {
  const results = await merged(folders);
  const comparisons = comparisonsOf(results);
  const entrants = [...new Set(comparisons.flatMap((comparison) => comparison.entrants))].sort();
  const sections = comparisons.map((comparison) => ({
    comparison,
    disagreements: disagreementsOf(comparison),
    figures: figuresOf(comparison),
  }));

  const files = new Map([
    ["report.html", pageOf(results, sections, entrants)],
    ["summary.csv", summaryCsv(comparisons, "bucket", byBucket)],
    ["summary-by-game.csv", gamesCsv(comparisons)],
  ]);
  if (results.some(({ game }) => game.rounds))
    files.set("summary-by-rounds.csv", summaryCsv(comparisons, "rounds", byRounds));
  for (const { comparison, figures, disagreements } of sections) {
    const { model, alpha, slack, title } = comparison;
    const ofSlack =
      slack === undefined ? "" : `-slack-${`${slack}`.replace("%", "-percent").replace(/[^\w.-]/g, "_")}`;
    const stem = `${model.replace(/[^\w-]/g, "_")}-${alpha}${ofSlack}`;
    for (const figure of figures)
      if (figure.points.length > 0)
        files.set(`${stem}-${figure.name}.svg`, `${drawChart(figure, entrants)}\n`);
    for (const disagreement of disagreements) warn(`results disagree for ${title}: ${disagreement}`);
  }
  for (const [name, text] of files) await writeOutput(join(folders[0], name), text);

  const written = [...files.keys()].map((name) => printable(join(folders[0], name)));
  printBlocks([[`From ${counted(results.length, "run")}:`, ...written.map((path) => `  ${path}`)]]);
}

/** A run that is in several folders counts once. Nothing is repaired, since a runner may be writing. */
async function merged(folders: readonly string[]): Promise<Brief[]> {
  const results = new Map<string, Brief>();
  for (const folder of folders) {
    const path = resultsPath(folder);
    const reader = new ResultReader(path);
    const ending = await reader.readOn().catch((error: unknown) => {
      const cause = fileError(error, path);
      if (cause === error || !(cause instanceof InputError)) throw cause;
      throw new InputError(`${cause.message}; give the folders that atsg bench wrote to`);
    });
    if (ending === "torn") warn(`${path}: skipped a torn last line`);
    for (const [runId, result] of reader.results) if (!results.has(runId)) results.set(runId, result);
  }
  if (results.size === 0) throw new InputError(`there are no results in ${folders.join(", ")}`);
  return [...results.values()];
}
