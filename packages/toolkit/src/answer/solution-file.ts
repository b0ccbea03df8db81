import { InputError } from "@atsg/core";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { GameKind, OpenOptions, SolutionFile } from "../kinds/kind.js";
import { FORMAT_VERSION } from "../problem/problem.js";
import { listed } from "../wording/numbers.js";

/**
 * Reads the text of a solution, of a sweep or of a hand-written strategy. Whether it fits a game is checked when it is
 * evaluated. From a sweep over the number of guards, `guards` picks the plan.
 */
export async function readSolution(
  text: string,
  catalog: Catalog = builtIn,
  { guards }: Pick<OpenOptions, "guards"> = {},
): Promise<SolutionFile> {
  const { parseJson } = await import("@atsg/core/json");
  const { checkSolution } = await import("./solution-shape.js");
  const file = checkSolution(solutionIn(parseJson(text, { allowRepeatedKeys: true }).value, guards));
  if (file.strategy || kindOfTerms(file, catalog)) return file;
  const fields = new Set(["strategy", ...catalog.kinds.flatMap(({ strategyField }) => strategyField ?? [])]);
  throw new InputError(
    `there is neither "${[...fields].join('" nor "')}"; atsg solve --json prints a file with them`,
  );
}

/** Whether a file gives its strategy in the terms of this kind of game. */
export function hasTermsOf(file: SolutionFile, { strategyField }: GameKind): boolean {
  return strategyField !== undefined && file[strategyField] !== undefined && file[strategyField] !== null;
}

/** The kind of game in whose terms a file gives its strategy. There is none if it only lists information sets. */
export function kindOfTerms(file: SolutionFile, { kinds }: Catalog): GameKind | undefined {
  const candidates = kinds.filter((kind) => hasTermsOf(file, kind));
  return (
    candidates.find(({ formats }) => formats.some(({ name }) => name === file.game?.format)) ??
    candidates.find((kind) => kind.recognisesStrategy?.(file[kind.strategyField!]) ?? true)
  );
}

/** A bare list is a list of patrols. A sweep over α or a comparison stands for its plan of least regret, and a sweep over options for the plan without any. */
function solutionIn(value: unknown, guards?: number): unknown {
  if (Array.isArray(value)) return { patrols: value };
  const {
    formatVersion = FORMAT_VERSION,
    plans,
    teams,
    base,
    leastRegretAlpha,
    leastRegretPlan,
  } = Object(value) as Record<string, unknown>;
  if (formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `formatVersion is ${JSON.stringify(formatVersion)}, but this atsg reads only version ${FORMAT_VERSION}; ` +
        "a newer file needs a newer atsg",
    );
  }
  if (Array.isArray(teams)) return teamSolution(teams as SweptTeams, guards);
  if (!Array.isArray(plans)) return (base as { solution?: unknown } | null)?.solution ?? value;
  return (plans as ({ alpha?: unknown; solution?: unknown } | null)[]).find((plan, place) =>
    leastRegretPlan === undefined ? plan?.alpha === leastRegretAlpha : place === leastRegretPlan,
  )?.solution;
}

type SweptTeams = readonly ({ guards?: unknown; solution?: unknown } | null)[];

function teamSolution(teams: SweptTeams, guards?: number): unknown {
  const team =
    guards === undefined && teams.length === 1 ? teams[0] : teams.find((each) => each?.guards === guards);
  if (team) return team.solution;
  const sizes = listed(teams.map((each) => String(each?.guards)));
  throw new InputError(`this sweep has plans for ${sizes} guards; choose one of them with --guards`);
}
