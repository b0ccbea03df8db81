import { anchoring, InputError } from "@atsg/core";
import { readCommitment, TIE_TOLERANCE } from "@atsg/core/solver";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { GameSource, OpenOptions } from "../kinds/kind.js";
import { FORMAT_VERSION } from "../problem/problem.js";
import { BadLines, describeBadLines } from "./bad-lines.js";
import { fitLinear } from "./estimates.js";
import { Folds } from "./held-out.js";
import { namedApart, type ObservationsFile, readLines } from "./lines.js";
import { fitNonlinear } from "./nonlinear-estimate.js";
import { notesOn } from "./notes.js";
import { planNamer } from "./plan-names.js";
import { planPayoffs, type Play } from "./plan-payoffs.js";
import { rankModels } from "./ranking.js";
import type { Fit } from "./record.js";
import { commandForFollower, solveCommand } from "./solve-command.js";
import { type StudyGame, StudyGames } from "./study-games.js";
import { supportOf } from "./support.js";
import { type Trial, trialsOf } from "./trials.js";

/** The games that observations refer to, if their files do not carry them. */
export interface FitOptions {
  readonly games?: readonly GameSource[];
  /** How to open each of `games`. */
  readonly options?: OpenOptions;
  readonly catalog?: Catalog;
  /** Fits the good lines and lists the others in `badLines`, rather than refusing them. */
  readonly skipBadLines?: boolean;
}

/** One observation, with the perceived payoff that the attacker gave up. */
interface Judged extends Play {
  readonly studied: StudyGame;
  readonly regret: number;
}

/**
 * Fits each model of the attacker that the games allow, and ranks them. Bad lines throw an `InputError` that names them all.
 * The work can take seconds without a pause, so a browser should do it in a worker.
 */
export async function fitObservations(
  files: readonly ObservationsFile[],
  { games: given = [], options = {}, catalog = builtIn, skipBadLines = false }: FitOptions = {},
): Promise<Fit> {
  const named = namedApart(files);
  const names = named.map(({ name }) => name);
  const bad = new BadLines(names);
  const lines = await readLines(named, bad);
  const games = new StudyGames(catalog);
  for (const source of given) await games.give(source, options);
  for (const line of lines.games) await bad.check(line.place, () => games.carry(line));
  const trials = await trialsOf(lines.observations, games, bad);
  const badLines = bad.all;
  if (badLines.length > 0 && (!skipBadLines || trials.length === 0)) {
    const remedy = trials.length > 0 ? ["To fit the other lines alone, give --skip-bad-lines."] : [];
    throw new InputError([...describeBadLines(badLines), ...remedy].join("\n"));
  }
  if (trials.length === 0) throw new InputError(`${names.join(", ")}: there are no observations`);

  const linear = fitLinear(trials);
  const { best, alphaInterval, rational, random, likelihood } = linear;
  const { plays, scales } = judge(trials, best.alpha);
  const folds = new Folds(trials);
  const eq9 = fitNonlinear(trials, linear, folds);
  const models = rankModels(trials, folds, linear, eq9?.candidate);
  const fit = {
    formatVersion: FORMAT_VERSION,
    observations: plays.length,
    alpha: best.alpha,
    alphaInterval,
    ...supportOf(trials, alphaInterval),
    lambda: best.lambda,
    lambdaUnbounded: best.lambda > 0 && meanRegret(plays) <= TIE_TOLERANCE * likelihood.unit,
    logLikelihood: best.logLikelihood,
    slack: meanRegret(plays),
    eq9: eq9?.estimate ?? null,
    rational,
    random,
    models,
    heldOut: { folds: folds.tests.length, byParticipant: folds.byParticipant },
    badLines,
    plans: planPayoffs(plays),
    games: [...new Set(trials.map(({ game }) => game))].map((game) => {
      const here = plays.filter(({ studied }) => studied === game);
      const slack = meanRegret(here);
      const { record, warnings } = game.problem;
      const command = solveCommand(game, alphaInterval, slack);
      const winnerCommand = commandForFollower(game, models[0].follower);
      return {
        name: game.name,
        game: record,
        observations: here.length,
        slack,
        command,
        winnerCommand,
        warnings,
      };
    }),
  } as const;
  return { ...fit, notes: notesOn(fit, trials, scales, lines.repeats) };
}

/** What each observed reply was worth to both players at one α, and the follower's payoff range in each game. */
function judge(trials: readonly Trial[], alpha: number): { plays: Judged[]; scales: number[] } {
  const follower = anchoring(alpha);
  const nameOf = planNamer(trials);
  const scales = new Set<number>();
  const plays = trials.flatMap((trial) => {
    const oracles = trial.oraclesFor(follower);
    scales.add(oracles.scale.follower);
    const commitment = readCommitment(oracles, trial.strategy);
    const most = oracles.bestReply(commitment).perceived;
    return [...trial.replies.values()].flatMap(({ reply, lines }) => {
      const { leader, perceived } = oracles.outcome(commitment, reply);
      const tied =
        most - perceived <=
        TIE_TOLERANCE * Math.min(oracles.scale.follower, Math.abs(most) + Math.abs(perceived));
      return lines.map((line) => ({
        studied: trial.game,
        game: trial.game.name,
        plan: nameOf(trial, line),
        expected: leader,
        recorded: line.payoff,
        regret: tied ? 0 : most - perceived,
      }));
    });
  });
  return { plays, scales: [...scales] };
}

function meanRegret(plays: readonly Judged[]): number {
  return plays.reduce((sum, { regret }) => sum + regret, 0) / plays.length;
}
