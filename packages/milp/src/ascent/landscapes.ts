import { type Mix, type Oracles, type Plan, planKey, type QuantalSlope } from "@atsg/core/solver";
import type { Landscape } from "./climb.js";
import type { Listed } from "./reply-list.js";

/** The steepest plan is sought against this many replies, those that weigh the most in the slope. */
const HEAVIEST = 60;

/** The landscape of a game whose oracles give the slope. */
export function exactLandscape(oracles: Oracles, lambda: number): Landscape {
  return {
    at: (mix) => ({
      value: oracles.replySum!(mix)({ leader: 0, follower: 0, perceived: lambda }).mean.leader,
      slope: () => oracles.quantalSlope!(mix, lambda),
    }),
  };
}

/** By listed reply, the leader's payoff and the one that the follower perceives. */
interface Row {
  readonly leader: Float64Array;
  readonly perceived: Float64Array;
}

/** The landscape if the follower had only the listed replies, from a table of payoffs with a row for each plan. */
export class ListedLandscape implements Landscape {
  private readonly rows = new Map<string, Row>();

  constructor(
    private readonly oracles: Oracles,
    private readonly lambda: number,
    private readonly replies: readonly Listed[],
  ) {}

  at(mix: Mix): { value: number; slope: () => QuantalSlope } {
    const { replies, lambda } = this;
    const { length } = replies;
    const [payoffs, chances] = [new Float64Array(length), new Float64Array(length)];
    for (const { plan, probability } of mix) {
      if (probability === 0) continue;
      const { leader, perceived } = this.rowOf(plan);
      for (let reply = 0; reply < length; reply++) {
        payoffs[reply] += probability * leader[reply];
        chances[reply] += probability * perceived[reply];
      }
    }
    let [top, total, value] = [-Infinity, 0, 0];
    for (let reply = 0; reply < length; reply++)
      top = Math.max(top, (chances[reply] = lambda * chances[reply] + replies[reply].logCount));
    for (let reply = 0; reply < length; reply++) total += chances[reply] = Math.exp(chances[reply] - top);
    for (let reply = 0; reply < length; reply++) value += (chances[reply] /= total) * payoffs[reply];
    // A reply grows likelier as it seems better to him, which helps her if it leaves her more than the mean.
    const pull = (chance: number, reply: number): number => lambda * chance * (payoffs[reply] - value);
    return { value, slope: () => this.slopeOf(chances, chances.map(pull)) };
  }

  private slopeOf(chances: Float64Array, pulls: Float64Array): QuantalSlope {
    const along = (plan: Plan): number => {
      const { leader, perceived } = this.rowOf(plan);
      let rate = 0;
      for (let reply = 0; reply < chances.length; reply++)
        rate += chances[reply] * leader[reply] + pulls[reply] * perceived[reply];
      return rate;
    };
    return { along, steepest: () => this.steepest(chances, pulls) };
  }

  /** Against a systematic sample of the replies, drawn in proportion to their weights in the slope. */
  private steepest(chances: Float64Array, pulls: Float64Array): Plan {
    const { leader, follower } = this.oracles.scale;
    const sizes = chances.map((chance, reply) => chance * leader + Math.abs(pulls[reply]) * follower);
    const spacing = sizes.reduce((sum, size) => sum + size) / HEAVIEST;
    let reached = 0.5;
    const sample = this.replies.flatMap(({ reply }, index) => {
      const hits = Math.floor(reached + sizes[index] / spacing) - Math.floor(reached);
      reached += sizes[index] / spacing;
      const factor = Math.max(1, spacing / sizes[index]);
      return hits > 0 ? [{ reply, leader: factor * chances[index], perceived: factor * pulls[index] }] : [];
    });
    return this.oracles.bestPlan(sample).plan;
  }

  private rowOf(plan: Plan): Row {
    const key = planKey(plan);
    let row = this.rows.get(key);
    if (!row) {
      const pure = [{ plan, probability: 1 }];
      const outcomes = this.replies.map(({ reply }) => this.oracles.outcome(pure, reply));
      row = {
        leader: Float64Array.from(outcomes, ({ leader }) => leader),
        perceived: Float64Array.from(outcomes, ({ perceived }) => perceived),
      };
      this.rows.set(key, row);
    }
    return row;
  }
}
