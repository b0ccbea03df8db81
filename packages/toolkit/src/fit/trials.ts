import { anchoring, type Follower, InputError, type Reply, type Strategy, TooLargeError } from "@atsg/core";
import {
  buildPlan,
  type Commitment,
  type Oracles,
  formBehind,
  oraclesOf,
  type Plan,
  readCommitment,
  type ReplySum,
  type Weights,
} from "@atsg/core/solver";
import { strategyIn } from "../answer/evaluation.js";
import { checkSolution } from "../answer/solution-shape.js";
import type { SolutionFile } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";
import type { BadLines } from "./bad-lines.js";
import type { ObservationLine, Placed } from "./lines.js";
import { payoffCheck } from "./payoff-check.js";
import type { StudyGame, StudyGames } from "./study-games.js";

/** Oracles that can sum over the follower's replies. */
export type SummingOracles = Oracles & Required<Pick<Oracles, "replySum">>;

/** One strategy in one game, with all that attackers did against it. The costly sums are made once for each. */
export interface Trial {
  readonly game: StudyGame;
  readonly oraclesFor: (follower: Follower) => SummingOracles;
  readonly strategy: Strategy;
  /** Each different reply, with the lines that hold it. */
  readonly replies: Map<string, { readonly reply: Plan; readonly lines: ObservationLine[] }>;
  size: number;
}

/** All the observations of a trial. */
export const linesOf = ({ replies }: Trial): ObservationLine[] =>
  [...replies.values()].flatMap(({ lines }) => lines);

/** Checks each observation against its game, and groups the good ones that show the same strategy. */
export async function trialsOf(
  observations: readonly Placed<ObservationLine>[],
  games: StudyGames,
  bad: BadLines,
): Promise<Trial[]> {
  const byGame = new Map<StudyGame, GameTrials>();
  for (const observation of observations) {
    await bad.check(observation.place, async () => {
      const game = await games.find(observation);
      if (!byGame.has(game)) byGame.set(game, new GameTrials(game));
      await byGame.get(game)!.add(observation.line);
    });
  }
  return [...byGame.values()].flatMap(({ trials }) => [...trials.values()]).filter(({ size }) => size > 0);
}

/** The trials of one game, by their plans. */
class GameTrials {
  readonly trials = new Map<string, Trial>();
  private readonly checked = new Set<string>();
  private readonly oraclesFor: Trial["oraclesFor"];
  private checkPayoff?: (payoff: number) => void;

  constructor(private readonly game: StudyGame) {
    this.oraclesFor = oracleSource(game.problem);
  }

  async add(line: ObservationLine): Promise<void> {
    const { game, oraclesFor, trials, checked } = this;
    const { problem } = game;
    const oracles = unlessTooLarge(game.name, () => oraclesFor(RATIONAL));
    const file = { ...line, game: undefined, follower: undefined };
    // A line may give its plan twice, as a solution does. Each spelling is checked, but the plan is one.
    const key = JSON.stringify(line[problem.kind.strategyField ?? "strategy"] ?? line.strategy);
    const spelling = JSON.stringify([key, line.strategy]);
    if (!checked.has(spelling)) {
      const strategy = await strategyIn(problem, checkSolution(file));
      readCommitment(oracles, strategy);
      checked.add(spelling);
      if (!trials.has(key)) trials.set(key, { game, oraclesFor, strategy, replies: new Map(), size: 0 });
    }
    const reply = await replyIn(problem, oracles, file, line.reply);
    if (line.payoff !== undefined) (this.checkPayoff ??= payoffCheck(problem, oracles))(line.payoff);
    const trial = trials.get(key)!;
    if (!trial.replies.has(reply.join())) trial.replies.set(reply.join(), { reply, lines: [] });
    trial.replies.get(reply.join())!.lines.push(line);
    trial.size++;
  }
}

/** Prepares the sum over all replies to one plan. `game` is what an error calls the game. */
export function sumOver(
  oracles: SummingOracles,
  commitment: Commitment,
  game: string,
): (weights: Weights) => ReplySum {
  return unlessTooLarge(game, () => oracles.replySum(commitment));
}

function unlessTooLarge<Result>(game: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    throw new TooLargeError(
      `${game}: a fit must sum over all the attacker's replies to a plan, and here there are too many different ones; ` +
        "use a game with fewer rounds",
    );
  }
}

/**
 * Throws a `TooLargeError` if attacks on this strategy could not be fitted. Ask before collecting any. Without a strategy
 * it tells only whether the game is too large for every one.
 */
export function checkFittable(problem: Problem, strategy?: Strategy): void {
  const oracles = unlessTooLarge(problem.source.name, () => oracleSource(problem)(anchoring(1)));
  if (strategy) sumOver(oracles, readCommitment(oracles, strategy), problem.source.name);
}

const RATIONAL = anchoring(0);

/** Makes a game's oracles for one follower after another, keeping the latest. A tree is expanded once for each model. */
function oracleSource({ game }: Problem): Trial["oraclesFor"] {
  const tree = { root: game.root };
  let latest: { follower: Follower; oracles: Oracles } | undefined;
  return (follower) => {
    if (latest?.follower !== follower) {
      const form = latest?.follower.name === follower.name ? formBehind(latest.oracles) : undefined;
      const own = oraclesOf(form ? tree : game, follower, form);
      latest = { follower, oracles: own.replySum ? own : oraclesOf(tree, follower) };
    }
    return latest.oracles as SummingOracles;
  };
}

/** What the follower did. A line that says it twice, as a solution does, must say the same, or an edit would go unseen. */
async function replyIn(
  problem: Problem,
  oracles: Oracles,
  file: SolutionFile,
  named?: Reply | null,
): Promise<Plan> {
  const own = await problem.adapter.readReply?.(problem, file);
  const [first, second] = [own, named].flatMap((reply) => (reply ? [planOf(oracles, reply)] : []));
  if (!own && !named) {
    const needed = problem.adapter.readReply ? '"attack" or "reply"' : '"reply"';
    throw new InputError(`it does not say what the follower did; this game needs ${needed}`);
  }
  if (own && named && first.join() !== second.join())
    throw new InputError('"attack" and "reply" say different things; remove the one that is not meant');
  return first;
}

function planOf(oracles: Oracles, reply: Reply): Plan {
  return buildPlan(oracles.follower, ({ name, actions }) => {
    const given = Object.hasOwn(reply, name) ? reply[name] : undefined;
    const action =
      given === undefined && actions.length === 1 ? 0 : actions.findIndex((each) => each === given);
    if (action >= 0) return action;
    throw new InputError(
      `reply at the information set ${JSON.stringify(name)} is ${given === undefined ? "missing" : JSON.stringify(given)}, ` +
        `but must be one of ${JSON.stringify(actions)}`,
    );
  });
}
