import { anchoring, evaluate, nonlinearAnchoring, seededRandom } from "@atsg/core";
import { randomPlan, sequenceForm, toBehaviour, toStrategy, weigh } from "@atsg/core/solver";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  allPlans,
  alphas,
  linearFollowers,
  randomMix,
  randomWarehouses,
} from "../../../test/support/random-layouts.js";
import { randomSites, randomTeamGames } from "../../../test/support/random-sites.js";
import { generateSite, siteGame } from "../src/index.js";
import { Effects } from "../src/oracles/tables/effects.js";
import { Rivals, rivalsOf } from "../src/oracles/pricing/rivals.js";
import { fullSet } from "../src/oracles/tables/state-table.js";
import { Multipliers } from "../src/oracles/bounds/multipliers.js";
import { Tuning } from "../src/oracles/parameters.js";
import { workspaceFor } from "../src/oracles/tables/kernel-rules.js";
import { Router } from "../src/oracles/pricing/team/router.js";
import { Scoring } from "../src/oracles/pricing/team/scoring.js";
import { Relaxation } from "../src/oracles/bounds/relaxation.js";
import { LabelSearch } from "../src/oracles/bounds/label-search.js";

const PERCEIVED = { leader: 0, follower: 0, perceived: 1 };
const SWITCHES = ["localStarts", "beamBelow", "beamEpsilon", "ownLoss", "multiplierSteps", "thinning"];
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 12, numRuns });
const randoms = fc.nat().map(seededRandom);
const strategyOf = ({ leader }, mix) => toStrategy(toBehaviour(leader, mix));
const pure = (plan) => [{ plan, probability: 1 }];
const most = (numbers) => numbers.reduce((high, number) => Math.max(high, number), -Infinity);

const relaxed = (scoring, parameters) =>
  new Relaxation(scoring, workspaceFor(scoring.board), new Multipliers(new Tuning(parameters)));

/** A joint search that has walked forward. Unless `options` says otherwise, it is exact. */
function searched(relaxation, options) {
  if (options.followsOwn) relaxation.followOwn();
  const search = new LabelSearch(relaxation, {
    cutoff: -Infinity,
    width: 100_000,
    maxWork: Infinity,
    ...options,
  });
  Array.from(search.walkForward());
  return search;
}

/** Weights of any sign, or of the signs that the search for a guarantee uses. */
const randomWeights = (random) =>
  random() < 0.5
    ? { leader: random() - 0.5, follower: random() - 0.5, perceived: random() - 0.5 }
    : { leader: -random(), follower: random(), perceived: random() };

/** Games and linear followers that the dynamic programs serve. */
const cases = (maxNodes) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(randomTeamGames(maxNodes), alphas.map(anchoring)) },
    fc.tuple(fc.oneof(randomWarehouses(3), randomSites({ maxRounds: 3, maxGuards: 1 })), linearFollowers),
  );

describe("the oracles of sites and teams", () => {
  it("evaluate a strategy as a walk of the tree does, for any follower", () =>
    holds(
      250,
      randomTeamGames(8_000),
      fc.oneof({ weight: 3, arbitrary: linearFollowers }, alphas.map(nonlinearAnchoring)),
      randoms,
      fc.integer({ min: 1, max: 40 }),
      (game, follower, random, count) => {
        const oracles = game.oracles(anchoring(0));
        const strategy = strategyOf(oracles, randomMix(oracles.leader, random, count));
        const [fast, generic] = [game, { root: game.root }].map((view) =>
          evaluate(view, strategy, { follower }),
        );
        for (const part of ["leaderValue", "perceivedFollowerValue", "pessimisticLeaderValue"]) {
          expect(fast[part], part).toBeCloseTo(generic[part], 10);
        }
      },
    ));

  it("count the tree's nodes as a walk of it does", () =>
    holds(80, randomTeamGames(8_000), (game) => {
      expect(game.nodeCount()).toBe(sequenceForm({ root: game.root }).nodeCount);
    }));

  it("find the best of all attacks on a site that has too many for a rough search", () =>
    holds(25, fc.nat(), alphas, randoms, fc.integer({ min: 1, max: 7 }), (seed, alpha, random, guards) => {
      const site = generateSite({ seed, rooms: 6, rounds: 6, guards });
      const capture = { reward: seed % 3, penalty: 10 * (seed % 4) };
      const oracles = siteGame({ ...site, capture }).oracles(anchoring(alpha));
      const mix = randomMix(oracles.leader, random, 40);
      const outcomes = allPlans(oracles.follower).map((reply) => oracles.outcome(mix, reply));
      const top = most(outcomes.map(({ perceived }) => perceived));
      const tied = outcomes.filter(({ perceived }) => perceived > top - 1e-10).map(({ leader }) => leader);
      expect(oracles.bestReply(mix).perceived).toBeCloseTo(top, 10);
      expect(oracles.bestReply(mix).leader).toBeCloseTo(most(tied), 10);
      expect(oracles.bestReply(mix, "against-leader").leader).toBeCloseTo(
        -most(tied.map((value) => -value)),
        10,
      );
      for (const weights of [0, 0, 0].map(() => randomWeights(random))) {
        const best = most(outcomes.map((outcome) => weigh(weights, outcome)));
        expect(weigh(weights, oracles.weightedReply(mix, weights))).toBeCloseTo(best, 10);
      }
    }));

  it("find the reply of the highest weighted outcome, and sum over all replies", () =>
    holds(200, cases(50_000), randoms, ([game, follower], random) => {
      const oracles = game.oracles(follower);
      const mix = randomMix(oracles.leader, random, 6);
      const weights = randomWeights(random);
      const outcomes = allPlans(oracles.follower).map((reply) => oracles.outcome(mix, reply));
      const scores = outcomes.map((outcome) => weigh(weights, outcome));
      expect(weigh(weights, oracles.weightedReply(mix, weights))).toBeCloseTo(most(scores), 10);
      const [first] = oracles.replySpace().leadingReplies(mix, weights);
      expect(weigh(weights, oracles.outcome(mix, first))).toBeCloseTo(most(scores), 10);

      const sum = scores.reduce((total, score) => total + Math.exp(score), 0);
      const { logSum, mean } = oracles.replySum(mix)(weights);
      expect(logSum).toBeCloseTo(Math.log(sum), 10);
      for (const part of ["leader", "follower", "perceived"]) {
        const total = outcomes.reduce(
          (sofar, outcome, index) => sofar + Math.exp(scores[index]) * outcome[part],
          0,
        );
        expect(mean[part], part).toBeCloseTo(total / sum, 10);
      }
    }));

  it("price a set of replies as a list of all pairs does, and narrow away no pair above the cutoff", () =>
    holds(250, cases(4_000), randoms, ([game, follower], random) => {
      const oracles = game.oracles(follower);
      // No setting of the heuristics may change an exact price.
      const space = oracles.replySpace(
        Object.fromEntries(SWITCHES.filter(() => random() < 0.2).map((name) => [name, 0])),
      );
      const rivals = Array.from({ length: Math.floor(random() * 8) }, () => {
        const { leader, follower, perceived } = randomWeights(random);
        return {
          rival: randomPlan(oracles.follower, random),
          weights: { leader: -leader, follower: -follower, perceived: -perceived },
        };
      });
      const own = random() < 0.2 ? { leader: 0, follower: 0, perceived: 0 } : randomWeights(random);
      const lottery = [0, 0].map(() => ({
        pair: space.against(randomPlan(oracles.follower, random)).pair(randomPlan(oracles.leader, random)),
        probability: 0.5,
      }));
      const sets = [space.all, ...space.split(space.all, lottery)];
      const set = sets[Math.floor(random() * sets.length)];
      const againstRivals = (plan) =>
        rivals.reduce(
          (sum, { rival, weights }) => sum + weigh(weights, oracles.outcome(pure(plan), rival)),
          0,
        );
      const plans = allPlans(oracles.leader).map((plan) => ({ plan, base: againstRivals(plan) }));
      const replies = allPlans(oracles.follower).filter((reply) => space.includes(set, reply));
      const scores = replies.map((reply) =>
        most(plans.map(({ plan, base }) => base + weigh(own, oracles.outcome(pure(plan), reply)))),
      );
      const best = most(scores);

      // A hint that nothing can improve on asks for the exact price.
      const cutoff = best - 0.01 - random();
      const hint = { value: best, pairs: lottery.map(({ pair }) => pair) };
      const { bound, pairs, narrowed = set } = space.priceWeighted(set, { own, rivals }, cutoff, hint);
      expect(bound).toBeCloseTo(best, 7);
      expect(againstRivals(pairs[0].plan) + weigh(own, pairs[0])).toBeCloseTo(best, 7);
      expect(pairs.every(({ reply }) => space.includes(set, reply))).toBe(true);
      expect(
        replies.filter((reply, index) => scores[index] > cutoff && !space.includes(narrowed, reply)),
      ).toEqual([]);
      expect(space.priceWeighted(set, { own, rivals }, best + 0.001).bound).toBeGreaterThan(best - 1e-12);
    }));

  it("price many rivals on a longer night as a list of all teams does", () =>
    holds(60, fc.nat(), alphas, randoms, (seed, alpha, random) => {
      const site = generateSite({ seed, rooms: 4, rounds: 4, guards: 2 });
      const game = siteGame({ ...site, guards: [0, seed % 4].map((room) => site.rooms[room].name) });
      const oracles = game.oracles(anchoring(alpha));
      const space = oracles.replySpace();
      // Thefts, weighted so that each catch is a gain, as in an LP, or so that some are losses.
      const thefts = space.guessReplies(randomMix(oracles.leader, random, 9), PERCEIVED);
      const shift = random() < 0.5 ? 0 : 0.4;
      const rivals = thefts.map((rival) => ({
        rival,
        opponent: space.against(rival),
        weights: { leader: random() - shift, follower: 0, perceived: shift - random() },
      }));
      const reply = thefts[Math.floor(random() * thefts.length)];
      const own = random() < 0.5 ? { leader: 0, follower: 0, perceived: 0 } : randomWeights(random);
      const terms = [...rivals, { opponent: space.against(reply), weights: own }];
      const scoreOf = (plan) =>
        terms.reduce((sum, { opponent, weights }) => sum + weigh(weights, opponent.outcome(plan)), 0);
      const best = most(allPlans(oracles.leader).map(scoreOf));

      const hint = { value: best, pairs: [space.against(reply).pair(randomPlan(oracles.leader, random))] };
      const { bound, pairs } = space.priceWeighted(space.only(reply), { own, rivals }, -Infinity, hint);
      expect(bound).toBeCloseTo(best, 5);
      expect(bound).toBeGreaterThan(best - 1e-12);
      expect(scoreOf(pairs[0].plan)).toBeCloseTo(best, 5);

      // A price begins with a good team, which would hide a joint search that drops too much. So that runs alone too.
      const scoring = new Scoring(oracles.board, space.only(reply), { own, rivals });
      for (const width of [2, 10_000]) {
        const search = searched(relaxed(scoring), { width, followsOwn: !scoring.ignoresOwn });
        expect(search.bound).toBeGreaterThan(best - 1e-12);
        if (width > 2) expect(scoring.candidate(search.teams(1)[0]).score).toBeCloseTo(best, 9);
      }

      // Completion bounds hold however rough or narrow they are, and take nothing from an exact search that they bound.
      const relaxation = relaxed(scoring);
      expect(relaxation.bound).toBeGreaterThan(best - 1e-12);
      const completions = [];
      for (const options of [
        { epsilon: 100 },
        { epsilon: 3, width: 3 },
        { epsilon: 0.5, cutoff: best - 1 },
      ]) {
        const search = searched(relaxation, { ...options, completions: [...completions] });
        Array.from(search.walkBack());
        expect(search.bound).toBeGreaterThan(best - 1e-12);
        completions.unshift(search);
      }
      const last = searched(relaxation, {
        completions,
        cutoff: best - 0.01,
        followsOwn: !scoring.ignoresOwn,
      });
      expect(last.bound).toBeCloseTo(best, 9);
      expect(scoring.candidate(last.teams(1)[0]).score).toBeCloseTo(best, 9);
    }));

  it("bound a team far more tightly with multipliers and completion bounds than by adding up its catches", () => {
    const oracles = siteGame(generateSite({ seed: 2, rooms: 20, rounds: 10, guards: 3 })).oracles(
      anchoring(0.1),
    );
    const space = oracles.replySpace();
    const random = seededRandom(1);
    const rivals = [0, 0, 0]
      .flatMap(() => space.guessReplies(randomMix(oracles.leader, random, 20), PERCEIVED))
      .map((rival) => ({ rival, weights: { leader: 0, follower: 0, perceived: -random() } }));
    const scoring = new Scoring(oracles.board, space.all, {
      own: { leader: 0, follower: 0, perceived: 0 },
      rivals,
    });
    const added = relaxed(scoring, { multiplierSteps: 0 });
    const relaxation = relaxed(scoring);
    const exact = searched(relaxation, {});
    const best = scoring.candidate(exact.teams(1)[0]).score;
    expect(exact.bound).toBeCloseTo(best, 8);

    const approximate = searched(relaxation, { epsilon: 0.05 * scoring.meanGain });
    Array.from(approximate.walkBack());
    const [loose, tighter, tightest] = [added, relaxation, approximate].map(({ bound }) => bound - best);
    expect(tighter).toBeLessThan(loose / 2);
    expect(tightest).toBeLessThan(tighter / 2);
    expect(tightest).toBeGreaterThanOrEqual(0);
  });

  it("refuse a parameter that they do not have, or one out of its range", () => {
    const oracles = siteGame(generateSite({ seed: 2, rooms: 5, rounds: 4, guards: 2 })).oracles(anchoring(0));
    expect(() => oracles.replySpace({ width: 3 })).toThrow(/no parameter "width".*beamWidth/);
    expect(() => oracles.replySpace({ beamWidth: 0 })).toThrow(
      "beamWidth is 0, but must be a whole number of at least 1",
    );
  });

  it("route a guard best of all against one attack of many, whether it is in the set or the extra one", () =>
    holds(30, fc.nat(), alphas, randoms, (seed, alpha, random) => {
      const oracles = siteGame(generateSite({ seed, rooms: 5, rounds: 4, guards: 1 })).oracles(
        anchoring(alpha),
      );
      const { board } = oracles;
      const pricing = allPlans(oracles.follower).map((rival) => ({ rival, weights: randomWeights(random) }));
      const effectsOf = (some) => new Effects(board.workspace, new Rivals(board, rivalsOf(board, some)));
      const index = Math.floor(random() * pricing.length);
      const { rival, weights } = pricing[index];
      const scoreOf = (plan) => weigh(weights, oracles.outcome(pure(plan), rival));
      const best = most(allPlans(oracles.leader).map(scoreOf));

      const router = new Router(effectsOf(pricing));
      const none = fullSet(pricing.length).fill(0);
      const routes = [
        router.route(board.hers.starts, none.with(index >>> 5, 1 << index)),
        router.route(board.hers.starts, none, effectsOf([pricing[index]])),
      ];
      for (const route of routes) expect(scoreOf(board.planAlong([route]))).toBeCloseTo(best, 9);
    }));

  it("drop no state that the best team needs, where many thefts overlap", () =>
    holds(40, fc.nat(), randoms, (seed, random) => {
      const site = generateSite({ seed, rooms: 12, rounds: 6, guards: 2 });
      const [lone, team] = [1, 2].map((guards) => siteGame({ ...site, guards }).oracles(anchoring(0)));
      const space = team.replySpace();
      const shift = random() < 0.5 ? 0 : 0.4;
      const rivals = Array.from({ length: 400 }, () => randomPlan(team.follower, random))
        .filter((rival) => rival.length >= 3 && rival.length < 6)
        .slice(0, 30)
        .map((rival) => ({ rival, weights: { leader: random() - shift, follower: 0, perceived: 0 } }));

      // Without anchoring, a team's score follows from the sets of rivals that each of its guards would catch alone.
      const { board } = lone;
      const attacks = rivals.map(({ rival }) => board.stepsOf(rival));
      const catchOf = (moves) =>
        attacks.reduce(
          (set, steps, rival) => set | (Number(board.captureRound(moves, steps) >= 0) << rival),
          0,
        );
      const sets = [...new Set(allPlans(lone.leader).map((plan) => catchOf(board.movesOf(plan))))];
      const missed = attacks.map(
        (steps) => board.floor.places[board.his.destination[steps.at(-1)]].theft?.leader ?? 0,
      );
      const scoreOf = (set) =>
        rivals.reduce(
          (sum, { weights }, rival) =>
            sum + weights.leader * ((set >> rival) & 1 ? site.capture.reward : missed[rival]),
          0,
        );
      const unions = new Set();
      for (const one of sets) for (const other of sets) unions.add(one | other);

      const scoring = new Scoring(team.board, space.all, {
        own: { leader: 0, follower: 0, perceived: 0 },
        rivals,
      });
      const best = most([...unions].map(scoreOf));
      expect(searched(relaxed(scoring), {}).bound).toBeCloseTo(best, 9);
    }));

  it("pause a long price with a valid bound, and go on when asked again", () => {
    const oracles = siteGame(generateSite({ seed: 2, rooms: 30, rounds: 10, guards: 3 })).oracles(
      anchoring(0),
    );
    const space = oracles.replySpace();
    const random = seededRandom(1);
    const rivals = [0, 0, 0]
      .flatMap(() => space.guessReplies(randomMix(oracles.leader, random, 20), PERCEIVED))
      .map((rival) => ({ rival, weights: { leader: random(), follower: 0, perceived: 0 } }));
    const pricing = { own: { leader: 0, follower: 0, perceived: 0 }, rivals };
    const hint = {
      value: 1e9,
      pairs: [space.against(rivals[0].rival).pair(randomPlan(oracles.leader, random))],
    };
    const prices = [];
    do prices.push(space.priceWeighted(space.all, pricing, -Infinity, hint));
    while (prices.at(-1).unfinished);
    const { plan } = prices.at(-1).pairs[0];
    const score = rivals.reduce(
      (sum, { rival, weights }) => sum + weigh(weights, oracles.outcome(pure(plan), rival)),
      0,
    );
    expect(prices.length).toBeGreaterThan(1);
    expect(prices.filter(({ bound }) => bound < score)).toEqual([]);
    expect(prices.at(-1).bound).toBeCloseTo(score, 5);
  });

  it("guess whole attacks in falling order, on a small site the best among them", () =>
    holds(40, fc.nat(), alphas, randoms, (seed, alpha, random) => {
      const oracles = siteGame(generateSite({ seed, rooms: 5, rounds: 4, guards: 2 })).oracles(
        anchoring(alpha),
      );
      const mix = randomMix(oracles.leader, random, 12);
      const all = new Map(
        allPlans(oracles.follower).map((reply) => [reply.join(), oracles.outcome(mix, reply)]),
      );
      const values = oracles
        .replySpace()
        .guessReplies(mix, PERCEIVED)
        .map((reply) => all.get(reply.join()).perceived);
      values.slice(1).forEach((value, rank) => expect(value).toBeLessThan(values[rank] + 1e-10));
      if (alpha === 0) expect(values[0]).toBeCloseTo(oracles.bestReply(mix).perceived, 10);
    }));

  it("find the best team against weighted replies, and split its payoffs among its sequences", () =>
    holds(100, randomTeamGames(4_000), alphas, randoms, (game, alpha, random) => {
      const oracles = game.oracles(anchoring(alpha));
      const replies = [0, 0, 0, 0, 0].map(() => ({
        reply: randomPlan(oracles.follower, random),
        leader: random() - 0.3,
        perceived: random() - 0.7,
      }));
      const earned = (plan) =>
        replies.reduce(
          (sum, entry) => sum + weigh({ ...entry, follower: 0 }, oracles.outcome(pure(plan), entry.reply)),
          0,
        );
      const { plan, value } = oracles.bestPlan(replies);
      expect(value).toBeCloseTo(most(allPlans(oracles.leader).map(earned)), 7);
      expect(earned(plan)).toBeCloseTo(value, 10);

      const payoffs = oracles.sequencePayoffs(replies[0].reply);
      let [infoset] = oracles.leader;
      let sum = 0;
      for (const action of plan) {
        sum += payoffs(infoset, action).leader;
        [infoset] = infoset.after(action);
      }
      expect(sum).toBe(oracles.outcome(pure(plan), replies[0].reply).leader + 0);
    }));
});
