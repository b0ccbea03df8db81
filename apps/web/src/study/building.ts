// Finds every plan of a study, one after another.
import type { GameSource, SolutionRecord } from "@atsg/toolkit";
import type { Challenge } from "@atsg/toolkit/play";
import { strategyOf } from "../play/playable.js";
import { inWorker, solveInWorker } from "../worker/client.js";
import { type Design, type PlanName, plansOf, settingsOf } from "./design.js";
import type { Material, StudyGame } from "./study.js";

/** What became of one plan. It has no solution if the game is too large for that kind of plan. */
export interface Finding {
  readonly game: string;
  readonly plan: PlanName;
  readonly solution?: SolutionRecord;
  /** An earlier plan of the game that has the very same patrols and probabilities. */
  readonly sameAs?: string;
}

export async function buildMaterial(
  sources: readonly GameSource[],
  design: Design,
  onFinding: (finding: Finding) => void,
  stop: AbortSignal,
): Promise<Material> {
  // Neither a route nor its score may show what is best, so the best reply stays out of the file.
  const prepare = async (source: GameSource, solution?: SolutionRecord): Promise<Challenge> => {
    const strategy = solution && strategyOf(solution);
    const { patrols, terms } = await inWorker(async (worker) => {
      // A plan that is too large to fit must be found out now, and not after people have played it.
      if (strategy) await worker.checkFit(source, strategy);
      return worker.challengeIn(source, strategy);
    }, stop);
    return { patrols, terms };
  };
  const games: StudyGame[] = [];
  for (const source of sources) {
    const plans: Record<string, Challenge> = {};
    const scene = await inWorker((worker) => worker.sceneOf(source), stop);
    for (const plan of plansOf(design)) {
      const solution = await solveInWorker(source, settingsOf(plan, design), { signal: stop }).catch(
        (error: Error) => {
          if (plan === "eq. 9" && error.name === "TooLargeError") return undefined;
          throw new Error(`${source.name} has no ${plan} plan: ${error.message}`);
        },
      );
      if (solution) plans[plan] = await prepare(source, solution);
      const sameAs = Object.keys(plans).find(
        (other) => other !== plan && areAlike(plans[other], plans[plan]),
      );
      onFinding({ game: source.name, plan, solution, sameAs });
    }
    games.push({ scene, plans });
  }
  return { games, practice: await prepare(sources[0]) };
}

/** Probabilities that agree to this many decimals look the same to a participant. */
const SHOWN_DECIMALS = 3;

function areAlike(one: Challenge, other?: Challenge): boolean {
  const shown = ({ patrols }: Challenge): string =>
    patrols
      .map(({ probability, routes }) => JSON.stringify([probability.toFixed(SHOWN_DECIMALS), routes]))
      .sort()
      .join();
  return other !== undefined && shown(one) === shown(other);
}
