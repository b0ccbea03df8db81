// Finds every plan of a study, one after another.
import type { SolutionFile, SolutionRecord } from "@atsg/toolkit";
import type { Challenge } from "@atsg/toolkit/play";
import type { PlayedGame } from "../play/scene.js";
import { inWorker, solveInWorker } from "../worker/client.js";
import { type Design, ownPlansFor, type PlanName, plansOf, settingsOf } from "./design.js";
import type { Material, StudyGame } from "./study.js";

/** What became of one plan. It has no solution if it is the researcher's own, or the game does not allow that kind. */
export interface Finding {
  readonly game: string;
  readonly plan: string;
  readonly isOwn?: boolean;
  readonly solution?: Pick<SolutionRecord, "guarantee" | "leaderValue" | "status">;
  /** An earlier plan of the game that has the very same patrols and probabilities. */
  readonly sameAs?: string;
}

export async function buildMaterial(
  chosen: readonly PlayedGame[],
  design: Design,
  onFinding: (finding: Finding) => void,
  stop: AbortSignal,
): Promise<Material> {
  const games: StudyGame[] = [];
  for (const game of chosen) {
    const scene = await inWorker((worker) => worker.sceneOf(game), stop);
    if (scene.isTooLargeToFit) throw tooLargeForStudy(game);
    const plans = new Map<string, Challenge>();
    const add = async (finding: Omit<Finding, "game">, plan?: SolutionFile): Promise<void> => {
      const challenge = plan && blind(await inWorker((worker) => worker.studyChallenge(game, plan), stop));
      const sameAs = [...plans.keys()].find((other) => areAlike(plans.get(other)!, challenge));
      if (challenge) plans.set(finding.plan, challenge);
      onFinding({ ...finding, game: game.name, sameAs });
    };
    for (const { name, plan } of ownPlansFor(design, game)) await add({ plan: name, isOwn: true }, plan);
    for (const plan of plansOf(design)) {
      const found = await solveFor(game, plan, design, stop);
      const solution = found && {
        guarantee: found.guarantee,
        leaderValue: found.leaderValue,
        status: found.status,
      };
      await add({ plan, solution }, found && { ...found });
    }
    if (plans.size === 0)
      throw new Error(`${game.name} has no plan. Tick another plan, or leave the game out.`);
    games.push({ scene, plans: Object.fromEntries(plans) });
  }
  return { games, practice: blind(await inWorker((worker) => worker.challengeIn(chosen[0]), stop)) };
}

export const tooLargeForStudy = ({ name }: PlayedGame): Error =>
  new Error(`${name} is too large for a study: attacks in it could not be fitted. Give it fewer rounds.`);

/** Nothing may show what is best, so the best reply stays out of the file. */
const blind = ({ patrols, terms }: Challenge): Challenge => ({ patrols, terms });

function solveFor(
  { options, ...source }: PlayedGame,
  plan: PlanName,
  design: Design,
  stop: AbortSignal,
): Promise<SolutionRecord | undefined> {
  return solveInWorker(source, { ...options, ...settingsOf(plan, design) }, { signal: stop }).catch(
    (error: Error) => {
      if (plan === "eq. 9" && ["TooLargeError", "InputError"].includes(error.name)) return undefined;
      throw new Error(`${source.name} has no ${plan} plan: ${error.message}`);
    },
  );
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
