// The best plan in which each guard stands at one post all night, but for his duties. It is a double oracle: solve the
// game of the teams and attacks so far, add the attacks that beat its plan, and add the team that does best against its thief.
// Rerouting alone would never find that three guards can close three entrances.
import type { Random } from "@atsg/core";
import type { Night } from "@atsg/core/shift";
import { range } from "../arrays.js";
import { attackOf, FIELD, type Found } from "../attacks/list.js";
import { safestByTarget } from "../attacks/pool.js";
import { attacksFrom, surveyJobs } from "../attacks/wide-search.js";
import type { Clock } from "../clock.js";
import type { Graph } from "../graph.js";
import type { NightMaker } from "../nights/night-maker.js";
import { nightOf, type Roster, rosterOf } from "../nights/roster.js";
import { costOf, stakeOf } from "../thief.js";
import type { Workers } from "../threads/workers.js";
import { survivalIn, threatsAlong, type ThreatsIn } from "../verdict/outcome.js";
import { solveMatrixGame } from "./matrix-game.js";
import { bestPosts } from "./posts.js";

/** A gain below this share of the cost is rounding error in the LP. */
const LEAST_GAIN = 1e-6;

/** The search ends after this many rounds in a row that add nothing. */
const PATIENCE = 4;

/** Every attack counts this share of an even part, so that of two teams that do equally well the broader is chosen. */
const BREADTH = 0.001;

/** Sentries do not move, so a narrow search finds their gaps. */
const BEAM = { width: 2, depth: 6 };

interface Team {
  readonly posts: readonly number[];
  readonly steps: Int32Array;
  readonly night: Night;
}

interface Row {
  readonly target: number;
  readonly threats: readonly ThreatsIn[];
  /** By team. */
  readonly costs: number[];
}

/** The teams that come to mind: at the costliest targets, at the entrances, and at the exits. */
export function obviousPosts({ tables, guards, spots }: Graph): number[][] {
  const byStake = [...tables.targets.keys()].sort(
    (one, other) => stakeOf(tables, other) - stakeOf(tables, one),
  );
  const entrances = tables.thiefMoves[spots].slice(1).map(({ to }) => to);
  return [[...byStake.map((target) => tables.targets[target].room), 0], entrances, tables.exits ?? []]
    .filter((rooms) => rooms.length > 0)
    .map((rooms) => range(guards).map((guard) => rooms[guard % rooms.length]));
}

export function standing(maker: NightMaker, posts: readonly number[]): Int32Array {
  return maker.night(posts.map((post) => () => post));
}

export async function planSentries(
  workers: Workers,
  maker: NightMaker,
  random: Random,
  clock: Clock,
): Promise<Roster> {
  const { graph } = maker;
  const { tables } = graph;
  const teams: Team[] = [];
  const rows: Row[] = [];
  const teamAt = (posts: readonly number[]): Team => {
    const steps = standing(maker, posts);
    return { posts, steps, night: nightOf(graph, steps) };
  };
  const costAgainst = ({ night }: Team, { target, threats }: Omit<Row, "costs">): number =>
    costOf(tables, target, survivalIn(night, threats));
  const addTeam = (team: Team): void => {
    teams.push(team);
    for (const row of rows) row.costs.push(costAgainst(team, row));
  };
  const addAttack = (attack: Found): void => {
    const row = {
      target: attack.words[FIELD.target],
      threats: threatsAlong(tables, attackOf(graph, attack)),
    };
    rows.push({ ...row, costs: teams.map((team) => costAgainst(team, row)) });
  };
  const cost = ({ words, survival }: Found): number => costOf(tables, words[FIELD.target], survival);
  // Where stakes lie far apart, the LP's rounding can make an attack or a team that it already has look like a gain.
  const added = new Set<string>();
  const isNew = (kind: string, numbers: Int32Array): boolean =>
    added.size < added.add(kind + numbers.join()).size;

  obviousPosts(graph).map(teamAt).forEach(addTeam);
  let weights = teams.map(() => 1);
  let best: { roster: Roster; cost: number } | undefined;
  for (let idle = 0, value = 0; idle < PATIENCE; idle++) {
    const used = teams.filter((_, index) => weights[index] > 0);
    const roster = rosterOf(
      used.map(({ steps }) => steps),
      weights.filter((weight) => weight > 0),
    );
    const jobs = surveyJobs(graph, roster, [], BEAM, 1, clock.secondsLeft);
    const found = attacksFrom(jobs, await workers.share("search", jobs));
    const safest = safestByTarget(tables.targets.length, found).filter((attack) => attack !== undefined);
    const worst = Math.max(0, ...safest.map(cost));
    if (!best || worst < best.cost) best = { roster, cost: worst };
    if (worst === 0 || clock.isUp) break;
    const beating = safest.filter(
      (attack) => cost(attack) > value + LEAST_GAIN * worst && isNew("attack", attack.words),
    );
    beating.forEach(addAttack);

    const game = solveMatrixGame(rows.map(({ costs }) => costs));
    if (!game) break;
    const meanCost = (costs: (row: Row) => number): number =>
      rows.reduce((sum, row, index) => sum + game.attacks[index] * costs(row), 0);
    weights = game.nights;
    value = meanCost(({ costs }) => costs.reduce((sum, each, team) => sum + each * game.nights[team], 0));
    const quarry = rows.map(({ target, threats }, index) => ({
      threats,
      worth: (game.attacks[index] + BREADTH / rows.length) * stakeOf(tables, target),
    }));
    const team = teamAt(
      bestPosts(
        graph,
        quarry,
        used.slice(-2).map(({ posts }) => posts),
        random,
      ),
    );
    const isGain =
      meanCost((row) => costAgainst(team, row)) < value - LEAST_GAIN * worst && isNew("team", team.steps);
    if (isGain) addTeam(team);
    if (isGain || beating.length > 0) idle = -1;
  }
  return best!.roster;
}
