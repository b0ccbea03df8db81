// The worker's side of opening files: what would hold the page still.
import {
  evaluateSolution,
  type GameSource,
  type OpenedGame,
  type OpenOptions,
  openProblem,
  type Problem,
  type SolutionRecord,
  valueOf,
} from "@atsg/toolkit";
import type { ImportOptions } from "@atsg/toolkit/import";
import type { Section } from "@atsg/toolkit/wording";

/** Two evaluations of one plan agree to this share of its value. */
const SAME_VALUE = 1e-6;

type Outline = Omit<OpenedGame, "game"> &
  Pick<Problem, "record"> & { readonly facts: ReturnType<Problem["adapter"]["facts"]> };

/** All that the page shows of a game, as plain data. */
export async function outline(source: GameSource, options?: OpenOptions): Promise<Outline> {
  const problem = await openProblem(source, options);
  const { record, title, players, reading, warnings } = problem;
  return { record, title, players, reading, warnings, facts: problem.adapter.facts(problem) };
}

/** The site that tables and maps describe, with the import's report. */
export async function importFiles(
  files: readonly File[],
  options?: ImportOptions,
): Promise<{ text: string; sections: (Section & { type: "text" })[] }> {
  const { importSite, importText } = await import("@atsg/toolkit/import");
  const read = files.map(async (file) => ({
    name: file.name,
    content: new Uint8Array(await file.arrayBuffer()),
  }));
  const { text, report } = await importSite(await Promise.all(read), options);
  return { text, sections: importText(report) };
}

/** Tells a short table of rooms, which an import can read, from a matrix of single numbers. */
export async function hasHeadings(table: File): Promise<boolean> {
  const { NoHeadingsError } = await import("@atsg/toolkit/import");
  return importFiles([table]).then(
    () => true,
    (error: unknown) => !(error instanceof NoHeadingsError),
  );
}

/** A solution with its figures worked out afresh. Its proof and its bound stand only for the game that it was found for. */
export async function judge(
  source: GameSource,
  options: OpenOptions | undefined,
  record: SolutionRecord,
  fileName?: string,
): Promise<SolutionRecord> {
  const problem = await openProblem(source, options);
  const settings = { slack: record.options.slack, fileName };
  const { quantal, brokenDuties, ...figures } = await evaluateSolution(problem, { ...record }, settings);
  if (brokenDuties?.length)
    throw new Error(
      `${fileName}: this plan misses breaks, checks, starts or end rooms that the site asks for`,
    );
  const judged = { ...record, ...figures, ...quantal, slack: figures.slack };
  const isSameGame = record.game.sha256 === problem.record.sha256;
  const agrees = Math.abs(valueOf(judged) - valueOf(record)) <= SAME_VALUE * (1 + Math.abs(valueOf(record)));
  if (isSameGame && agrees) return judged;
  const upperBound = isSameGame && record.status !== "optimal" ? record.upperBound : null;
  return {
    ...judged,
    status: record.status === "optimal" ? "feasible" : record.status,
    upperBound,
    gap: upperBound === null ? null : upperBound - (judged.guarantee ?? judged.leaderValue),
    ifFollowerErrs: undefined,
  };
}
